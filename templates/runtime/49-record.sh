# The rule for removing a file: a record says that we made it, and it has not changed since.
# A record holds the lines that cksum prints, CHECKSUM SIZE PATH. The makefiles use this file too.

# mc_for_paths COMMAND: runs it on the paths of standard input, one to a line, some at a time.
mc_for_paths() {
	mc_paths_command=$1 mc_paths_status=0
	set --
	while IFS= read -r mc_paths_line; do
		set -- "$@" "$mc_paths_line"
		[ $# -ge 200 ] || continue
		$mc_paths_command -- "$@" || mc_paths_status=$?
		set --
	done
	[ $# -eq 0 ] || $mc_paths_command -- "$@" || mc_paths_status=$?
	return "$mc_paths_status"
}

# Prints the checksum and the size of standard input. Some builds of BusyBox lack cksum. The
# stand-in is slow, and its sums are its own, so a record of the other kind vouches for nothing.
mc_checksum() {
	if command -v cksum >/dev/null; then
		cksum
		return
	fi
	od -A n -v -t u2 | awk '
		{ for (i = 1; i <= NF; i++) sum = (sum * 65599 + $i + 1) % 4294967291; size += NF }
		END { printf "%.0f %.0f\n", sum, size }'
}

# mc_checksum_files -- FILE...: prints their record.
mc_checksum_files() {
	if command -v cksum >/dev/null; then
		cksum "$@"
		return
	fi
	shift
	for mc_paths_summed do
		printf '%s %s\n' "$(mc_checksum <"$mc_paths_summed")" "$mc_paths_summed"
	done
}

# Reads paths, and prints a record of those that are files.
mc_print_record() {
	while IFS= read -r mc_paths_file; do
		[ ! -f "$mc_paths_file" ] || printf '%s\n' "$mc_paths_file"
	done | mc_for_paths mc_checksum_files
}

# Reads a record, and prints the paths of the files that are still as it says.
mc_print_unchanged() {
	mc_paths_record=$(cat)
	{
		printf '%s\n' "$mc_paths_record" now
		printf '%s\n' "$mc_paths_record" | cut -d ' ' -f 3- | mc_print_record
	} | awk '
		$0 == "now" { is_now = 1 }
		!is_now { recorded[$0] }
		is_now && $0 in recorded && sub(/^[^ ]* [^ ]* /, "") && !seen[$0]++'
}

# Reads a record, and removes the files that are still as it says.
mc_remove_unchanged() { mc_print_unchanged | mc_for_paths 'rm -f'; }
