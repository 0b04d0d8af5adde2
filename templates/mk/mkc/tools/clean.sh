# make clean and make distclean.

# Removes the files named on standard input, and the folders that this leaves empty.
remove_listed() {
	listed=$(sort -u)
	[ -n "$listed" ] || return 0
	printf '%s\n' "$listed" | mc_for_paths 'rm -f' || exit
	printf '%s\n' "$listed" | sed -n 's,^\(\.libs\)/.*,\1,p; s,^\([^.].*\)/[^/]*$,\1,p' |
		sort -ru | mc_for_paths 'rmdir -p' 2>/dev/null
	return 0
}

# Copies the names on standard input, and adds what a build for coverage left beside each object.
# Counts without their .gcno are a profile for the optimiser, which has to outlive a clean.
add_coverage_files() {
	while IFS= read -r file; do
		printf '%s\n' "$file"
		[ "$file" != "${file%.o}" ] && [ -f "${file%.o}.gcno" ] || continue
		printf '%s\n' "${file%.o}.gcno"
		[ ! -f "${file%.o}.gcda" ] || printf '%s\n' "${file%.o}.gcda"
	done
}

list_configured_files() {
	[ -f config.status ] || return 0
	mc_print_unchanged_outputs
	printf '%s\n' Makefile.config config.log config.status
}

# clean mostlyclean|clean|cleandir SOURCE_FOLDER FILE...: removes the files that the Makefile names,
# and those that the record shows to be ours. Of those, mostlyclean takes only objects and logs.
tool_clean() {
	step=$1 source=$2
	shift 2
	export LC_ALL=C
	[ $# -eq 0 ] || rm -f -- "$@" || exit
	if [ "$step" = mostlyclean ]; then
		[ ! -d .mk ] || list_own_files | add_coverage_files | grep -E '\.(o|gcno|gcda|log)$' |
			mc_for_paths 'rm -f'
		exit
	elif [ -d .mk ]; then
		adopt_earlier_build
		{ list_own_files | add_coverage_files; list_companions; } | remove_listed || exit
	fi
	if [ "$step" = cleandir ]; then
		list_configured_files | remove_listed || exit
		[ ! -f configure ] || rm -f config.log
		! is_command_list compile_commands.json || rm -f compile_commands.json
	elif [ -f .mk/installed ]; then
		# make uninstall still needs this one.
		exec find .mk/. ! -name . -prune ! -name installed -exec rm -rf {} +
	fi
	[ ! -d .mk ] || rm -rf .mk
}
