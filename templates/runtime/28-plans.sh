# Asking ahead. Within one group nothing changes what a probe would answer, so its
# questions all run when the first one is reached. Each new era voids the answers so far.

mc_plan() {
	mc_group=$1 mc_era=$((mc_era + 1)) mc_watched='' mc_misses=0
	eval "mc_start_watching \"\$mc_assigned_$1\"" # if watch
}

# A variable that the group assigns can reach the compiler only if it is exported.
mc_start_watching() {
	[ -z "$1" ] || mc_out=$(export -p)$mc_nl
	for mc_word in $1; do
		case $mc_out in *" $mc_word"[="$mc_nl"]*) mc_watched="$mc_watched|\$$mc_word";; esac
	done
	eval "mc_state=\"$mc_watched\""
}

mc_join() { [ "$mc_group" = "$1" ] || mc_plan "$1"; }

mc_watch() {
	eval "mc_out=\"$mc_watched\""
	[ "$mc_out" = "$mc_state" ] || mc_state=$mc_out mc_era=$((mc_era + 1)) mc_misses=$((mc_misses + 3))
}

mc_run_plan() {
	# Where the plan keeps missing, or the environment changing, work done ahead is wasted.
	[ -n "$mc_group" ] && [ "$mc_misses" -le 8 ] || return 0
	mc_queue='' mc_planned='' mc_singles='' mc_bundles=0
	eval "$(mc_rehearse 3>&1 >/dev/null 2>&1 </dev/null)"
	# Long jobs go first; headers come in small lots, which fill the gaps at the end.
	mc_queue_bundles '[!h]*' # if shared
	eval "mc_queue_singles $mc_singles"
	mc_queue_bundles header # if shared
	mc_run_jobs "$mc_queue"
	# Whatever a shared run left in doubt is asked alone.
	mc_queue='' && eval "mc_queue_singles $mc_planned" && mc_run_jobs "$mc_queue" # if shared
}

# In a subshell, runs the group's probes and macros on the answers so far, and prints the questions
# that are still open. Their results are "pending", which holds back all that depends on them.
# shellcheck disable=SC2317 # These stand in for the functions of the same names.
mc_rehearse() {
	mc_die() { exit; }
	mc_missing() { :; }
	mc_log() { :; }
	mc_plan() { eval "$mc_verdict=pending" && false; }
	mc_need() {
		eval "[ -n \"\$mc_ran_$2\" ] || mc_macro - $2; [ \"\$mc_ran_$2\" != pending ]" || mc_waiting=yes
	}
	mc_settle() {
		eval "mc_old=\$mc_seen_$1 mc_seen_$1=yes $1=pending"
		[ -z "$mc_waiting$mc_fresh" ] || { mc_lacking=yes && return; }
		mc_knows "$1" "$2" && mc_apply "$1" && return
		mc_lacking=yes && mc_quote "$2"
		[ -n "$mc_old" ] || mc_lines "mc_enlist $1 $mc_sort $mc_out" >&3
	}
	mc_watched='' && "mc_group_$mc_group"
}

# mc_peek NAME [VERSION [PREFIX]]
mc_peek() {
	eval "[ \"\$mc_done_$1\" = $mc_era ]" || mc_macro - "$@"
	mc_waiting=''
}

mc_peek_all() { for mc_next do mc_peek "$mc_next"; done; }

# mc_enlist NAME KIND QUESTION
mc_enlist() {
	mc_pose "$1" "$3" && ! mc_answered "$1" || return 0
	eval "mc_key=\$mc_sharer_$2" && [ -n "$mc_key" ] && mc_bundle "$1" "$mc_key" "${3% mc_kind=*}" && return # if shared
	mc_singles="$mc_singles $1"
}

# mc_bundle NAME FUNCTION OPTIONS: questions that are alike in both may share runs.
mc_bundle() {
	mc_planned="$mc_planned $1" mc_n=0
	while [ $((mc_n += 1)) -le "$mc_bundles" ]; do
		eval "[ \"\$mc_key_$mc_n\" = \"\$2\$3\" ] && mc_bundle_$mc_n=\"\$mc_bundle_$mc_n $1\"" && return
	done
	mc_bundles=$mc_n && eval "mc_key_$mc_n=\$2\$3 mc_bundle_$mc_n='$2 $1'"
}

mc_queue_bundles() {
	mc_index=0
	while [ $((mc_index += 1)) -le "$mc_bundles" ]; do
		eval "mc_job=\$mc_bundle_$mc_index; case \${mc_job%% *} in mc_batch_$1);; *) false;; esac" || continue
		case $mc_job in *' '*' '*) eval "$mc_job";; *) mc_queue_singles "${mc_job#* }";; esac
	done
}

mc_queue_singles() {
	for mc_word do mc_answered "$mc_word" || mc_queue="${mc_queue}mc_single $mc_word$mc_nl"; done
}
