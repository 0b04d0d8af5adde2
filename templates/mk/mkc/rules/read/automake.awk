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
	reserve_file_names()
	CLEANED = without_sources(CLEANED " " value("MOSTLYCLEANFILES"))
	DISTCLEANED = without_sources(DISTCLEANED)
	shipped_files = without_sources(value("EXTRA_DIST"))
	read_automake_languages()
	# A subfolder may have rules of its own under Automake's names.
	goal_below["regress"] = "check"
	goal_below["deinstall"] = "uninstall"
	goal_below["cleandir"] = "${mk_cleaning_in_${mk_phase}}"

	# A "." among the folders stands for this one.
	FIRST_FOLDERS = trim(before(" " without_repeats(value("SUBDIR")) " ", " . "))
	LATER_FOLDERS = trim(after(" " without_repeats(value("SUBDIR")) " ", " . "))
	SUBFOLDERS = add(FIRST_FOLDERS, LATER_FOLDERS)
}

# Automake has no such targets, so a project may have a file of that name.
function reserve_file_names(    names, i, files) {
	has_own_rule["configure"]
	files = value("NOINST_FILES") " " value("CHECK_FILES") " " value("BUILT_SOURCES")
	files = files " " value("TESTS")
	for (i = split(value("FILESETS"), names, " "); i > 0; i--)
		files = files " " value("FILES_" names[i])
	for (i = split("test run help lint", names, " "); i > 0; i--)
		if (has_word(files, names[i]))
			has_own_rule[names[i]]
}

function read_automake_languages(    suffixes, i) {
	language_row(".mm CXX CXX cc OBJCXX CPPFLAGS OBJCXXFLAGS")
	for (i = split(".f95 .f03 .f08", suffixes, " "); i > 0; i--)
		language_row(suffixes[i] " FC FC fortran FC FFLAGS")
	for (i = split(".F .F90 .F95 .F03 .F08", suffixes, " "); i > 0; i--)
		language_row(suffixes[i] " FC FC fortran FC CPPFLAGS FFLAGS")
	# After AM_PROG_AS, assembly has a compiler and flags of its own.
	if (!is_set("CCAS"))
		return
	language_row(".S  C  AS  cc  CCAS  CPPFLAGS ASFLAGS")
	language_row(".sx C  AS  cc  CCAS  CPPFLAGS ASFLAGS")
	language_row(".s  C  AS  as  CCAS  ASFLAGS")
}

# Autotools made these files, so a list for cleaning may name them. Now they are the author's.
function without_sources(files,    list, count, i, kept) {
	count = shell_words(files, list)
	for (i = 1; i <= count; i++)
		if (name_of(unquote(list[i])) !~ /^(Makefile|configure|configure\.in)$/)
			list[++kept] = list[i]
	return join(list, 1, kept + 0, " ")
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

function read_automake_settings(    t, i) {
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
	for (i = 0; is_from_automake() && i <= 9; i++)
		read_pages(i ? "MAN" i : "MAN_PAGES", i ? i : "")
}

# The project's flags come before the builder's. A target's own replace the folder's.
function read_leading_flags(t,    kinds, count, i, names) {
	count = split(FLAG_KINDS, kinds, " ")
	for (i = 1; i <= count; i++) {
		names = if_any(setting("AM_" kinds[i], t))
		if (kinds[i] == "CPPFLAGS")
			names = add(add(add(if_any("DEFS"), if_any("DEFAULT_INCLUDES")), if_any("INCLUDES")),
				names)
		if (kinds[i] == "ASFLAGS" && is_set("CCAS"))
			target_flags[t, kinds[i]] = add("CCASFLAGS", t ? if_any(own("ASFLAGS", t)) : "")
		target_flags[t, kinds[i]] = add(names, target_flags[t, kinds[i]])
	}
	target_flags[t, "OBJCXXFLAGS"] = add(if_any(setting("AM_OBJCXXFLAGS", t)), "OBJCXXFLAGS")
}

# Leaves among the sources those that a compiler takes. Those in LDADD stand for objects that any
# target may share, and so get the folder's flags.
function sort_sources(t,    count, i, files) {
	count = listed_count[t]
	for (i = 1; i <= count; i++)
		files[i] = listed_source[t, i]
	listed_count[t] = 0
	for (i = 1; i <= count; i++)
		add_source_of(t, t, files[i])
	count = files_among(linked_sources[t], own("LDADD", t), files)
	for (i = 1; i <= count; i++)
		add_source_of(0, t, files[i])
}

# Gives target t a source that is compiled with the flags of the owner: a target, or 0 for the
# folder. One of no known language is listed only to be distributed.
function add_source_of(owner, t, path) {
	if (path ~ /\.l?o$/)
		return add_named_object(t, path)
	if (is_grammar(path))
		path = translated_beside(t, path)
	if (!(suffix_of(path) in language_of) || is_listed_source[t, path]++)
		return
	# Automake has no rule for a resource script, so a project may list one for every system.
	if (path ~ /\.rc$/ && FORMAT != "pe")
		return
	list_source(t, path)
	if (owner != t && (owner || has_own_flags(t)))
		flags_owner[t, path] = owner
	if (path ~ /\.rc$/)
		resource_flags[t] = flags_for_windres(t)
}

function has_own_flags(t,    kinds, i) {
	for (i = split(FLAG_KINDS, kinds, " "); i > 0; i--)
		if (kinds[i] !~ /^(LDFLAGS|LIBS)$/ &&
		    (is_set(own("AM_" kinds[i], t)) || is_set(own(kinds[i], t))))
			return 1
	return 0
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

# With no number, each page goes to the section in its suffix. A pattern may be the target of a rule
# that makes the pages, so it is matched only when they are installed.
function read_pages(list, number,    words, count, i, files, n, part) {
	count = split(value(list), words, " ")
	for (i = 1; i <= count; i++) {
		part = substr(suffix_of(words[i]), 2, 1)
		if (is_pattern(words[i]) && part ~ /^[1-9]$/ && (number == "" || number == part))
			named_page[part, ++named_page_count[part]] = within("SRCDIR", words[i])
		else
			for (n = files_among(words[i], list, files); n > 0; n--)
				add_named_page(files[n], number != "" ? number : substr(suffix_of(files[n]), 2, 1))
	}
	is_taken[list]
}

# A page gets the suffix of its section, if it has another.
function add_named_page(file, number,    name) {
	name = name_of(file)
	named_page[number, ++named_page_count[number]] = file
	page_name[number, file] = substr(suffix_of(name), 2, 1) == number ? name : \
		stem_of(name) "." number
}
