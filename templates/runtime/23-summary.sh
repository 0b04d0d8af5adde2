# The closing summary: the options, and each library with its version or the reason why it is off.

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

mc_conclude() { "${mc_summary_function:-mc_print_summary}"; }

mc_print_summary() {
	[ -z "$mc_opt_quiet" ] || return 0
	mc_summary_title=${PACKAGE:+$PACKAGE }${VERSION:+$VERSION }
	mc_lines '' "Configured ${mc_summary_title}for $host, to install in ${PREFIX:-/}."
	mc_summary_shown=''
	mc_each_option mc_print_option
	for mc_summary_entry in $mc_asked_features; do
		mc_flag_for "${mc_summary_entry%%:*}"
		mc_print_option "${mc_summary_entry%%:*}" "$mc_swapped"
	done
	for mc_summary_entry in $mc_summary_names; do
		mc_get "mc_state_of_$mc_summary_entry"
		mc_print_row "$mc_summary_entry" "$mc_value"
	done
	mc_lines 'Now type: make && make install'
}

# mc_print_option VARIABLE FLAG: once for each.
mc_print_option() {
	mc_among "$1" "$mc_summary_shown" && return
	mc_summary_shown="$mc_summary_shown $1"
	mc_get "$1"
	mc_print_row "$2" "${mc_value:-not given}"
}

mc_print_row() { printf '  %-24s %s\n' "$1" "$2"; }
