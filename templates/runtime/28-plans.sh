# Asking ahead. Within one group nothing changes what a probe would answer, so its
# questions all run when the first one is reached. Each new era voids the answers so far.

mkc_plan() {
	mkc_group=$1 mkc_era=$((mkc_era + 1)) mkc_watched='' mkc_changes=0
	eval "mkc_start_watching \$mkc_assigned_$1" # if watch
}

# A variable that the group assigns can reach the compiler only if it is exported.
mkc_start_watching() {
	[ -z "$1" ] || mkc_out=$(export -p)$mkc_nl
	for mkc_word do
		case $mkc_out in *" $mkc_word"[="$mkc_nl"]*) mkc_watched="$mkc_watched|\$$mkc_word" ;; esac
	done
	eval "mkc_state=\"$mkc_watched\""
}

mkc_join() { [ "$mkc_group" = "$1" ] || mkc_plan "$1"; }

mkc_watch() {
	eval "mkc_out=\"$mkc_watched\""
	[ "$mkc_out" = "$mkc_state" ] || mkc_state=$mkc_out mkc_era=$((mkc_era + 1)) mkc_changes=$((mkc_changes + 1))
}

mkc_run_plan() {
	# Where the environment keeps changing, work done ahead is wasted.
	[ -n "$mkc_group" ] && [ "$mkc_changes" -le 3 ] || return 0
	mkc_queue='' mkc_planned=''
	"mkc_group_$mkc_group"
	mkc_run_jobs "$mkc_queue"
	# Whatever a shared run left in doubt is asked alone.
	mkc_queue=''
	eval "mkc_queue_singles $mkc_planned"
	mkc_run_jobs "$mkc_queue"
}

# mkc_ahead NUMBER QUEUE_FUNCTION WORD...
mkc_ahead() {
	eval "[ \"\$mkc_bundle_$1\" != $mkc_era ] && mkc_bundle_$1=$mkc_era" || return 0
	mkc_queuer=$2 mkc_posed='' && shift 2
	mkc_each mkc_pose_ahead "$@"
	mkc_planned=$mkc_planned$mkc_posed
	[ -z "$mkc_posed" ] || eval "$mkc_queuer $mkc_posed"
}

mkc_pose_ahead() { mkc_pose "$1" "$2" && ! mkc_answered "$1" && mkc_posed="$mkc_posed $1"; }

mkc_queue_singles() {
	for mkc_word do mkc_answered "$mkc_word" || mkc_queue="${mkc_queue}mkc_single $mkc_word$mkc_nl"; done
}
