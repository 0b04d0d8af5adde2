# The scout: a subshell that runs the script ahead, to learn what it will ask. A probe there gets
# the known answer, or else a guess, and its question joins the queue. The scout ends at the first
# guard, so it writes no file. A wrong guess wastes time, but changes no answer.
#
# Needs: macros epochs guesses

# mc_scout COMMAND...: prints the calls that fill the queue, from the missing answer on.
# shellcheck disable=SC2317 # These stand in for the functions of the same names.
mc_scout() {
	mc_scout_awaited="$mc_probe_question|$mc_flags_key" mc_scout_name=${mc_probe_word%%=*}
	mc_scout_is_there='' mc_scout_skips='' mc_scout_printed='' mc_workers=''
	mc_scout_passed_over=0 mc_scout_budget=$((12 * (mc_job_limit - 1)))
	mc_may_write() { exit; }
	mc_finish() { exit; }
	mc_die() { exit; }
	mc_missing() { :; }
	mc_log() { :; }
	mc_set() { mc_store "$1" "$2"; }
	mc_report() { case $mc_answer in no | 0) mc_lacking=yes ;; esac; }
	mc_in_words() { :; }
	mc_settle_epoch() { ! mc_environment_has_changed || exit; }
	mc_settle() { mc_scout_question "$@"; }
	"$@"
}

# Runs this script's own text from the last mark, with the flags that it had there.
mc_resume() {
	mc_running=$mc_mark_macro
	for mc_scout_variable in $mc_setting_names; do
		mc_copy "mc_marked_$mc_scout_variable" "$mc_scout_variable"
	done
	# The macros that the script is in the middle of start over.
	for mc_scout_macro in $mc_open_macros; do
		mc_store "mc_ran_$mc_scout_macro" ''
	done
	mc_scout_text=$(awk -v mark="$mc_mark" "$mc_awk_scout" <"$mc_script")
	mc_evaluate_with "$mc_scout_text" "$mc_mark_version" "$mc_mark_prefix"
}

mc_finish_directive() {
	mc_scout_skips=yes
	mc_check "$@"
}

# mc_scout_question NAME QUESTION
mc_scout_question() {
	[ -z "$mc_scout_skips" ] || [ "$1" = "$mc_scout_name" ] || return 0
	mc_scout_skips=''
	if ! mc_find_answer "$1" "$2"; then
		[ -n "$mc_scout_is_there" ] || mc_notice_arrival "$2"
		mc_scout_slot=$mc_slot
		[ -n "$mc_slot" ] || mc_pose "$1" "$2" "$mc_flags_key" ''
		mc_guess "$1"
		if mc_is_queued; then
			echo "mc_keep_job $mc_value" >&3
		elif [ -n "$mc_scout_is_there" ]; then
			mc_consider "$1" "$2"
		fi
	fi
	[ -z "$mc_probe_writes" ] || exit
	mc_get "mc_answer_of_$mc_slot"
	case $mc_value in
	pending) mc_leave_pending "$1" ;;
	built) mc_store "mc_answer_of_$mc_slot" yes && mc_apply ;;
	*) mc_apply ;;
	esac
}

# mc_notice_arrival QUESTION: the line tells the script that the scout has come to its question.
mc_notice_arrival() {
	[ "$1|$mc_flags_key" = "$mc_scout_awaited" ] || return 0
	mc_scout_is_there=yes
	echo : >&3
}

# mc_consider NAME QUESTION: adds it to the queue, if it is likely enough to be asked. The further
# the scout goes, the more guesses must hold. So only so many questions get a job of their own.
mc_consider() {
	mc_scout_sharer=''
	! mc_may_share || mc_copy "mc_sharer_$mc_probe_kind" mc_scout_sharer
	if mc_contains "$2$mc_flags_key" mc_pending ||
		{ [ -z "$mc_scout_sharer" ] && [ $((mc_scout_budget -= 1)) -lt 0 ]; }; then
		[ $((mc_scout_passed_over += 1)) -lt 12 ] || exit
		return 0
	fi
	mc_scout_passed_over=0
	if [ "$mc_probe_options|$mc_flags_key|$mc_flags_now" != "$mc_scout_printed" ]; then
		mc_scout_printed="$mc_probe_options|$mc_flags_key|$mc_flags_now"
		mc_print_call mc_enlist_under "$mc_probe_options" "$mc_flags_key" "$mc_flags_now" >&3
	fi
	mc_get "mc_answer_of_$mc_slot"
	mc_quote "$mc_probe_item"
	mc_lines "mc_enlist $1 $mc_quoted '$mc_scout_slot' '$mc_scout_sharer' $mc_value" >&3
}

# mc_leave_pending NAME: it is taken for a yes. What it finds cannot be guessed, so the word
# mc_pending stands for that, and a question which has the word waits.
mc_leave_pending() {
	mc_load "$mc_slot"
	mc_store "$1" yes
	case $mc_q_kind in
	int) mc_store "$1" mc_pending ;;
	prog) mc_store "$mc_q_stem" mc_pending ;;
	lib) mc_store "${1#HAVE_LIB}_LIBS" mc_pending ;;
	*) mc_store "${mc_q_stem}_CFLAGS" mc_pending && mc_store "${mc_q_stem}_LIBS" mc_pending ;;
	esac
}
