# The files of libraries that are installed.

function list_libraries(    t) {
	if (!HAS_LIBRARIES)
		return
	for (t = 1; t <= target_count; t++)
		if (target_installed[t] && target_kind[t] != "program")
			list_library(t)
	begin_files("install-lib", "INCL", "INCLDIR")
	install_listed("INCL")
}

function list_library(t,    list, count, i, strip) {
	if (target_archive[t] != "") {
		begin_files("install-lib", "LIB", "LIBDIR", stripping("-S"), t)
		install_file(target_archive[t])
	}
	if (target_kind[t] == "shared" && FORMAT == "pe") {
		begin_files("install-lib", "LIB", "LIBDIR", "", t)
		install_file(target_linked[t])
	}
	if (target_file[t] != "") {
		strip = stripping(FORMAT == "macho" ? "-x" : "")
		if (target_kind[t] == "plugin")
			begin_files("install-lib", "PROG", "MODULEDIR", strip, t)
		else if (FORMAT == "pe")
			begin_files("install-lib", "PROG", "BINDIR", strip)
		else
			begin_files("install-lib", "PROG", "LIBDIR", strip, t)
		install_file(target_file[t])
		count = split(target_symlinks[t], list, " ")
		for (i = 1; i <= count; i++)
			install_link(list[i], target_file[t])
	}
	if (has_word(target_languages[t], "ADA"))
		list_ada_units(t)
}

function list_ada_units(t,    i, path) {
	begin_files("install-lib", "INCL", "INCLDIR",
		value("ADAPREPFILE") == "" ? "" : \
			"--ada-symbols ${ADAPREPFILE} \"${ADAPREP} ${ADAPREPFLAGS}\"")
	for (i = 1; i <= source_count[t]; i++) {
		path = source[t, i]
		if (language_of[suffix_of(path)] == "ADA" && (t, path) in object_of)
			install_item("--if-any " stem_of(path) ".adb --if-any " stem_of(path) ".ads " \
				stem_of(object_of[t, path]) ".ali")
	}
}
