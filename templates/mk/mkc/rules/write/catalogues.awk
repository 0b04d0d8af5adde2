# What the po module builds and installs.

function catalogues() { return is_yes("ENABLE_NLS") ? value("MOS") : "" }

function list_catalogues(    list, count, i, path) {
	if (!is_set("mk_module_po"))
		return
	begin_files("install-po", "DATA", "LOCALEDIR")
	count = split(catalogues(), list, " ")
	for (i = 1; i <= count; i++) {
		path = name_of(stem_of(list[i])) "/LC_MESSAGES/" unquote(value("DOMAIN")) ".mo"
		install_item("--as " argument(path) " " argument(list[i]))
		claim_place(path, list[i])
	}
}

# A release may hold its catalogues ready made, so only their dates make them stale.
function write_catalogues() {
	if (!is_set("mk_module_po"))
		return
	section("Translations")
	rule(ALL, catalogues())
	emit("mk_potfiles_command=" for_assignment(quote(value("POTFILES_CMD"))))
}
