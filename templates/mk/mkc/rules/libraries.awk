# What kind each library is, and what its files are called. It adds to a target:
#   target_archive, target_soname, target_symlinks
#   target_linked      the file that a user of the shared library is linked with
#   target_installed, target_major, target_minor, target_version

function read_libraries(    names, count, i, t) {
	count = names_in("LIB", names)
	for (i = 1; i <= count; i++) {
		if (!(t = new_library("LIB", "lib" names[i])))
			continue
		takes_objs[t] = 1
		if (is_library(t))
			FOLDER_LIBRARY = target_name[t]
		# With sources of its own, it leaves SRCS to PROG.
		if (value(own("SRCS", t)) == "" || value("PROG") == "")
			add_folder_sources(t)
		add_listed_sources(t, own("SRCS", t))
		add_resources(t)
	}
	read_listed_libraries("LIBRARIES")
	read_listed_libraries("CHECK_LIBRARIES")
	read_listed_libraries("EXTRA_LIBRARIES")
	count = names_in("PLUGINS", names)
	for (i = 1; i <= count; i++) {
		if (!(t = new_library("PLUGINS", names[i])))
			continue
		add_own_sources(t, names[i] ".c")
		add_resources(t)
	}
}

function read_listed_libraries(list,    names, count, i, name, t) {
	count = names_in(list, names)
	for (i = 1; i <= count; i++) {
		# A list from configure has libtool's names.
		name = IS_AUTOMAKE && names[i] ~ /\.l?a$/ ? stem_of(name_of(names[i])) : "lib" names[i]
		if (name in is_library_name || !(t = new_library(list, name)))
			continue
		add_own_sources(t, IS_AUTOMAKE ? name ".c" : usual_source(t, names[i]))
		add_resources(t)
	}
}

# libx.c, or x.c where only that one exists.
function usual_source(t, name) {
	if (value(own("SRCS", t)) == "" && !is_source_file("lib" name ".c") &&
	    is_source_file(name ".c"))
		return name ".c"
	return "lib" name ".c"
}

function is_static_link(t,    words) {
	words = evaluated_for("LDFLAGS", t) " " evaluated("CFLAGS") " " value("CC")
	return (" " words " ") ~ / --?static(-pie)? /
}

# Returns 0 for a plug-in in a static build, where nothing could load it.
function new_library(list, name,    t, is_plugin) {
	t = new_target(list, name, "static")
	is_library_name[name]
	is_plugin = list == "PLUGINS" || is_yes(setting("LIB_MODULE", t))
	# To libtool, a module on ELF is a library like any other.
	if (IS_AUTOMAKE && FORMAT == "elf")
		is_plugin = 0
	if (is_plugin && is_static_link(t)) {
		target_count--
		return 0
	}
	if (target_goal[t] != "all")
		target_installed[t] = 0
	else if (is_set(own("LIB_INSTALL", t)) ||
	    (is_set("LIB_INSTALL") && value(own("DEST", t)) == ""))
		target_installed[t] = is_yes(setting("LIB_INSTALL", t))
	else
		target_installed[t] = list == "PLUGINS" || value(own("DEST", t)) != ""

	if (is_plugin) {
		target_kind[t] = "plugin"
		target_file[t] = claim_file(t, name PLUGIN_SUFFIX)
		return t
	}
	if (wants_shared(t))
		name_shared_library(t)
	if (target_kind[t] == "static" || (value("mk_static") != "no" && !(t in is_only_shared)))
		target_archive[t] = claim_file(t, name ".a")
	return t
}

# --enable-shared speaks for an installed library whose Makefile does not.
function wants_shared(t) {
	if (value("mk_shared") == "no" || is_static_link(t))
		return 0
	if (is_set(setting("LIB_SHARED", t)))
		return is_yes(setting("LIB_SHARED", t))
	return value("mk_shared") == "yes" && target_installed[t]
}

function name_shared_library(t,    release, for_linker) {
	target_kind[t] = "shared"
	number_library(t)
	release = unquote(value(setting("LIB_RELEASE", t)))
	if (release != "")
		release = "-" (FORMAT == "pe" ? replace(release, ".", "-") : release)
	target_file[t] = claim_file(t, library_file(t, SHARED_FILE, release))
	target_soname[t] = library_file(t, SONAME, release)
	for_linker = library_file(t, LINKER_NAME, "")
	target_linked[t] = FORMAT == "pe" ? for_linker : target_file[t]
	if (target_soname[t] != target_file[t])
		target_symlinks[t] = target_soname[t]
	if (for_linker != target_file[t] && FORMAT != "pe")
		target_symlinks[t] = add(target_symlinks[t], for_linker)
}

function library_file(t, form, release) {
	if (t in is_unnumbered)
		gsub(/[-.](VERSION|MAJOR|MINOR)/, "", form)
	form = replace(form, "VERSION", target_version[t])
	form = replace(replace(form, "MAJOR", target_major[t]), "MINOR", target_minor[t])
	if (starts(form, "libNAME"))
		return target_name[t] release after(form, "libNAME")
	return replace(form, "NAME", substr(target_name[t], 4) release)
}

function number_library(t,    name) {
	name = setting("LIB_VERSION_INFO", t)
	if (value(name) != "" && (name != "LIB_VERSION_INFO" || !is_set(own("LIB_CURRENT", t))))
		return number_as_libtool(t, name)
	target_major[t] = value(setting("LIB_CURRENT", t))
	target_minor[t] = value(setting("LIB_REVISION", t))
	target_version[t] = target_major[t] "." target_minor[t] "." value(setting("LIB_AGE", t))
	target_compatibility[t] = target_major[t]
}

function number_as_libtool(t, name,    part, current, revision, age) {
	split(value(name), part, ":")
	current = part[1] + 0
	revision = part[2] + 0
	age = part[3] + 0
	if (keyword(name) == "NONE")
		is_unnumbered[t]
	else if (value(name) !~ /^[0-9]+(:[0-9]+(:[0-9]+)?)?$/ || age > current)
		fail(name " is CURRENT:REVISION:AGE, with AGE no more than CURRENT; not " value(name))
	target_major[t] = LIBTOOL_RULE == "sunos" ? current : current - age
	target_minor[t] = LIBTOOL_RULE == "sunos" ? revision : age
	target_compatibility[t] = current + 1
	if (LIBTOOL_RULE == "sunos")
		target_version[t] = current "." revision
	else if (LIBTOOL_RULE == "darwin")
		target_version[t] = (current + 1) "." revision
	else
		target_version[t] = (current - age) "." age "." revision
}

# Where a target is installed, if DEST_name does not say, is the variable "usual".
function destination(t, usual) {
	return value(own("DEST", t)) != "" ? unquote(value(own("DEST", t))) : value(usual)
}
