# Running macros. Each is a function m_macro_NAME, which starts by setting all as if not found.

# m_owns RESULTS [VARIABLES [ALIAS [SYMBOLS [VERDICT]]]]: fails if that is all to do.
m_owns() {
	mkc_verdict=${5:-${1%% *}}
	mkc_alias=${3:-$mkc_verdict} mkc_why='' mkc_wanted='' mkc_advice=''
	for mkc_name in $1 $4; do
		case " $mkc_shared " in *" $mkc_name "*) [ "$mkc_name" != "$mkc_verdict" ] && eval "[ -n \"\${mkc_symbol_$mkc_name+set}\" ]" && continue;; esac
		case " $1 " in *" $mkc_name "*) m_result "$mkc_name" no;; *) m_undef "$mkc_name";; esac
	done
	for mkc_name in $2; do m_clear "$mkc_name"; done
	m_set "$mkc_verdict" no && m_set "$mkc_alias" no
	eval "[ -z \"\$mkc_arg_$mkc_alias\" ] || mkc_arg_$mkc_verdict=\$mkc_arg_$mkc_alias mkc_question_$mkc_verdict=''
		mkc_end_$mkc_running='$mkc_alias \"\$$mkc_verdict\"' mkc_ran_$mkc_running=no"
	[ -z "$mkc_off" ]
}

# m_only RESULT[:ALIAS] KIND ITEM OPTION...
m_only() {
	m_owns "${1%:*}" '' "${1#*:}" && m_need_cc || return
	set -- "$@" "$2" "${1%:*}=$3" && shift 3 && m_check - "$@"
}

# m_library VERSION PREFIX NAME ITEM OPTION...
m_library() {
	mkc_out='' && for mkc_word do case $mkc_word in pkg=*) mkc_out=$3_PC;; esac; done
	m_owns "HAVE_$3" "$3_CFLAGS $3_LIBS $mkc_out" && m_need_cc && m_search "$@"
}

m_search() { set -- "$@" "version=$1" "prefix=$2" library "HAVE_$3=$4" && shift 4 && m_check - "$@"; }

m_skip() {
	mkc_caller=$mkc_running mkc_off=yes
	for mkc_running do "m_macro_$mkc_running"; done
	mkc_running=$mkc_caller mkc_off=''
}

# m_macro PLACE NAME [VERSION [PREFIX]]
m_macro() {
	m_at "$1"
	set -- "$2" "$3" "$4" "$mkc_running"
	case $2 in 0) set -- "$1" '' "$3" "$4";; esac
	case $3 in yes|no) set -- "$1" "$2" '' "$4";; esac
	mkc_running=$1 MK_VERSION_OK=yes
	"m_macro_$1" "$2" "$3"
	mkc_running=$4
	eval "mkc_done_$1=$mkc_era; eval \"set -- $1 \$mkc_end_$1\""
	m_set "$2" "$3" && eval "mkc_ran_$1=\${3:-no}"
	[ "$3" = yes ] || { m_tally no "$1" && return 1; }
	m_tally yes "$1"
}

# m_need PLACE NAME: runs a macro that has not run. It fails only if that run does.
m_need() {
	eval "[ -z \"\$mkc_ran_$2\" ]" || return 0
	set -- "$1" "$2" "$mkc_group" "$MK_VERSION_OK"
	m_macro "$1" "$2"
	set -- $? "$3" "${4:-yes}"
	MK_VERSION_OK=$3
	[ "$mkc_group" = "$2" ] || m_plan "$2"
	return "$1"
}
