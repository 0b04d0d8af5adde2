# The rule that builds DIST_FILES, and lists them for make dist. Earlier steps may have added
# shipped_files, and shipped_patterns for those that come with them. Such a file may be missing.

function write_dist_files(    required, optional) {
	required = list_dist_entries("", value("DIST_FILES"))
	optional = list_dist_entries("?", shipped_files) list_dist_entries("*", shipped_patterns)
	if (dist_entry_count == 0)
		return
	section("make dist")
	action("mk-dist-files", add(required, optional))
	write_dist_entries()
}

# Returns the files that make may have a rule for. The mark tells the tool "dist" an entry's kind.
function list_dist_entries(mark, words,    list, count, i, path, built) {
	count = shell_words(words, list)
	for (i = 1; i <= count; i++) {
		path = tidy_path(within("SRCDIR", within("BLDDIR", unquote(list[i]))))
		if (path in is_dist_entry)
			continue
		is_dist_entry[path]
		dist_entries[++dist_entry_count] = argument(mark ":" path)
		# A folder such as test has the name of a target.
		if (is_plain_name(path) && !(mark != "" && path in is_offered))
			built = add(built, path)
	}
	return built
}

function write_dist_entries(    i) {
	for (i = 1; i <= dist_entry_count; i += 100)
		recipe("@printf '%s\\n' " \
			join(dist_entries, i, i + 99 < dist_entry_count ? i + 99 : dist_entry_count, " ") \
			" >>\"$$mk_dist_entries\"")
}
