# The libraries of the tree that one link needs, in order. gather() leaves what it found in:
#   link_order      the libraries, each before those that it needs
#   link_form[id]   archive or shared
#   link_is_used    the set that USES leads to; link_is_implied, what the target's flags lead to
#   link_words      the flags that the archives bring
#   link_folders    the -L folders of the tree
#   link_loaded     the folders of the shared libraries that will be loaded
#   link_hidden     the shared libraries that only other shared ones need
#   link_mistake    why the link cannot work, where that is told only if it is tried
#   link_outside    the words that may name a library which has no note

function gather(t, uses, words,    named, list, count, i) {
	link_order = link_words = link_folders = link_loaded = link_hidden = link_outside = ""
	link_mistake = ""
	link_is_static = is_static_link(t)
	link_prefers_archives = link_is_static || t in prefers_archives
	link_is_indirect = t in links_indirect_needs
	link_self = is_library(t) ? target_name[t] : ""
	split("", link_form)
	split("", link_is_used)
	split("", link_is_implied)
	split("", link_wants_archive)
	split("", link_needs)
	split("", link_is_hidden)
	with_their_uses(uses, t ? " of " target_name[t] : "")
	named = libraries_named(".", words)
	visit_all(add(uses, named))
	add_with_needs(uses, link_is_used)
	count = split(named, list, " ")
	for (i = 1; i <= count; i++)
		add_with_needs(link_needs[list[i]], link_is_implied)
}

function add_with_needs(ids, set,    stack, id) {
	push_words(stack, ids)
	while (has_more(stack)) {
		if (!((id = pop(stack)) in set)) {
			set[id]
			push_words(stack, link_needs[id])
		}
	}
}

# A relative path is from that folder.
function rebased(folder, word) {
	if (word ~ /^-L/)
		return "-L" quote(seen_from_here(folder, folder_named(word)))
	if (is_library_file(word))
		return quote(seen_from_here(folder, within("BLDDIR", unquote(word))))
	return word
}

# The library of the tree that a word names, if any. "folders" are those of its -L options.
function library_named(word, folders,    list, count, i, id) {
	if (is_library_file(word)) {
		id = unquote(word)
		sub(/\.(dll\.a|a|so|so\.[0-9.]+|([0-9]+\.)?dylib)$/, "", id)
		if (id ~ /^\// || !load_note(folder_of(id), 0) || !(id in library_kind))
			return ""
		if (word ~ /\.a$/ && word !~ /\.dll\.a$/)
			link_wants_archive[id] = 1
		return id
	}
	count = word ~ /^-l./ ? split(folders, list, " ") : 0
	for (i = 1; i <= count; i++) {
		id = seen_from_here(list[i], "lib" substr(word, 3))
		if (id in library_kind)
			return id
	}
	return ""
}

# Returns the libraries of the tree among a folder's flags, and leaves the other words in link_rest.
function libraries_named(folder, words,    list, count, i, folders, id, ids) {
	count = flag_words(words, list)
	for (i = 1; i <= count; i++) {
		if (list[i] ~ /^-L/ && names_tree_folder(list[i]) && is_plain_name(folder_named(list[i]))) {
			id = seen_from_here(folder, folder_named(list[i]))
			load_note(id, 0)
			folders = add_new(folders, id)
			link_folders = add_new(link_folders, id)
		}
	}
	link_rest = ""
	for (i = 1; i <= count; i++) {
		list[i] = rebased(folder, list[i])
		if ((id = library_named(list[i], folders)) == "") {
			link_rest = add(link_rest, list[i])
			if (list[i] ~ /^-[lL]./ || is_library_file(list[i]))
				link_outside = add_new(link_outside, list[i])
		} else if (id != link_self) {
			ids = add_new(ids, id)
		}
	}
	return ids
}

# Fills link_order from its end, so that independent libraries keep their order. A library stays
# on the stack, under an empty word, until all that it needs is in the list.
function visit_all(ids,    stack, id, words) {
	push_words_backwards(stack, ids)
	while (has_more(stack)) {
		if ((id = pop(stack)) == "") {
			bring(words[id = pop(stack)])
			link_order = add(id, link_order)
		} else if (id in library_kind && !(id in link_form)) {
			words[id] = visit(id)
			push(stack, id)
			push(stack, "")
			push_words_backwards(stack, link_needs[id])
		}
	}
}

function needs_of(id) {
	return add(library_uses[id], libraries_named(folder_of(id), library_words[id]))
}

# Settles a library's form and its needs. Returns the flags that it brings to the link.
function visit(id) {
	link_form[id] = library_kind[id] == "shared" ? "shared" : "archive"
	if ((link_prefers_archives || id in link_wants_archive) && library_archive[id] != "")
		link_form[id] = "archive"
	follow_uses(library_uses[id], " of " id)
	if (link_form[id] == "shared") {
		visit_loaded(id)
		return ""
	}
	link_needs[id] = needs_of(id)
	return link_rest
}

function bring(words) {
	if (!index(" " link_words " ", " " words " "))
		link_words = add(words, link_words)
}

# What a shared library needs must be found. Only some targets count on being linked with it.
function visit_loaded(id,    stack, words) {
	push(stack, id)
	while (has_more(stack)) {
		if ((id = pop(stack)) == "") {
			id = pop(stack)
			if (link_is_indirect)
				bring(words[id])
		} else if (id in library_kind && !(id in link_is_hidden)) {
			push(stack, id)
			push(stack, "")
			push_words(stack, add_loaded(id))
			words[id] = link_rest
		}
	}
}

# Adds the folders where the loader will find a library and its needs. Returns those needs.
function add_loaded(id,    folders, outside, needs) {
	link_is_hidden[id]
	if (library_kind[id] == "shared") {
		link_loaded = add_new(link_loaded, folder_of(id))
		link_hidden = add(link_hidden, id)
	}
	folders = link_folders
	outside = link_outside
	link_folders = ""
	follow_uses(library_uses[id], " of " id)
	needs = needs_of(id)
	link_loaded = add_all_new(link_loaded, link_folders)
	link_folders = folders
	link_outside = outside
	return needs
}
