# The command that links a target, from what gather() has found.

function link_command(t,    languages, driver, whole, command) {
	whole = is_loadable(t) ? absorbed(uses_of(t)) : ""
	languages = languages_linked(t)
	driver = driver_of(t, languages)
	link_driver = for_target(driver, t)
	command = add(driver_command(t, driver, languages), search_flags(t, driver))
	command = add(add(command, all_flags("LDFLAGS", t)), kind_flags(t))
	command = add(command " -o $@ " named_objects(t), absorbed_objects(whole))
	command = add(command, library_files(whole, 1))
	if (needs_libl(t))
		command = command " " flags("LIBL")
	command = add(command, all_flags("LIBS", t))
	command = add(add(command, library_files(whole, 0)), brought_words(expanded(command)))
	if (has_word(languages, "OBJC"))
		command = command " -lobjc"
	return has_word(languages, "FC") && driver != "FC" ? command " -lgfortran" : command
}

function languages_linked(t,    list, count, i, languages) {
	languages = target_languages[t]
	count = split(link_order, list, " ")
	for (i = 1; i <= count; i++)
		if (link_form[list[i]] == "archive")
			languages = add_all_new(languages, library_languages[list[i]])
	return languages
}

function driver_of(t, languages,    name) {
	name = setting("PROG_LINKER_TYPE", t)
	if (value(name) == "")
		name = "LINKER_TYPE"
	if (keyword(name) ~ /^(C|CC|CXX|FC|ADA)$/ &&
	    (target_kind[t] != "tool" || name == own("PROG_LINKER_TYPE", t)))
		return keyword(name) == "C" ? "CC" : keyword(name)
	if (has_word(target_languages[t], "ADA"))
		return "ADA"
	if (has_word(languages, "CXX"))
		return "CXX"
	return has_word(target_languages[t], "FC") ? "FC" : "CC"
}

# The driver gets its own language's flags. Of another's it gets all only if the same compiler
# suite took them, and else those that matter to a link.
function driver_command(t, driver, languages,    names, other, is_kin, command) {
	if (driver == "ADA")
		return "${mk_run} ada \"" flags("ADA") "\" \"" flags("ADABIND") " " \
			add(flags("ADABFLAGS"), ada_search_folders(t)) "\" \"" flags("ADALINK") " " \
			flags("ADALFLAGS") "\" " added_flags(t, driver)
	names = driver == "CC" ? "CFLAGS" : driver == "CXX" ? "CXXFLAGS" : "FFLAGS"
	if (driver != "CC" && (has_word(languages, "C") || has_word(languages, "OBJC")))
		other = "CFLAGS"
	else if (driver != "CXX" && has_word(languages, "CXX"))
		other = "CXXFLAGS"
	is_kin = driver == "CXX" && value("CC_ID") == value("CXX_ID") && target_kind[t] != "tool"
	command = flags(for_target(driver, t)) " " all_flags("CPPFLAGS " names, t)
	if (other != "" && is_kin)
		command = command " " all_flags(other, t)
	else if (other != "")
		command = add(command, for_make(linking_flags(expanded(all_flags(other, t)))))
	return add(command, added_flags(t, driver))
}

# The tree's folders come before those in LDFLAGS: for this link, and for the installed file.
function search_flags(t, driver,    list, count, i, text, loaded, run_paths) {
	count = split(link_folders, list, " ")
	for (i = 1; i <= count; i++) {
		text = add(text, "-L" list[i])
		# What a folder with no note holds may be shared.
		if (!(list[i] in has_note) && !link_is_static) {
			loaded = add_new(loaded, list[i])
			run_paths = add_run_path(run_paths, value("LIBDIR"))
		}
	}
	count = split(link_hidden, list, " ")
	for (i = 1; i <= count; i++)
		run_paths = add_run_path(run_paths,
			library_is_installed[list[i]] ? library_destination[list[i]] : value("LIBDIR"))
	loaded = add_all_new(loaded, link_loaded)
	if (FORMAT != "elf" || loaded == "")
		return text
	if (takes(driver, "-rpath-link"))
		text = add(text, "-Wl,-rpath-link," replace(loaded, " ", ":"))
	# Only the newer kind of run path yields to LD_LIBRARY_PATH, by which tests find the tree's.
	if (takes(driver, "--enable-new-dtags"))
		text = add(text, "-Wl,--enable-new-dtags")
	if (run_paths != "" && takes(driver, "-rpath"))
		text = add(text, run_path_flags(run_paths))
	return text
}

# The compiler would split -Wl at a comma in the path.
function run_path_flags(paths) {
	return paths ~ /,/ ? "-Xlinker -rpath -Xlinker " argument(paths) : argument("-Wl,-rpath," paths)
}

function add_run_path(paths, folder) {
	if (value(is_set("mk_run_paths") ? "mk_run_paths" : "mk_rpath") != "yes")
		return paths
	if (folder ~ /^(\/usr)?\/lib(32|64)?(\/[^\/]*-[^\/]*-[^\/]*)?$|^NONE/)
		return paths
	if (folder ~ /:/)
		link_mistake = "a run path cannot hold the colon in " folder \
			"; choose another folder, or configure with --disable-rpath"
	return index(":" paths ":", ":" folder ":") ? paths : paths (paths == "" ? "" : ":") folder
}

# The libraries, by path. Those that USES leads to come before LIBS. What the archives that LIBS
# names need in their turn comes after it.
function library_files(whole, is_early,    list, count, i, id, text) {
	count = split(link_order, list, " ")
	for (i = 1; i <= count; i++) {
		id = list[i]
		if (is_early ? !(id in link_is_used) : !(id in link_is_implied))
			continue
		if (!has_word(whole, id))
			text = add(text, file_to_link(id))
	}
	if (is_early || (!link_is_indirect && (FORMAT != "elf" || takes("CC", "-rpath-link"))))
		return text
	# What the shared libraries need: if the target counts on it, or this linker cannot find it.
	count = split(link_hidden, list, " ")
	for (i = 1; i <= count; i++)
		if (!(list[i] in link_form))
			text = add(text, library_shared[list[i]])
	return text
}

# Libraries stay, as their order counts. Other flags that the command has are not repeated.
function brought_words(command,    list, count, i, text) {
	count = flag_words(link_words, list)
	for (i = 1; i <= count; i++)
		if (list[i] !~ /^-([Lfm].|pthread|pg|-coverage|static)/ || list[i] == "-framework" ||
		    !has_word(command " " text, list[i]))
			text = add(text, list[i])
	return for_make(text)
}

function kind_flags(t) {
	if (target_kind[t] != "program")
		return target_link_flags[t]
	return flags(setting(keyword(setting("PROG_TYPE", t)) ~ /GUI/ ? \
		"PROG_GUI_FLAGS" : "PROG_CLI_FLAGS", t))
}
