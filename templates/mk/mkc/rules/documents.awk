# What the man, po and doc modules build and install.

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
		if (!is_yes("NOMAN") && IS_AUTOMAKE)
			list_pages_of_section(number)
		else if (!is_yes("NOMAN"))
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

# A release may hold its documents and catalogues ready made, so only their dates make them stale.
function write_documents(    list, count, i) {
	section("Documents, translations and scripts")
	if (is_set("mk_module_po")) {
		rule(ALL, catalogues())
		emit("mk_potfiles_command=" for_assignment(quote(value("POTFILES_CMD"))))
	}
	count = is_set("mk_module_doc") ? split(documents(), list, " ") : 0
	for (i = 1; i <= count; i++) {
		rule(ALL, list[i])
		rule(list[i], add(value("DOCSRC"), value("REFERDB")))
		recipe("${mk_say_GEN}${mk_list_as_made} && ${mk_run}/roff.sh $@ \"${mk_source}\" " \
			"\"${DOCSRC}\" \"${MACROS}\" " argument(roff_filters()) " " \
			argument(is_tool_chosen("PS2PDF", "ps2pdf13") ? tool_command("PS2PDF") : "") \
			" ${ROFF} ${ROFFFLAGS}")
	}
	if (is_set("mk_module_perl"))
		write_perl()
}

# PICFLAGS is also the compiler's, for position-independent code.
function tool_flags(tool) {
	return tool == "PIC" && value("PICFLAGS") ~ /-[fK](PIC|pic)/ ? "" : value(tool "FLAGS")
}

function tool_command(tool) { return add(value(tool), tool_flags(tool)) }

function is_tool_chosen(tool, usual) { return value(tool) != "" && tool_command(tool) != usual }

# groff runs its own preprocessors, unless the Makefile has something to say about one.
function roff_filters(    refer, database) {
	database = value("REFERDB")
	if (database != "")
		refer = tool_command("REFER") " -p " \
			quote(is_source_file(database) && database !~ /^\// ? \
				value("mk_source") "/" database : database) " | "
	else if (is_tool_chosen("REFER", "refer"))
		refer = tool_command("REFER") " | "
	else if (!is_tool_chosen("PIC", "pic") && !is_tool_chosen("TBL", "tbl") &&
	    !is_tool_chosen("EQN", "eqn"))
		return ""
	return refer tool_command("PIC") " | " tool_command("TBL") " | " tool_command("EQN")
}
