# With build.automake.mk, a link may be given what libtool took: its options, and in LDADD libraries
# of the tree, objects and sources. Much of that comes from configure, so only make can sort it out.
# The words become the target's flags, its libraries and its settings. The variables stay as given.

BEGIN {
	LIBTOOL_PAIRS = "-version-info -version-number -release -export-symbols " \
		"-export-symbols-regex -rpath -R -bindir -dlopen -dlpreopen -shrext -weak " \
		"-precious-files-regex"
	LIBTOOL_SWITCHES = "-module -avoid-version -no-undefined -shared -static-libtool-libs " \
		"-export-dynamic -no-install -no-fast-install -prefer-pic -prefer-non-pic -thread-safe"
}

function read_link_words(t,    added, libraries, list, count, i) {
	split("", link_option)
	libraries_in_flags = ""
	if (t) {
		sort_flags(t, "LDFLAGS")
		# libtool's link gets the compiler's flags too.
		if (has_word(value(setting("AM_CFLAGS", t)), "-shared"))
			link_option["-shared"] = ""
		added = target_kind[t] == "program" ? setting("LDADD", t) : own("LDADD", t)
		target_flags[t, "LIBS"] = add(if_any(added), target_flags[t, "LIBS"])
		libraries = sort_flags(t, "LIBS")
	}
	if (libraries_in_flags != "")
		target_flags[t, "LIBS"] = derived_variable(libraries_in_flags) " " libraries
	count = split(target_uses[t], list, " ")
	for (i = 1; i <= count; i++)
		sub(/\.l?a$/, "", list[i])
	target_uses[t] = without_repeats(join(list, 1, count, " "))

	if (target_kind[t] == "program")
		apply_program_options(t)
	else if (target_kind[t] == "library")
		apply_library_options(t)
}

# Leaves among the target's flags of that kind only what a compiler takes.
function sort_flags(t, kind,    names, count, i) {
	count = flag_variables_of(kind, t, names)
	for (i = 1; i <= count; i++)
		if (names[i] != own("LDFLAGS", t))
			names[i] = sorted_variable(t, kind, names[i])
	return target_flags[t, kind] = join(names, 1, count, " ")
}

