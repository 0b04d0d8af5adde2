# Jobs. They run in the background, and leave their answers in files of assignments.

# mc_run_jobs LINES: each line is a job.
mc_run_jobs() {
	[ -n "$1" ] || return 0
	# A subshell of the project's may have used the next numbers.
	while [ -e "$mc_work/$((mc_round += 1)).1" ]; do :; done
	mc_rest=${1%"$mc_nl"}$mc_nl mc_n=0
	while [ -n "$mc_rest" ] && [ $((mc_n += 1)) -le "$mc_jobs" ]; do
		mc_worker "$1" &
		mc_workers="$mc_workers $!" mc_rest=${mc_rest#*"$mc_nl"}
	done
	for mc_pid in $mc_workers; do
		wait "$mc_pid" || mc_die 'a probe was killed'
		mc_workers=${mc_workers#" $mc_pid"}
	done
	for mc_file in "$mc_work/$mc_round".*; do
		[ -f "$mc_file" ] || mc_no_room
		# shellcheck source=/dev/null
		. "$mc_file"
	done
}

# Takes each job whose file it is the first to create.
mc_worker() {
	case $mc_work in *[!A-Za-z0-9_./-]*);; *) export TMPDIR="$mc_work";; esac
	# A probe's program would leave its profile in the tree.
	export GMON_OUT_PREFIX="$mc_work/gmon" LLVM_PROFILE_FILE="$mc_work/profile" GCOV_PREFIX="$mc_work"
	mc_here=${mc_work#"$PWD"/} mc_n=0
	mc_quote "$mc_here" && mc_there=$mc_out
	set -f && IFS=$mc_nl
	for mc_job in $1; do
		mc_results=$mc_work/$mc_round.$((mc_n += 1))
		set -C
		{ true >"$mc_results"; } 2>/dev/null || continue
		set +C
		(IFS=" 	$mc_nl" && eval "$mc_job") || exit 1
	done
}

mc_single() {
	mc_load "$1"
	mc_answer=yes mc_trace='' mc_found=''
	"mc_ask_$mc_kind" || [ "$mc_answer" = unknown ] || mc_answer=no
	[ "$mc_answer" != no ] || mc_check_flags_link # if macro_cc
	mc_record "$mc_answer" "${mc_trace#"$mc_nl"}"
}

# mc_record ANSWER TRACE
mc_record() {
	mc_quote "$mc_found" && set -- "$1" "$2" "$mc_out" && mc_quote "$2"
	mc_lines "mc_found_$mc_name=$3 mc_trace_$mc_name=$mc_out mc_answer_$mc_name=$1" >>"$mc_results" || mc_no_room
}

# Hands words to mc_take_KIND.
mc_hand_over() {
	mc_found=''
	for mc_word do mc_quote "$mc_word" && mc_found="$mc_found $mc_out"; done
}

mc_note() { mc_trace=$mc_trace$mc_nl$1; }

# The script stops with this reason, but only if it reaches the probe.
mc_cannot_tell() { mc_note "$1" && mc_answer=unknown; }

# mc_run COMMAND: runs and notes it. What it printed is left in mc_said.
mc_run() {
	mc_command=$1 && eval "set -- $1"
	mc_said=$("$@" 2>&1 </dev/null)
	mc_status=$?
	case $mc_said in *"$mc_esc"*) mc_said=$(mc_lines "$mc_said" | sed "s/$mc_esc\[[0-9;]*[mK]//g");; esac
	mc_out=$mc_said
	[ "${#mc_out}" -le 8000 ] || mc_out=$(printf '%.8000s\n(and more)' "$mc_out")
	mc_note "\$ $mc_command$mc_nl${mc_out:+$mc_out$mc_nl}(exit $mc_status)"
	[ "$mc_status" -eq 0 ]
}

# Like mc_run, for a tool: if it was killed or ran out of room, that is no answer.
mc_run_tool() {
	mc_run "$1" && return
	[ "$mc_status" -le 128 ] || [ "$mc_status" -eq 255 ] || mc_die "killed by a signal: $1" "$mc_trace"
	case $mc_said in
	*'No space left on device'*|*'Disk quota exceeded'*|*'File size limit exceeded'*|*'File too large'*|\
		*'signal terminated program'*|*'terminated with signal'*|*'failed due to signal'*|*'internal compiler error'*|\
		*'memory exhausted'*|*'out of memory allocating'*|*'Cannot allocate memory'*|*'Resource temporarily unavailable'*)
		mc_die "a tool broke down: $1$mc_nl$mc_said" "$mc_trace";;
	esac
	return 1
}
