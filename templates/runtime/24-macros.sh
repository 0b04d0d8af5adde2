# Running macros. Each is a function mc_macro_NAME, which starts by setting all as if not found.

# mc_owns RESULTS [VARIABLES [ALIAS [SYMBOLS [VERDICT]]]]: fails if that is all to do.
mc_owns() {
	mc_verdict=${5:-${1%% *}}
	mc_alias=${3:-$mc_verdict} mc_why='' mc_wanted='' mc_advice=''
	for mc_name in $1 $4; do
		case " $mc_shared " in *" $mc_name "*) [ "$mc_name" != "$mc_verdict" ] && eval "[ -n \"\${mc_symbol_$mc_name+set}\" ]" && continue;; esac
		case " $1 " in *" $mc_name "*) mc_result "$mc_name" no;; *) mc_undef "$mc_name";; esac
	done
	for mc_name in $2; do mc_clear "$mc_name"; done
	mc_set "$mc_verdict" no && mc_set "$mc_alias" no
	eval "[ -z \"\$mc_arg_$mc_alias\" ] || mc_arg_$mc_verdict=\$mc_arg_$mc_alias mc_question_$mc_verdict=''
		mc_end_$mc_running='$mc_alias \"\$$mc_verdict\"' mc_ran_$mc_running=no"
	[ -z "$mc_off" ]
}

# mc_only RESULT[:ALIAS] KIND ITEM OPTION...
mc_only() {
	mc_owns "${1%:*}" '' "${1#*:}" && mc_need_cc || return
	set -- "$@" "$2" "${1%:*}=$3" && shift 3 && mc_check - "$@"
}

# mc_library VERSION PREFIX NAME ITEM OPTION...
mc_library() {
	mc_out='' && for mc_word do case $mc_word in pkg=*) mc_out=$3_PC;; esac; done
	mc_owns "HAVE_$3" "$3_CFLAGS $3_LIBS $mc_out" && mc_need_cc && mc_search "$@"
}

mc_search() { set -- "$@" "version=$1" "prefix=$2" library "HAVE_$3=$4" && shift 4 && mc_check - "$@"; }

mc_skip() {
	mc_caller=$mc_running mc_off=yes
	for mc_running do "mc_macro_$mc_running" '' ''; done
	mc_running=$mc_caller mc_off=''
}

# mc_macro PLACE NAME [VERSION [PREFIX]]
mc_macro() {
	mc_at "$1"
	set -- "$2" "$3" "$4" "$mc_running"
	case $2 in 0) set -- "$1" '' "$3" "$4";; esac
	case $3 in yes|no) set -- "$1" "$2" '' "$4";; esac
	mc_running=$1 MK_VERSION_OK=yes
	"mc_macro_$1" "$2" "$3"
	mc_running=$4
	eval "mc_done_$1=$mc_era; eval \"set -- $1 \$mc_end_$1\""
	mc_set "$2" "$3" && eval "mc_ran_$1=\${3:-no}"
	[ "$3" = yes ] && return
	# Its library may have been found, and then have failed another of its probes.
	eval "case \$mc_state_of_$1 in yes*) mc_state_of_$1='no (not usable; config.log says why)';; esac"
	return 1
}

# mc_optional_macro VARIABLE FLAG DEFAULT COMPLAINT PLACE NAME VERSION PREFIX
# Runs the macro unless the option is off, and calls the complaint if the builder asked for it in vain.
mc_optional_macro() {
	eval "mc_value=\$$1 mc_origin=\$mc_from_$1"
	case $mc_value in
	no) mc_skip "$6" && mc_list_library "$6" "no ($2 is off)" && return 1;;
	''|auto|check) mc_macro "$5" "$6" "$7" ''; return;;
	esac
	[ -n "$mc_origin" ] || [ "$mc_value" != "$3" ] || set -- "$1" "$2" "$3" false "$5" "$6" "$7" "$8"
	mc_macro "$5" "$6" "$7" "$8" || "$4"
}

# mc_need PLACE NAME: runs a macro that has not run. It fails only if that run does.
mc_need() {
	eval "[ -z \"\$mc_ran_$2\" ]" || return 0
	set -- "$1" "$2" "$mc_group" "$MK_VERSION_OK"
	mc_macro "$1" "$2"
	set -- $? "$3" "${4:-yes}"
	MK_VERSION_OK=$3
	[ "$mc_group" = "$2" ] || mc_plan "$2"
	return "$1"
}
