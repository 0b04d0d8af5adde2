# Every program, test, library and plug-in of the folder is a numbered target. A reader gives it:
#   target_name    as in CFLAGS_name
#   target_kind    program, tool (of BUILD_PROGS), test or library. The model then makes a library
#                  static, shared, plugin, or none where it cannot be built
#   target_file    what linking makes
#   target_goal    what builds it: all, check, or nothing but its name
#   target_flags[t, KIND]   the variables that hold its CFLAGS, its LIBS and so on, in their order
#   target_uses    the libraries of the tree that it names
#   listed_source[t, n], listed_count   its sources, as the Makefile names them
#   given_objects  objects that it names without their sources
#   foreign_objects   those that another folder makes
# and may put it in these sets:
#   takes_resources    it gets WINRES, MOC_HDRS and EMBED
#   follows_folders    its link waits for all of SUBDIR

function new_target(list, name, kind, goal,    t) {
	if (!is_plain_name(name))
		fail(list " has " name ", and make cannot handle that name")
	target_name[t = ++target_count] = name
	target_kind[t] = kind
	target_goal[t] = goal
	# gawk 5.2 may crash when a function is passed an element that was never set.
	target_file[t] = target_archive[t] = target_symlinks[t] = given_objects[t] = ""
	listed_count[t] = source_count[t] = 0
	read_flags_and_uses(t)
	return t
}

# The folder's variable is there even if it is empty, as a goal may add to it.
function read_flags_and_uses(t,    kinds, count, i, uses) {
	count = split(FLAG_KINDS, kinds, " ")
	for (i = 1; i <= count; i++)
		target_flags[t, kinds[i]] = add(kinds[i], t ? if_any(own(kinds[i], t)) : "")
	target_flags[t, "LIBS"] = add(t ? if_any(own("LIBS", t)) : "", "LIBS")
	uses = value(t ? own("USES", t) : "USES")
	if (t && target_kind[t] == "tool") {
		target_uses[t] = uses
		return
	}
	target_uses[t] = library_ids(without_dependencies(uses))
	read_dependencies(t)
}

# A library is known by its path from here, such as ../lib/libdemo.
function library_ids(words,    list, count, i) {
	count = split(words, list, " ")
	for (i = 1; i <= count; i++)
		list[i] = seen_from_here(".", within("SRCDIR", within("BLDDIR", list[i])))
	return without_repeats(join(list, 1, count, " "))
}

function is_library(t) { return target_kind[t] == "static" || target_kind[t] == "shared" }

function is_loadable(t) { return target_kind[t] == "shared" || target_kind[t] == "plugin" }

# Returns the file, which the target is to make.
function claim_file(t, file) {
	if (file in maker_of && maker_of[file] != t)
		fail("Two targets would both make " file)
	if (is_compiled(file) || is_header(file))
		fail("The program " file " would take the place of a source; name it " stem_of(file))
	maker_of[file] = t
	return file
}

function list_source(t, path) { listed_source[t, ++listed_count[t]] = path }

function list_sources_in(t, list,    files, count, i) {
	count = files_of(list, files)
	for (i = 1; i <= count; i++)
		list_source(t, files[i])
}

function list_own_sources(t, usual) {
	if (value(own("SRCS", t)) == "")
		list_source(t, usual)
	else
		list_sources_in(t, own("SRCS", t))
}

# PROG and LIB have SRCS, and the sources among SRCS_GENERATED.
function list_folder_sources(t,    files, count, i) {
	list_sources_in(t, "SRCS")
	count = split(value("SRCS_GENERATED"), files, " ")
	for (i = 1; i <= count; i++)
		if (is_compiled(files[i]))
			list_source(t, tidy_path(within("BLDDIR", files[i])))
}

function list_folder_objects(t,    files, count) {
	count = files_of("OBJS", files)
	given_objects[t] = join(files, 1, count, " ")
}
