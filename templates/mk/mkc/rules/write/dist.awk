# The rule that builds DIST_FILES, and lists them for make dist.

function write_dist_files(    list, count, i, path, built, entries) {
	count = shell_words(value("DIST_FILES"), list)
	if (count == 0)
		return
	for (i = 1; i <= count; i++) {
		path = tidy_path(within("SRCDIR", within("BLDDIR", unquote(list[i]))))
		entries[i] = argument(path)
		if (is_plain_name(path))
			built = add(built, path)
	}
	section("make dist")
	action("mk-dist-files", built)
	for (i = 1; i <= count; i += 100)
		recipe("@printf '%s\\n' " join(entries, i, i + 99 < count ? i + 99 : count, " ") \
			" >>\"$$mk_dist_entries\"")
}