# Returns the variable's name if a compiler takes all its words, and else that of a new variable.
function sorted_variable(t, kind, name,    list, count, i, word, kept) {
	count = shell_words(value(name), list)
	for (i = 1; i <= count; i++) {
		word = list[i]
		# The import has respelled those that it saw, but this one may come from configure.
		if (word == "-static" && name ~ /^AM_LDFLAGS/ && is_yes("LINKS_AS_LIBTOOL"))
			word = "-static-libtool-libs"
		if (word ~ /^-(R|rpath)$/ && (word == "-R" || target_kind[t] == "program"))
			kept = add(kept, "-Wl,-rpath," list[++i])
		else if (has_word(LIBTOOL_PAIRS, word))
			link_option[word] = evaluated(derived_variable(list[++i]))
		else if (has_word(LIBTOOL_SWITCHES, word))
			link_option[word] = ""
		else if (word ~ /^-(Xlinker|framework|arch|T|u|L|include)$/)
			kept = add(kept, word " " list[++i])
		else if (word ~ /^-l./ && kind == "LDFLAGS")
			libraries_in_flags = add(libraries_in_flags, word)
		else if (is_tree_library(word))
			kept = add(kept, use_library(t, word))
		else if (word !~ /^[-`@]/ && is_source_or_object(word))
			linked_sources[t] = add(linked_sources[t], word)
		else
			kept = add(kept, for_compiler(word))
	}
	return kept == join(list, 1, count, " ") ? name : derived_variable(kept)
}

function is_tree_library(word) {
	if (word ~ /^[-`]/ || is_library_file(word))
		return 0
	return word ~ /\.la$/ || name_of(word) ~ /^lib[^.]*(\.[0-9][^.]*)*$/
}

function is_source_or_object(word) {
	return suffix_of(word) in language_of || is_grammar(word) || is_header(word) || word ~ /\.l?o$/
}

function for_compiler(word) {
	if (word ~ /^-X(compiler|CClinker)$/)
		return ""
	if (word ~ /^-Wc,/)
		return replace(substr(word, 5), ",", " ")
	# libtool keeps the libraries there, and we have only links to them.
	if (word ~ /^-L(.*\/)?\.libs\/?$/)
		return "-L" tidy_path(substr(word, 3) "/..")
	if (word ~ /^-R./)
		return "-Wl,-rpath," substr(word, 3)
	return word == "-all-static" ? "-static" : word
}

# Returns the flags for a library that turns out to be the system's.
function use_library(t, word) {
	sub(/\.la$/, "", word)
	word = within("SRCDIR", within("BLDDIR", replace(word, ".libs/", "")))
	if (word ~ /^\//)
		return "-L" folder_of(word) " -l" substr(name_of(word), 4)
	target_uses[t] = add(target_uses[t], library_ids(word))
	return ""
}

function add_link_flag(t, flag) {
	target_flags[t, "LDFLAGS"] = add(target_flags[t, "LDFLAGS"], derived_variable(flag))
}

function apply_program_options(t) {
	if (value(own("LINK_COMMAND", t)) != "")
		own_link_command[t] = own("LINK_COMMAND", t)
	if ("-static-libtool-libs" in link_option)
		prefers_archives[t]
	if ("-export-dynamic" in link_option && FORMAT == "elf")
		add_link_flag(t, "-Wl,--export-dynamic")
}

function apply_library_options(t) {
	if ("-release" in link_option)
		target_release[t] = unquote(link_option["-release"])
	if (!is_set(own("LIB_VERSION_INFO", t)) && !is_set(own("LIB_CURRENT", t))) {
		version_info[t] = libtool_version(t)
		version_info_name[t] = own("LIB_VERSION_INFO", t)
	}
	apply_export_options(t)
	if ("-shrext" in link_option)
		shared_ending[t] = unquote(link_option["-shrext"])
	# To libtool, a module on ELF is a library like any other.
	is_plugin[t] = (is_plugin[t] || "-module" in link_option) && FORMAT != "elf"
	if ("-shared" in link_option)
		is_only_shared[t]
	# That option is how a library that is not installed asks to be shared.
	if ("-rpath" in link_option && !is_set(own("LIB_SHARED", t)))
		wants_shared[t] = 1
	if ("-static-libtool-libs" in link_option)
		wants_shared[t] = 0
	if ("-no-undefined" in link_option)
		return
	if (FORMAT == "pe")
		wants_shared[t] = 0
	else if (FORMAT == "macho")
		add_link_flag(t, "-Wl,-undefined,dynamic_lookup")
}

function apply_export_options(t) {
	if ("-export-symbols" in link_option) {
		exports_list[t] = unquote(link_option["-export-symbols"])
		has_own_exports[t] = has_libtool_exports[t] = 1
	}
	if ("-export-symbols-regex" in link_option) {
		exports_regex[t] = link_option["-export-symbols-regex"]
		has_libtool_exports[t] = 1
	}
}

function libtool_version(t,    part) {
	if ("-avoid-version" in link_option)
		return "none"
	if ("-version-info" in link_option)
		return unquote(link_option["-version-info"])
	if (!("-version-number" in link_option))
		return "-release" in link_option || value(own("LIB_RELEASE", t)) != "" ? "none" : "0:0:0"
	split(unquote(link_option["-version-number"]), part, ":")
	choose_library_names()
	if (NUMBERING == "sunos")
		return (part[1] + 0) ":" (part[2] + 0) ":0"
	return (part[1] + part[2]) ":" (part[3] + 0) ":" (part[2] + 0)
}

# What libtool does that depends on a library's kind and its languages.
function follow_libtool_habits(    t) {
	for (t = 1; is_from_automake() && t <= target_count; t++) {
		give_pic_macros(t)
		# On ELF it hides no symbol of a C++ library, whose users may have come to need them all.
		if (has_libtool_exports[t] && FORMAT == "elf" && driver_of(t, target_languages[t]) == "CXX")
			exports_list[t] = exports_regex[t] = ""
	}
}

# libtool defines these for the objects of a shared library, and for those of a library that is
# not installed, which may go into one. Where the sources test them, an archive needs its own.
function give_pic_macros(t,    tested) {
	tested = value(own("PIC_MACROS", t))
	if (is_loadable(t) || (tested != "" && !target_installed[t] && value("mk_shared") == "yes" &&
	    wants_shared[t] != "0"))
		target_defines[t] = FORMAT == "pe" ? "-DPIC -DDLL_EXPORT" : "-DPIC"
	if (has_word(tested, "PIC") || (FORMAT == "pe" && tested != ""))
		tests_own_defines[t]
}
