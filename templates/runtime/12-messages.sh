# Messages, for the screen and for config.log.

mc_say() { [ -n "$mc_opt_quiet" ] || mc_lines "$@"; }
mc_warn() { printf 'configure: warning: %s\n' "$1" >&2; }
mc_log() { mc_lines "$@" >>"$mc_log_file" || mc_unwritten config.log; }
mc_unwritten() { mc_die "cannot write $1"; }
mc_no_room() { mc_unwritten "in $mc_work; is the disk full?"; }

# mc_die MESSAGE [DETAIL [STATUS]]: the detail goes only to the log.
mc_die() {
	# Of several probes that meet the same trouble, one tells of it.
	if [ -n "$mc_work" ]; then
		[ ! -e "$mc_work/failed" ] || exit "${3:-1}"
		{ true >"$mc_work/failed"; } 2>/dev/null
	fi
	printf 'configure: error: %s\n' "$1" >&2
	{ printf '\n%s\nerror: %s\n' "$2" "$1" >>"${mc_log_file:-/dev/null}"; } 2>/dev/null
	exit "${3:-1}"
}

# mc_nearest WORD KNOWN_WORDS: prints a hint, if one of them is a few edits away.
mc_nearest() {
	{ mc_lines "$1" && mc_lines "$2" | tr -s ' \t' '\n'; } | tr _ - | awk '
		function distance(a, b,    i, j, cost, d) {
			for (j = 0; j <= length(b); j++) d[0, j] = j
			for (i = 1; i <= length(a); i++) {
				d[i, 0] = i
				for (j = 1; j <= length(b); j++) {
					cost = d[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1))
					if (d[i, j - 1] < cost) cost = d[i, j - 1] + 1
					d[i, j] = d[i - 1, j] < cost ? d[i - 1, j] + 1 : cost
				}
			}
			return d[length(a), length(b)]
		}
		NR == 1 { typed = $0; least = 3; next }
		/./ && !/[*]/ && distance(typed, $0) < least { least = distance(typed, $0); best = $0 }
		END { if (best != "") printf "; did you mean --%s?", best }'
}
