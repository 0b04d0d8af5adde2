# Messages.

mkc_say() { [ -n "$mkc_opt_quiet" ] || printf '%s\n' "$@"; }
mkc_log() { printf '%s\n' "$@" >>"$mkc_log_file" || mkc_die 'cannot write config.log'; }

mkc_die() {
	# Of several probes that meet the same trouble, one tells of it.
	[ -n "$mkc_work" ] && [ -e "$mkc_work/failed" ] && exit 1
	{ [ -n "$mkc_work" ] && true >"$mkc_work/failed"; } 2>/dev/null
	printf 'configure: error: %s\n' "$1" >&2
	{ printf '\n%s\nerror: %s\n' "$2" "$1" >>"${mkc_log_file:-/dev/null}"; } 2>/dev/null
	exit 1
}

# mkc_nearest WORD KNOWN...: prints a hint, if one of them is a few edits away.
mkc_nearest() {
	printf '%s\n' "$@" | tr _ - | awk 'NR == 1 { a = $0; least = 3; next } !/[*]/ {
		for (j = 0; j <= length($0); j++) d[0, j] = j
		for (i = 1; i <= length(a); i++) for (j = 0; j <= length($0); j++) {
			e = j ? d[i - 1, j - 1] + (substr(a, i, 1) != substr($0, j, 1)) : i
			if (j && d[i, j - 1] < e) e = d[i, j - 1] + 1
			d[i, j] = d[i - 1, j] < e ? d[i - 1, j] + 1 : e
		}
		if (d[i - 1, j - 1] < least) { least = d[i - 1, j - 1]; best = $0 }
	} END { if (best != "") printf "; did you mean --%s?", best }'
}

# mkc_tally ANSWER WHAT: notes it for the summary, which names the first few.
mkc_tally() {
	[ -z "$mkc_running" ] || return 0
	eval "mkc_count=\$((mkc_count_$1 += 1))"
	[ "$mkc_count" -gt 8 ] || eval "mkc_list_$1=\"\${mkc_list_$1:+\$mkc_list_$1, }\$2\""
}

mkc_summary() {
	[ "$mkc_count_yes" -le 8 ] || mkc_list_yes="$mkc_list_yes and $((mkc_count_yes - 8)) more"
	[ "$mkc_count_no" -le 8 ] || mkc_list_no="$mkc_list_no and $((mkc_count_no - 8)) more"
	mkc_say '' "Configured ${PACKAGE:+$PACKAGE }${VERSION:+$VERSION }for $host, to install in ${PREFIX:-/}."
	[ -z "$mkc_list_yes" ] || mkc_say "  Found:     $mkc_list_yes"
	[ -z "$mkc_list_no" ] || mkc_say "  Not found: $mkc_list_no (config.log says why)"
	mkc_say 'Now type: make && make install'
}

mkc_on_success() { mkc_success=$1; }

# mkc_missing [ADVICE...]: stops, because the last probe or macro was required.
mkc_missing() {
	mkc_message="$mkc_lacking is required, but was not found ($mkc_place)"
	[ -z "$mkc_wanted" ] || mkc_message="$mkc_message$mkc_nl  Version: $mkc_wanted"
	# A shared run says little of one item, so that one is asked again.
	case $mkc_why in Shared*) mkc_run_jobs "mkc_single $mkc_failed" && eval "mkc_why=\$mkc_trace_$mkc_failed" ;; esac
	mkc_why=$(printf '%s\n' "${mkc_why##*"$mkc_nl"\$ }" | sed -n '/^(exit /d; 1,6s/^./    &/p')
	[ -z "$mkc_why" ] || mkc_message="$mkc_message$mkc_nl  The last try (config.log has them all):$mkc_nl$mkc_why"
	[ -n "$mkc_advice" ] || mkc_advice='Install it, or point to it with CPPFLAGS, LDFLAGS or PKG_CONFIG_PATH.'
	for mkc_word in "$mkc_advice" "$@"; do mkc_message="$mkc_message$mkc_nl  $mkc_word"; done
	mkc_die "$mkc_message"
}
