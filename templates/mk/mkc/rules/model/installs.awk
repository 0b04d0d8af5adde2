# The programs and the data that are installed.

function list_programs(    t) {
	if (HAS_PROGRAMS)
		add_install_target("install-prog")
	for (t = 1; t <= target_count; t++)
		if (target_kind[t] == "program" && target_installed[t])
			list_program(t)
}

function list_program(t) {
	begin_files("install-prog", "PROG", "BINDIR",
		stripping("") " " renaming(t, value("EXECSUFFIX")), t)
	install_item(target_file[t])
	claim_place(value(setting("PROG_PREFIX", t)) name_of(target_name[t]) \
		value(setting("PROG_SUFFIX", t)) value("EXECSUFFIX"), target_file[t])
	if (t in wasm_file) {
		begin_files("install-prog", "DATA", "BINDIR", "", t)
		install_item("--if-any " wasm_file[t])
	}
}

function stripping(options) { return "--strip \"${mk_strip}\" \"" add("${STRIP}", options) "\"" }

function renaming(t, ending) {
	return "--rename " argument(unquote(value(t ? setting("PROG_PREFIX", t) : "PROG_PREFIX"))) " " \
		argument(unquote(value(t ? setting("PROG_SUFFIX", t) : "PROG_SUFFIX"))) " " \
		argument(value(t ? setting("PROG_TRANSFORM", t) : "PROG_TRANSFORM")) " " argument(ending)
}

function list_data() {
	if (!HAS_LIBRARIES && !HAS_PROGRAMS)
		return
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
		folder = folder_in("DEST_" name)
		mode = value("MODE_" name) == "" ? 644 : value("MODE_" name)
		base = tidy_path(within("SRCDIR", unquote(value("BASE_" name))))
		if (MAY_SKIP_FILESETS && (folder == "" || value("FILES_" name) == ""))
			continue
		if (folder == "")
			fail("FILESETS has " name ", and DEST_" name " does not say where it goes")
		if (mode !~ /^[0-7]?[0-7][0-7][0-7]$/)
			fail("MODE_" name " is an octal mode such as 755, not " mode)
		begin_group("mk-install-files", mode, commands_for("DATA"), folder, argument(folder),
			add(mode == 644 ? "" : "--chmod", base == "" ? "" : "--base " argument(base)))
		group_owner[group_count] = name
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
				build_first(path)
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
