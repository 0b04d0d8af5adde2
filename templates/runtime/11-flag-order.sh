# The order of flags. Of two that disagree the later wins, so the builder's go after those that the
# script has added. Of two folders the first wins, so there the order stays.
#
# Others set mc_keeps_flag_order, for a script that places the builder's flags itself.

# mc_order_flags NAME FLAGS: sets mc_value to the flags of that variable, in order.
mc_order_flags() {
	mc_value=$2
	[ -z "$mc_keeps_flag_order" ] && [ "$1" != LIBS ] && mc_has "mc_given_$1" || return 0
	mc_copy "mc_given_$1" mc_order_given
	mc_order_rest=" $2 "
	case $mc_order_rest in *" $mc_order_given "*[!\ ]*) ;; *) return 0 ;; esac
	mc_order_early=${mc_order_rest%%" $mc_order_given "*} mc_order_late=''
	mc_defuse "${mc_order_rest#*" $mc_order_given "}"
	mc_with_words "$mc_defused" mc_part_flags
	mc_value="$mc_order_early $mc_order_given$mc_order_late"
	mc_value=${mc_value# }
}

# mc_part_flags FLAG...: adds each to mc_order_late if it names a folder or a library, and else to
# mc_order_early.
mc_part_flags() {
	while [ $# -gt 0 ]; do
		mc_quote "$1"
		mc_order_words=" $mc_quoted" mc_order_flag=$1
		case $#:$1 in
		1:*) ;;
		*:-[ILF] | *:-isystem | *:-idirafter | *:-iquote | *:-Wl,-rpath | *:-Wl,-R | *:-X*)
			shift
			mc_quote "$1"
			mc_order_words="$mc_order_words $mc_quoted"
			;;
		esac
		shift
		case $mc_order_flag in
		-[ILFl]* | -isystem* | -idirafter* | -iquote* | -Wl,-rpath* | -Wl,-[RL]*)
			mc_order_late=$mc_order_late$mc_order_words
			;;
		*) mc_order_early=$mc_order_early$mc_order_words ;;
		esac
	done
}
