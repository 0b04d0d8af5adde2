# Inside a job: running commands, and leaving answers as a file of assignments.
#
# Others read:
#   mc_here, mc_there   the folder for its files: as it is, and quoted for a command
#   mc_job_found        what mc_hand_over has left
#   mc_results          the file for its answers
#   mc_trace            what it has done so far, for the log. Others may start it anew.
#   mc_command, mc_said, mc_status   of the last mc_run

mc_prepare_for_jobs() {
	case $mc_work in *[!A-Za-z0-9_./-]*) ;; *) export TMPDIR="$mc_work" ;; esac
	# A probe's program would leave its profile in the tree.
	export GMON_OUT_PREFIX="$mc_work/gmon" LLVM_PROFILE_FILE="$mc_work/profile"
	export GCOV_PREFIX="$mc_work"
	mc_here=${mc_work#"$PWD"/}
	mc_quote "$mc_here"
	mc_there=$mc_quoted
	set -f
}

# mc_take_up SLOT: loads a question, and goes over to the flags that it was posed under.
mc_take_up() {
	mc_load "$1"
	mc_get "mc_flags_of_$1"
	mc_evaluate "$mc_value"
}

# mc_single SLOT: the job that asks one question alone.
mc_single() { mc_answer_with '' "$1"; }

# mc_answer_with FUNCTION SLOT: the function is mc_ask_KIND by default, and fails for a no.
mc_answer_with() {
	mc_take_up "$2"
	mc_answer=yes mc_trace='' mc_job_found='' mc_link_failed='' mc_status='' mc_job_is_shared=''
	if ! "${1:-mc_ask_$mc_q_kind}" && [ "$mc_answer" != unknown ]; then
		mc_answer=no
		[ -z "$mc_link_failed" ] || mc_check_flags_link
	fi
	mc_record "$mc_answer" "${mc_trace#"$mc_nl"}"
}

# mc_record ANSWER TRACE...: for the question that is loaded. A long trace comes in pieces, as the
# time to quote one grows with its square.
mc_record() {
	# Each variable slows dash down, so those that would be empty are left out.
	mc_quote "$mc_job_found"
	mc_job_text="mc_answer_of_$mc_q_name=$1${mc_job_found:+ mc_found_of_$mc_q_name=$mc_quoted}"
	mc_job_text=$mc_job_text${mc_q_strict:+ mc_status_of_$mc_q_name=$mc_status}
	mc_job_text="$mc_job_text${mc_job_is_shared:+ mc_was_shared_$mc_q_name=yes}"
	mc_job_text="$mc_job_text mc_trace_of_$mc_q_name="
	shift
	for mc_job_word do
		mc_quote "$mc_job_word"
		mc_job_text=$mc_job_text$mc_quoted
	done
	mc_lines "$mc_job_text" >>"$mc_results" || mc_no_room
}

# mc_record_share ANSWER OTHERS TRACE...: the same, from a run for that many other questions too.
mc_record_share() {
	mc_job_is_shared=yes mc_job_answer=$1 mc_job_others=$2
	shift 2
	mc_record "$mc_job_answer" "Shared a run with $mc_job_others more." "$@"
}

# mc_record_call FUNCTION ARGUMENT...: the script makes this call when it reads the job's answers.
mc_record_call() { mc_print_call "$@" >>"$mc_results" || mc_no_room; }

# mc_print_call WORD...: as a line of shell.
mc_print_call() {
	mc_job_text=''
	for mc_job_word do
		mc_quote "$mc_job_word"
		mc_job_text="$mc_job_text$mc_quoted "
	done
	mc_lines "$mc_job_text"
}

# mc_hand_over WORD...: these become the arguments of mc_take_KIND.
mc_hand_over() {
	mc_job_found=''
	for mc_job_word do
		mc_quote "$mc_job_word"
		mc_job_found="$mc_job_found $mc_quoted"
	done
}

mc_note() { mc_trace=$mc_trace$mc_nl$1; }

# mc_refuse REASON: notes it, and fails.
mc_refuse() {
	mc_note "$1"
	return 1
}

# mc_cannot_tell REASON: the script stops with it, but only if it reaches the probe.
mc_cannot_tell() {
	mc_note "$1"
	mc_answer=unknown
}

# mc_write NAME TEXT: a file in the job's folder.
mc_write() { mc_lines "$2" >"$mc_here/$1" || mc_no_room; }

# mc_run COMMAND: runs and notes it. The command is quoted words.
mc_run() {
	mc_command=$1
	mc_with_words "$1" mc_capture
	mc_status=$?
	if mc_contains "$mc_said" "$mc_esc"; then
		mc_said=$(mc_lines "$mc_said" | sed "s/$mc_esc\[[0-9;]*[mK]//g")
	fi
	mc_job_text=$mc_said
	[ "${#mc_said}" -le 8000 ] || mc_job_text=$(printf '%.8000s\n(and more)' "$mc_said")
	mc_note "\$ $mc_command$mc_nl${mc_job_text:+$mc_job_text$mc_nl}(exit $mc_status)"
	[ "$mc_status" -eq 0 ]
}

mc_capture() { mc_said=$("$@" 2>&1 </dev/null); }

# mc_run_tool COMMAND: like mc_run. If a tool was killed or ran out of room, that is no answer.
mc_run_tool() {
	# The script asks for a stop once no answer of this epoch is of any use.
	[ ! -s "$mc_work/stop" ] || exit 0
	mc_run "$1" && return
	if [ "$mc_status" -gt 128 ] && [ "$mc_status" -ne 255 ]; then
		mc_die "killed by a signal: $1" "$mc_trace"
	fi
	case $mc_said in
	*'No space left on device'* | *'Disk quota exceeded'* | *'File size limit exceeded'* | \
		*'File too large'* | *'signal terminated program'* | *'terminated with signal'* | \
		*'failed due to signal'* | *'internal compiler error'* | *'memory exhausted'* | \
		*'out of memory allocating'* | *'Cannot allocate memory'* | \
		*'Resource temporarily unavailable'*)
		mc_die "a tool broke down: $1$mc_nl$mc_said" "$mc_trace"
		;;
	esac
	return 1
}
