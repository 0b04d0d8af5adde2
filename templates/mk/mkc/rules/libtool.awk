# With build.automake.mk, a link may be given what libtool took: its options, and in LDADD libraries
# of the tree, objects and sources. Much of that comes from configure, so only make can sort it out.
# It becomes the target's USES, LIBS and LIB_ settings.

BEGIN {
	LIBTOOL_PAIRS = "-version-info -version-number -release -export-symbols " \
		"-export-symbols-regex -rpath -R -bindir -dlopen -dlpreopen -shrext -weak " \
		"-precious-files-regex"
	LIBTOOL_SWITCHES = "-module -avoid-version -no-undefined -shared -static-libtool-libs " \
		"-export-dynamic -no-install -no-fast-install -prefer-pic -prefer-non-pic -thread-safe"
}

function read_link_words(t,    added) {
	split("", link_option)
	moved_libraries = ""
	sort_link_words(t, setting("AM_LDFLAGS", t))
	sort_link_words(t, "LDFLAGS")
	added = target_kind[t] == "program" ? setting("LDADD", t) : own("LDADD", t)
	sort_link_words(t, added)
	sort_link_words(t, own("LIBS", t))
	sort_link_words(t, "LIBS")
	rewrite(own("LIBS", t), add(add(moved_libraries, value(added)), value(own("LIBS", t))))
	if (target_kind[t] == "program")
		apply_program_options(t)
	else
		apply_library_options(t)
}

function is_tree_library(word) {
	if (word ~ /^[-`]/ || is_library_file(word))
		return 0
	return word ~ /\.la$/ || name_of(word) ~ /^lib[^.]*(\.[0-9][^.]*)*$/
}

# Leaves in the variable only what a compiler takes. Targets may share it, so its text is kept.
function sort_link_words(t, name,    list, count, i, word, kept) {
	if (!(name in text_as_given))
		text_as_given[name] = value(name)
	count = shell_words(text_as_given[name], list)
	for (i = 1; i <= count; i++) {
		word = list[i]
		if (word ~ /^-(R|rpath)$/ && (word == "-R" || target_kind[t] == "program"))
			kept = add(kept, "-Wl,-rpath," list[++i])
		else if (has_word(LIBTOOL_PAIRS, word))
			link_option[word] = list[++i]
		else if (has_word(LIBTOOL_SWITCHES, word))
			link_option[word] = ""
		else if (word ~ /^-(Xlinker|framework|arch|T|u|L|include)$/)
			kept = add(kept, word " " list[++i])
		else if (word ~ /^-l./ && name ~ /LDFLAGS/)
			moved_libraries = add(moved_libraries, word)
		else if (is_tree_library(word))
			kept = add(kept, use_library(t, word))
		else if (word !~ /^[-`@]/ && is_source_or_object(word))
			variable[own("mk_linked", t)] = add(value(own("mk_linked", t)), word)
		else
			kept = add(kept, for_compiler(word))
	}
	if (kept != join(list, 1, count, " "))
		rewrite(name, kept)
}

function is_source_or_object(word) {
	return suffix_of(word) in language_of || is_grammar(word) || word ~ /\.(l?o|h|hh|hpp|hxx)$/
}

function for_compiler(word) {
	if (word ~ /^-X(compiler|CClinker)$/)
		return ""
	if (word ~ /^-Wc,/)
		return replace(substr(word, 5), ",", " ")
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
	variable[own("USES", t)] = add(value(own("USES", t)), word)
	return ""
}

function apply_program_options(t) {
	if ("-static-libtool-libs" in link_option)
		prefers_archives[t]
	if ("-export-dynamic" in link_option && FORMAT == "elf")
		add_link_flag(t, "-Wl,--export-dynamic")
}

function add_link_flag(t, flag) { rewrite(own("LDFLAGS", t), add(value(own("LDFLAGS", t)), flag)) }

function take_option(t, option, name) {
	if (option in link_option)
		variable[own(name, t)] = link_option[option]
}

function apply_library_options(t) {
	take_option(t, "-release", "LIB_RELEASE")
	take_option(t, "-export-symbols", "LIB_EXPORTS")
	take_option(t, "-export-symbols-regex", "LIB_EXPORTS_REGEX")
	if ("-export-symbols" in link_option || "-export-symbols-regex" in link_option)
		has_libtool_exports[t]
	if (!is_set(own("LIB_VERSION_INFO", t)) && !is_set(own("LIB_CURRENT", t)))
		variable[own("LIB_VERSION_INFO", t)] = libtool_version(t)
	if ("-module" in link_option)
		variable[own("LIB_MODULE", t)] = "Yes"
	if ("-shared" in link_option)
		is_only_shared[t]
	# That option is how a library that is not installed asks to be shared.
	if ("-rpath" in link_option && !is_set(own("LIB_SHARED", t)))
		variable[own("LIB_SHARED", t)] = "Yes"
	if ("-static-libtool-libs" in link_option)
		variable[own("LIB_SHARED", t)] = "No"
	if ("-no-undefined" in link_option)
		return
	if (FORMAT == "pe")
		variable[own("LIB_SHARED", t)] = "No"
	else if (FORMAT == "macho")
		add_link_flag(t, "-Wl,-undefined,dynamic_lookup")
}

# On ELF, libtool hides no symbol of a C++ library, whose users may have come to need them all.
function libtool_exports_all(t) {
	return t in has_libtool_exports && FORMAT == "elf" && driver_of(t, target_languages[t]) == "CXX"
}

function libtool_version(t,    part) {
	if ("-avoid-version" in link_option)
		return "none"
	if ("-version-info" in link_option)
		return unquote(link_option["-version-info"])
	if (!("-version-number" in link_option))
		return value(own("LIB_RELEASE", t)) == "" ? "0:0:0" : "none"
	split(unquote(link_option["-version-number"]), part, ":")
	if (LIBTOOL_RULE == "sunos")
		return (part[1] + 0) ":" (part[2] + 0) ":0"
	return (part[1] + part[2]) ":" (part[3] + 0) ":" (part[2] + 0)
}

# What the sources of a shared library are told.
function libtool_defines(t) {
	if (!IS_AUTOMAKE || target_kind[t] !~ /^(shared|plugin)$/)
		return ""
	return FORMAT == "pe" ? "-DPIC -DDLL_EXPORT" : "-DPIC"
}

# The project's rules and scripts run its programs in place, and look for libraries in .libs.
# Prints the last line of a link's recipe, and returns what that depends on.
function write_wrapping(t,    list, count, i, names) {
	if (!IS_AUTOMAKE || FORMAT == "pe" || IS_CROSS)
		return ""
	if (target_kind[t] == "shared" || target_kind[t] == "plugin") {
		names = add(add(target_file[t], target_symlinks[t]), target_archive[t])
		recipe("@${mk_run}/wrap.sh library " names)
		count = split(names, list, " ")
		for (i = 1; i <= count; i++)
			list_as_made(".libs/" list[i])
		return names
	}
	if (link_loaded == "")
		return ""
	recipe("@${mk_run}/wrap.sh program $@ " link_loaded)
	names = tidy_path(folder_of(target_file[t]) "/.libs/" name_of(target_file[t]))
	list_as_made(names)
	if (t in installed_as)
		batch_item[installed_as[t]] = names
	return link_loaded " " HERE
}
