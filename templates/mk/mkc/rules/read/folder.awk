# What holds for the whole folder. Target 0 has the folder's own flags and USES.
#   ALL                 the target that stands for what this folder builds
#   SUBFOLDERS          all that are entered; FIRST_FOLDERS, those that are built before this one
#   USES_ORDERS_FOLDERS whether they are built as USES allows, or else strictly as they are listed
#   MAY_LACK_LIBRARIES  whether a library that USES names may be missing, until a link needs it
#   MAY_SKIP_FILESETS   whether a set with no files or no folder is passed over, or else an error
#   VARIANT_FLAGS       what VARIANT adds to each compilation and link
#   CLEANED, DISTCLEANED   the files that the Makefile lists for clean, and for distclean
#   goal_below[GOAL]    what that goal is called in the subfolders, if it has another name there
#   has_own_rule        the set of targets that the Makefile gives a recipe
#   is_taken            the set of lists, such as PROGS, that another reader reads

function read_folder() {
	ALL = "mk-all"
	HAS_LIBRARIES = is_set("mk_module_lib")
	HAS_PROGRAMS = is_set("mk_module_prog")
	SUBFOLDERS = FIRST_FOLDERS = value("SUBDIR")
	USES_ORDERS_FOLDERS = 1
	CLEANED = value("CLEANFILES") " " value("SRCS_GENERATED")
	DISTCLEANED = value("CLEANDIRFILES")
	read_variant(value("VARIANT"))
	read_flags_and_uses(0)
}

# configure has these names too, in mc_check_variant.
function read_variant(name,    flags_of) {
	flags_of["debug"] = "-O0 -g3"
	flags_of["release"] = "-O2 -DNDEBUG"
	flags_of["profile"] = "-O2 -g -pg"
	# By default a program reports undefined behaviour, goes on, and so passes its test.
	flags_of["sanitize"] = "-O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined " \
		"-fno-sanitize-recover=all"
	flags_of["thread"] = "-O1 -g -fsanitize=thread"
	flags_of["coverage"] = "-O0 -g --coverage"
	if (name in flags_of)
		VARIANT_FLAGS = flags_of[name]
	else if (name != "" && !is_set("mk_takes_any_variant"))
		fail("VARIANT is debug, release, profile, sanitize, thread or coverage, not " name)
}

# A list's words, each once.
function names_in(list, names) {
	return split(list in is_taken ? "" : without_repeats(value(list)), names, " ")
}
