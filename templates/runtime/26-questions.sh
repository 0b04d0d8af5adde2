# Probes. A call lists OPTION=VALUE words, then a kind, then NAME=ITEM for each question.
# mc_ask_KIND finds the answer in a job; mc_take_KIND reports it, in the script's own order.
# Three options are no part of a question, as they say only what to do with the answer:
#   cache=PREFIX   it is also kept in the cache variable PREFIX and the item; or with -, in NAME
#   yes=1          a yes is defined as 1, a no is left undefined, and neither is exported
#   writes=yes     taking it may write a file, and so ends the epoch
#
# A name may be asked under several flags, so each question has a slot: NAME, or NAME__2 and so on.
#
# Others read:
#   mc_q_kind, mc_q_item, mc_q_stem, mc_q_OPTION   the question that mc_load has read
#   mc_q_slot, mc_q_result   its slot and its name. mc_q_name is the first in a job, else the second
#   mc_answer           its answer: yes, no, a value, or "unknown"
#   mc_answer_of_SLOT   with mc_trace_of_SLOT and mc_found_of_SLOT, what a job has left for it;
#                       also mc_status_of_SLOT, of its last command, and mc_was_shared_SLOT
#   mc_taken_for_NAME   the last answer that the script has taken
#   mc_probe_question   the question that is being settled, and its halves mc_probe_options and
#                       mc_probe_item; and mc_probe_kind, mc_probe_word, mc_probe_count and mc_slot
# Others set, for mc_missing: mc_lacking, mc_advice and mc_wanted.
#
# Needs: settings epochs queue guesses

# mc_at PLACE: a line of configure.in, FILE:LINE, or - for the same place as before.
mc_at() {
	case $1 in
	-) ;;
	*:*) mc_probe_place=$1 ;;
	*) mc_probe_place=$mc_input:$1 ;;
	esac
}

# mc_check PLACE WORD...: fails if any answer is no. A question is written as assignments.
mc_check() {
	mc_at "$1"
	mc_settle_epoch
	mc_lacking='' mc_probe_options=": $mc_epoch;" mc_probe_kind='' mc_probe_lang=''
	mc_probe_cache='' mc_probe_yes='' mc_probe_writes='' mc_probe_strict=''
	shift
	mc_probe_count=$#
	for mc_probe_word do
		mc_quote "${mc_probe_word#*=}"
		case $mc_probe_kind:$mc_probe_word in
		:cache=*) mc_probe_cache=${mc_probe_word#*=} ;;
		:yes=*) mc_probe_yes=${mc_probe_word#*=} ;;
		:writes=*) mc_probe_writes=yes ;;
		:defines=*)
			mc_list_definitions "${mc_probe_word#*=}"
			mc_quote "$mc_definitions"
			mc_probe_options="$mc_probe_options mc_q_defines=$mc_quoted"
			;;
		:*=*)
			mc_probe_options="$mc_probe_options mc_q_${mc_probe_word%%=*}=$mc_quoted"
			case $mc_probe_word in
			lang=*) mc_probe_lang=${mc_probe_word#*=} ;;
			strict=*) mc_probe_strict=yes ;;
			esac
			;;
		*=*)
			mc_probe_item="mc_q_kind=$mc_probe_kind mc_q_result=${mc_probe_word%%=*}"
			mc_probe_item="$mc_probe_item mc_q_item=$mc_quoted"
			mc_probe_question="$mc_probe_options $mc_probe_item"
			mc_settle "${mc_probe_word%%=*}" "$mc_probe_question" - "$@"
			;;
		*) mc_probe_kind=$mc_probe_word ;;
		esac
		mc_probe_count=$((mc_probe_count - 1))
	done
	[ -n "$mc_mark" ] || mc_drain_pool
	[ -z "$mc_lacking" ]
}

# mc_settle NAME QUESTION DIRECTIVE...: gets the answer, with others or alone, and takes it.
mc_settle() {
	{ [ -n "$mc_has_conftest" ] && mc_ask_by_conftest "$1" "$2"; } ||
		mc_await_answer "$1" "$2" || mc_ask_in_company "$@" || mc_ask_alone "$@"
	[ -z "$mc_probe_writes" ] || mc_forget_mark
	# A program may be built ahead, but it runs only in its turn.
	! mc_equals "mc_answer_of_$mc_slot" built || mc_run_job 'mc_answer_with mc_run_built' "$mc_slot"
	mc_apply
	mc_keep_answer
}

# mc_await_answer NAME QUESTION: like mc_find_answer, but waits for a job that has the question.
mc_await_answer() {
	mc_find_answer "$1" "$2" && return
	mc_is_queued || return
	mc_await_job "$mc_value"
	mc_find_answer "$1" "$2"
}

