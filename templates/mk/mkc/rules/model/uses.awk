# USES: the libraries of the tree that a target names, and those that they name.

# The folder's own libraries that the folder's USES leads to cannot use it in their turn.
function find_shared_uses(    list, i) {
	shared_uses = target_uses[0]
	for (i = 1; i <= split(shared_uses, list, " "); i++)
		if (list[i] in library_number)
			shared_uses = add_all_new(shared_uses, target_uses[library_number[list[i]]])
}

function uses_of(t,    text, list, count, i, is_used_by_all) {
	if (target_kind[t] == "tool" || target_kind[t] == "none")
		return ""
	text = t ? target_uses[t] : ""
	is_used_by_all = is_library(t) && has_word(shared_uses, target_name[t])
	count = split(target_uses[0], list, " ")
	for (i = 1; i <= count; i++)
		if (!is_used_by_all || list[i] ~ /\//)
			text = add_new(text, list[i])
	return text
}

# "user" says for a message who names the library.
function is_known_library(id, user) {
	load_note(folder_of(id), 1)
	if (id in library_kind)
		return 1
	link_mistake = "USES" user " names " id ", which is no library of this tree" \
		(id ~ /\/|^lib/ ? "" : ", and configure sets no HAVE_" id) \
		(folder_libraries[folder_of(id)] == "" ? "" : \
		"; that folder has " replace(folder_libraries[folder_of(id)], " ", ", "))
	if (!MAY_LACK_LIBRARIES)
		fail(link_mistake)
	return 0
}

# The libraries and all that they use, each before its users.
function with_their_uses(ids, user) {
	split("", is_followed)
	followed_count = 0
	follow_uses(ids, user)
	return join(followed, 1, followed_count, " ")
}

# Adds to "followed" the libraries that it lacks, and loads their notes. A cycle is an error.
# An empty word on the stack marks the end of what the last library of the chain uses.
function follow_uses(ids, user,    stack, id, chain, depth, depth_of) {
	push_words(stack, ids)
	while (has_more(stack)) {
		if ((id = pop(stack)) == "") {
			id = chain[depth--]
			delete depth_of[id]
			is_followed[followed[++followed_count] = id]
		} else if (id in depth_of) {
			fail("USES has a cycle: " join(chain, depth_of[id], depth, " ") " " id)
		} else if (!(id in is_followed) &&
		    is_known_library(id, depth ? " of " chain[depth] : user)) {
			chain[depth_of[id] = ++depth] = id
			push(stack, "")
			push_words(stack, library_uses[id])
		}
	}
}

# The static libraries that are not installed, and so go whole into a library that uses them.
function absorbed(uses,    stack, id, ids) {
	push_words(stack, uses)
	while (has_more(stack)) {
		id = pop(stack)
		if (id in library_kind && library_kind[id] == "static" && !library_is_installed[id] &&
		    !has_word(ids, id)) {
			ids = add(ids, id)
			push_words(stack, library_uses[id])
		}
	}
	return ids
}
