# USES: the libraries of the tree that a target names, and those that they name.

function uses_listed(name,    list, count, i, text) {
	count = split(value(name), list, " ")
	for (i = 1; i <= count; i++) {
		if (IS_AUTOMAKE)
			sub(/\.l?a$/, "", list[i])
		text = add_new(text, seen_from_here(".", within("SRCDIR", within("BLDDIR", list[i]))))
	}
	return text
}

# The folder's own libraries that USES leads to cannot use it in their turn.
function find_shared_uses(    list, count, i) {
	shared_uses = uses_listed("USES")
	for (i = 1; i <= (count = split(shared_uses, list, " ")); i++)
		if (list[i] !~ /\//)
			shared_uses = add_all_new(shared_uses, uses_listed("USES_" list[i]))
}

function uses_of(t,    text, list, count, i, is_used_by_all) {
	if (target_kind[t] == "tool")
		return ""
	text = t ? uses_listed(own("USES", t)) : ""
	is_used_by_all = is_library(t) && has_word(shared_uses, target_name[t])
	count = split(uses_listed("USES"), list, " ")
	for (i = 1; i <= count; i++)
		if (!is_used_by_all || list[i] ~ /\//)
			text = add_new(text, list[i])
	return text
}

# Under Automake, a target that is never built may name a library that is switched off.
function is_known_library(id, user) {
	load_note(folder_of(id), 1)
	if (id in library_kind)
		return 1
	link_mistake = "USES" user " names " id ", which is no library of this tree" \
		(folder_libraries[folder_of(id)] == "" ? "" : \
		"; that folder has " replace(folder_libraries[folder_of(id)], " ", ", "))
	if (!IS_AUTOMAKE)
		fail(link_mistake)
	return 0
}

# The libraries and all that they use, each before its users. A cycle is an error.
function with_their_uses(ids, user, done, chain,    list, count, i, id) {
	count = split(ids, list, " ")
	for (i = 1; i <= count; i++) {
		id = list[i]
		if (has_word(chain, id))
			fail("USES has a cycle: " id " " after(" " chain " ", " " id " ") id)
		else if (!has_word(done, id) && is_known_library(id, user))
			done = add(with_their_uses(library_uses[id], " of " id, done, add(chain, id)), id)
	}
	return done
}

# The static libraries that are not installed, and so go whole into a library that uses them.
function absorbed(uses, done,    list, count, i, id) {
	count = split(uses, list, " ")
	for (i = 1; i <= count; i++) {
		id = list[i]
		if (id in library_kind && library_kind[id] == "static" && !library_is_installed[id] &&
		    !has_word(done, id))
			done = absorbed(library_uses[id], add(done, id))
	}
	return done
}
