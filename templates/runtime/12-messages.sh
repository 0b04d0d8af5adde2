# Messages.

mc_say() { [ -n "$mc_opt_quiet" ] || mc_lines "$@"; }
mc_log() { mc_lines "$@" >>"$mc_log_file" || mc_unwritten config.log; }
mc_unwritten() { mc_die "cannot write $1"; }
mc_no_room() { mc_unwritten "in $mc_work; is the disk full?"; }

mc_die() {
	# Of several probes that meet the same trouble, one tells of it.
	[ -n "$mc_work" ] && [ -e "$mc_work/failed" ] && exit 1
	{ [ -n "$mc_work" ] && true >"$mc_work/failed"; } 2>/dev/null
	printf 'configure: error: %s\n' "$1" >&2
	{ printf '\n%s\nerror: %s\n' "$2" "$1" >>"${mc_log_file:-/dev/null}"; } 2>/dev/null
	exit 1
}

# mc_nearest WORD KNOWN...: prints a hint, if one of them is a few edits away.
mc_nearest() {
	mc_lines "$@" | tr _ - | awk 'NR == 1 { a = $0; least = 3; next } !/[*]/ {
		for (j = 0; j <= length($0); j++) d[0, j] = j
		for (i = 1; i <= length(a); i++) for (j = 0; j <= length($0); j++) {
			e = j ? d[i - 1, j - 1] + (substr(a, i, 1) != substr($0, j, 1)) : i
			if (j && d[i, j - 1] < e) e = d[i, j - 1] + 1
			d[i, j] = d[i - 1, j] < e ? d[i - 1, j] + 1 : e
		}
		if (d[i - 1, j - 1] < least) { least = d[i - 1, j - 1]; best = $0 }
	} END { if (best != "") printf "; did you mean --%s?", best }'
}

# mc_list_library NAME STATE: notes it for the summary. A later state replaces an earlier one.
mc_list_library() {
	case "$mc_listed " in *" $1 "*);; *) mc_listed="$mc_listed $1";; esac
	eval "mc_state_of_$1=\$2"
}

mc_summary() {
	mc_say '' "Configured ${PACKAGE:+$PACKAGE }${VERSION:+$VERSION }for $host, to install in ${PREFIX:-/}."
	mc_each_option mc_sum_up_option # if options
	for mc_entry in $mc_given_features; do
		mc_name=${mc_entry%%:*}
		eval "[ -z \"\$mc_declared_$mc_name\" ] && mc_declared_$mc_name=yes" || continue
		mc_swap "--$mc_name" _ - && mc_sum_up_option "$mc_name" "$mc_out"
	done
	for mc_name in $mc_listed; do
		eval "mc_sum_up $mc_name \"\$mc_state_of_$mc_name\""
	done
	mc_say 'Now type: make && make install'
}

# mc_sum_up_option VARIABLE FLAG
mc_sum_up_option() { eval "mc_sum_up \"\$2\" \"\${$1:-not given}\""; }

mc_sum_up() { [ -n "$mc_opt_quiet" ] || printf '  %-24s %s\n' "$1" "$2"; }

mc_on_success() { mc_success=$1; }

# mc_missing [ADVICE...]: stops, because the last probe or macro was required.
mc_missing() {
	# A shared run says little of one item, so that one is asked again.
	case $mc_why in Shared*) mc_run_jobs "mc_single $mc_failed" && eval "mc_why=\$mc_trace_$mc_failed";; esac # if shared
	case $mc_why in *'The closest try was'*) mc_which_try=closest;; *) mc_which_try=last;; esac
	mc_why=$(mc_lines "${mc_why##*"$mc_nl"\$ }" | sed -n '/^(exit /d; 1,6s/^./    &/p')
	set -- "${mc_advice:-Install it, or point to it with CPPFLAGS, LDFLAGS or PKG_CONFIG_PATH.}" "$@"
	[ -z "$mc_why" ] || set -- "The $mc_which_try try (config.log has them all):$mc_nl$mc_why" "$@"
	[ -z "$mc_wanted" ] || set -- "Version: $mc_wanted" "$@"
	mc_die "$mc_lacking is required, but was not found ($mc_place)$(printf '\n  %s' "$@")"
}
