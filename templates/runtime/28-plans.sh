# Asking ahead. Within one group nothing changes what a probe would answer, so its
# questions all run when the first one is reached. Each new era voids the answers so far.

m_plan() {
	mkc_group=$1 mkc_era=$((mkc_era + 1)) mkc_watched='' mkc_misses=0
	eval "m_start_watching \"\$mkc_assigned_$1\"" # if watch
}

# A variable that the group assigns can reach the compiler only if it is exported.
m_start_watching() {
	[ -z "$1" ] || mkc_out=$(export -p)$mkc_nl
	for mkc_word in $1; do
		case $mkc_out in *" $mkc_word"[="$mkc_nl"]*) mkc_watched="$mkc_watched|\$$mkc_word";; esac
	done
	eval "mkc_state=\"$mkc_watched\""
}

m_join() { [ "$mkc_group" = "$1" ] || m_plan "$1"; }

m_watch() {
	eval "mkc_out=\"$mkc_watched\""
	[ "$mkc_out" = "$mkc_state" ] || mkc_state=$mkc_out mkc_era=$((mkc_era + 1)) mkc_misses=$((mkc_misses + 3))
}

m_run_plan() {
	# Where the plan keeps missing, or the environment changing, work done ahead is wasted.
	[ -n "$mkc_group" ] && [ "$mkc_misses" -le 8 ] || return 0
	mkc_queue='' mkc_planned='' mkc_singles='' mkc_bundles=0
	eval "$(m_rehearse 3>&1 >/dev/null 2>&1 </dev/null)"
	# Long jobs go first; headers come in small lots, which fill the gaps at the end.
	m_queue_bundles '[!h]*' # if shared
	eval "m_queue_singles $mkc_singles"
	m_queue_bundles header # if shared
	m_run_jobs "$mkc_queue"
	# Whatever a shared run left in doubt is asked alone.
	mkc_queue='' && eval "m_queue_singles $mkc_planned" && m_run_jobs "$mkc_queue" # if shared
}

# In a subshell, runs the group's probes and macros on the answers so far, and prints the questions
# that are still open. Their results are "pending", which holds back all that depends on them.
# shellcheck disable=SC2317 # These stand in for the functions of the same names.
m_rehearse() {
	m_die() { exit; }
	m_missing() { :; }
	m_log() { :; }
	m_plan() { eval "$mkc_verdict=pending" && false; }
	m_need() {
		eval "[ -n \"\$mkc_ran_$2\" ] || m_macro - $2; [ \"\$mkc_ran_$2\" != pending ]" || mkc_waiting=yes
	}
	m_settle() {
		eval "mkc_old=\$mkc_seen_$1 mkc_seen_$1=yes $1=pending"
		[ -z "$mkc_waiting$mkc_fresh" ] || { mkc_lacking=yes && return; }
		m_knows "$1" "$2" && m_apply "$1" && return
		mkc_lacking=yes && m_quote "$2"
		[ -n "$mkc_old" ] || m_lines "m_enlist $1 $mkc_sort $mkc_out" >&3
	}
	mkc_watched='' && "m_group_$mkc_group"
}

# m_peek NAME [VERSION [PREFIX]]
m_peek() {
	eval "[ \"\$mkc_done_$1\" = $mkc_era ]" || m_macro - "$@"
	mkc_waiting=''
}

m_peek_all() { for mkc_next do m_peek "$mkc_next"; done; }

# m_enlist NAME KIND QUESTION
m_enlist() {
	m_pose "$1" "$3" && ! m_answered "$1" || return 0
	eval "mkc_key=\$mkc_sharer_$2" && [ -n "$mkc_key" ] && m_bundle "$1" "$mkc_key" "${3% mkc_kind=*}" && return # if shared
	mkc_singles="$mkc_singles $1"
}

# m_bundle NAME FUNCTION OPTIONS: questions that are alike in both may share runs.
m_bundle() {
	mkc_planned="$mkc_planned $1" mkc_n=0
	while [ $((mkc_n += 1)) -le "$mkc_bundles" ]; do
		eval "[ \"\$mkc_key_$mkc_n\" = \"\$2\$3\" ] && mkc_bundle_$mkc_n=\"\$mkc_bundle_$mkc_n $1\"" && return
	done
	mkc_bundles=$mkc_n && eval "mkc_key_$mkc_n=\$2\$3 mkc_bundle_$mkc_n='$2 $1'"
}

m_queue_bundles() {
	mkc_index=0
	while [ $((mkc_index += 1)) -le "$mkc_bundles" ]; do
		eval "mkc_job=\$mkc_bundle_$mkc_index; case \${mkc_job%% *} in m_batch_$1);; *) false;; esac" || continue
		case $mkc_job in *' '*' '*) eval "$mkc_job";; *) m_queue_singles "${mkc_job#* }";; esac
	done
}

m_queue_singles() {
	for mkc_word do m_answered "$mkc_word" || mkc_queue="${mkc_queue}m_single $mkc_word$mkc_nl"; done
}
