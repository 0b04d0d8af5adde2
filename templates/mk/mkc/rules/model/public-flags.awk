# The flags that come with USES: a library's LIB_INCDIRS and LIB_PUBLIC_CFLAGS, and those of all the
# libraries that it uses. It adds brought_flags to a target.

# A note does not depend on these flags. Two folders that asked each other for one would never end.
function find_brought_flags(    t, ids, known) {
	for (t = 0; t <= target_count; t++) {
		ids = uses_of(t)
		if (is_library(t))
			ids = add(target_name[t], ids)
		else if (!t || target_kind[t] == "test")
			ids = add(ids, FOLDER_LIBRARY)
		if (!(ids in known))
			known[ids] = purpose == "note" ? "" : flags_brought_by(ids)
		brought_flags[t] = add(target_kind[t] == "plugin" ? public_flags[t] : "", known[ids])
	}
}

# This folder has no note yet. A name that is no library is passed over here, and reported later.
function flags_brought_by(ids,    stack, id, is_seen, words, is_brought, text) {
	push_words(stack, ids)
	while (has_more(stack)) {
		if ((id = pop(stack)) in is_seen)
			continue
		is_seen[id]
		words = ""
		if (id in library_number) {
			words = public_flags[library_number[id]]
			push_words(stack, uses_of(library_number[id]))
		} else if (folder_of(id) != "." && load_note(folder_of(id), 1) && id in library_kind) {
			words = with_folders_from(folder_of(id), library_public_flags[id])
			push_words(stack, library_uses[id])
		}
		if (!(words in is_brought))
			text = add(text, words)
		is_brought[words]
	}
	return text
}

# Flags of that folder, with each -I as it is named from here.
function with_folders_from(folder, words,    list, count, i) {
	count = flag_words(words, list)
	for (i = 1; i <= count; i++)
		if (unquote(list[i]) ~ /^-I/)
			list[i] = "-I" quote(seen_from_here(folder, substr(unquote(list[i]), 3)))
	return join(list, 1, count, " ")
}