# Whether the question in mc_slot has a job that is still to end. Sets mc_value to its number.
mc_is_queued() { [ -n "$mc_slot" ] && mc_get "mc_job_of_$mc_slot" && mc_has "mc_job_$mc_value"; }

# mc_ask_in_company NAME QUESTION DIRECTIVE...: the scout finds others that can share its run.
mc_ask_in_company() {
	[ -z "$mc_opt_no_batch" ] && mc_may_share || return
	mc_review_queue "$1"
	mc_find_answer "$1" "$2" && return
	mc_probe_name=$1
	shift 2
	mc_look_ahead "$@"
	mc_await_answer "$mc_probe_name" "$mc_probe_question"
}

# mc_ask_alone NAME QUESTION DIRECTIVE...: meanwhile, the scout finds jobs for the other workers.
mc_ask_alone() {
	[ -n "$mc_opt_no_batch" ] || [ "$mc_job_limit" -eq 1 ] || mc_review_queue "$1"
	# Under --no-batch the key fits no question, so that the answer is never used again.
	[ -n "$mc_slot" ] ||
		mc_pose "$1" "$2" "${mc_opt_no_batch:+none}$mc_flags_key" "$mc_flags_now"
	mc_probe_name=$1 mc_probe_slot=$mc_slot
	shift 2
	if [ -n "$mc_opt_no_batch" ] || [ "$mc_job_limit" -eq 1 ]; then
		mc_run_job mc_single "$mc_slot"
	else
		mc_enqueue mc_single "$mc_slot"
		mc_probe_job=$mc_pool_last
		mc_start_workers "$mc_probe_job"
		mc_queue_kept=$mc_probe_job
		mc_look_ahead "$@"
		mc_await_job "$mc_probe_job"
	fi
	mc_slot=$mc_probe_slot
	mc_answered "$mc_slot" ||
		mc_die "the probe for $mc_probe_name left no answer; is the disk full?"
}

# mc_find_answer NAME QUESTION: succeeds if this very question has an answer, under the flags of
# the moment. Sets mc_slot to the question's, if it has one. The builder's own answer comes first.
mc_find_answer() {
	[ -z "$mc_probe_cache" ] || ! mc_recall "$1" "$2" || return 0
	mc_note_flags "$mc_probe_kind" "$mc_probe_lang" "$mc_probe_strict"
	if mc_has "mc_arg_$1"; then
		mc_pose "$1" "$2" '' "$mc_flags_now"
		mc_copy "mc_arg_$1" "mc_answer_of_$mc_slot"
		mc_store "mc_trace_of_$mc_slot" 'Given as an argument.'
		return
	fi
	mc_get "mc_slots_of_$1"
	for mc_slot in $mc_value ''; do
		mc_equals "mc_key_of_$mc_slot" "$mc_flags_key" &&
			mc_equals "mc_question_of_$mc_slot" "$2" && break
	done
	mc_answered "$mc_slot" && return
	[ "$mc_probe_kind" = cflag ] && mc_answer_by_ruling "$1" "$2"
}

# mc_pose NAME QUESTION KEY FLAGS: sets mc_slot to a new one, which has no answer yet.
mc_pose() {
	mc_slot=$1
	if mc_is_set "mc_question_of_$1"; then
		mc_slot_count=$((${mc_slot_count:-0} + 1))
		mc_slot=$1__$mc_slot_count
	fi
	mc_store "mc_question_of_$mc_slot" "$2"
	mc_store "mc_key_of_$mc_slot" "$3"
	mc_store "mc_flags_of_$mc_slot" "$4"
	mc_get "mc_slots_of_$1"
	mc_store "mc_slots_of_$1" "$mc_slot $mc_value"
}

mc_answered() { mc_has "mc_answer_of_$1"; }

