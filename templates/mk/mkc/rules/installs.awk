# What is installed, and where. A batch is one call of files.sh: items for one folder, in one mode.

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
			if (target_kind[t] == "program" && is_yes(setting("PROG_INSTALL", t)))
				list_program(t)
	}
	if (HAS_LIBRARIES || HAS_PROGRAMS)
		list_data()
	list_filesets()
	list_document_installs()
}

function add_install_target(target) { install_targets = add_new(install_targets, target) }

# "commands" are the variables that copy, make a folder and remove.
function begin_batch(target, mode, commands, folder, quoted_folder, options,    name) {
	add_install_target(target)
	split(commands, name, " ")
	batch_target[++batch_count] = target
	batch_lead[batch_count] = add(mode " \"${" name[1] "}\" \"${" name[2] "}\" \"${" name[3] "}\" " \
		quoted_folder, options)
	batch_size[batch_count] = 0
	batch_folder = folder
}

function commands_for(kind) { return "INSTALL_" kind " INSTALL_" kind "_DIR DEINSTALL_" kind }

# A batch of one kind, PROG, LIB, DATA or INCL, for the folder in a variable; or in the target's DEST.
function begin_files(target, kind, variable, options, t,    folder) {
	folder = t ? destination(t, variable) : value(variable)
	begin_batch(target, kind == "PROG" ? 755 : 644, commands_for(kind), folder,
		folder == value(variable) ? quoted_directory(variable) : argument(folder), options)
}

function install_item(item) { batch_item[batch_count, ++batch_size[batch_count]] = item }

function claim_place(name, file) {
	if (batch_folder ~ /^NONE(\/|$)/)
		return
	places[++place_count] = tidy_path(batch_folder "/" name)
	place_source[place_count] = tidy_path(within("SRCDIR", within("BLDDIR", file)))
}

function install_file(file) {
	install_item(argument(file))
	claim_place(name_of(file), file)
}

function install_link(name, file) {
	install_item("--link " name " " file)
	claim_place(name, file)
}

function stripping(options) { return "--strip \"${mk_strip}\" \"" add("${STRIP}", options) "\"" }

function renaming(t, ending) {
	return "--rename " argument(unquote(value(t ? setting("PROG_PREFIX", t) : "PROG_PREFIX"))) " " \
		argument(unquote(value(t ? setting("PROG_SUFFIX", t) : "PROG_SUFFIX"))) " " \
		argument(value(t ? setting("PROG_TRANSFORM", t) : "PROG_TRANSFORM")) " " argument(ending)
}

function list_program(t) {
	begin_files("install-prog", "PROG", "BINDIR", stripping("") " " renaming(t, value("EXECSUFFIX")), t)
	install_item(target_file[t])
	claim_place(value(setting("PROG_PREFIX", t)) name_of(target_name[t]) \
		value(setting("PROG_SUFFIX", t)) value("EXECSUFFIX"), target_file[t])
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
		value("ADAPREPFILE") == "" ? "" : "--ada-symbols ${ADAPREPFILE}")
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
		base = value("BASE_" name) == "" ? "" : tidy_path(within("SRCDIR", unquote(value("BASE_" name))))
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

function is_below(path, base) { return base == "." ? path !~ /^(\/|\.\.\/)/ : starts(path, base "/") }

function below(path, base) { return base == "." ? path : substr(path, length(base) + 2) }

function write_installs(    targets, count, i, target, b, conflict) {
	section("Installing")
	rule("all", join(fileset_files, 1, fileset_file_count + 0, " "))
	if (value("AVAIL_CONFIGSCRIPTS") != "")
		rule("install-subdir", "mk-bindir")
	count = split(install_targets, targets, " ")
	for (i = 1; i <= count; i++) {
		target = targets[i]
		phony(target, "all")
		phony(opposite(target), "")
		rule("install", target)
		rule("deinstall", opposite(target))
		for (b = 1; b <= batch_count; b++)
			if (batch_target[b] == target)
				write_batch(b)
	}
	if ((conflict = find_conflict()) == "")
		return
	rule(add(install_targets, "install-subdir mk-bindir"), "mk-conflict")
	action("mk-conflict", "")
	recipe("@echo " argument("make: " conflict) " >&2; exit 1")
}

function opposite(target) { return replace(target, "install", "deinstall") }

# All of a target's batches are one recipe, so they come one after the other.
function write_batch(b,    i, items) {
	for (i = 1; i <= batch_size[b]; i++) {
		if (batch_target[b] != recipe_target) {
			recipe_target = batch_target[b]
			rule(recipe_target " " opposite(recipe_target), "")
		}
		items = add(items, batch_item[b, i])
		if (i == batch_size[b] || length(items) > LONGEST_COMMAND) {
			recipe("${mk_install} " batch_lead[b] " " items)
			items = ""
		}
	}
}

# Two files for one place, in this folder or in those that it enters.
function find_conflict(    f, folder, i, path, file, owner) {
	for (f = 0; f <= entered_folder_count; f++) {
		folder = f ? entered_folders[f] : "."
		for (i = 1; i <= installed_count[folder]; i++) {
			path = installed_path[folder, i]
			file = seen_from_here(folder, installed_file[folder, i])
			if (path in owner && owner[path] != file)
				return owner[path] " and " file " would both be installed as " path \
					"; FILESETS with BASE_name can keep their folders"
			owner[path] = file
		}
	}
	return ""
}
