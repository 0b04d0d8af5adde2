# Jobs. They run in the background, and leave their answers in files of assignments.

# m_run_jobs LINES: each line is a job.
m_run_jobs() {
	[ -n "$1" ] || return 0
	# A subshell of the project's may have used the next numbers.
	while [ -e "$mkc_work/$((mkc_round += 1)).1" ]; do :; done
	mkc_rest=${1%"$mkc_nl"}$mkc_nl mkc_n=0
	while [ -n "$mkc_rest" ] && [ $((mkc_n += 1)) -le "$mkc_jobs" ]; do
		m_worker "$1" &
		mkc_workers="$mkc_workers $!" mkc_rest=${mkc_rest#*"$mkc_nl"}
	done
	for mkc_pid in $mkc_workers; do
		wait "$mkc_pid" || m_die 'a probe was killed'
		mkc_workers=${mkc_workers#" $mkc_pid"}
	done
	for mkc_file in "$mkc_work/$mkc_round".*; do
		[ -f "$mkc_file" ] || m_no_room
		# shellcheck source=/dev/null
		. "$mkc_file"
	done
}

# Takes each job whose file it is the first to create.
m_worker() {
	case $mkc_work in *[!A-Za-z0-9_./-]*);; *) export TMPDIR="$mkc_work";; esac
	mkc_here=${mkc_work#"$PWD"/} mkc_n=0
	m_quote "$mkc_here" && mkc_there=$mkc_out
	set -f && IFS=$mkc_nl
	for mkc_job in $1; do
		mkc_results=$mkc_work/$mkc_round.$((mkc_n += 1))
		set -C
		{ true >"$mkc_results"; } 2>/dev/null || continue
		set +C
		(IFS=" 	$mkc_nl" && eval "$mkc_job") || exit 1
	done
}

m_single() {
	m_load "$1"
	mkc_answer=yes mkc_trace='' mkc_found=''
	"m_ask_$mkc_kind" || [ "$mkc_answer" = unknown ] || mkc_answer=no
	m_record "$mkc_answer" "${mkc_trace#"$mkc_nl"}"
}

# m_record ANSWER TRACE
m_record() {
	m_quote "$mkc_found" && set -- "$1" "$2" "$mkc_out" && m_quote "$2"
	m_lines "mkc_found_$mkc_name=$3 mkc_trace_$mkc_name=$mkc_out mkc_answer_$mkc_name=$1" >>"$mkc_results" || m_no_room
}

# Hands words to m_take_KIND.
m_hand_over() {
	mkc_found=''
	for mkc_word do m_quote "$mkc_word" && mkc_found="$mkc_found $mkc_out"; done
}

m_note() { mkc_trace=$mkc_trace$mkc_nl$1; }

# The script stops with this reason, but only if it reaches the probe.
m_cannot_tell() { m_note "$1" && mkc_answer=unknown; }

# m_run COMMAND: runs and notes it. What it printed is left in mkc_said.
m_run() {
	mkc_command=$1 && eval "set -- $1"
	mkc_said=$("$@" 2>&1 </dev/null)
	mkc_status=$?
	case $mkc_said in *"$mkc_esc"*) mkc_said=$(m_lines "$mkc_said" | sed "s/$mkc_esc\[[0-9;]*[mK]//g");; esac
	mkc_out=$mkc_said
	[ "${#mkc_out}" -le 8000 ] || mkc_out=$(printf '%.8000s\n(and more)' "$mkc_out")
	m_note "\$ $mkc_command$mkc_nl${mkc_out:+$mkc_out$mkc_nl}(exit $mkc_status)"
	[ "$mkc_status" -eq 0 ]
}

# Like m_run, for a tool: if it was killed or ran out of room, that is no answer.
m_run_tool() {
	m_run "$1" && return
	[ "$mkc_status" -le 128 ] || [ "$mkc_status" -eq 255 ] || m_die "killed by a signal: $1" "$mkc_trace"
	case $mkc_said in
	*'No space left on device'*|*'Disk quota exceeded'*|*'File size limit exceeded'*|*'File too large'*|\
		*'signal terminated program'*|*'terminated with signal'*|*'failed due to signal'*|*'internal compiler error'*|\
		*'memory exhausted'*|*'out of memory allocating'*|*'Cannot allocate memory'*|*'Resource temporarily unavailable'*)
		m_die "a tool broke down: $1$mkc_nl$mkc_said" "$mkc_trace";;
	esac
	return 1
}
