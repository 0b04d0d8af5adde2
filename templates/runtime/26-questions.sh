# Probes. A call lists OPTION=VALUE words, then a kind, then NAME=ITEM for each question.
# mc_ask_KIND finds the answer in a job; mc_take or mc_take_KIND reports it, in the script's own order.

# mc_check PLACE WORD...: an answer found ahead counts, if it is to this very question.
mc_check() { mc_fresh=$mc_opt_no_batch && mc_probe "$@"; }
mc_alone() { mc_fresh=yes && mc_probe "$@"; }
mc_at() { case $1 in -);; *:*) mc_place=$1;; *) mc_place=$mc_input:$1;; esac; }

mc_probe() {
	mc_at "$1" && shift
	mc_lacking='' mc_context='' mc_sort=''
	[ -z "$mc_watched" ] || mc_watch # if watch
	# A question is written as assignments.
	for mc_word do
		mc_quote "${mc_word#*=}"
		case $mc_sort:$mc_word in
		:*=*) mc_context="$mc_context mc_${mc_word%%=*}=$mc_out";;
		*=*) mc_settle "${mc_word%%=*}" ": $mc_era;$mc_context mc_kind=$mc_sort mc_item=$mc_out";;
		*) mc_sort=$mc_word;;
		esac
	done
	[ -z "$mc_lacking" ]
}

mc_pose() { eval "mc_question_$1=\$2 mc_answer_$1=\$mc_arg_$1 mc_trace_$1='Given as an argument.' mc_found_$1=''"; }
mc_answered() { eval "[ -n \"\$mc_answer_$1\" ]"; }
mc_knows() { eval "[ \"\$mc_question_$1\" = \"\$2\" ]" && mc_answered "$1"; }

mc_load() {
	mc_name=$1 mc_lang=cc mc_headers='' mc_cflags='' mc_libs='' mc_code='' mc_function='' mc_vars=''
	mc_pkg='' mc_tool='' mc_try='' mc_subdirs='' mc_version='' mc_version_from='' mc_prefix=''
	mc_cross='' # if cross
	eval "eval \"\$mc_question_$1\""
	mc_stem=${mc_vars:-${1#HAVE_}}
}

mc_settle() {
	[ -n "$mc_fresh" ] || mc_knows "$1" "$2" || mc_run_plan
	if [ -n "$mc_fresh" ] || ! mc_knows "$1" "$2"; then
		[ -n "$mc_fresh" ] || mc_misses=$((mc_misses + 1))
		mc_pose "$1" "$2"
		mc_answered "$1" || mc_run_jobs "mc_single $1"
		mc_answered "$1" || mc_die "the probe for $1 left no answer; is the disk full?"
	fi
	mc_apply "$1"
}

mc_apply() {
	mc_load "$1"
	eval "mc_answer=\$mc_answer_$1 mc_trace=\$mc_trace_$1 mc_found=\$mc_found_$1"
	[ "$mc_answer" != unknown ] || mc_die "$mc_place: cannot tell $1: ${mc_trace##*"$mc_nl"}" "$mc_trace"
	case $mc_kind in
	header|func|decl|type|member|compile|link|command) mc_take '';;
	*) eval "mc_take_$mc_kind $mc_found";;
	esac
}

# mc_report WHAT [DETAIL]: prints and logs the answer.
mc_report() {
	mc_log '' "$mc_place: $mc_name=$mc_answer${mc_running:+ (macro $mc_running)}" "$mc_trace"
	case $mc_answer in
	no|0) mc_out=31 mc_lacking=${mc_lacking:+$mc_lacking, }$1 mc_failed=$mc_name mc_why=$mc_trace
		mc_wanted='' mc_advice='';;
	*) mc_out=32;;
	esac
	mc_say "checking for $1... ${mc_colour:+${mc_esc}[${mc_out}m}$mc_answer${mc_colour:+${mc_esc}[m}${2:+ ($2)}"
}

mc_take() {
	case $mc_answer in yes|no);; *) mc_die "$mc_name is yes or no, not '$mc_answer'";; esac
	mc_describe_probe
	mc_report "$mc_out" "$1" && mc_result "$mc_name" "$mc_answer"
}

# A probe with no item goes by its name. A name of ours is turned into words.
mc_describe_probe() {
	mc_out=${mc_item:-$mc_name}
	[ -z "$mc_item" ] || return 0
	case $mc_running:$mc_name in :mc_*|?*:*|:HAVE_*);; *) return 0;; esac
	mc_out=${mc_name#mc_} && mc_out=${mc_out#HAVE_}
	mc_out=$(mc_lines "$mc_out" | awk '{ $0 = tolower($0); gsub(/_+/, " "); sub(/^ /, ""); sub(/^cxx /, "C++ "); print }')
}
