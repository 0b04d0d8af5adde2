# Probes. A call lists OPTION=VALUE words, then a kind, then NAME=ITEM for each question.
# m_ask_KIND finds the answer in a job; m_take or m_take_KIND reports it, in the script's own order.

# m_check PLACE WORD...: an answer found ahead counts, if it is to this very question.
m_check() { mkc_fresh=$mkc_opt_no_batch && m_probe "$@"; }
m_alone() { mkc_fresh=yes && m_probe "$@"; }
m_at() { case $1 in -);; *:*) mkc_place=$1;; *) mkc_place=$mkc_input:$1;; esac; }

m_probe() {
	m_at "$1" && shift
	mkc_lacking='' mkc_context='' mkc_sort=''
	[ -z "$mkc_watched" ] || m_watch # if watch
	# A question is written as assignments.
	for mkc_word do
		m_quote "${mkc_word#*=}"
		case $mkc_sort:$mkc_word in
		:*=*) mkc_context="$mkc_context mkc_${mkc_word%%=*}=$mkc_out";;
		*=*) m_settle "${mkc_word%%=*}" ": $mkc_era;$mkc_context mkc_kind=$mkc_sort mkc_item=$mkc_out";;
		*) mkc_sort=$mkc_word;;
		esac
	done
	[ -z "$mkc_lacking" ]
}

m_pose() { eval "mkc_question_$1=\$2 mkc_answer_$1=\$mkc_arg_$1 mkc_trace_$1='Given as an argument.' mkc_found_$1=''"; }
m_answered() { eval "[ -n \"\$mkc_answer_$1\" ]"; }
m_knows() { eval "[ \"\$mkc_question_$1\" = \"\$2\" ]" && m_answered "$1"; }

m_load() {
	mkc_name=$1 mkc_lang=cc mkc_headers='' mkc_cflags='' mkc_libs='' mkc_code='' mkc_function='' mkc_vars=''
	mkc_pkg='' mkc_tool='' mkc_try='' mkc_subdirs='' mkc_version='' mkc_version_from='' mkc_prefix=''
	mkc_cross='' # if cross
	eval "eval \"\$mkc_question_$1\""
	mkc_stem=${mkc_vars:-${1#HAVE_}}
}

m_settle() {
	[ -n "$mkc_fresh" ] || m_knows "$1" "$2" || m_run_plan
	if [ -n "$mkc_fresh" ] || ! m_knows "$1" "$2"; then
		[ -n "$mkc_fresh" ] || mkc_misses=$((mkc_misses + 1))
		m_pose "$1" "$2"
		m_answered "$1" || m_run_jobs "m_single $1"
		m_answered "$1" || m_die "the probe for $1 left no answer; is the disk full?"
	fi
	m_apply "$1"
}

m_apply() {
	m_load "$1"
	eval "mkc_answer=\$mkc_answer_$1 mkc_trace=\$mkc_trace_$1 mkc_found=\$mkc_found_$1"
	[ "$mkc_answer" != unknown ] || m_die "$mkc_place: cannot tell $1: ${mkc_trace##*"$mkc_nl"}" "$mkc_trace"
	case $mkc_kind in
	header|func|decl|type|member|compile|link|command) m_take;;
	*) eval "m_take_$mkc_kind $mkc_found";;
	esac
}

# m_report WHAT [DETAIL]: prints and logs the answer.
m_report() {
	m_log '' "$mkc_place: $mkc_name=$mkc_answer${mkc_running:+ (macro $mkc_running)}" "$mkc_trace"
	case $mkc_answer in
	no|0) mkc_out=31 mkc_lacking=${mkc_lacking:+$mkc_lacking, }$1 mkc_failed=$mkc_name mkc_why=$mkc_trace
		mkc_wanted='' mkc_advice='' && m_tally no "$1";;
	*) mkc_out=32 && m_tally yes "$1";;
	esac
	m_say "checking for $1... ${mkc_colour:+${mkc_esc}[${mkc_out}m}$mkc_answer${mkc_colour:+${mkc_esc}[m}${2:+ ($2)}"
}

m_take() {
	case $mkc_answer in yes|no);; *) m_die "$mkc_name is yes or no, not '$mkc_answer'";; esac
	m_report "${mkc_item:-${mkc_name#mkc_}}" "$1" && m_result "$mkc_name" "$mkc_answer"
}
