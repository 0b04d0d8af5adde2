# CHECK_RUN: the only probe that runs a program of the project's.
#
# Needs: compiler

mc_ask_run() {
	mc_own_source && mc_cc link || return
	mc_answer=built
}

# The second half of the question.
mc_run_built() {
	mc_pick_cc
	mc_copy "mc_trace_of_$mc_q_name" mc_trace
	mc_product=$mc_q_name.out
	mc_runs_emulator=''
	if [ "$CROSS_COMPILING" != yes ]; then
		mc_defuse "$LDFLAGS $mc_q_cflags $mc_q_libs $LIBS"
		mc_with_words "$mc_defused" mc_offer_library_folders
	elif [ -n "$CROSS_EMULATOR" ]; then
		mc_defuse "$CROSS_EMULATOR "
		mc_runs_emulator=$mc_defused
	else
		mc_answer_without_running
		return 0
	fi
	if mc_run "$mc_runs_emulator$mc_there/$mc_product"; then
		mc_read_printed_definitions
	else
		mc_judge_failed_run
	fi
}

mc_answer_without_running() {
	mc_answer=$mc_q_cross
	mc_note 'Not run in a cross build.'
	[ -z "$mc_q_cross" ] || return 0
	mc_runs_advice=", or pass $mc_q_result=yes or $mc_q_result=no"
	case $mc_q_result in mc_*) mc_runs_advice='' ;; esac
	mc_cannot_tell "a cross build cannot run it; set CROSS_EMULATOR$mc_runs_advice"
}

# mc_offer_library_folders FLAG...: lets the loader look where the linker did.
mc_offer_library_folders() {
	mc_runs_folders=''
	for mc_runs_word do
		case $mc_runs_word in -L?*) mc_runs_folders=$mc_runs_folders:${mc_runs_word#-L} ;; esac
	done
	[ -n "$mc_runs_folders" ] || return 0
	export LD_LIBRARY_PATH="${mc_runs_folders#:}${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
	export DYLD_LIBRARY_PATH="${mc_runs_folders#:}${DYLD_LIBRARY_PATH:+:$DYLD_LIBRARY_PATH}"
}

# A crash is the program's own no. Being killed, or a broken emulator, is no answer.
mc_judge_failed_run() {
	case $((mc_status > 128 ? mc_status % 128 : 0)) in
	1 | 2 | 9 | 15) mc_die "killed by a signal: $mc_command" "$mc_trace" ;;
	esac
	[ -n "$mc_runs_emulator" ] || return 1
	mc_source 'int main(void) { return 0; }'
	mc_cc link && mc_run "$mc_runs_emulator$mc_there/$mc_product" && return 1
	mc_cannot_tell "CROSS_EMULATOR runs no program: ${mc_said%%"$mc_nl"*}"
}

# Hands over the name and the text of each #define that the program printed.
# shellcheck disable=SC2120 # It collects them as its own arguments.
mc_read_printed_definitions() {
	mc_swap "$mc_said" "$mc_cr" ''
	IFS=$mc_nl
	for mc_runs_line in $mc_swapped; do
		case $mc_runs_line in '#define'[\ \	]*) ;; *) continue ;; esac
		mc_runs_line=${mc_runs_line#???????}
		mc_runs_line=${mc_runs_line#"${mc_runs_line%%[! 	]*}"}
		mc_runs_name=${mc_runs_line%%[ 	]*}
		mc_runs_line=${mc_runs_line#"$mc_runs_name"}
		case $mc_runs_name in
		'' | [0-9]* | mc_* | *[!A-Za-z0-9_]*)
			mc_cannot_tell "it defines '$mc_runs_name', which is no valid name"
			return
			;;
		esac
		set -- "$@" "$mc_runs_name" "${mc_runs_line#"${mc_runs_line%%[! 	]*}"}"
	done
	mc_hand_over "$@"
}

# mc_take_run [NAME TEXT]...
mc_take_run() {
	mc_take ''
	while [ $# -gt 0 ]; do
		mc_def_tokens "$1" "$2"
		shift 2
	done
}
