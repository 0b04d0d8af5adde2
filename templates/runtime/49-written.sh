# Which of configure's outputs are still as it left them. The makefiles use this file too.
# Each function runs in the build folder, where config.status ends with this record:
#   # wrote PATH                an output inside the tree
#   # also PATH                 an output outside the tree, which is never removed
#   # The outputs, as they were left:
#   # sum CHECKSUM SIZE PATH    an output that is a file
#   # link PATH -> TARGET       an output that is a symbolic link. What it leads to may change.
#
# Needs: record

# Prints the paths of the outputs that may be removed. Makefile.config, config.log and
# config.status are not among them.
mc_print_unchanged_outputs() {
	[ -f config.status ] || return 0
	mc_print_intact | awk '
		BEGIN { while ((getline line <"config.status") > 0) in_status[line] }
		("# wrote " $0) in in_status'
}

# The same, with the outputs outside the tree: configure may write over all of these.
mc_print_intact() {
	[ -f config.status ] || return 0
	if ! mc_status_has_sums; then
		mc_print_listed config.status | mc_print_not_edited_since
		return 0
	fi
	sed -n 's/^# sum //p' config.status | mc_print_unchanged | mc_print_non_links
	mc_print_listed config.status | mc_print_links | awk '
		BEGIN { while ((getline line <"config.status") > 0) in_status[line] }
		("# link " $0) in in_status { print substr($0, 1, index($0, " -> ") - 1) }'
}

mc_status_has_sums() { grep -q -e '^# sum ' -e '^# The outputs, as they were left' config.status; }

# mc_print_listed FILE: the paths on its "wrote" and "also" lines that get a checksum.
mc_print_listed() {
	sed -n -e '/^# wrote Makefile\.config$/d' -e '/^# wrote config\.log$/d' \
		-e '/^# wrote config\.status$/d' -e 's/^# wrote //p' -e 's/^# also //p' "$1"
}

# An earlier release kept no checksums, so dates must do. Its run ended by writing config.status,
# unless that was unchanged; then config.log is the last sign of the run.
mc_print_not_edited_since() {
	mc_wrote_last=config.status
	[ -z "$(find config.log -newer config.status 2>/dev/null)" ] || mc_wrote_last=config.log
	sed 's,^,./,' | mc_for_paths mc_find_not_newer | sed 's,^\./,,'
}

# mc_find_not_newer -- PATH...: find goes by a link's own date.
mc_find_not_newer() {
	shift
	find "$@" -prune ! -type d ! -newer "$mc_wrote_last" -print 2>/dev/null || :
}

# mc_print_sums FILE: reads its paths, and prints the second half of the record.
mc_print_sums() {
	echo '# The outputs, as they were left:'
	mc_print_non_links <"$1" | mc_print_record | sed 's/^/# sum /'
	while IFS= read -r mc_wrote_path; do
		[ -h "$mc_wrote_path" ] || continue
		mc_print_links <"$1" | sed 's/^/# link /'
		break
	done <"$1"
}

# Reads paths, and prints those that are not symbolic links.
mc_print_non_links() {
	while IFS= read -r mc_wrote_path; do
		[ -h "$mc_wrote_path" ] || printf '%s\n' "$mc_wrote_path"
	done
}

# Reads paths, and prints PATH -> TARGET for each symbolic link. Of POSIX's utilities only ls shows
# a target. Each path is led by /./ or ./, which marks where the columns of ls end.
mc_print_links() {
	while IFS= read -r mc_wrote_path; do
		[ -h "$mc_wrote_path" ] || continue
		case $mc_wrote_path in
		/*) printf '/.%s\n' "$mc_wrote_path" ;;
		*) printf './%s\n' "$mc_wrote_path" ;;
		esac
	done | (
		unset QUOTING_STYLE CLICOLOR_FORCE
		mc_for_paths 'ls -ldn'
	) | awk 'match($0, / (\.\/|\/\.)/) { print substr($0, RSTART + 3) }'
}
