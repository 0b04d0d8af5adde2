# The scout: a subshell that runs the script ahead, to learn what it will ask. A probe there gets
# the known answer, or else a guess, and its question joins the queue. The scout ends at the first
# guard, so it writes no file. A wrong guess wastes time, but changes no answer.
#
# Needs: macros epochs

# mc_scout COMMAND...: prints the calls that fill the queue, from the missing answer on.
# shellcheck disable=SC2317 # These stand in for the functions of the same names.
mc_scout() {
	mc_scout_awaited="$mc_probe_question|$mc_flags_key" mc_scout_name=${mc_probe_word%%=*}
	mc_scout_is_there='' mc_scout_skips='' mc_scout_sure_keys='' mc_scout_printed=''
	mc_scout_passed_over=0 mc_scout_budget=$((6 * (mc_job_limit - 1)))
	mc_may_write() { exit; }
	mc_finish() { exit; }
	mc_die() { exit; }
	mc_missing() { :; }
	mc_log() { :; }
	mc_report() { case $mc_answer in no | 0) mc_lacking=yes ;; esac; }
	mc_in_words() { :; }
	mc_settle_epoch() { ! mc_environment_has_changed || exit; }
	mc_settle() { mc_scout_question "$@"; }
	"$@"
}

# Runs this script's own text from the last mark, with the flags that it had there.
mc_resume() {
	mc_running=$mc_mark_macro
	for mc_scout_variable in CC CXX CPPFLAGS CFLAGS CXXFLAGS OBJCFLAGS LDFLAGS LIBS mc_prelude; do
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
		[ "$2|$mc_flags_key" != "$mc_scout_awaited" ] || mc_scout_is_there=yes
		mc_get "mc_slots_of_$1"
		set -- "$1" "$2" "$mc_value"
		mc_consider "$1" "$2"
		mc_pose "$1" "$2" "$mc_flags_key" ''
		mc_guess "$1" "$3"
	fi
	mc_get "mc_answer_of_$mc_slot"
	case $mc_value in
	pending) mc_leave_pending "$1" ;;
	built) mc_store "mc_answer_of_$mc_slot" yes && mc_apply ;;
	*) mc_apply ;;
	esac
}

# mc_consider NAME QUESTION: adds it to the queue, if it is likely enough to be asked.
mc_consider() {
	[ -n "$mc_scout_is_there" ] || return 0
	! mc_contains "$2" mc_pending || return 0
	if mc_contains "$mc_flags_key" mc_pending || ! mc_gains_by_company || ! mc_can_afford; then
		# What lies beyond a long stretch of these is even less likely.
		[ $((mc_scout_passed_over += 1)) -lt 12 ] || exit
		return 0
	fi
	mc_scout_passed_over=0
	if [ "$mc_probe_options|$mc_flags_key|$mc_flags_now" != "$mc_scout_printed" ]; then
		mc_scout_printed="$mc_probe_options|$mc_flags_key|$mc_flags_now"
		mc_print_call mc_enlist_under "$mc_probe_options" "$mc_flags_key" "$mc_flags_now"
	fi
	mc_print_call mc_enlist "$1" "$mc_probe_kind" "$mc_probe_item"
}

# A question whose flags may have come from a guess is paid for, in quarters of a compiler run.
mc_can_afford() {
	set -- "$mc_scout_last_kind"
	mc_scout_last_kind=$mc_probe_kind
	[ -n "$mc_scout_sure_keys" ] || return 0
	! mc_contains "$mc_scout_sure_keys" "<$mc_flags_key>" || return 0
	[ "$mc_scout_budget" -ge 0 ] || return
	case $1:$mc_probe_kind in
	cflag:cflag) ! mc_is_plain_flag "${mc_probe_word#*=}" || return 0 ;;
	search:search) return 0 ;;
	esac
	if [ "$1" = "$mc_probe_kind" ] && mc_has "mc_sharer_$1" && [ "$1" != cflag ]; then
		set -- 1
	else
		set -- 4
	fi
	[ $((mc_scout_budget -= $1)) -ge 0 ]
}

# mc_guess NAME EARLIER_SLOTS: for the question in mc_slot. The best guess is the answer that the
# question had under other flags.
mc_guess() {
	for mc_scout_slot in $2; do
		mc_answered "$mc_scout_slot" && ! mc_has "mc_is_guess_$mc_scout_slot" || continue
		mc_get "mc_question_of_$mc_scout_slot"
		case $mc_value in *"${mc_probe_question#*;}") ;; *) continue ;; esac
		mc_copy "mc_answer_of_$mc_scout_slot" "mc_answer_of_$mc_slot"
		mc_copy "mc_found_of_$mc_scout_slot" "mc_found_of_$mc_slot"
		return
	done
	mc_store "mc_is_guess_$mc_slot" yes
	mc_doubt_later_flags
	case $mc_probe_kind in
	pkg | tool | lib | library | prog | int) mc_value=pending ;;
	sizeof) mc_value=8 ;;
	order) mc_value=LE ;;
	*) if mc_seems_foreign; then mc_value=no; else mc_value=yes; fi ;;
	esac
	mc_store "mc_answer_of_$mc_slot" "$mc_value"
}

# Whether the question seems to be about another system. A source with an #error mostly is.
mc_seems_foreign() {
	case $mc_probe_options in *'#error'* | *'# error'*) return 0 ;; esac
	[ "$mc_probe_kind" = header ] || return
	case ${mc_probe_word#*=} in
	mach/* | mach-o/* | Availability*.h) ! mc_is_for_apple ;;
	win*.h | ws2*.h | io.h | direct.h) ! mc_is_for_windows ;;
	dl.h | OS.h | minix/*) ;;
	*) false ;;
	esac
}

# Sets mc_scout_sure_keys to the keys that no guess can have changed, as this is the first guess.
mc_doubt_later_flags() {
	if [ -z "$mc_scout_sure_keys" ]; then
		for mc_scout_language in '' ${CXX:+cxx}; do
			for mc_scout_kind in header compile pkg prog func link cflag; do
				mc_note_flags "$mc_scout_kind" "$mc_scout_language"
				mc_scout_sure_keys="$mc_scout_sure_keys<$mc_flags_key>"
			done
		done
	fi
	# A search is guessed to need no library. If it does, every later link changes.
	[ "$mc_probe_kind" != search ] || mc_swap "$mc_scout_sure_keys" '|links|' '|no links|'
	[ "$mc_probe_kind" != search ] || mc_scout_sure_keys=$mc_swapped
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

mc_print_call() {
	for mc_scout_word do
		mc_quote "$mc_scout_word"
		printf '%s ' "$mc_quoted"
	done >&3
	echo >&3
}
