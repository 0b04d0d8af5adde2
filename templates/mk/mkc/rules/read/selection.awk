# ONLY, which selects tests by the shell's patterns. It leaves:
#   is_selected       the set of this folder's tests that are to run
#   matched_patterns  the words of ONLY that select one of them

function select_tests(    patterns, count, i, j, regex, folder) {
	count = split(asked_value("ONLY"), patterns, " ")
	for (i = 1; count == 0 && i <= test_count; i++)
		is_selected[i]
	# A pattern may begin with folders, but not with those above the tree.
	folder = starts(HERE, value("BLDDIR") "/") ? substr(HERE, length(value("BLDDIR")) + 1) : ""
	for (j = 1; j <= count; j++) {
		regex = "/" regex_of_pattern(tidy_path(patterns[j])) "$"
		for (i = 1; i <= test_count; i++) {
			if ((folder "/" test_entry[i]) !~ regex && (folder "/" stem_of(test_entry[i])) !~ regex)
				continue
			is_selected[i]
			matched_patterns = add_new(matched_patterns, patterns[j])
		}
	}
}

function regex_of_pattern(pattern,    regex, piece) {
	while (pattern != "") {
		piece = substr(pattern, 1, match(pattern, /^\[!?[^]!\\[]+\]/) ? RLENGTH : 1)
		pattern = substr(pattern, length(piece) + 1)
		if (length(piece) > 1)
			sub(/^\[!/, "[^", piece)
		else if (piece == "*" || piece == "?")
			piece = piece == "*" ? "[^/]*" : "[^/]"
		else if (index("\\^$.[|()+{", piece))
			piece = "\\" piece
		regex = regex piece
	}
	return regex
}
