# The settings that only the libraries of LIB, LIBRARIES and PLUGINS get. An imported project may
# have its own use for these names. It adds to a target:
#   plain_version     LIB_VERSION, which stands for its other numbers
#   version_script    the file of LIB_VERSION_SCRIPT
#   shared_cppflags   the variable with the flags of the shared library alone

# Those libraries are the only targets so far.
function read_declarations(    t) {
	for (t = 1; t <= target_count; t++) {
		read_plain_version(t)
		read_version_script(t)
		if (is_meant_for("LIB_SHARED_CPPFLAGS", t))
			shared_cppflags[t] = if_any(setting("LIB_SHARED_CPPFLAGS", t))
		read_interface(t)
		if (!is_plugin[t])
			read_package(t)
	}
}

# The folder's setting is for its libraries, and not for a plug-in beside them.
function is_meant_for(name, t) {
	return is_set(own(name, t)) || !has_word(value("PLUGINS"), target_name[t]) ||
		value("LIB") value("LIBRARIES") == ""
}

# A Makefile from before LIB_VERSION may have a variable of that name, beside the settings that gave
# its numbers. So those outrank it, unless only LIB_VERSION is the target's own.
function read_plain_version(t,    name) {
	name = setting("LIB_VERSION", t)
	if (value(name) == "" || is_set(own("LIB_CURRENT", t)) || is_set(own("LIB_VERSION_INFO", t)))
		return
	if (name == "LIB_VERSION" && (version_info[t] != "" ||
	    target_major[t] "." target_minor[t] "." target_micro[t] != "1.0.0"))
		return
	version_info[t] = ""
	plain_version[t] = unquote(value(plain_version_name[t] = name))
}

function read_version_script(t,    name, has_own_list) {
	name = setting("LIB_VERSION_SCRIPT", t)
	if (value(name) == "" || !is_meant_for("LIB_VERSION_SCRIPT", t))
		return
	has_own_list = value(own("LIB_EXPORTS", t)) value(own("LIB_EXPORTS_REGEX", t)) != ""
	if (has_own_list && name == "LIB_VERSION_SCRIPT")
		return
	if (has_own_list || (name == "LIB_VERSION_SCRIPT" && exports_list[t] exports_regex[t] != ""))
		fail(name " and LIB_EXPORTS both say what " target_name[t] " exports; keep one")
	version_script[t] = tidy_path(within("SRCDIR", within("BLDDIR", unquote(value(name)))))
	if (!is_plain_name(version_script[t]))
		fail(name " has " value(name) ", and make cannot handle that name")
}
