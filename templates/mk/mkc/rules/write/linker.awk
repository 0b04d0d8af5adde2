# The command that links a target, from what gather() has found.

# It writes the file in one of the two forms that in-place.awk describes.
function link_command(t, file, is_in_place,    languages, driver, whole, first, command) {
	whole = is_loadable(t) ? absorbed(uses_of(t)) : ""
	languages = languages_linked(t)
	driver = driver_of(t, languages)
	link_driver = for_target(driver, t)
	first = is_in_place ? in_place_flags(t, file) : ""
	if (t in own_link_command) {
		command = add(add(flags(own_link_command[t]), first), search_flags(t, driver, is_in_place))
	} else {
		command = driver_command(t, driver, languages, first)
		command = add(command, search_flags(t, driver, is_in_place))
		command = add(add(command, link_flags("LDFLAGS", t, is_in_place)), kind_flags(t))
	}
	command = command " -o " (file == target_file[t] ? "$@" : file) " " named_objects(t)
	command = add(add(command, absorbed_objects(whole)), library_files(whole, 1, is_in_place))
	if (needs_libl(t))
		command = command " " flags("LIBL")
	command = add(command, link_flags("LIBS", t, is_in_place))
	command = add(add(command, library_files(whole, 0, is_in_place)),
		brought_words(expanded(command)))
	if (has_word(languages, "OBJC"))
		command = command " -lobjc"
	if (has_word(languages, "FC") && driver != "FC")
		command = command " -lgfortran"
	return add(command, is_in_place ? last_in_place_flags(t, driver) : "")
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
# suite took them, and else those that matter to a link. The flags in "first" lead them all.
function driver_command(t, driver, languages, first,    names, other, is_kin, command) {
	if (driver == "ADA")
		return "${mk_run} ada \"" flags("ADA") "\" \"" flags("ADABIND") " " \
			add(flags("ADABFLAGS"), ada_search_folders(t)) "\" \"" flags("ADALINK") " " \
			flags("ADALFLAGS") "\" " add(first, added_flags(t, driver))
	names = driver == "CC" ? "CFLAGS" : driver == "CXX" ? "CXXFLAGS" : "FFLAGS"
	if (driver != "CC" && (has_word(languages, "C") || has_word(languages, "OBJC")))
		other = "CFLAGS"
	else if (driver != "CXX" && has_word(languages, "CXX"))
		other = "CXXFLAGS"
	is_kin = driver == "CXX" && value("CC_ID") == value("CXX_ID") && target_kind[t] != "tool"
	command = add(flags(for_target(driver, t)), first) " " all_flags("CPPFLAGS " names, t)
	if (other != "" && is_kin)
		command = command " " all_flags(other, t)
	else if (other != "")
		command = add(command, for_make(linking_flags(expanded(all_flags(other, t)))))
	return add(command, added_flags(t, driver))
}

# What a folder with no note holds may be shared.
function may_hold_shared(folder) { return !(folder in has_note) && !link_is_static }

# The folders of the tree from which the linked file may load a library.
function loaded_folders(    list, count, i, loaded) {
	count = split(link_folders, list, " ")
	for (i = 1; i <= count; i++)
		if (may_hold_shared(list[i]))
			loaded = add_new(loaded, list[i])
	return add_all_new(loaded, link_loaded)
}

# The tree's folders come before those in LDFLAGS: for this link, and for the installed file.
function search_flags(t, driver, is_in_place,    list, count, i, text, installed, run_paths) {
	count = split(link_folders, list, " ")
	for (i = 1; i <= count; i++)
		text = add(text, "-L" list[i])
	if (FORMAT != "elf" || loaded_folders() == "")
		return text
	if (takes(driver, "-rpath-link"))
		text = add(text, "-Wl,-rpath-link," replace(loaded_folders(), " ", ":"))
	# Only the newer kind of run path lets a user's LD_LIBRARY_PATH choose another library.
	if (!is_in_place && takes(driver, "--enable-new-dtags"))
		text = add(text, "-Wl,--enable-new-dtags")
	count = list_installed_folders(installed)
	for (i = 1; i <= count; i++)
		if (!is_in_place || keeps_run_path(t, installed[i]))
			run_paths = add_run_path(run_paths, installed[i])
	if (run_paths != "" && takes(driver, "-rpath"))
		text = add(text, run_path_flags(run_paths))
	return text
}

# Puts in "folders" those where the loaded libraries will be installed, and returns their number.
function list_installed_folders(folders,    list, count, i, total) {
	count = split(link_folders, list, " ")
	for (i = 1; i <= count; i++)
		if (may_hold_shared(list[i]))
			folders[++total] = value("LIBDIR")
	count = split(link_hidden, list, " ")
	for (i = 1; i <= count; i++)
		folders[++total] = library_is_installed[list[i]] ? library_destination[list[i]] : \
			value("LIBDIR")
	return total + 0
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
function library_files(whole, is_early, is_in_place,    list, count, i, id, text) {
	count = split(link_order, list, " ")
	for (i = 1; i <= count; i++) {
		id = list[i]
		if (is_early ? !(id in link_is_used) : !(id in link_is_implied))
			continue
		if (!has_word(whole, id))
			text = add(text, in_form(id, file_to_link(id), is_in_place))
	}
	if (is_early || (!link_is_indirect && (FORMAT != "elf" || takes("CC", "-rpath-link"))))
		return text
	# What the shared libraries need: if the target counts on it, or this linker cannot find it.
	count = split(link_hidden, list, " ")
	for (i = 1; i <= count; i++)
		if (!(list[i] in link_form))
			text = add(text, in_form(list[i], library_shared[list[i]], is_in_place))
	return text
}

function in_form(id, file, is_in_place) {
	return is_in_place && file == library_shared[id] ? in_place_library(file) : file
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
	# Of two subsystems for Windows the later would count, and a program's own flags come first.
	if ((" " all_evaluated("CFLAGS LDFLAGS LIBS", t) " ") ~ / (-mwindows |-Wl,--?subsystem)/)
		return ""
	return flags(setting(keyword(setting("PROG_TYPE", t)) ~ /GUI/ ? \
		"PROG_GUI_FLAGS" : "PROG_CLI_FLAGS", t))
}
