# Running macros. Each has two functions: mkc_reset_NAME sets all as if not found, and mkc_find_NAME looks.

# mkc_reset NAME DESCRIPTION ALIAS RESULTS VARIABLES [SYMBOLS]: the first result is its answer.
mkc_reset() {
	mkc_title=$2 mkc_alias=$3 mkc_verdict=${4%% *} mkc_why='' mkc_wanted='' mkc_advice=''
	eval "mkc_ran_$1=yes" && mkc_result "$mkc_verdict" no && mkc_export "$3" no
	for mkc_name in $4 $6; do
		case " $mkc_shared | $mkc_symbols " in *" $mkc_name "*"|"*" $mkc_name "*) continue ;; esac
		case " $4 " in *" $mkc_name "*) mkc_result "$mkc_name" no ;; *) mkc_undefine "$mkc_name" ;; esac
	done
	for mkc_name in $5; do mkc_clear "$mkc_name"; done
}

# mkc_macro PLACE NAME [VERSION [PREFIX]]
mkc_macro() {
	mkc_at "$1"
	set -- "$2" "$3" "$4" "$mkc_macro_name"
	case $2 in 0) set -- "$1" '' "$3" "$4" ;; esac
	case $3 in yes | no) set -- "$1" "$2" '' "$4" ;; esac
	"mkc_reset_$1"
	set -- "$@" "$mkc_title" "$mkc_alias" "$mkc_verdict"
	eval "[ -z \"\$mkc_arg_$6\" ] || mkc_arg_$7=\$mkc_arg_$6"
	mkc_macro_name=$1 MK_VERSION_OK=yes
	"mkc_find_$1" "$2" "$3"
	mkc_macro_name=$4 mkc_lacking=$5
	eval "mkc_export $6 \"\$$7\"; mkc_answer=\$$7"
	[ "$mkc_answer" = yes ] || mkc_answer=no
	mkc_tally "$mkc_answer" "$1"
	[ "$mkc_answer" = yes ]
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
