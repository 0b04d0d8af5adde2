# The model: every program, test, library and plug-in of the folder is a numbered target, with
#   target_name    as in CFLAGS_name
#   target_kind    program, tool (of BUILD_PROGS), test, static, shared or plugin
#   target_file    what linking makes; libraries.awk adds the other files of a library
#   target_goal    what builds it: all, check, or nothing but its name
#   source, source_count, target_languages

function read_targets() {
	if (value("VARIANT") != "" && variant_flags() == "")
		fail("VARIANT is debug, release, profile or sanitize, not " value("VARIANT"))
	HAS_LIBRARIES = is_set("mk_module_lib")
	HAS_PROGRAMS = is_set("mk_module_prog")
	# Libraries come first, and so have the first claim to an object's plain name.
	if (HAS_LIBRARIES)
		read_libraries()
	if (HAS_PROGRAMS) {
		read_programs("PROG")
		read_programs("PROGS")
		read_programs("NOINST_PROGS")
		read_programs("CHECK_PROGS")
		read_programs("EXTRA_PROGS")
	}
	if (HAS_LIBRARIES || HAS_PROGRAMS)
		read_tools()
	read_tests()
	add_linked_sources()
}

function is_library(t) { return target_kind[t] == "static" || target_kind[t] == "shared" }

function new_target(list, name, kind) {
	if (!is_plain_name(name))
		fail(list " has " name ", and make cannot handle that name")
	target_name[++target_count] = name
	target_kind[target_count] = kind
	target_goal[target_count] = list ~ /^(CHECK_|TESTS)/ ? "check" : list ~ /^EXTRA_/ ? "" : "all"
	# gawk 5.2 may crash when a function is passed an element that was never set.
	target_file[target_count] = target_archive[target_count] = target_symlinks[target_count] = ""
	source_count[target_count] = 0
	if (IS_AUTOMAKE && kind != "tool")
		read_link_words(target_count)
	return target_count
}

function claim_file(t, file) {
	if (file in maker_of && maker_of[file] != t)
		fail("Two targets would both make " file)
	maker_of[file] = t
	return file
}

# A list's words, each once.
function names_in(list, names) { return split(add_all_new("", value(list)), names, " ") }

function read_programs(list,    names, count, i, t) {
	count = names_in(list, names)
	for (i = 1; i <= count; i++) {
		if (list == "PROG" && has_word(value("PROGS"), names[i]))
			continue
		if (IS_AUTOMAKE)
			names[i] = without_ending(tidy_path(names[i]))
		if (program_named(names[i]))
			continue
		t = program_number[names[i]] = new_target(list, names[i], "program")
		may_be_installed[t] = list ~ /^PROGS?$/
		target_file[t] = claim_file(t, names[i] value("EXECSUFFIX"))
		takes_objs[t] = list == "PROG"
		if (list == "PROG" && value(own("SRCS", t)) == "")
			add_folder_sources(t)
		else
			add_own_sources(t, names[i] ".c")
		add_resources(t)
	}
}

function read_tools(    names, count, i, t) {
	count = names_in("BUILD_PROGS", names)
	for (i = 1; i <= count; i++) {
		t = new_target("BUILD_PROGS", names[i], "tool")
		target_file[t] = claim_file(t, names[i] BUILD_SUFFIX)
		add_own_sources(t, names[i] ".c")
		if (value(own("USES", t)) != "")
			fail(own("USES", t) " names libraries for the host, and " names[i] " is in BUILD_PROGS")
	}
}

function add_source(t, path,    suffix) {
	suffix = suffix_of(path)
	if ((t, path) in has_source || suffix ~ /^\.(h|hh|hpp|hxx)$/)
		return
	if (IS_AUTOMAKE && !(suffix in language_of))
		return add_other_source(t, path)
	if (suffix == ".l" || suffix == ".y")
		return add_source(t, translation_of(t, path, suffix, ".c"))
	if (!(suffix in language_of))
		return fail("No language is known for " path)
	has_source[t, path]
	source[t, ++source_count[t]] = path
	target_languages[t] = add_new(target_languages[t], language_of[suffix])
}

function add_listed_sources(t, list,    files, count, i) {
	count = files_of(list, files)
	for (i = 1; i <= count; i++)
		add_source(t, files[i])
}

function add_own_sources(t, usual) {
	if (IS_AUTOMAKE ? !is_set(own("SRCS", t)) : value(own("SRCS", t)) == "")
		add_source(t, usual)
	else
		add_listed_sources(t, own("SRCS", t))
}

function is_compiled(path) { return suffix_of(path) in language_of || path ~ /\.[ly]$/ }

# PROG and LIB have SRCS, and the sources among SRCS_GENERATED.
function add_folder_sources(t,    files, count, i) {
	add_listed_sources(t, "SRCS")
	count = split(value("SRCS_GENERATED"), files, " ")
	for (i = 1; i <= count; i++)
		if (is_compiled(files[i]))
			add_source(t, tidy_path(within("BLDDIR", files[i])))
}

function add_resources(t,    files, count, i) {
	if (FORMAT == "pe")
		add_listed_sources(t, "WINRES")
	count = files_of("MOC_HDRS", files)
	for (i = 1; i <= count; i++)
		add_source(t, translation_of(t, files[i], "moc", ".moc.cpp"))
	count = files_of("EMBED", files)
	for (i = 1; i <= count; i++)
		add_source(t, translation_of(t, files[i], "embed", ".embed.c"))
}
