# The libraries of a package, from the notes of the whole tree, and what their users must be given.
# Each packaged library has the fields of its note, which model/packages.awk lists:
#   member_package[id, FORM], member_file, member_soname, member_headers, member_description,
#   member_url, member_target

# Leaves all packaged libraries in "packaged", in the order of SUBDIR from the top. This folder is
# at the bottom of the stack, so it is still new by then only if no SUBDIR leads to it.
function find_packaged_libraries(    stack, folder, is_seen) {
	push(stack, ".")
	push(stack, way_from_here(value("TOP")))
	while (has_more(stack)) {
		if ((folder = pop(stack)) in is_seen || !load_note(folder, 0))
			continue
		is_seen[folder]
		if (!has_more(stack))
			IS_OUTSIDE_SUBDIR = 1
		packaged = add(packaged, read_package_note(folder))
		push_words(stack, noted["subdir", folder])
	}
}

# Returns the folder's packaged libraries.
function read_package_note(folder,    lines, count, i, field, id, ids) {
	count = split(note_text[folder], lines, "\n")
	for (i = 1; i <= count; i++) {
		split(lines[i], field, "\t")
		id = seen_from_here(folder, field[2])
		if (field[1] == "private") {
			library_modules[id] = field[3]
			library_other_words[id] = field[4]
		} else if (field[1] == "package") {
			ids = add(ids, id)
			member_package[id, "pc"] = field[3]
			member_package[id, "cmake"] = field[4]
			member_file[id] = field[5]
			member_soname[id] = field[6]
			member_headers[id] = field[7]
			member_description[id] = field[8]
			member_url[id] = field[9]
			member_target[id] = field[10]
		}
	}
	return ids
}

function package_of(id, form) {
	return (id, form) in member_package ? member_package[id, form] : ""
}

# Puts a package's libraries in "members", and returns their number. Only the folder of the first
# installs the package, so for any other this returns 0. A folder that SUBDIR omits has to.
function members_to_install(form, name, members,    list, count, i, kept) {
	count = split(packaged, list, " ")
	for (i = 1; i <= count; i++)
		if (package_of(list[i], form) == name)
			members[++kept] = list[i]
	return IS_OUTSIDE_SUBDIR || folder_of(members[1]) == "." ? kept : 0
}

# The libraries of the tree that these need, with themselves, each before those that it needs.
# Unlike in a link, the needs of a shared one count too.
function in_link_order(ids,    stack, id, is_seen, ordered) {
	push_words_backwards(stack, ids)
	while (has_more(stack)) {
		if ((id = pop(stack)) == "") {
			ordered = add(pop(stack), ordered)
		} else if (!(id in is_seen) && is_known_library(id, "")) {
			is_seen[id]
			read_package_note(folder_of(id))
			push(stack, id)
			push(stack, "")
			push_words_backwards(stack, needs_of(id))
		}
	}
	return ordered
}

# Finds what a user of one library needs beside it, for a package of that form:
#   needed_members   the packaged libraries that it uses, which bring their own needs
#   needed_modules   pkg-config modules, with commas between them. A CMake package takes their flags
#   needed_words     for a link with its archive
function find_member_needs(member, form,    list, count, i, id, is_reached, whole, languages) {
	needed_members = needed_modules = needed_words = ""
	count = split(in_link_order(member), list, " ")
	whole = absorbed(library_uses[member])
	is_reached[member]
	for (i = 1; i <= count; i++) {
		if (!((id = list[i]) in is_reached))
			continue
		if (id != member && package_of(id, form) != "") {
			needed_members = add(needed_members, id)
			continue
		}
		if (id != member && library_is_installed[id]) {
			needed_words = add(needed_words, library_option(id, form))
			whole = add(whole, absorbed(library_uses[id]))
		} else if (id != member && !has_word(whole, id)) {
			lacks_library(member, id, library_kind[id] == "shared")
		}
		languages = add_all_new(languages, library_languages[id])
		add_words_to_set(needs_of(id), is_reached)
		add_outside_needs(member, id, form)
	}
	needed_words = add(needed_words, language_runtimes(languages))
}

function add_words_to_set(words, set,    list, i) {
	for (i = split(words, list, " "); i > 0; i--)
		set[list[i]]
}

