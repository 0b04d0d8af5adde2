# What the man, po, doc and perl modules build and install.

function documents() { return is_yes("NODOC") ? "" : add(value("DOCPS"), value("DOCPDF")) }

function catalogues() { return is_yes("ENABLE_NLS") ? value("MOS") : "" }

function list_document_installs() {
	if (is_set("mk_module_man"))
		list_pages()
	if (is_set("mk_module_po"))
		list_catalogues()
	if (is_set("mk_module_doc")) {
		begin_files("install-doc", "DATA", "DOCDIR")
		if (documents() != "") {
			install_listed("DOCPS")
			install_listed("DOCPDF")
		}
	}
	if (is_set("mk_module_perl"))
		list_perl()
}

# A page such as foo.3pm is in man3.
function section_of(page) { return "man" substr(suffix_of(page), 2, 1) }

function list_pages(    number, list, count, i, page, link) {
	for (number = 1; number <= 9; number++) {
		begin_batch("install-man", 644, "INSTALL_DATA INSTALL_MAN_DIR DEINSTALL_DATA",
			value("MANDIR") "/man" number, "\"" reference("MANDIR") "/man" number "\"")
		if (!is_yes("NOMAN"))
			install_listed("MAN" number)
	}
	if (is_yes("NOMAN") || is_yes("NOMANLINKS"))
		return
	begin_batch("install-man", 644, "INSTALL_DATA INSTALL_MAN_DIR DEINSTALL_DATA",
		value("MANDIR"), quoted_directory("MANDIR"))
	count = split(value("MANLINKS"), list, " ")
	for (i = 1; i <= count; i++) {
		page = before(list[i], ":")
		link = after(list[i], ":")
		if (section_of(page) != section_of(link))
			page = "../" section_of(page) "/" page
		# Several pages often name one function, and any of them will do.
		install_item("--link " argument(section_of(link) "/" link) " " argument(page))
	}
}

function list_catalogues(    list, count, i, path) {
	begin_files("install-po", "DATA", "LOCALEDIR")
	count = split(catalogues(), list, " ")
	for (i = 1; i <= count; i++) {
		path = name_of(stem_of(list[i])) "/LC_MESSAGES/" unquote(value("DOMAIN")) ".mo"
		install_item("--as " argument(path) " " argument(list[i]))
		claim_place(path, list[i])
	}
}

function filled_script(path) { return ".mk/perl/" contained(path) }

function list_perl(    files, count, i) {
	begin_files("install-perl", "PROG", "BINDIR", renaming(0, ""))
	count = files_of("SCRIPTS", files)
	for (i = 1; i <= count; i++) {
		install_item(filled_script(files[i]))
		claim_place(name_of(files[i]), files[i])
	}
	begin_files("install-perl", "DATA", "MODULES_DIR", "--base .")
	install_listed("MODULES", ".")
}

# A release may hold its documents and catalogues ready made, so only their dates make them stale.
function write_documents(    list, count, i, command) {
	section("Documents, translations and scripts")
	if (is_set("mk_module_po"))
		rule("mk-all", catalogues())
	count = is_set("mk_module_doc") ? split(documents(), list, " ") : 0
	for (i = 1; i <= count; i++) {
		rule("mk-all", list[i])
		rule(list[i], value("DOCSRC"))
		recipe("${mk_say_GEN}${mk_list_as_made} && ${mk_run}/roff.sh $@ \"${mk_source}\" " \
			"\"${DOCSRC}\" \"${MACROS}\" ${ROFF}")
	}
	count = is_set("mk_module_perl") ? files_of("SCRIPTS", list) : 0
	for (i = 1; i <= count; i++) {
		command = quoted_directory("PERL") " " quoted_directory("PREFIX") " " \
			quoted_directory("DATADIR") " " quoted_directory("MODULES_DIR")
		rule("mk-all", filled_script(list[i]))
		rule(filled_script(list[i]), list[i])
		recipe("@${mk_run}/perl.sh $@ " located(list[i]) " " command)
		record(filled_script(list[i]), expanded(command))
	}
}
