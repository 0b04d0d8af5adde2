# Rehearsing a group, in a subshell, to learn its questions. A wrong guess here wastes time, but
# changes no answer.
#
# Needs: macros

# mc_rehearse NAME: runs the group's probes and macros on the answers so far. For each question
# from that one on that is still open, it prints a call of mc_enlist, or of mc_offer for a link
# whose flags may yet change. Its result is "pending", which holds back all that depends on it.
# shellcheck disable=SC2317 # These stand in for the functions of the same names.
mc_rehearse() {
	mc_rehearsal_awaited=$1
	mc_die() { exit; }
	mc_missing() { :; }
	mc_log() { :; }
	mc_in_words() { :; }
	mc_watch() { :; }
	mc_plan() {
		mc_store "$mc_verdict" pending
		return 1
	}
	mc_need() {
		mc_has "mc_ran_$2" || mc_macro - "$2"
		! mc_equals "mc_ran_$2" pending || mc_rehearsal_waiting=yes
	}
	mc_check() { mc_rehearse_check "$@"; }
	mc_settle() { mc_rehearse_question "$@"; }
	mc_running=''
	"mc_group_$mc_group"
}

# mc_rehearse_check PLACE WORD...: one that the script has passed is not even read.
mc_rehearse_check() {
	if [ -n "$mc_rehearsal_awaited" ] && [ -z "$mc_running" ]; then
		mc_contains "$*" " $mc_rehearsal_awaited=" || return 0
	fi
	mc_probe_alone=''
	mc_probe "$@"
}

# mc_rehearse_question NAME QUESTION: of several for one name, only the first is asked ahead.
mc_rehearse_question() {
	[ "$1" != "$mc_rehearsal_awaited" ] || mc_rehearsal_awaited=''
	# What the script has passed is set already, unless a macro has started over.
	[ -z "$mc_rehearsal_awaited" ] || [ -n "$mc_running" ] || return 0
	if [ -n "$mc_dialect" ] && mc_recall "$1" "$2"; then
		mc_apply "$1"
		return
	fi
	mc_note_flags "$mc_probe_kind" "$mc_probe_lang"
	mc_copy "mc_was_met_$1" mc_rehearsal_met
	mc_store "mc_was_met_$1" yes
	if [ -z "$mc_rehearsal_waiting$mc_probe_alone" ] && mc_knows "$1" "$2"; then
		mc_awaits_run "$1" || {
			mc_apply "$1"
			return
		}
	elif [ -z "$mc_rehearsal_awaited" ]; then
		if [ -n "$mc_rehearsal_waiting$mc_probe_alone$mc_rehearsal_met" ]; then
			mc_hold_back
		elif mc_awaits_flags; then
			! mc_links "$mc_probe_kind" || mc_print_enlisting mc_offer "$1"
			mc_hold_back
		else
			mc_print_enlisting mc_enlist "$1"
		fi
		mc_doubt_flags
	fi
	mc_store "$1" pending
	mc_lacking=yes
}

mc_hold_back() { ! mc_changes_flags "$mc_probe_kind" || mc_rehearsal_barred=yes; }

# Whether an open question, or the script, may yet change the flags of this one.
mc_awaits_flags() {
	case $mc_probe_kind in
	pkg) false ;;
	header | decl | type | member | sizeof | int | order | compile | cpp)
		[ "$mc_rehearsal_doubt" = all ]
		;;
	# One job follows the chain of these, and changes the flags as it goes.
	cflag | ldflag) [ -n "$mc_rehearsal_barred" ] ;;
	# It stops short of these while all the other jobs are waiting for it.
	search) [ -n "$mc_rehearsal_barred" ] || [ "$mc_rehearsal_doubt" = all ] ;;
	*) [ -n "$mc_rehearsal_barred$mc_rehearsal_doubt" ] ;;
	esac
}

# Notes which later probes an open question may give other flags.
mc_doubt_flags() {
	[ -z "$mc_probe_aside" ] || return 0
	case $mc_probe_kind in
	cflag) mc_is_warning "${mc_probe_word#*=}" || mc_rehearsal_doubt=all ;;
	ldflag | search) mc_rehearsal_doubt=${mc_rehearsal_doubt:-links} ;;
	esac
}

# Stands where the script itself changes LIBS or LDFLAGS. Links after that wait until it has.
mc_bar_links() { [ -n "$mc_rehearsal_awaited" ] || mc_rehearsal_barred=yes; }

# mc_print_enlisting FUNCTION NAME: what neighbours have in common is printed once.
mc_print_enlisting() {
	if [ "$mc_probe_options|$mc_flags_key|$mc_flags_now" != "$mc_rehearsal_printed" ]; then
		mc_rehearsal_printed="$mc_probe_options|$mc_flags_key|$mc_flags_now"
		mc_print_call mc_enlist_under "$mc_probe_options" "$mc_flags_key" "$mc_flags_now"
	fi
	mc_print_call "$1" "$2" "$mc_probe_kind" "$mc_probe_item"
}

mc_print_call() {
	for mc_rehearsal_word do
		mc_quote "$mc_rehearsal_word"
		printf '%s ' "$mc_quoted"
	done >&3
	echo >&3
}

# mc_peek NAME [VERSION [PREFIX]]: rehearses a macro, unless it has run in this era.
mc_peek() {
	mc_equals "mc_era_of_$1" "$mc_era" || mc_macro - "$@"
	mc_rehearsal_waiting=''
}

mc_peek_all() {
	while [ $# -gt 0 ]; do
		mc_peek "$1"
		shift
	done
}
