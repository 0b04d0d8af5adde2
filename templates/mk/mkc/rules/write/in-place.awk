# Running in place: a program loads the shared libraries of the tree, whatever is installed.
#
# A link has two forms. The one that runs in place has a run path from its own folder to those
# libraries, so a copied tree loads its own, and no file says where it was built. The one that is
# installed has no such path. A target that needs both is linked twice, and .mk holds the second.
#
# A Mach-O program loads a library by the path that the library gives as its name. There a library
# keeps its installed form under its own file name, and .mk has the form that is named by @rpath.

# The tool "install" knows this place too.
function copy_to_install(file) { return ".mk/to-install/" replace(file, "../", "__/") }

function in_place_folder(folder) { return tidy_path(folder "/.mk/in-place") }

function in_place_library(file) {
	return FORMAT == "macho" ? in_place_folder(folder_of(file)) "/" name_of(file) : file
}

# Sets first_form to that of the target's own file. Sets second_form and second_file, if it is
# linked twice. A form is "in place" or "installed".
function choose_link_forms(t) {
	first_form = "installed"
	second_form = second_file = ""
	if (FORMAT == "macho" && target_kind[t] == "shared") {
		second_form = "in place"
		second_file = in_place_library(target_file[t])
	} else if (can_run_in_place(t)) {
		first_form = "in place"
		if (!is_placed(target_file[t]) && target_bundle[t] == "")
			return
		second_form = "installed"
		second_file = installed_form_of[t] = copy_to_install(target_file[t])
	}
}

function can_run_in_place(t) {
	if (FORMAT == "pe" || link_is_static || loaded_folders() == "")
		return 0
	return FORMAT == "macho" || takes(driver_of(t, languages_linked(t)), "-rpath")
}

# Whether anything installs the file: as a target, or in a list such as FILES_name.
function is_placed(file) {
	while (placed_count < place_count)
		placed_file[place_source[++placed_count]]
	return file in placed_file
}

# The run path of the form that runs in place, which leads all other flags.
function in_place_flags(t, file,    list, count, i, paths) {
	if (FORMAT == "macho")
		return macho_in_place_flags(file)
	# A program may open the plug-ins beside it by their bare names.
	count = split(add_new(add_all_new(loaded_folders(), link_folders), "."), list, " ")
	for (i = 1; i <= count; i++)
		paths = add(paths, from_origin("$ORIGIN", file, list[i]))
	# Opened by its name in .libs, a library has that folder as its origin.
	for (i = 1; i <= count && t in has_libs_alias; i++)
		paths = add(paths, from_origin("$ORIGIN/../.libs/..", file, list[i]))
	return add(value("HOST") ~ /-(openbsd|dragonfly)/ ? "-Wl,-z,origin" : "",
		run_path_flags(replace(paths, " ", ":")))
}

function macho_in_place_flags(file,    list, count, i, folder, text) {
	count = split(link_loaded, list, " ")
	for (i = 1; i <= count; i++) {
		if (!has_shared_library(list[i]))
			continue
		folder = in_place_folder(list[i])
		text = add(text, "-L" folder " " run_path_flags(from_origin("@loader_path", file, folder)))
	}
	return text
}

function from_origin(origin, file, folder) {
	folder = seen_from(way_from_here(folder_of(file)), way_from_here(folder))
	return folder == "." ? origin : origin "/" folder
}

function has_shared_library(folder,    list, count, i) {
	count = split(folder_libraries[folder], list, " ")
	for (i = 1; i <= count; i++)
		if (library_kind[seen_from_here(folder, list[i])] == "shared")
			return 1
	return 0
}

# The flags that outrank the builder's, and so come last. LD_LIBRARY_PATH may lead to an installed
# library, and yields only to the older kind of run path.
function last_in_place_flags(t, driver) {
	if (FORMAT == "macho")
		return target_kind[t] == "shared" ? "-install_name @rpath/" target_file[t] : ""
	# tcc writes that kind unasked, and has no option for it.
	return takes(driver, "--enable-new-dtags") && value("CC_ID") != "tcc" ? \
		"-Wl,--disable-new-dtags" : ""
}

# Whether the form that runs in place needs a folder of the installed form's run path too: for the
# libraries of others that are there, or as a rule of the Makefile's own may install this very file.
function keeps_run_path(t, folder,    list, count, i) {
	if (second_file == "" && target_goal[t] == "all")
		return 1
	count = shell_words(link_outside, list)
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^-L/ && tidy_path(substr(unquote(list[i]), 3)) == tidy_path(folder))
			return 1
	return 0
}

# The flags of one kind. Where they name a Mach-O library of the tree by its path, the link that
# runs in place needs the other form of it.
function link_flags(kind, t, is_in_place,    list, count, i, id, text, has_library) {
	count = is_in_place && FORMAT == "macho" ? shell_words(all_evaluated(kind, t), list) : 0
	for (i = 1; i <= count; i++) {
		id = unquote(list[i]) ~ /\.dylib$/ ? library_named(rebased(".", list[i]), "") : ""
		if (id != "" && library_shared[id] != "")
			has_library = list[i] = in_place_library(library_shared[id])
		text = add(text, for_make(list[i]))
	}
	return has_library != "" ? text : all_flags(kind, t)
}

# The second link is part of the first one's recipe, and so gets any flags that the Makefile gives
# that target alone. It would only repeat the first one's warnings.
function write_second_link(t, command,    list, count, i) {
	recipe("@mkdir -p " folder_of(second_file))
	recipe("${mk_quiet:0=@}" command " 2>" second_file ".log || " \
		"{ cat " second_file ".log >&2; exit 1; }")
	count = second_form == "in place" ? split(target_symlinks[t], list, " ") : 0
	for (i = 1; i <= count; i++)
		recipe("@${LN} -sf " target_file[t] " " in_place_library(list[i]))
}
