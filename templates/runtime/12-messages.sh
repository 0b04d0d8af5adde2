# Messages.

m_say() { [ -n "$mkc_opt_quiet" ] || m_lines "$@"; }
m_log() { m_lines "$@" >>"$mkc_log_file" || m_unwritten config.log; }
m_unwritten() { m_die "cannot write $1"; }
m_no_room() { m_unwritten "in $mkc_work; is the disk full?"; }

m_die() {
	# Of several probes that meet the same trouble, one tells of it.
	[ -n "$mkc_work" ] && [ -e "$mkc_work/failed" ] && exit 1
	{ [ -n "$mkc_work" ] && true >"$mkc_work/failed"; } 2>/dev/null
	printf 'configure: error: %s\n' "$1" >&2
	{ printf '\n%s\nerror: %s\n' "$2" "$1" >>"${mkc_log_file:-/dev/null}"; } 2>/dev/null
	exit 1
}

# m_nearest WORD KNOWN...: prints a hint, if one of them is a few edits away.
m_nearest() {
	m_lines "$@" | tr _ - | awk 'NR == 1 { a = $0; least = 3; next } !/[*]/ {
		for (j = 0; j <= length($0); j++) d[0, j] = j
		for (i = 1; i <= length(a); i++) for (j = 0; j <= length($0); j++) {
			e = j ? d[i - 1, j - 1] + (substr(a, i, 1) != substr($0, j, 1)) : i
			if (j && d[i, j - 1] < e) e = d[i, j - 1] + 1
			d[i, j] = d[i - 1, j] < e ? d[i - 1, j] + 1 : e
		}
		if (d[i - 1, j - 1] < least) { least = d[i - 1, j - 1]; best = $0 }
	} END { if (best != "") printf "; did you mean --%s?", best }'
}

# m_tally ANSWER WHAT: notes it for the summary, which names the first few.
m_tally() {
	[ -z "$mkc_running" ] || return 0
	eval "mkc_n=\$((mkc_count_$1 += 1))"
	[ "$mkc_n" -gt 8 ] || eval "mkc_list_$1=\"\${mkc_list_$1:+\$mkc_list_$1, }\$2\""
}

m_summary() {
	m_say '' "Configured ${PACKAGE:+$PACKAGE }${VERSION:+$VERSION }for $host, to install in ${PREFIX:-/}."
	m_sum_up 'Found:    ' "$mkc_count_yes" "$mkc_list_yes"
	m_sum_up 'Not found:' "$mkc_count_no" "$mkc_list_no" ' (config.log says why)'
	m_say 'Now type: make && make install'
}

m_sum_up() {
	[ "$2" -le 8 ] || set -- "$1" "$2" "$3 and $(($2 - 8)) more" "$4"
	[ -z "$3" ] || m_say "  $1 $3$4"
}

m_on_success() { mkc_success=$1; }

# m_missing [ADVICE...]: stops, because the last probe or macro was required.
m_missing() {
	# A shared run says little of one item, so that one is asked again.
	case $mkc_why in Shared*) m_run_jobs "m_single $mkc_failed" && eval "mkc_why=\$mkc_trace_$mkc_failed";; esac # if shared
	mkc_why=$(m_lines "${mkc_why##*"$mkc_nl"\$ }" | sed -n '/^(exit /d; 1,6s/^./    &/p')
	set -- "${mkc_advice:-Install it, or point to it with CPPFLAGS, LDFLAGS or PKG_CONFIG_PATH.}" "$@"
	[ -z "$mkc_why" ] || set -- "The last try (config.log has them all):$mkc_nl$mkc_why" "$@"
	[ -z "$mkc_wanted" ] || set -- "Version: $mkc_wanted" "$@"
	m_die "$mkc_lacking is required, but was not found ($mkc_place)$(printf '\n  %s' "$@")"
}
