# The closing summary: the options, and each library with its version or the reason why it is off.
#
# Under CONFIG_SUBDIR, the outer script prints the summary of all. It exports mc_outer_summary, the
# file for this one's rows, and mc_outer_path, the way to this folder.

# mc_on_success FUNCTION: SUCCESS_FN, in place of the summary.
mc_on_success() { mc_summary_function=$1; }

# mc_list_library NAME STATE: a later state replaces an earlier one.
mc_list_library() {
	mc_among "$1" "$mc_summary_names" || mc_summary_names="$mc_summary_names $1"
	mc_store "mc_state_of_$1" "$2"
}

# mc_withdraw_library NAME: it was found, and then failed another probe of its macro.
mc_withdraw_library() {
	mc_get "mc_state_of_$1"
	case $mc_value in yes*) mc_list_library "$1" 'no (not usable; config.log says why)' ;; esac
}

mc_conclude() {
	if [ -n "$mc_summary_function" ]; then
		"$mc_summary_function"
	elif [ -n "$mc_outer_summary" ]; then
		mc_print_inner_summary >>"$mc_outer_summary" || mc_unwritten "$mc_outer_summary"
	else
		mc_print_summary
	fi
}

mc_print_inner_summary() {
	mc_lines "In ${mc_outer_path%/}${PACKAGE:+, $PACKAGE}${VERSION:+ $VERSION}:"
	mc_print_rows
}

mc_print_summary() {
	[ -z "$mc_opt_quiet" ] || return 0
	mc_summary_title=${PACKAGE:+$PACKAGE }${VERSION:+$VERSION }
	mc_lines '' "Configured ${mc_summary_title}for $host, to install in ${PREFIX:-/}."
	mc_print_rows
	mc_lines 'Now type: make && make install'
}

mc_print_rows() {
	mc_summary_shown=''
	mc_each_option mc_print_option
	for mc_summary_entry in $mc_asked_features; do
		# An inner script is given the outer one's options too.
		[ -z "$mc_outer_summary" ] || mc_is_own_feature "${mc_summary_entry%%:*}" || continue
		mc_flag_for "${mc_summary_entry%%:*}"
		mc_print_option "${mc_summary_entry%%:*}" "$mc_swapped"
	done
	for mc_summary_entry in $mc_summary_names; do
		mc_get "mc_state_of_$mc_summary_entry"
		mc_print_row "$mc_summary_entry" "$mc_value"
	done
	[ ! -f "$mc_stage/inner-summary" ] || cat "$mc_stage/inner-summary"
}

mc_is_own_feature() {
	case $1 in enable_option_checking | with_pic) false ;; *) mc_is_feature "$1" ;; esac
}

# mc_print_option VARIABLE FLAG: once for each.
mc_print_option() {
	mc_among "$1" "$mc_summary_shown" && return
	mc_summary_shown="$mc_summary_shown $1"
	mc_get "$1"
	mc_print_row "$2" "${mc_value:-not given}"
}

mc_print_row() { printf '  %-24s %s\n' "$1" "$2"; }
