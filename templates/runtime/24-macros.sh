# Running macros. Each is a function mkc_macro_NAME, which starts by setting all as if not found.

# mkc_sets DESCRIPTION RESULTS [VARIABLES [SYMBOLS [VERDICT [ALIAS]]]]: fails if that is all to do.
mkc_sets() {
	mkc_verdict=${5:-${2%% *}}
	mkc_alias=${6:-$mkc_verdict} mkc_why='' mkc_wanted='' mkc_advice=''
	for mkc_name in $2 $4; do
		case " $mkc_shared " in *" $mkc_name "*) [ "$mkc_name" != "$mkc_verdict" ] && eval "[ -n \"\${mkc_symbol_$mkc_name+set}\" ]" && continue ;; esac
		case " $2 " in *" $mkc_name "*) mkc_result "$mkc_name" no ;; *) mkc_undefine "$mkc_name" ;; esac
	done
	for mkc_name in $3; do mkc_clear "$mkc_name"; done
	mkc_export "$mkc_verdict" no && mkc_export "$mkc_alias" no
	eval "[ -z \"\$mkc_arg_$mkc_alias\" ] || mkc_arg_$mkc_verdict=\$mkc_arg_$mkc_alias mkc_question_$mkc_verdict=''
		mkc_title_$mkc_running=\$1 mkc_end_$mkc_running='$mkc_alias \"\$$mkc_verdict\"' mkc_ran_$mkc_running=no"
	[ -z "$mkc_disabling" ]
}

mkc_disable() {
	set -- "$1" "$mkc_running"
	mkc_running=$1 mkc_disabling=yes && "mkc_macro_$1"
	mkc_running=$2 mkc_disabling=''
}

# mkc_macro PLACE NAME [VERSION [PREFIX]]
mkc_macro() {
	mkc_at "$1"
	set -- "$2" "$3" "$4" "$mkc_running"
	case $2 in 0) set -- "$1" '' "$3" "$4" ;; esac
	case $3 in yes | no) set -- "$1" "$2" '' "$4" ;; esac
	mkc_running=$1 MK_VERSION_OK=yes
	"mkc_macro_$1" "$2" "$3"
	mkc_running=$4
	eval "mkc_lacking=\$mkc_title_$1 mkc_done_$1=$mkc_era; eval \"set -- $1 \$mkc_end_$1\""
	mkc_export "$2" "$3" && eval "mkc_ran_$1=\${3:-no}"
	[ "$3" = yes ] || { mkc_tally no "$1" && return 1; }
	mkc_tally yes "$1"
}

# mkc_need PLACE NAME: runs a macro that has not run. It fails only if that run does.
mkc_need() {
	eval "[ -z \"\$mkc_ran_$2\" ]" || return 0
	set -- "$1" "$2" "$mkc_group" "$MK_VERSION_OK"
	mkc_macro "$1" "$2"
	set -- $? "$3" "${4:-yes}"
	MK_VERSION_OK=$3
	[ "$mkc_group" = "$2" ] || mkc_plan "$2"
	return "$1"
}
