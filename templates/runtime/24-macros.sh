# Running macros. Each is a function mc_macro_NAME, which starts by setting all as if not found.
#
# Others read:
#   mc_running     the macro that is running, if any
#   mc_verdict     the result that tells whether the last one to start was found
#   mc_ran_NAME    that answer, once it has run or been disabled
#   mc_open_macros  all that have started and not ended
#
# Needs: questions

# mc_macro PLACE NAME [VERSION [PREFIX]]: CHECK. Fails if the macro does not find what it seeks.
mc_macro() {
	mc_at "$1"
	set -- "$2" "$3" "$4" "$mc_running"
	[ "$2" != 0 ] || set -- "$1" '' "$3" "$4"
	case $3 in yes | no) set -- "$1" "$2" '' "$4" ;; esac
	mc_running=$1 mc_open_macros="$mc_open_macros $1"
	MK_VERSION_OK=yes
	"mc_macro_$1" "$2" "$3"
	mc_running=$4 mc_open_macros=${mc_open_macros% *}
	# A mark inside the macro says nothing of what its caller goes on to do.
	[ -z "$mc_mark" ] || [ "$mc_mark_macro" != "$1" ] || mc_forget_mark

	mc_get "mc_verdict_of_$1"
	mc_copy "$mc_value" mc_macros_answer
	mc_get "mc_alias_of_$1"
	mc_set "$mc_value" "$mc_macros_answer"
	mc_store "mc_ran_$1" "${mc_macros_answer:-no}"
	[ "$mc_macros_answer" = yes ] && return
	mc_withdraw_library "$1"
	return 1
}

# mc_skip NAME...: DISABLE.
mc_skip() {
	mc_macros_caller=$mc_running
	mc_macros_off=yes
	for mc_running do
		"mc_macro_$mc_running" '' ''
	done
	mc_macros_off=''
	mc_running=$mc_macros_caller
}

# mc_need PLACE NAME: NEEDS. Runs a macro that has not run, and fails only if that run does.
mc_need() {
	mc_has "mc_ran_$2" && return
	set -- "$1" "$2" "$mc_mark" "$MK_VERSION_OK" "$mc_mark_macro"
	mc_macro "$1" "$2"
	set -- $? "$3" "${4:-yes}" "$5"
	MK_VERSION_OK=$3
	# The macro will not run again, so the scout can still start from the script's mark before it.
	if [ -z "$mc_mark$4" ] && [ -n "$2" ]; then
		mc_mark "$2"
		mc_mark_macro=''
	fi
	return "$1"
}

# mc_optional_macro VARIABLE FLAG DEFAULT COMPLAINT PLACE NAME VERSION PREFIX: OPTION with check=.
# Runs the macro unless the option is off. The complaint stops a builder who asked for it in vain.
mc_optional_macro() {
	mc_get "$1"
	case $mc_value in
	no)
		mc_skip "$6"
		mc_list_library "$6" "no ($2 is off)"
		return 1
		;;
	'' | auto | check) mc_macro "$5" "$6" "$7" ;;
	*)
		mc_macro "$5" "$6" "$7" "$8" && return
		mc_equals "$1" "$3" && ! mc_has "mc_origin_of_$1" && return 1
		"$4"
		;;
	esac
}

# mc_owns RESULTS [VARIABLES [ALIAS [SYMBOLS [VERDICT]]]]
# Opens a macro: sets all of these as if not found. Fails if the macro is only being disabled.
mc_owns() {
	mc_verdict=${5:-${1%% *}}
	mc_macros_alias=${3:-$mc_verdict}
	mc_forget_failure
	for mc_macros_name in $1 $4; do
		if mc_is_anothers "$mc_macros_name"; then
			continue
		elif mc_among "$mc_macros_name" "$1"; then
			mc_result "$mc_macros_name" no
		else
			mc_undef "$mc_macros_name"
		fi
	done
	for mc_macros_name in $2; do
		mc_clear "$mc_macros_name"
	done
	mc_set "$mc_verdict" no
	mc_set "$mc_macros_alias" no
	if mc_has "mc_arg_$mc_macros_alias"; then
		mc_copy "mc_arg_$mc_macros_alias" "mc_arg_$mc_verdict"
	fi
	mc_store "mc_verdict_of_$mc_running" "$mc_verdict"
	mc_store "mc_alias_of_$mc_running" "$mc_macros_alias"
	mc_store "mc_ran_$mc_running" no
	[ -z "$mc_macros_off" ]
}

# mc_is_anothers NAME: whether something else that also sets it has done so.
mc_is_anothers() {
	mc_among "$1" "$mc_shared" && [ "$1" != "$mc_verdict" ] && mc_is_set "mc_symbol_$1"
}

# mc_only RESULT[:ALIAS] KIND ITEM OPTION...: a whole macro that is one probe of the C compiler.
mc_only() {
	mc_owns "${1%:*}" '' "${1#*:}" && mc_need_cc || return
	set -- "$@" "$2" "${1%:*}=$3"
	shift 3
	mc_check - "$@"
}

# mc_library VERSION PREFIX NAME ITEM OPTION...: a whole macro that is one CHECK_LIBRARY.
mc_library() {
	mc_macros_variables="$3_CFLAGS $3_LIBS"
	for mc_macros_word do
		case $mc_macros_word in pkg=*) mc_macros_variables="$mc_macros_variables $3_PC" ;; esac
	done
	mc_owns "HAVE_$3" "$mc_macros_variables" && mc_need_cc && mc_search "$@"
}

# mc_search VERSION PREFIX NAME ITEM OPTION...: a macro's CHECK_LIBRARY.
mc_search() {
	set -- "$@" "version=$1" "prefix=$2" library "HAVE_$3=$4"
	shift 4
	mc_check - "$@"
}
