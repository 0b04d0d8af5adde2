# Asking ahead. Within one group no file and no tool changes, so its questions can run as soon as
# their flags are known. Each new era voids the answers so far.
#
# Others read: mc_group, mc_era. A mc_batch_KIND function calls mc_enqueue.
#
# Needs: questions rehearsal

# mc_plan GROUP: enters it. Its probes and macros are in the function mc_group_GROUP.
mc_plan() {
	mc_group=$1
	mc_era=$((${mc_era:-0} + 1))
	mc_plan_misses=0
	[ -n "$1" ] || return 0
	mc_plan_exports=$(export -p)
	[ "$mc_plan_exports" = "$mc_plan_last_exports" ] || mc_list_exported
	mc_evaluate "$mc_plan_reading"
}

# mc_join GROUP: enters it, unless the script is there already.
mc_join() { [ "$mc_group" = "$1" ] || mc_plan "$1"; }

# Sets mc_plan_reading to a command that puts the whole environment in mc_plan_values, since a tool
# may read any of it. The compilers and flags are left out, as each question has them already. Only
# "export" and "set -a" add a name, and a group ends at both.
mc_list_exported() {
	mc_plan_last_exports=$mc_plan_exports mc_plan_reading=''
	set -f
	IFS=$mc_nl
	for mc_plan_line in $mc_plan_exports; do
		# Shells print "export NAME=VALUE" or "declare -x NAME=VALUE".
		mc_plan_name=${mc_plan_line%%=*}
		mc_plan_name=${mc_plan_name##* }
		case $mc_plan_name in '' | _ | mc_* | [0-9]* | *[!A-Za-z0-9_]*) continue ;; esac
		mc_among "$mc_plan_name" "LINENO RANDOM CC CXX OBJC $mc_flag_names" ||
			mc_plan_reading="$mc_plan_reading|\${$mc_plan_name-unset}"
	done
	IFS=" 	$mc_nl"
	set +f
	mc_plan_reading="mc_plan_values=\"$mc_plan_reading\""
}

# Starts a new era if the environment has changed. Under set -a any assignment may add to it.
mc_watch() {
	[ -n "$mc_group" ] || return 0
	set -- "$mc_plan_values"
	mc_evaluate "$mc_plan_reading"
	case $-$mc_shielded_options in *a*) ;; *) [ "$mc_plan_values" != "$1" ] || return 0 ;; esac
	mc_era=$((mc_era + 1))
	mc_count_misses 3
}

# Where the plan keeps missing, or the environment changing, work done ahead is wasted.
mc_count_misses() { mc_plan_misses=$((${mc_plan_misses:-0} + $1)); }

# mc_run_plan NAME: answers that question, and all those after it that can be known by now.
mc_run_plan() {
	[ -n "$mc_group" ] && [ "$mc_plan_misses" -le 8 ] || return 0
	mc_plan_queue='' mc_plan_singles='' mc_plan_bundled='' mc_plan_chain='' mc_plan_bundles=0
	mc_plan_offered='' mc_plan_idle=$mc_job_limit
	mc_evaluate "$(mc_rehearse "$1" 3>&1 >/dev/null 2>&1 </dev/null)"

	# Long jobs go first; headers come in small lots, which fill the gaps at the end.
	[ -z "$mc_plan_chain" ] || mc_enqueue "mc_follow_chain$mc_plan_chain"
	mc_enqueue_bundles no
	mc_enqueue_singles "$mc_plan_singles"
	mc_enqueue_bundles yes
	mc_enqueue_offered
	mc_run_jobs "$mc_plan_queue"

	# Whatever a shared run left in doubt is asked alone.
	mc_plan_queue=''
	mc_enqueue_singles "$mc_plan_bundled"
	mc_run_jobs "$mc_plan_queue"
}

# mc_enlist_under OPTIONS KEY FLAGS: those of the questions that follow.
mc_enlist_under() { mc_plan_options=$1 mc_plan_key=$2 mc_plan_flags=$3; }

# mc_enlist NAME KIND ITEM
mc_enlist() {
	mc_pose "$1" "$mc_plan_options $3" "$mc_plan_key" "$mc_plan_flags"
	mc_answered "$1" && return
	mc_get "mc_sharer_$2"
	if [ -n "$mc_value" ]; then
		mc_bundle "$1" "$mc_value" "$mc_plan_options$mc_plan_key"
	elif mc_changes_flags "$2"; then
		mc_plan_chain="$mc_plan_chain $1"
	else
		mc_plan_singles="$mc_plan_singles $1"
	fi
}

# mc_offer NAME KIND ITEM: while the script waits for a link, the next may be tried with the present
# flags, in the hope that they stay. If they change, its answer is never used.
mc_offer() {
	mc_links "$mc_probe_kind" || return 0
	mc_pose "$1" "$mc_plan_options $3" "$mc_plan_key" "$mc_plan_flags"
	mc_plan_offered="$mc_plan_offered $1"
}

mc_links() { case $1 in func | search | link | run) ;; *) false ;; esac; }
mc_changes_flags() { case $1 in cflag | ldflag | search) ;; *) false ;; esac; }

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

mc_enqueue() {
	mc_plan_queue=$mc_plan_queue$1$mc_nl
	mc_plan_idle=$((mc_plan_idle - 1))
}

# Only a worker that would else be idle takes such a chance.
mc_enqueue_offered() {
	for mc_plan_offer in $mc_plan_offered; do
		[ "$mc_plan_idle" -gt 0 ] || break
		mc_enqueue_singles "$mc_plan_offer"
	done
}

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
