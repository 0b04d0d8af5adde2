# An epoch is a stretch of the script in which no file and no variable of the environment changes.
# Its number is a part of each question, so no answer outlives it.
#
# Others read: mc_epoch; and of the last mark, mc_mark, mc_mark_macro, mc_mark_version,
# mc_mark_prefix, mc_mark_is_spent, and mc_marked_NAME for each variable of flags.
#
# Needs: settings pool

# Stands before a statement that is not known to leave files alone. It keeps $?, as does mc_mark.
mc_may_write() {
	set -- $?
	mc_forget_mark
	return "$1"
}

# mc_may_run COMMAND: the guard before a variable that is run, as in "if $found; then".
mc_may_run() {
	set -- $? "$1"
	case $2 in true | false | :) ;; *) mc_may_write ;; esac && :
	return "$1"
}

mc_forget_mark() {
	mc_mark='' mc_epoch_is_over=yes
	mc_drain_pool
}

# mc_mark NUMBER [VERSION PREFIX]: the scout can start from this line. A macro gives its arguments.
mc_mark() {
	set -- $? "$1" "${2-}" "${3-}"
	mc_mark=$2 mc_mark_macro=$mc_running mc_mark_version=$3 mc_mark_prefix=$4 mc_mark_is_spent=''
	mc_evaluate "$mc_settings_saving"
	return "$1"
}

# Each directive that probes starts here. Past a guard and before the next mark, any command may
# write a file; so there each directive has an epoch of its own.
mc_settle_epoch() {
	if [ -z "$mc_mark" ] || [ -n "$mc_epoch_is_over" ] || mc_exports_all; then
		mc_epoch_listing=$(export -p)
		[ "$mc_epoch_listing" = "$mc_epoch_last_listing" ] || mc_list_exported
	elif ! mc_environment_has_changed; then
		return 0
	fi
	mc_environment_has_changed
	mc_drain_pool
	mc_epoch=$((${mc_epoch:-0} + 1)) mc_epoch_is_over=''
	[ -n "$mc_mark" ] || mc_epoch_is_over=yes
}

# Under set -a, any assignment may add to the environment.
mc_exports_all() { case $-$mc_shielded_options in *a*) ;; *) false ;; esac; }

# Sets mc_epoch_reading to a command that reads the environment, and what else of the script's a job
# reads. The compilers and flags are left out, as each question has them already.
mc_list_exported() {
	mc_epoch_last_listing=$mc_epoch_listing
	mc_epoch_reading=''
	for mc_epoch_name in PATH PKG_CONFIG host CROSS_COMPILING HAVE_CC HAVE_CXX HAVE_OBJC \
		CC_ID CXX_ID OBJC_ID; do
		mc_epoch_reading="$mc_epoch_reading|\$$mc_epoch_name"
	done
	set -f
	IFS=$mc_nl
	for mc_epoch_line in $mc_epoch_listing; do
		# Shells print "export NAME=VALUE" or "declare -x NAME=VALUE".
		mc_epoch_name=${mc_epoch_line%%=*}
		mc_epoch_name=${mc_epoch_name##* }
		case $mc_epoch_name in '' | _ | mc_* | [0-9]* | *[!A-Za-z0-9_]*) continue ;; esac
		mc_among "$mc_epoch_name" "LINENO RANDOM $mc_setting_names" ||
			mc_epoch_reading="$mc_epoch_reading|\${$mc_epoch_name-unset}"
	done
	IFS=" 	$mc_nl"
	set +f
}

# Since it was last called. Only "export" and "set -a" add a name, and both have a guard.
mc_environment_has_changed() {
	set -- "$mc_epoch_values"
	mc_evaluate "mc_epoch_values=\"$mc_epoch_reading\""
	[ "$mc_epoch_values" != "$1" ]
}
