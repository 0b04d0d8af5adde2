# Asking ahead: the queue of the questions that the scout has found, and the jobs that answer it.
#
# A mc_batch_KIND function calls mc_enqueue.
#
# Needs: questions scout

# mc_look_ahead DIRECTIVE...: answers the question that the script is at, and those that seem to
# follow. The scout starts from the last mark, or else runs only this directive.
mc_look_ahead() {
	mc_queue_jobs='' mc_queue_singles='' mc_queue_batched='' mc_queue_batches=0 mc_queue_calls=''
	if [ -n "$mc_mark" ] && [ -z "$mc_mark_is_spent" ]; then
		mc_queue_calls=$(mc_scout mc_resume 3>&1 >/dev/null 2>&1 5>&1 6>&1 </dev/null)
		# A scout that never came to this question will not come to a later one.
		[ -n "$mc_queue_calls" ] || mc_mark_is_spent=yes
	fi
	if [ -z "$mc_queue_calls" ] && [ "$mc_probe_count" -gt 1 ]; then
		mc_queue_calls=$(mc_scout mc_finish_directive "$@" 3>&1 >/dev/null 2>&1 </dev/null)
	fi
	mc_evaluate "$mc_queue_calls"

	# Long jobs go first; headers come in small lots, which fill the gaps at the end.
	mc_enqueue_batches others
	mc_enqueue_singles "$mc_queue_singles"
	mc_enqueue_batches headers
	mc_run_jobs "$mc_queue_jobs"

	# Whatever a shared run left in doubt is asked alone.
	mc_queue_jobs=''
	mc_enqueue_singles "$mc_queue_batched"
	mc_run_jobs "$mc_queue_jobs"
}

# With one worker, only a question that can share a run gains by being asked with others.
mc_gains_by_company() { [ "$mc_job_limit" -gt 1 ] || mc_has "mc_sharer_$mc_probe_kind"; }

# mc_enlist_under OPTIONS KEY FLAGS: those of the questions that follow.
mc_enlist_under() { mc_queue_options=$1 mc_queue_key=$2 mc_queue_flags=$3; }

# mc_enlist NAME KIND ITEM
mc_enlist() {
	mc_pose "$1" "$mc_queue_options $3" "$mc_queue_key" "$mc_queue_flags"
	mc_get "mc_sharer_$2"
	if [ -z "$mc_value" ]; then
		mc_queue_singles="$mc_queue_singles $mc_slot"
	elif [ "$2" = cflag ]; then
		# Each of a list of flags is asked with those before it, so their keys all differ.
		mc_add_to_batch "$mc_value" "$mc_queue_options"
	elif [ "$2" = search ]; then
		# The libraries to try come last among its options, and have no part in the shared run.
		mc_add_to_batch "$mc_value" "${mc_queue_options% mc_q_try=*}$mc_queue_key"
	else
		mc_add_to_batch "$mc_value" "$mc_queue_options$mc_queue_key"
	fi
}

# mc_add_to_batch FUNCTION OPTIONS: questions that are alike in both may share runs. A batch is the
# function and then the slots.
mc_add_to_batch() {
	mc_queue_batched="$mc_queue_batched $mc_slot"
	mc_queue_number=0
	while [ $((mc_queue_number += 1)) -le "$mc_queue_batches" ]; do
		if mc_equals "mc_batch_key_$mc_queue_number" "$1$2"; then
			mc_get "mc_batch_$mc_queue_number"
			mc_store "mc_batch_$mc_queue_number" "$mc_value $mc_slot"
			return
		fi
	done
	mc_queue_batches=$mc_queue_number
	mc_store "mc_batch_key_$mc_queue_number" "$1$2"
	mc_store "mc_batch_$mc_queue_number" "$1 $mc_slot"
}

mc_enqueue() { mc_queue_jobs=$mc_queue_jobs$1$mc_nl; }

# mc_enqueue_batches headers|others
mc_enqueue_batches() {
	mc_queue_number=0
	while [ $((mc_queue_number += 1)) -le "$mc_queue_batches" ]; do
		mc_get "mc_batch_$mc_queue_number"
		case $mc_value in mc_batch_header\ *) [ "$1" = headers ] ;; *) [ "$1" = others ] ;; esac ||
			continue
		case $mc_value in
		*' '*' '*) mc_evaluate "$mc_value" ;;
		*) mc_enqueue_singles "${mc_value#* }" ;;
		esac
	done
}

# mc_enqueue_singles SLOTS: those that are still open.
mc_enqueue_singles() {
	for mc_queue_slot in $1; do
		mc_answered "$mc_queue_slot" || mc_enqueue "mc_single $mc_queue_slot"
	done
}
