# What a hand-written makefile asks of config.status in Autoconf's dialect: FILE, --file=,
# --header=, --recheck, and CONFIG_FILES in the environment. Each runs all of configure again, which
# changes no output that is already right. This file sees to the dates, and to any other template.
#
# Needs: afterwards

# mc_read_status_arguments WORD...: stands for mc_read_arguments. When config.status runs the
# script, the last $mc_status_count words are the ones that it was given.
mc_read_status_arguments() {
	mc_status_files='' mc_status_headers='' mc_status_rechecks='' mc_status_option=''
	if [ -n "$mc_status_count" ]; then
		mc_status_replayed=$(($# - mc_status_count))
		mc_status_files=$CONFIG_FILES mc_waits_its_turn=yes
		unset mc_status_count CONFIG_FILES CONFIG_HEADERS
		for mc_status_word do
			shift
			[ $((mc_status_replayed -= 1)) -lt 0 ] && mc_take_status_word "$mc_status_word" ||
				set -- "$@" "$mc_status_word"
		done
		[ -z "$mc_status_files$mc_status_headers" ] || mc_opt_quiet=yes
		# The name - stands for standard input or output, which the script must leave alone.
		case " $mc_status_files " in *' - '* | *':- '*) mc_status_input=$(cat) ;; esac
		case " $mc_status_files " in *' -'[\ :]*) exec 9>&1 >/dev/null ;; esac
	fi
	mc_read_arguments "$@"
}

# mc_take_status_word WORD: fails if it is for configure.
mc_take_status_word() {
	set -- "$1" "$mc_status_option"
	mc_status_option=''
	case $2:$1 in
	--file:* | :--file=*) mc_add mc_status_files "${1#--file=}" ;;
	--header:* | :--header=*) mc_add mc_status_headers "${1#--header=}" ;;
	:--file | :--header) mc_status_option=$1 ;;
	:--recheck) mc_status_rechecks=yes ;;
	:-q | :--quiet | :--silent) mc_opt_quiet=yes ;;
	:-d | :--debug) ;;
	-*:* | :*=* | :--enable-* | :--disable-* | :--with*) return 1 ;;
	:-*) mc_status_option=$1 && return 1 ;;
	*) mc_add mc_status_files "$1" ;;
	esac
}

# Runs once the outputs are in place. make must find each that it asked for newer than
# config.status, and config.status newer than configure. Else it would ask again at every run.
mc_answer_status() {
	cd "$BLD" || exit 1
	if [ -n "$mc_status_rechecks$(find "$mc_script" -newer config.status)" ]; then
		mc_date_status
	fi
	if [ -z "$mc_status_files$mc_status_headers" ] && mc_is_status_watched; then
		mc_for_paths 'touch -c' <"$mc_stage/filled"
	fi
	for mc_status_word in $mc_status_headers; do
		mc_was_written "${mc_status_word%%:*}" ||
			mc_die "${mc_status_word%%:*} is not one of this project's headers"
	done
	for mc_status_word in $mc_status_files; do
		mc_renew_file "${mc_status_word#./}"
	done
}

mc_is_status_watched() {
	[ -f "$mc_stage/filled" ] &&
		(cd "$SRC" && mc_with_words "$mc_templates" grep -q 'config\.status' /dev/null)
}

# mc_renew_file OUTPUT[:TEMPLATE]...
mc_renew_file() {
	set -- "${1%%:*}" "$1"
	if grep -F -x -q -e "$1" "$mc_stage/filled" 2>/dev/null && [ "$1" = "$2" ]; then
		touch -- "$1" || mc_unwritten "$1"
	elif [ "$1" = - ]; then
		mc_join_templates "$2" && mc_print_filled "$mc_work/joined" stdout >&9
	elif [ "$1" != "$2" ] || ! mc_was_written "$1"; then
		mc_join_templates "$2" && mc_print_filled "$mc_work/joined" "$1" >"$mc_stage/extra" &&
			mkdir -p "$(dirname -- "$1")" && mv -f "$mc_stage/extra" "$1" || mc_unwritten "$1"
	fi
}

# mc_join_templates OUTPUT[:TEMPLATE]...: leaves their text in $mc_work/joined.
mc_join_templates() {
	mc_fill_lister=mc_list_dialect_fillable
	case $1 in -) set -- -:- ;; *:*) ;; *) set -- "$1:$1.in" ;; esac
	mc_swap "${1#*:}" : ' '
	for mc_status_template in $mc_swapped; do
		if [ "$mc_status_template" = - ]; then
			mc_lines "$mc_status_input"
		elif [ -f "$mc_status_template" ]; then
			cat -- "$mc_status_template"
		else
			cat -- "$SRC/$mc_status_template" 2>/dev/null ||
				mc_die "${1%%:*} is not an output, and there is no template $mc_status_template"
		fi
	done >"$mc_work/joined"
}