# mc_load SLOT: sets the mc_q_ variables.
mc_load() {
	mc_q_name=$1 mc_q_lang=cc mc_q_headers='' mc_q_cflags='' mc_q_libs='' mc_q_code=''
	mc_q_function='' mc_q_vars='' mc_q_pkg='' mc_q_tool='' mc_q_try='' mc_q_subdirs=''
	mc_q_version='' mc_q_version_from='' mc_q_prefix='' mc_q_cross='' mc_q_known=''
	mc_q_includes='' mc_q_defines='' mc_q_strict='' mc_q_to='' mc_q_match='' mc_q_output=''
	mc_q_messages='' mc_q_fallback='' mc_q_lenient='' mc_q_slot=$1
	mc_get "mc_question_of_$1"
	mc_evaluate "$mc_value"
	mc_q_stem=${mc_q_vars:-${mc_q_result#HAVE_}}
}

# Takes the answer in mc_slot.
mc_apply() {
	set -- "$mc_slot"
	mc_load "$1"
	mc_q_name=$mc_q_result
	mc_copy "mc_answer_of_$1" mc_answer
	mc_store "mc_taken_for_$mc_q_name" "$mc_answer"
	mc_copy "mc_trace_of_$1" mc_probe_trace
	if [ "$mc_answer" = unknown ]; then
		mc_die "$mc_probe_place: cannot tell $mc_q_name: ${mc_probe_trace##*"$mc_nl"}" \
			"$mc_probe_trace"
	fi
	case $mc_q_kind in
	header | func | decl | type | member | cpp | command) mc_take '' ;;
	*)
		mc_get "mc_found_of_$1"
		mc_with_words "$mc_value" "mc_take_$mc_q_kind"
		;;
	esac
	[ -z "$mc_q_strict" ] || ! mc_has "mc_status_of_$1" || mc_copy "mc_status_of_$1" ac_status
	[ -z "$mc_probe_cache" ] || mc_remember "$1"
}

# mc_take DETAIL: reports a yes or no, and sets the result.
mc_take() {
	case $mc_answer in
	yes | no) ;;
	*) mc_die "$mc_q_name is yes or no, not '$mc_answer'" ;;
	esac
	# A probe with no item goes by its name, in words unless the author chose it.
	case $mc_q_item:$mc_running:$mc_q_name in
	::mc_test_*) mc_report "the test at $mc_probe_place" "$1" ;;
	::mc_* | :?*:* | ::HAVE_*)
		mc_in_words "${mc_q_name#mc_}"
		mc_report "$mc_swapped" "$1"
		;;
	*) mc_report "${mc_q_item:-$mc_q_name}" "$1" ;;
	esac
	if [ -n "$mc_probe_yes" ]; then
		mc_define_answer "$mc_q_name" "$mc_answer"
	else
		mc_result "$mc_q_name" "$mc_answer"
	fi
}

# mc_in_words NAME: sets mc_swapped. tr would cost two processes for each probe.
mc_in_words() {
	mc_swap "${1#HAVE_}" A a B b C c D d E e F f G g H h I i J j K k L l M m N n O o P p Q q R r \
		S s T t U u V v W w X x Y y Z z __ _ _ ' '
	case $mc_swapped in 'cxx '*) mc_swapped=C++${mc_swapped#cxx} ;; esac
}

# mc_report WHAT [DETAIL]: prints and logs the answer.
mc_report() {
	mc_log '' "$mc_probe_place: $mc_q_name=$mc_answer${mc_running:+ (macro $mc_running)}" \
		"$mc_probe_trace"
	mc_probe_colour=32
	case $mc_answer in
	no | 0)
		mc_forget_failure
		mc_lacking=${mc_lacking:+$mc_lacking, }$1
		mc_probe_failed=$mc_q_slot mc_probe_why=$mc_probe_trace mc_probe_colour=31
		;;
	esac
	mc_probe_shown=$mc_answer
	[ -z "$mc_colour" ] || mc_probe_shown="${mc_esc}[${mc_probe_colour}m$mc_answer${mc_esc}[m"
	[ -n "$mc_topic" ] || mc_say "checking for $1... $mc_probe_shown${2:+ ($2)}"
}

mc_forget_failure() { mc_probe_why='' mc_wanted='' mc_advice=''; }

# mc_missing [ADVICE...]: stops, because the last probe or macro was required.
mc_missing() {
	mc_probe_try=last
	if [ -n "$mc_probe_why" ] && mc_has "mc_was_shared_$mc_probe_failed"; then
		# A shared run says little of one item, so that one is asked again.
		mc_run_job mc_single "$mc_probe_failed"
		mc_copy "mc_trace_of_$mc_probe_failed" mc_probe_why
	elif [ -n "$mc_probe_why" ] && mc_has "mc_ends_in_closest_$mc_probe_failed"; then
		mc_probe_try=closest
	fi
	mc_probe_why=$(mc_lines "${mc_probe_why##*"$mc_nl"\$ }" | sed -n '/^(exit /d; 1,6s/^./    &/p')
	mc_advice=${mc_advice:-Install it, or point to it with CPPFLAGS, LDFLAGS or PKG_CONFIG_PATH.}
	set -- "$mc_advice" "$@"
	if [ -n "$mc_probe_why" ]; then
		set -- "The $mc_probe_try try (config.log has them all):$mc_nl$mc_probe_why" "$@"
	fi
	[ -z "$mc_wanted" ] || set -- "Version: $mc_wanted" "$@"
	mc_die "$mc_lacking is required, but was not found ($mc_probe_place)$(printf '\n  %s' "$@")"
}
