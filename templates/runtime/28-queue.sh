# Asking ahead: the questions that the scout has found become jobs, in the script's order.
#
# Questions that may share a run of the compiler form a batch. mc_sharer_KIND names the function
# that plans the shared jobs of a batch; a question that is in none gets a job of its own.
#
# Needs: questions scout pool

# mc_review_queue NAME: comes before the scout is sent for that question. If the scout last saw it
# under other flags, then most of the queue is wrong too. Else the workers go on with it meanwhile.
mc_review_queue() {
	mc_queue_kept=''
	[ -n "$mc_slot" ] || ! mc_has "mc_slots_of_$1" || mc_drop_jobs "${mc_pool_last:-0}" ''
	mc_read_ended_jobs
}

# mc_look_ahead DIRECTIVE...: queues the question that the script is at, and those that seem to
# follow. The scout starts from the last mark, or else runs only this directive.
mc_look_ahead() {
	mc_queue_first='' mc_queue_order='' mc_queue_batches=0 mc_queue_calls=''
	mc_read_last_answers
	if [ -n "$mc_mark" ] && [ -z "$mc_mark_is_spent" ]; then
		mc_queue_calls=$(mc_scout mc_resume 3>&1 >/dev/null 2>&1 5>&1 6>&1 </dev/null)
		# A scout that never came to this question will not come to a later one.
		[ -n "$mc_queue_calls" ] || mc_mark_is_spent=yes
	fi
	if [ -z "$mc_queue_calls" ] && [ "$mc_probe_count" -gt 1 ]; then
		mc_queue_calls=$(mc_scout mc_finish_directive "$@" 3>&1 >/dev/null 2>&1 </dev/null)
	fi
	mc_evaluate "$mc_queue_calls"
	mc_drop_jobs "${mc_pool_last:-0}" "$mc_queue_kept"

	while [ "$mc_queue_batches" -gt 0 ]; do
		mc_get "mc_batch_$mc_queue_batches"
		case $mc_value in *' '*' '*) mc_evaluate "$mc_value" ;; esac
		mc_queue_batches=$((mc_queue_batches - 1))
	done
	for mc_slot in $mc_queue_first $mc_queue_order; do
		mc_is_queued && continue
		mc_get "mc_plan_from_$mc_slot"
		if [ -n "$mc_value" ]; then
			mc_enqueue "${mc_value%:*}" "${mc_value#*:}"
			unset "mc_plan_from_$mc_slot"
		else
			mc_enqueue mc_single "$mc_slot"
		fi
	done
}

# mc_plan_job COMMAND SLOTS: one job for them all, unless there is only one. It takes the place of
# the first in the queue.
mc_plan_job() {
	set -- "$1" "${2# }"
	case $2 in *' '*) mc_store "mc_plan_from_${2%% *}" "$1:$2" ;; esac
}

# mc_plan_long_job COMMAND SLOTS: the same for one that would keep the script waiting at the end.
# It goes first, unless it depends on a guess at the flags.
mc_plan_long_job() {
	mc_plan_job "$1" "$2"
	! mc_equals "mc_flags_of_${2%% *}" "$mc_flags_now" || mc_queue_first="$mc_queue_first ${2%% *}"
}

# Whether the question in mc_slot, if it has one yet, may share a run. It gets one try.
mc_may_share() {
	mc_has "mc_sharer_$mc_probe_kind" || return
	[ -n "$mc_slot" ] || return 0
	mc_get "mc_job_of_$mc_slot"
	! mc_has "mc_job_is_done_$mc_value"
}

# The scout has met a question of this job again.
mc_keep_job() { mc_queue_kept="$mc_queue_kept $1"; }

# mc_enlist_under OPTIONS KEY FLAGS: those of the questions that follow.
mc_enlist_under() { mc_queue_options=$1 mc_queue_key=$2 mc_queue_flags=$3; }

# mc_enlist NAME ITEM SLOT SHARER GUESS: the slot is empty for a new question, and the sharer for
# one that is to be asked alone.
mc_enlist() {
	mc_slot=$3
	[ -n "$3" ] || mc_pose "$1" "$mc_queue_options $2" "$mc_queue_key" "$mc_queue_flags"
	[ "$5" != no ] || mc_store "mc_is_unlikely_$mc_slot" yes
	mc_queue_order="$mc_queue_order $mc_slot"
	case $4 in
	'') ;;
	# Each of a list of flags is asked with those before it, so their keys all differ.
	mc_batch_cflag) mc_add_to_batch "$4" "$mc_queue_options" ;;
	# The libraries to try come last among its options, and have no part in the shared run.
	mc_batch_search) mc_add_to_batch "$4" "${mc_queue_options% mc_q_try=*}$mc_queue_key" ;;
	*) mc_add_to_batch "$4" "$mc_queue_options$mc_queue_key" ;;
	esac
}

# mc_add_to_batch FUNCTION OPTIONS: questions that are alike in both may share runs. A batch is the
# function and then the slots.
mc_add_to_batch() {
	mc_queue_number=$((mc_queue_batches + 1))
	while [ $((mc_queue_number -= 1)) -gt 0 ]; do
		if mc_equals "mc_batch_key_$mc_queue_number" "$1$2"; then
			mc_get "mc_batch_$mc_queue_number"
			mc_store "mc_batch_$mc_queue_number" "$mc_value $mc_slot"
			return
		fi
	done
	mc_queue_batches=$((mc_queue_batches + 1))
	mc_store "mc_batch_key_$mc_queue_batches" "$1$2"
	mc_store "mc_batch_$mc_queue_batches" "$1 $mc_slot"
}
