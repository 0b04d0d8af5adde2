# The pool: numbered jobs, and the background workers that run them while the script goes on.
#
# A worker has one of mc_job_limit lanes. It takes job N by being the first to create the file
# job.N, where it leaves the answers, and then tries to create end.N. The script waits for a job by
# creating end.N first: the worker then exits, which is the one event that a shell can wait for.
#
# Others read:
#   mc_workers         the workers' processes
#   mc_pool_last       the number of the last job
#   mc_job_N           the command of job N, until its answers are read or it is dropped
#   mc_job_of_SLOT     the last job for that question; mc_job_is_done_N, once its answers are read
#
# Needs: jobs

# mc_enqueue COMMAND SLOTS: adds a job, whose number is then mc_pool_last. The slots become the
# last arguments of the command.
mc_enqueue() {
	# A subshell of the project's may have used the next numbers.
	mc_pool_last=$((${mc_pool_last:-0} + 1))
	while [ -e "$mc_work/job.$mc_pool_last" ]; do
		mc_pool_last=$((mc_pool_last + 1))
	done
	mc_store "mc_job_$mc_pool_last" "$1 $2"
	for mc_pool_slot in $2; do
		mc_store "mc_job_of_$mc_pool_slot" "$mc_pool_last"
	done
}

# mc_run_job COMMAND SLOT
mc_run_job() {
	mc_enqueue "$1" "$2"
	mc_await_job "$mc_pool_last"
}

# mc_await_job NUMBER: returns with its answers read.
mc_await_job() {
	while mc_has "mc_job_$1"; do
		mc_start_workers "$1"
		if [ -e "$mc_work/job.$1" ]; then
			mc_join_job "$1"
		else
			mc_each_started_job mc_join_first_job || continue
			# No job is running, so each worker is about to take one or to exit.
			mc_each_busy_lane mc_wait_for_lane
		fi
	done
	mc_start_workers ''
}

mc_join_first_job() {
	mc_join_job "$1"
	return 1
}

# mc_start_workers FIRST_JOB: one on each free lane, as long as jobs are left.
mc_start_workers() {
	mc_pool_lane=0
	while [ $((mc_pool_lane += 1)) -le "$mc_job_limit" ]; do
		if mc_has "mc_worker_$mc_pool_lane"; then
			[ -s "$mc_work/lane.$mc_pool_lane" ] || continue
			mc_wait_for_lane "$mc_pool_lane"
		fi
		mc_pool_job=$1
		{ [ -n "$1" ] && mc_claim_job "$1"; } || mc_claim_job_ahead || return 0
		true >"$mc_work/lane.$mc_pool_lane" || mc_no_room
		mc_work_in_lane &
		mc_store "mc_worker_$mc_pool_lane" $!
		mc_workers="$mc_workers $!"
	done
}

# A worker. It knows only the jobs that were queued when it began.
mc_work_in_lane() {
	mc_prepare_for_jobs
	while mc_get "mc_job_$mc_pool_job"; do
		mc_results=$mc_work/job.$mc_pool_job
		(mc_evaluate "$mc_value") || exit 1
		mc_claim "end.$mc_pool_job" '' && mc_claim_job_ahead || break
	done
	echo free >"$mc_work/lane.$mc_pool_lane" || mc_no_room
}

# mc_claim FILE TEXT: succeeds if this process is the first to create the file.
mc_claim() {
	set -C
	{ printf %s "$2" >"$mc_work/$1"; } 2>/dev/null
	set -- "$1" $?
	set +C
	[ -e "$mc_work/$1" ] || mc_no_room
	[ "$2" -eq 0 ]
}

mc_claim_job() { [ ! -e "$mc_work/job.$1" ] && mc_claim "job.$1" "# lane $mc_pool_lane$mc_nl"; }

# Sets mc_pool_job to the first that no worker has taken.
mc_claim_next_job() {
	while [ "${mc_pool_next:=0}" -lt "${mc_pool_last:-0}" ]; do
		mc_pool_job=$((mc_pool_next += 1))
		mc_claim_job "$mc_pool_job" && return
	done
	return 1
}

# With one lane, a job that the script may never need could only delay the one that it does.
mc_claim_job_ahead() {
	[ "$mc_job_limit" -gt 1 ] && [ ! -s "$mc_work/stop" ] && mc_claim_next_job
}

# mc_join_job NUMBER: one that a worker has taken.
mc_join_job() {
	if ! read -r mc_pool_word mc_pool_word mc_pool_lane <"$mc_work/job.$1"; then
		# The worker has made the file, but not yet written its lane there.
		mc_each_busy_lane mc_wait_for_lane
	elif mc_claim "end.$1" ''; then
		mc_wait_for_lane "$mc_pool_lane"
	fi
	mc_read_answers "$1"
}

mc_read_answers() {
	# shellcheck source=/dev/null
	. "$mc_work/job.$1"
	mc_store "mc_job_$1" ''
	mc_store "mc_job_is_done_$1" yes
}

mc_wait_for_lane() {
	mc_copy "mc_worker_$1" mc_pool_process
	wait "$mc_pool_process" || mc_die 'a probe was killed'
	mc_store "mc_worker_$1" ''
	mc_workers="$mc_workers "
	mc_workers="${mc_workers%% "$mc_pool_process" *} ${mc_workers#* "$mc_pool_process" }"
	mc_workers=${mc_workers% }
}

# mc_each_busy_lane FUNCTION: calls it with each lane's number.
mc_each_busy_lane() {
	mc_pool_each=0
	while [ -n "$mc_workers" ] && [ $((mc_pool_each += 1)) -le "$mc_job_limit" ]; do
		if mc_is_set "mc_worker_$mc_pool_each" && mc_has "mc_worker_$mc_pool_each"; then
			"$1" "$mc_pool_each"
		fi
	done
}

# mc_each_started_job FUNCTION: calls it with each job whose answers are unread, until it fails.
mc_each_started_job() {
	mc_pool_number=${mc_pool_settled:=0}
	while [ $((mc_pool_number += 1)) -le "${mc_pool_last:-0}" ]; do
		if ! mc_has "mc_job_$mc_pool_number"; then
			[ "$mc_pool_number" -ne $((mc_pool_settled + 1)) ] || mc_pool_settled=$mc_pool_number
		elif [ -e "$mc_work/job.$mc_pool_number" ]; then
			"$1" "$mc_pool_number" || return
		fi
	done
}

# mc_drop_jobs LAST KEPT: drops the jobs up to that number which no worker has taken, but for those
# that are listed.
mc_drop_jobs() {
	mc_pool_lane=none mc_pool_job=${mc_pool_next:-0}
	while [ $((mc_pool_job += 1)) -le "$1" ]; do
		mc_among "$mc_pool_job" "$2" || ! mc_claim_job "$mc_pool_job" ||
			mc_store "mc_job_$mc_pool_job" ''
	done
}

mc_read_ended_jobs() { mc_each_started_job mc_read_if_ended; }
mc_read_if_ended() { [ ! -e "$mc_work/end.$1" ] || mc_read_answers "$1"; }

# Ends all jobs after their present commands, and forgets them. A guard calls this, so it has to
# work under the project's set -Ceu and IFS.
mc_drain_pool() {
	mc_pool_next=${mc_pool_last:=0} mc_pool_settled=$mc_pool_last
	[ -n "${mc_workers-}" ] || return 0
	echo stop >|"$mc_work/stop" || mc_no_room
	mc_each_busy_lane mc_wait_for_lane
	true >|"$mc_work/stop"
}
