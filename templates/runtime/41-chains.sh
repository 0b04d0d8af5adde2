# Probes that change the flags of the next. One job answers them in order, beside the other jobs.
# Each such kind has mc_add_KIND, which does to the flags what a yes does, and mc_foresee_KIND
# NAME..., which may find the first few answers in shared runs and leave them for mc_ask_KIND.
#
# Needs: compiler

# mc_follow_chain NAME...: a job.
mc_follow_chain() {
	mc_take_up "$1"
	while [ $# -gt 0 ]; do
		mc_load "$1"
		mc_record_flags
		"mc_foresee_$mc_q_kind" "$@"
		mc_load "$1"
		mc_ask_loaded
		[ "$mc_answer" != yes ] || mc_with_words "$mc_job_found" "mc_add_$mc_q_kind"
		shift
	done
}

# The answer counts only if the script arrives with the same flags.
mc_record_flags() {
	mc_note_flags "$mc_q_kind" "$mc_q_lang"
	mc_store "mc_flags_of_$mc_q_name" "$mc_flags_now"
	mc_quote "$mc_flags_key"
	mc_lines "mc_key_of_$mc_q_name=$mc_quoted" >>"$mc_results" || mc_no_room
}

# mc_list_alike NAME...: sets mc_alike to the leading ones with the same kind and options.
mc_list_alike() {
	mc_alike=''
	for mc_chains_name do
		mc_load "$mc_chains_name"
		mc_chains_options="$mc_q_kind|$mc_q_lang|$mc_q_headers|$mc_q_cflags|$mc_q_libs"
		mc_chains_options="$mc_chains_options|$mc_q_includes|$mc_q_defines"
		[ -z "$mc_alike" ] || [ "$mc_chains_options" = "$mc_chains_first" ] || break
		mc_chains_first=$mc_chains_options
		mc_alike="$mc_alike $mc_chains_name"
	done
	mc_load "$1"
}

# Sets mc_foreseen to what a shared run has shown, if anything, and mc_trace to that run.
mc_take_foreseen() {
	mc_copy "mc_answer_of_$mc_q_name" mc_foreseen
	[ -z "$mc_foreseen" ] || mc_copy "mc_trace_of_$mc_q_name" mc_trace
}
