# Asking ahead. Within one group nothing changes what a probe would answer, so its questions all
# run when the first one is reached. Each new era voids the answers so far.
#
# Others read: mc_group, mc_era. A mc_batch_KIND function calls mc_enqueue.
#
# Needs: questions macros

# mc_plan GROUP: enters it. Its probes and macros are in the function mc_group_GROUP.
mc_plan() {
	mc_group=$1
	mc_era=$((${mc_era:-0} + 1))
	mc_plan_misses=0
	mc_plan_watched=''
	mc_has "mc_assigned_$1" || return 0

	# A variable that the group assigns can reach the compiler only if it is exported.
	mc_plan_exports=$(export -p)$mc_nl
	mc_get "mc_assigned_$1"
	for mc_plan_name in $mc_value; do
		case $mc_plan_exports in
		*" $mc_plan_name"[="$mc_nl"]*) mc_plan_watched="$mc_plan_watched $mc_plan_name" ;;
		esac
	done
	mc_read_watched
}

# mc_join GROUP: enters it, unless the script is there already.
mc_join() { [ "$mc_group" = "$1" ] || mc_plan "$1"; }

mc_read_watched() {
	mc_plan_values=''
	for mc_plan_name in $mc_plan_watched; do
		mc_get "$mc_plan_name"
		mc_plan_values="$mc_plan_values|$mc_value"
	done
}

# Starts a new era if a watched variable has changed.
mc_watch() {
	[ -n "$mc_plan_watched" ] || return 0
	set -- "$mc_plan_values"
	mc_read_watched
	[ "$mc_plan_values" != "$1" ] || return 0
	mc_era=$((mc_era + 1))
	mc_count_misses 3
}

# Where the plan keeps missing, or the environment changing, work done ahead is wasted.
mc_count_misses() { mc_plan_misses=$((${mc_plan_misses:-0} + $1)); }

# Answers all the questions of the group that can be known by now.
mc_run_plan() {
	[ -n "$mc_group" ] && [ "$mc_plan_misses" -le 8 ] || return 0
	mc_plan_queue='' mc_plan_singles='' mc_plan_bundled='' mc_plan_bundles=0
	mc_evaluate "$(mc_rehearse 3>&1 >/dev/null 2>&1 </dev/null)"

	# Long jobs go first; headers come in small lots, which fill the gaps at the end.
	mc_enqueue_bundles no
	mc_enqueue_singles "$mc_plan_singles"
	mc_enqueue_bundles yes
	mc_run_jobs "$mc_plan_queue"

	# Whatever a shared run left in doubt is asked alone.
	mc_plan_queue=''
	mc_enqueue_singles "$mc_plan_bundled"
	mc_run_jobs "$mc_plan_queue"
}

# In a subshell, runs the group's probes and macros on the answers so far. For each question that
# is still open it prints a call of mc_enlist. Its result is "pending", which holds back all that
# depends on it.
# shellcheck disable=SC2317 # These stand in for the functions of the same names.
mc_rehearse() {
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
		! mc_equals "mc_ran_$2" pending || mc_plan_waiting=yes
	}
	mc_settle() { mc_rehearse_question "$@"; }
	"mc_group_$mc_group"
}

# mc_rehearse_question NAME QUESTION: of several for one name, only the first is asked ahead.
mc_rehearse_question() {
	mc_copy "mc_was_met_$1" mc_plan_met
	mc_store "mc_was_met_$1" yes
	mc_store "$1" pending
	if [ -n "$mc_plan_waiting$mc_probe_alone" ]; then
		mc_lacking=yes
	elif mc_knows "$1" "$2"; then
		mc_apply "$1"
	else
		mc_lacking=yes
		mc_quote "$2"
		[ -n "$mc_plan_met" ] || mc_lines "mc_enlist $1 $mc_probe_kind $mc_quoted" >&3
	fi
}

# mc_peek NAME [VERSION [PREFIX]]: rehearses a macro, unless it has run in this era.
mc_peek() {
	mc_equals "mc_era_of_$1" "$mc_era" || mc_macro - "$@"
	mc_plan_waiting=''
}

mc_peek_all() {
	while [ $# -gt 0 ]; do
		mc_peek "$1"
		shift
	done
}

# mc_enlist NAME KIND QUESTION
mc_enlist() {
	mc_pose "$1" "$3"
	mc_answered "$1" && return
	mc_get "mc_sharer_$2"
	if [ -n "$mc_value" ]; then
		mc_bundle "$1" "$mc_value" "${3% mc_q_kind=*}"
	else
		mc_plan_singles="$mc_plan_singles $1"
	fi
}

# mc_bundle NAME FUNCTION OPTIONS: questions that are alike in both may share runs.
# A bundle is the function and then the names.
mc_bundle() {
	mc_plan_bundled="$mc_plan_bundled $1"
	mc_plan_number=0
	while [ $((mc_plan_number += 1)) -le "$mc_plan_bundles" ]; do
		if mc_equals "mc_bundle_key_$mc_plan_number" "$2$3"; then
			mc_get "mc_bundle_$mc_plan_number"
			mc_store "mc_bundle_$mc_plan_number" "$mc_value $1"
			return
		fi
	done
	mc_plan_bundles=$mc_plan_number
	mc_store "mc_bundle_key_$mc_plan_number" "$2$3"
	mc_store "mc_bundle_$mc_plan_number" "$2 $1"
}

mc_enqueue() { mc_plan_queue=$mc_plan_queue$1$mc_nl; }

# mc_enqueue_bundles yes|no: those of headers, or the others.
mc_enqueue_bundles() {
	mc_plan_number=0
	while [ $((mc_plan_number += 1)) -le "$mc_plan_bundles" ]; do
		mc_get "mc_bundle_$mc_plan_number"
		case $1:$mc_value in
		no:mc_batch_header\ *) continue ;;
		yes:mc_batch_header\ * | no:*) ;;
		*) continue ;;
		esac
		case $mc_value in
		*' '*' '*) mc_evaluate "$mc_value" ;;
		*) mc_enqueue_singles "${mc_value#* }" ;;
		esac
	done
}

# mc_enqueue_singles NAMES: those that are still open.
mc_enqueue_singles() {
	for mc_plan_name in $1; do
		mc_answered "$mc_plan_name" || mc_enqueue "mc_single $mc_plan_name"
	done
}
