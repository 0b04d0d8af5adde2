# What is installed, and where.

function list_installs(    t) {
	if (HAS_LIBRARIES) {
		for (t = 1; t <= target_count; t++)
			if (target_installed[t])
				list_library(t)
		begin_files("install-lib", "INCL", "INCLDIR")
		install_listed("INCL")
	}
	if (HAS_PROGRAMS) {
		add_install_target("install-prog")
		for (t = 1; t <= target_count; t++)
			if (may_be_installed[t] && is_yes(setting("PROG_INSTALL", t)))
				list_program(t)
	}
	if (HAS_LIBRARIES || HAS_PROGRAMS)
		list_data()
	list_filesets()
	list_document_installs()
}

function stripping(options) { return "--strip \"${mk_strip}\" \"" add("${STRIP}", options) "\"" }

function renaming(t, ending) {
	return "--rename " argument(unquote(value(t ? setting("PROG_PREFIX", t) : "PROG_PREFIX"))) " " \
		argument(unquote(value(t ? setting("PROG_SUFFIX", t) : "PROG_SUFFIX"))) " " \
		argument(value(t ? setting("PROG_TRANSFORM", t) : "PROG_TRANSFORM")) " " argument(ending)
}

function list_program(t) {
	begin_files("install-prog", "PROG", "BINDIR",
		stripping("") " " renaming(t, value("EXECSUFFIX")), t)
	install_item(target_file[t])
	installed_as[t] = batch_count SUBSEP batch_size[batch_count]
	claim_place(value(setting("PROG_PREFIX", t)) name_of(target_name[t]) \
		value(setting("PROG_SUFFIX", t)) value("EXECSUFFIX"), target_file[t])
	if (target_bundle[t] != "")
		list_bundle(t)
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

function list_data() {
	begin_files("install-data", "DATA", "DATADIR")
	install_listed("DATAFILES")
	install_listed("DATAFILES_SRC")
	begin_files("install-data", "DATA", "CONFDIR", is_yes("CONF_OVERWRITE") ? "" : "--keep")
	install_listed("CONF")
	begin_files("install-data", "DATA", "PKGCONFIG_LIBDIR")
	install_listed("PCMODULES")
	begin_files("install-data", "PROG", "BINDIR")
	install_listed("CONFIGSCRIPTS")
}

function list_filesets(    names, count, i, name, mode, base, folder) {
	count = names_in("FILESETS", names)
	for (i = 1; i <= count; i++) {
		name = names[i]
		folder = unquote(value("DEST_" name))
		mode = value("MODE_" name) == "" ? 644 : value("MODE_" name)
		base = tidy_path(within("SRCDIR", unquote(value("BASE_" name))))
		if (IS_AUTOMAKE && (folder == "" || value("FILES_" name) == ""))
			continue
		if (folder == "")
			fail("FILESETS has " name ", and DEST_" name " does not say where it goes")
		if (mode !~ /^[0-7]?[0-7][0-7][0-7]$/)
			fail("MODE_" name " is an octal mode such as 755, not " mode)
		begin_batch("mk-install-files", mode, commands_for("DATA"), folder, argument(folder),
			add(mode == 644 ? "" : "--chmod", base == "" ? "" : "--base " argument(base)))
		install_listed("FILES_" name, base, "BASE_" name)
	}
}

# Installs the files of a list, which are shell words. With a base they keep their folders below it.
function install_listed(name, base, base_name,    list, count, i, path, found, total, j) {
	count = shell_words(value(name), list)
	for (i = 1; i <= count; i++) {
		if (list[i] ~ /[`$]/) {
			install_item(for_make(list[i]))
			continue
		}
		found[total = 1] = path = tidy_path(unquote(list[i]))
		if (base != "")
			found[1] = path = within("SRCDIR", within("BLDDIR", path))
		if (is_pattern(path) && list[i] == unquote(list[i])) {
			install_item("--pattern " argument(path))
			total = matches(path, found)
		} else {
			install_item(argument(path))
			if (base_name != "" && is_plain_name(path))
				fileset_files[++fileset_file_count] = path
		}
		if (base_name != "" && base != "" && !is_below(path, base))
			fail(name " has " list[i] ", which is not below " base_name ", " base)
		for (j = 1; j <= total; j++)
			claim_place(base == "" ? name_of(found[j]) : below(found[j], base), found[j])
	}
}

function is_below(path, base) {
	return base == "." ? path !~ /^(\/|\.\.\/)/ : starts(path, base "/")
}

function below(path, base) { return base == "." ? path : substr(path, length(base) + 2) }
