# The order in which folders are searched: the tree's, and only then the builder's and the system's.

# Like shell_words, but "-I dir" and "-L dir" are one word each.
function flag_words(text, list,    words, count, i, kept) {
	split("", list)
	count = shell_words(text, words)
	for (i = 1; i <= count; i++) {
		if (words[i] ~ /^-[IL]$/ && i < count)
			words[i + 1] = words[i] words[i + 1]
		else
			list[++kept] = words[i]
	}
	return kept + 0
}

# The folder that an -I or -L names.
function folder_named(word) { return within("BLDDIR", substr(unquote(word), 3)) }

function is_builders(word,    names, count, i, list, total, j) {
	if (!has_read_builders++) {
		count = split(C_FLAG_KINDS, names, " ")
		for (i = 1; i <= count; i++) {
			total = flag_words(value("mk_given_" names[i]), list)
			for (j = 1; j <= total; j++)
				builders_word[list[j]]
		}
	}
	return word in builders_word
}

function names_tree_folder(word) {
	return within("SRCDIR", folder_named(word)) !~ /^([\/=$]|[A-Za-z]:|-?$)/ && !is_builders(word)
}

# The same folder among the sources, if that is another.
function source_twin(word,    folder) {
	folder = substr(unquote(word), 3)
	if (!is_out_of_tree() || folder ~ /^([\/=$]|[A-Za-z]:|-?$)/)
		return ""
	return "-I" argument(tidy_path(value("mk_source") "/" folder))
}

# Adds to a compiler's flags the folders of the tree. They lead the others, if there are others.
# .mk/include holds generated headers and a link to configure's. It hides none of the tree's own.
function with_include_folders(given, suffix, t, more,
    list, count, i, tree, twins, late_twins, has_others, last) {
	given = add(given, for_make(brought_flags[t]))
	count = flag_words(all_evaluated(flag_kinds_of[suffix], t) " " brought_flags[t] " " more, list)
	for (i = 1; i <= count; i++) {
		if (unquote(list[i]) !~ /^-I/)
			continue
		if (names_tree_folder(list[i])) {
			tree = add_new(add_new(tree, for_make(list[i])), source_twin(list[i]))
			twins = add_new(twins, source_twin(list[i]))
		} else {
			has_others = 1
			late_twins = add_new(late_twins, source_twin(list[i]))
		}
	}
	# What the Makefile's rules make is beside the source only in an in-tree build.
	if (is_out_of_tree())
		last = takes(for_target(compiler_of[suffix], t), "-iquote") ? "-iquote ." : "-I."
	last = add(last, "-I.mk/include")
	if (has_others || target_kind[t] == "tool")
		return add(add(add(tree, last), given), late_twins)
	return add(add(given, twins), last)
}
