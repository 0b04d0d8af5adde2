# The reader for a Makefile that came from a Makefile.am. It fills in the same targets as the
# readers of PROGS and LIBRARIES do, by Automake's rules.

function is_from_automake() { return is_set("mk_module_automake") }

function read_automake_folder(    list, count, i) {
	if (!is_from_automake())
		return
	ALL = "mk-here"
	USES_ORDERS_FOLDERS = 0
	# configure may have switched off a library that an unbuilt target names, or a set of files.
	MAY_LACK_LIBRARIES = MAY_SKIP_FILESETS = 1
	is_taken["LIBRARIES"] = is_taken["PROGS"] = is_taken["TESTS"] = 1
	count = names_in("OWN_RULES", list)
	for (i = 1; i <= count; i++)
		has_own_rule[list[i]]

	# A "." among the folders stands for this one.
	FIRST_FOLDERS = trim(before(" " without_repeats(value("SUBDIR")) " ", " . "))
	LATER_FOLDERS = trim(after(" " without_repeats(value("SUBDIR")) " ", " . "))
	SUBFOLDERS = add(FIRST_FOLDERS, LATER_FOLDERS)
}

function read_automake_libraries() {
	if (!is_from_automake() || !HAS_LIBRARIES)
		return
	read_libtool_list("LIBRARIES", "all")
	read_libtool_list("CHECK_LIBRARIES", "check")
	read_libtool_list("EXTRA_LIBRARIES", "")
}

# A list from configure has the names of libtool's files.
function read_libtool_list(list, goal,    words, count, i, name) {
	count = split(value(list), words, " ")
	for (i = 1; i <= count; i++) {
		name = words[i] ~ /\.l?a$/ ? stem_of(name_of(words[i])) : "lib" words[i]
		if (!(name in is_library_name))
			list_automake_sources(new_library(list, name, goal))
	}
}

function read_automake_programs() {
	if (!is_from_automake() || !HAS_PROGRAMS)
		return
	read_program_list("PROGS", "all")
	read_program_list("NOINST_PROGS", "all")
	read_program_list("CHECK_PROGS", "check")
	read_program_list("EXTRA_PROGS", "")
}

function read_program_list(list, goal,    words, count, i, name) {
	count = split(value(list), words, " ")
	for (i = 1; i <= count; i++)
		if (!program_named(name = without_ending(tidy_path(words[i]))))
			list_automake_sources(new_program(list, name, goal, list == "PROGS"))
}

# A list from configure names a program with its ending.
function without_ending(name) {
	return suffix_of(name) == value("EXECSUFFIX") ? stem_of(name) : name
}

# An empty list of sources means none.
function list_automake_sources(t) {
	if (is_set(own("SRCS", t)))
		list_sources_in(t, own("SRCS", t))
	else
		list_source(t, target_name[t] ".c")
}

function read_automake_tests(    entries, count, i) {
	if (!is_from_automake())
		return
	TESTS_ARE_DRIVEN = 1
	count = files_of("TESTS", entries)
	for (i = 1; i <= count; i++)
		if (!(entries[i] in is_test))
			add_test(entries[i], entries[i], program_named(without_ending(entries[i])))
}

function read_automake_settings(    t, files, count, i) {
	for (t = 0; is_from_automake() && t <= target_count; t++) {
		delete follows_folders[t]
		# A user of libtool's libraries counts on being linked with all that they need.
		links_indirect_needs[t]
		if (target_kind[t] != "tool") {
			read_leading_flags(t)
			read_link_words(t)
		}
		if (t)
			sort_sources(t)
	}
	count = is_from_automake() ? files_of("MAN_PAGES", files) : 0
	for (i = 1; i <= count; i++)
		add_named_page(files[i], substr(suffix_of(files[i]), 2, 1))
	for (i = 1; is_from_automake() && i <= 9; i++)
		read_pages_of_section(i)
}

# The project's flags come before the builder's. A target's own replace the folder's.
function read_leading_flags(t,    kinds, count, i, names) {
	count = split(FLAG_KINDS, kinds, " ")
	for (i = 1; i <= count; i++) {
		names = if_any(setting("AM_" kinds[i], t))
		if (kinds[i] == "CPPFLAGS")
			names = add(add(add(if_any("DEFS"), if_any("DEFAULT_INCLUDES")), if_any("INCLUDES")),
				names)
		target_flags[t, kinds[i]] = add(names, target_flags[t, kinds[i]])
	}
}

# Leaves among the sources those that a compiler takes. Those in LDADD stand for objects that any
# target may share, and so get the folder's flags.
function sort_sources(t,    count, i, path, is_own, files) {
	count = listed_count[t]
	listed_count[t] = 0
	for (i = 1; i <= count; i++)
		is_own[sort_source(t, listed_source[t, i])]
	count = files_among(linked_sources[t], own("LDADD", t), files)
	for (i = 1; i <= count; i++)
		if (!((path = sort_source(t, files[i])) in is_own))
			has_folder_flags[t, path]
}

# Returns the file that is compiled. One of no known language is listed only to be distributed.
function sort_source(t, path) {
	if (is_grammar(path))
		path = translated_beside(t, path)
	if (path ~ /\.l?o$/)
		given_objects[t] = add(given_objects[t], stem_of(path) ".o")
	else if (suffix_of(path) in language_of)
		list_source(t, path)
	if (path ~ /\.rc$/)
		resource_flags[t] = flags_for_windres(t)
	return path
}

function is_grammar(path) { return path ~ /\.(y|yy|ypp|yxx|y\+\+|l|ll|lpp|lxx|l\+\+)$/ }

# parse.y becomes parse.c beside it.
function translated_beside(t, path,    suffix, output) {
	suffix = suffix_of(path)
	gsub(/[yl]/, "c", suffix)
	output = stem_of(path) suffix
	if (!(output in grammar_of)) {
		grammar_of[output] = path
		grammar_outputs[++grammar_count] = output
		grammar_flags[output] = setting(path ~ /\.y[^.]*$/ ? "AM_YFLAGS" : "AM_LFLAGS", t)
		needs_own_recipe[output]
	}
	return output
}

# Of the preprocessor's flags, windres takes only these.
function flags_for_windres(t,    list, count, i, text) {
	count = flag_words(all_evaluated("CPPFLAGS", t), list)
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^-[DUI]./)
			text = add(add(text, for_make(list[i])), list[i] ~ /^-I/ ? source_twin(list[i]) : "")
	return add(text, "${AM_RCFLAGS} ${RCFLAGS}")
}

function read_pages_of_section(number,    files, count, i) {
	count = files_of("MAN" number, files)
	for (i = 1; i <= count; i++)
		add_named_page(files[i], number)
	is_taken["MAN" number]
}

# A page gets the suffix of its section, if it has another.
function add_named_page(file, number,    name) {
	name = name_of(file)
	named_page[number, ++named_page_count[number]] = file
	page_name[number, file] = substr(suffix_of(name), 2, 1) == number ? name : \
		stem_of(name) "." number
}
