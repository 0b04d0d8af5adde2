# What the perl module builds and installs. Edited copies are made in .mk/perl.

function edited_copy(path) { return ".mk/perl/" contained(path) }

function list_perl(    files, count, i) {
	if (!is_set("mk_module_perl"))
		return
	begin_files("install-perl", "PROG", "BINDIR", renaming(0, ""))
	count = files_of("SCRIPTS", files)
	for (i = 1; i <= count; i++) {
		install_item(edited_copy(files[i]))
		claim_place(name_of(files[i]), files[i])
	}
	begin_files("install-perl", "DATA", "MODULES_DIR", "--base .")
	if (value("MODULES_SUBST") == "")
		install_listed("MODULES", ".")
	count = edited_modules(files)
	for (i = 1; i <= count; i++) {
		install_item("--as " files[i] " " edited_copy(files[i]))
		claim_place(files[i], files[i])
	}
	if (HAS_LIBRARIES || HAS_PROGRAMS)
		return
	begin_files("install-perl", "DATA", "DATADIR")
	install_listed("DATAFILES")
}

function edited_modules(files) {
	return value("MODULES_SUBST") == "" ? 0 : files_of("MODULES", files)
}

function write_perl(    files, count, i) {
	if (!is_set("mk_module_perl"))
		return
	section("Perl")
	count = files_of("SCRIPTS", files)
	for (i = 1; i <= count; i++)
		write_edited_copy(files[i], argument(value("SCRIPTS_SUBST")) " " \
			quoted_directory("PERL") " " quoted_directory("PREFIX") " " \
			quoted_directory("DATADIR") " " quoted_directory("MODULES_DIR"))
	count = edited_modules(files)
	for (i = 1; i <= count; i++)
		write_edited_copy(files[i], argument(value("MODULES_SUBST")))
}

function write_edited_copy(path, edits) {
	rule(ALL, edited_copy(path))
	rule(edited_copy(path), path)
	write_private_step("@${mk_run} perl $@ " located(path) " " edits)
	record(edited_copy(path), expanded(edits))
}
