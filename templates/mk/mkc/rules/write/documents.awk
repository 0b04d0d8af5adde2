# What the doc module builds and installs.

function documents() { return is_yes("NODOC") ? "" : add(value("DOCPS"), value("DOCPDF")) }

function read_roff_default() {
	if (is_set("mk_module_doc"))
		decide_default("ROFF", roff_filters() == "" ? "groff -e -p -t" : "groff")
}

function list_documents() {
	if (!is_set("mk_module_doc"))
		return
	begin_files("install-doc", "DATA", "DOCDIR")
	if (documents() != "") {
		install_listed("DOCPS")
		install_listed("DOCPDF")
	}
}

# A release may hold its documents ready made, so only their dates make them stale.
function write_documents(    list, count, i) {
	section("Documents")
	count = is_set("mk_module_doc") ? split(documents(), list, " ") : 0
	for (i = 1; i <= count; i++) {
		rule(ALL, list[i])
		rule(list[i], add(value("DOCSRC"), value("REFERDB")))
		recipe("${mk_explain}")
		recipe("${mk_write_began}")
		recipe("${mk_say_GEN}${mk_run} roff $@ \"${mk_source}\" " \
			"\"${DOCSRC}\" \"${MACROS}\" " argument(roff_filters()) " " \
			argument(is_tool_chosen("PS2PDF", "ps2pdf13") ? tool_command("PS2PDF") : "") \
			" ${ROFF} ${ROFFFLAGS}")
		end_step("", 0)
	}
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
