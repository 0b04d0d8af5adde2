# The manual pages that the man module installs. A reader may have taken a section's list, and
# given its pages as named_page, each a pattern or a file with its page_name.

# A page such as foo.3pm is in man3.
function section_of(page) { return "man" substr(suffix_of(page), 2, 1) }

function list_pages(    number) {
	if (!is_set("mk_module_man"))
		return
	add_install_target("install-man")
	if (is_yes("NOMAN"))
		return
	for (number = 1; number <= 9; number++)
		list_section(number)
	if (!is_yes("NOMANLINKS"))
		list_page_links()
}

function begin_pages(folder) {
	begin_group("install-man", 644, "INSTALL_DATA INSTALL_MAN_DIR DEINSTALL_DATA", folder,
		"\"" for_make(folder) "\"")
}

# An imported Makefile may give a section a folder of its own, as for a translation.
function list_section(number,    i, file, folder) {
	folder = value("man" number "dir")
	begin_pages(folder != "" ? folder : value("MANDIR") "/man" number)
	if (!(("MAN" number) in is_taken))
		install_listed("MAN" number)
	for (i = 1; i <= named_page_count[number]; i++) {
		file = named_page[number, i]
		if (is_pattern(file)) {
			install_item("--pattern " argument(file))
			continue
		}
		install_item("--as " page_name[number, file] " " file)
		claim_place(page_name[number, file], file)
		build_first(file)
	}
}

function list_page_links(    list, count, i, page, link) {
	begin_pages(value("MANDIR"))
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
