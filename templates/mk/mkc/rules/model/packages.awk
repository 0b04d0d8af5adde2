# The packages that this folder's libraries belong to. A package may have libraries of other folders
# too, and depends on the directories of one install. So it is put together only as it is installed,
# from the notes; see model/members.awk. For that, a folder's note gets lines with these fields:
#   package LIBRARY PC CMAKE FILE SONAME HEADER_FOLDERS DESCRIPTION URL CMAKE_TARGET
#       PC and CMAKE name its packages. FILE is the installed path of a shared one.
#   private LIBRARY MODULES WORDS
#       The pkg-config modules that it depends on, and what its archive needs beside them.
#
# folder_packages[FORM] has the names for this folder.

function list_packages(    t) {
	folder_packages["pc"] = folder_packages["cmake"] = ""
	for (t = 1; t <= target_count; t++) {
		if (!is_library(t))
			continue
		if (target_installed[t] && package_name[t, "pc"] != "")
			list_package_of(t)
		note_modules_of(t)
	}
}

function list_package_of(t,    file, name) {
	if (target_kind[t] == "shared")
		file = (FORMAT == "pe" ? value("BINDIR") : destination(t, "LIBDIR")) "/" target_file[t]
	add_to_package_note("package\t" target_name[t] "\t" package_name[t, "pc"] "\t" \
		package_name[t, "cmake"] "\t" file "\t" target_soname[t] "\t" header_folders(t) "\t" \
		package_description[t] "\t" package_url[t] "\t" cmake_target[t])
	claim_package("pc", name = package_name[t, "pc"], value("PKGCONFIG_LIBDIR"), name ".pc")
	if ((name = package_name[t, "cmake"]) != "")
		claim_package("cmake", name, cmake_folder(name), tolower(name) "-config.cmake")
}

function add_to_package_note(line) { closing_note_lines[++closing_note_count] = line }

function cmake_folder(name) { return tidy_path(value("LIBDIR") "/cmake/" name) }

# Every folder of a package claims its place for the same source, so only another file conflicts.
function claim_package(form, name, folder, file) {
	if (has_word(folder_packages[form], name))
		return
	folder_packages[form] = add(folder_packages[form], name)
	add_install_target("mk-install-packages")
	group_folder = folder
	claim_place(file, value("TOP") "/LIB_PACKAGE=" name)
}

# With an empty MODULES, the words of the library's own line serve.
function note_modules_of(t,    list, count, i, modules, names, libraries) {
	libraries = " " target_flags[t, "LIBS"] " "
	count = split(target_dependencies[t], list, " ")
	for (i = 1; i <= count; i++) {
		if (value(list[i] "_PC") == "")
			continue
		modules = modules (modules == "" ? "" : ", ") one_line(list[i] "_PC")
		libraries = replace(libraries, " " list[i] "_LIBS ", " ")
	}
	if (modules == "")
		return
	count = split(libraries, names, " ")
	for (i = 1; i <= count; i++)
		names[i] = evaluated(names[i])
	add_to_package_note("private\t" target_name[t] "\t" modules "\t" \
		inherited_words(t, join(names, 1, count, " ")))
}

# INCLDIR may be the project's own folder in the usual one, and users may name a header either way.
function top_include_folder(    usual) {
	usual = tidy_path(value("PREFIX") "/include")
	return is_below(tidy_path(value("INCLDIR")), usual) ? usual : tidy_path(value("INCLDIR"))
}

# The installed folders in which a header has the name that LIB_INCDIRS gives it in the tree.
# Returns them as shell words.
function header_folders(t,    list, count, i, folder, p, name, found, is_found) {
	count = shell_words(public_folders[t], list)
	for (i = 1; i <= count; i++) {
		folder = unquote(list[i])
		for (p = 1; p <= place_count; p++) {
			if (!is_header(places[p]) || !is_below(place_source[p], folder))
				continue
			name = "/" below(place_source[p], folder)
			if (substr(places[p], length(places[p]) - length(name) + 1) != name)
				continue
			name = quote(substr(places[p], 1, length(places[p]) - length(name)))
			if (!(name in is_found))
				found = add(found, name)
			is_found[name]
		}
	}
	if (found == "")
		found = quote(tidy_path(value("INCLDIR")))
	return add(quote(top_include_folder()), found)
}