# A shared library has taken in the archives that it names. It does need a shared one.
function lacks_library(member, id, is_shared_one) {
	if (is_shared_one || library_archive[member] != "")
		fail("the package of " name_of(member) " would not link, as it needs " id \
			", which is not installed; install that, or name a static library in USES")
}

# How a user links with an installed library of the tree.
function library_option(id, form) {
	if (form == "cmake" && library_archive[id] != "")
		return quote(library_destination[id] "/" name_of(library_archive[id]))
	return "-L" quote(library_destination[id]) " -l" substr(name_of(id), 4)
}

function add_outside_needs(member, id, form,    words, list, count, i) {
	words = library_words[id]
	if (form == "pc" && id in library_modules) {
		needed_modules = with_modules(needed_modules, library_modules[id])
		words = library_other_words[id]
	}
	libraries_named(folder_of(id), words)
	count = flag_words(link_rest, list)
	for (i = 1; i <= count; i++) {
		if (list[i] ~ /^-(arch|isysroot)$/)
			i++
		else if (is_library_file(list[i]) && within("SRCDIR", unquote(list[i])) !~ /^\//)
			lacks_library(member, list[i], list[i] !~ /\.a$/)
		else if (!is_for_this_build(list[i]))
			needed_words = add(needed_words, without_sysroot(list[i]))
	}
}

function with_modules(modules, more,    list, count, i) {
	count = split(more, list, ",")
	for (i = 1; i <= count; i++)
		if (!index(", " modules ", ", ", " trim(list[i]) ", "))
			modules = modules (modules == "" ? "" : ", ") trim(list[i])
	return modules
}

# Whether a flag names a place in the tree, or says how the library itself was to be made.
function is_for_this_build(word) {
	if (word ~ /^-[IL]/)
		return within("SRCDIR", folder_named(word)) !~ /^(\/|[A-Za-z]:)/
	if (word ~ /^-(m32|m64|flto|pg|static|-sysroot=.*)$|^-Wl,.*(version-script|soname|exported_)/)
		return 1
	return word ~ /^-Wl,/ && (is_builders(word) || names_root(word, "SRCDIR") ||
		names_root(word, "BLDDIR"))
}

function names_root(word, root) { return value(root) != "" && index(word "/", value(root) "/") }

# An installed file names folders as the host will have them.
function without_sysroot(word,    root) {
	root = value("PKG_CONFIG_SYSROOT_DIR")
	sub(/\/+$/, "", root)
	if (root == "" || before(unquote(word), root "/") !~ /^(-[IL]|-isystem|-Wl,.*,)?$/ ||
	    !index(unquote(word), root "/"))
		return word
	return quote(before(unquote(word), root "/") "/" after(unquote(word), root "/"))
}

# The user's link may be made by a C compiler.
function language_runtimes(languages,    text) {
	if (has_word(languages, "CXX"))
		text = has_llvm_runtime() ? "-lc++ -lm" : "-lstdc++ -lm"
	if (has_word(languages, "OBJC"))
		text = add(text, "-lobjc")
	return has_word(languages, "FC") ? add(text, "-lgfortran") : text
}

function has_llvm_runtime(    words) {
	words = value("CXX") " " value("CXXFLAGS")
	if (words ~ /-stdlib=/)
		return words ~ /-stdlib=libc\+\+/
	return value("CXX_ID") != "gcc" && value("HOST") ~ /-(darwin|apple-|freebsd|openbsd|android)/
}

# A library's header folders as -I options, and its LIB_PUBLIC_CFLAGS. Returns their number.
function compile_words_of(id, words,    list, count, i, kept) {
	split("", words)
	count = shell_words(member_headers[id], list)
	for (i = 1; i <= count; i++)
		if (!has_word(join(list, 1, i - 1, " "), list[i]))
			words[++kept] = "-I" list[i]
	count = flag_words(library_public_flags[id], list)
	for (i = 1; i <= count; i++)
		if (list[i] !~ /^-I/ || !is_for_this_build(list[i]))
			words[++kept] = without_sysroot(list[i])
	return kept + 0
}

# That of the project, or else that of the first library of the folder that has one.
function package_version(    t) {
	for (t = 1; value("VERSION") == "" && t <= target_count; t++)
		if (plain_version[t] != "")
			return plain_version[t]
	return value("VERSION") == "" ? 0 : one_line("VERSION")
}
