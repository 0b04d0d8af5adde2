# Why a stale file is made again, for make EXPLAIN=1. Only the generator sees both its commands.

function stale_reason(file) {
	if (!(file in last_command) || cleans != "")
		return ""
	if (last_command[file] != present_command[file])
		return command_change(last_command[file], present_command[file])
	if (file in stale_inputs)
		return some_words(stale_inputs[file]) " changed"
	return file in is_stale ? "it makes other files than before" : \
		"a library or a generated header is no longer made"
}

function command_change(old, new,    added, removed, text) {
	added = words_not_in(new, old)
	removed = words_not_in(old, new)
	# A compiler's identity stands in a recorded command as a number.
	if (added ~ /^[0-9]+$/ && removed ~ /^[0-9]*$/ && is_identity(added))
		return "the compiler changed"
	if (added removed == "")
		return "the order of its command's words changed"
	if (added != "")
		text = "gained " some_words(added)
	if (removed != "")
		text = text (text == "" ? "" : ", and ") "lost " some_words(removed)
	return "its command " text
}

function is_identity(word,    compilers, count) {
	for (count = split("CC CXX OBJC FC CC_FOR_BUILD CXX_FOR_BUILD", compilers, " "); count; count--)
		if (identity_of(compilers[count]) == word)
			return 1
	return 0
}

function words_not_in(text, other,    list, count, i, is_known, kept) {
	for (i = shell_words(other, list); i > 0; i--)
		is_known[list[i]]
	count = shell_words(text, list)
	for (i = 1; i <= count; i++)
		if (!(list[i] in is_known))
			is_known[list[++kept] = list[i]]
	return join(list, 1, kept + 0, " ")
}

function some_words(text,    list, count) {
	count = shell_words(text, list)
	return count <= 8 ? text : join(list, 1, 7, " ") " and " (count - 7) " more"
}
