# LIB, LIBRARIES and PLUGINS. A library's reader adds to the target:
#   is_plugin, target_installed, wants_shared (1, 0, or "" to leave it to --enable-shared)
#   target_release, target_major, target_minor, target_micro
#   version_info       CURRENT:REVISION:AGE or "none", which outranks those numbers
#   exports_list       a file of the symbols to export; exports_regex, a pattern for them

function read_libraries(    names, count, i, t) {
	if (!HAS_LIBRARIES)
		return
	count = names_in("LIB", names)
	for (i = 1; i <= count; i++) {
		t = new_library("LIB", "lib" names[i], "all")
		is_folder_library[t]
		list_folder_objects(t)
		# With sources of its own, it leaves SRCS to PROG.
		if (value(own("SRCS", t)) == "" || value("PROG") == "")
			list_folder_sources(t)
		list_sources_in(t, own("SRCS", t))
	}
	count = names_in("LIBRARIES", names)
	for (i = 1; i <= count; i++) {
		if (("lib" names[i]) in is_library_name)
			continue
		t = new_library("LIBRARIES", "lib" names[i], "all")
		list_own_sources(t, usual_source(t, names[i]))
	}
	count = names_in("PLUGINS", names)
	for (i = 1; i <= count; i++)
		list_own_sources(new_library("PLUGINS", names[i], "all"), names[i] ".c")
}

# libx.c, or x.c where only that one exists.
function usual_source(t, name) {
	if (value(own("SRCS", t)) == "" && !is_source_file("lib" name ".c") &&
	    is_source_file(name ".c"))
		return name ".c"
	return "lib" name ".c"
}

function new_library(list, name, goal,    t) {
	t = new_target(list, name, "library", goal)
	is_library_name[name]
	takes_resources[t]
	is_plugin[t] = list == "PLUGINS" || is_yes(setting("LIB_MODULE", t))
	if (is_plugin[t])
		follows_folders[t]
	target_installed[t] = goal == "all" && is_installed_library(list, t)
	wants_shared[t] = is_set(setting("LIB_SHARED", t)) ? is_yes(setting("LIB_SHARED", t)) : ""
	exports_list[t] = value(setting("LIB_EXPORTS", t))
	exports_regex[t] = value(setting("LIB_EXPORTS_REGEX", t))
	has_own_exports[t] = is_set(own("LIB_EXPORTS", t))
	read_library_version(t)
	return t
}

function is_installed_library(list, t) {
	if (is_set(own("LIB_INSTALL", t)) || (is_set("LIB_INSTALL") && value(own("DEST", t)) == ""))
		return is_yes(setting("LIB_INSTALL", t))
	return list == "PLUGINS" || value(own("DEST", t)) != ""
}

function read_library_version(t,    name) {
	target_release[t] = unquote(value(setting("LIB_RELEASE", t)))
	target_major[t] = value(setting("LIB_CURRENT", t))
	target_minor[t] = value(setting("LIB_REVISION", t))
	target_micro[t] = value(setting("LIB_AGE", t))
	name = version_info_name[t] = setting("LIB_VERSION_INFO", t)
	version_info[t] = name == "LIB_VERSION_INFO" && is_set(own("LIB_CURRENT", t)) ? "" : value(name)
}
