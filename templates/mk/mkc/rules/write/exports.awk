# LIB_EXPORTS and LIB_EXPORTS_REGEX: the symbols that a shared library or a plug-in shows.
# An earlier step may have set exports_form, for a list that is more than plain names.

function write_exports(    t, symbols) {
	section("Lists of exported symbols")
	for (t = 1; t <= target_count; t++) {
		if (!is_loadable(t) || target_file[t] in has_own_rule || (symbols = exports_of(t)) == "")
			continue
		if (FORMAT != "pe" && linker_refuses(exports_option())) {
			warn_after_link(t, "this linker takes no " exports_option() ", so " target_file[t] \
				" exports all its symbols")
			continue
		}
		if (symbols == matched_symbols(t))
			write_matched_symbols(t)
		write_exports_file(t, symbols)
		pass_exports_to_link(t)
	}
}

function exports_of(t) {
	if (exports_regex[t] != "")
		return matched_symbols(t)
	# A plug-in does not export what the libraries beside it do.
	if (!has_own_exports[t] && target_kind[t] == "plugin" && folder_libraries["."] != "")
		return ""
	return exports_list[t] == "" ? "" : tidy_path(within("SRCDIR", exports_list[t]))
}

function exports_option() {
	return FORMAT == "macho" ? "-exported_symbols_list" : "--version-script"
}

function exports_file(t) { return private_file(target_name[t], ".exports") }

function matched_symbols(t) { return exports_file(t) ".matched" }

# What the compiler puts before each name, as a word of a command.
function symbol_lead() {
	return FORMAT == "macho" || (FORMAT == "pe" && value("HOST") ~ /86-/) ? "_" : "''"
}

function write_matched_symbols(t,    whole, command) {
	whole = absorbed(uses_of(t))
	command = "${mk_run} match_symbols $@ " symbol_lead() " " \
		for_make(exports_regex[t]) " ${NM} -g -P " add(named_objects(t), absorbed_objects(whole))
	write_inputs(t, matched_symbols(t), whole, "", "")
	write_private_step("@" command)
	record(matched_symbols(t), command)
}

# The list may name a symbol that this system lacks. A linker minds that of a name, but not of a
# pattern; patterns are slower, and so are left to those that cannot be told not to mind.
function write_exports_file(t, symbols,    form) {
	form = FORMAT (FORMAT == "pe" || allows_missing_symbols() ? " names" : " patterns")
	if (t in exports_form)
		form = exports_form[t]
	rule(exports_file(t), symbols)
	write_private_step("@${mk_run} exports $@ " form " " located(symbols))
	if (symbols in is_stale)
		is_stale[exports_file(t)]
	record(exports_file(t), form " " symbols)
}

function allows_missing_symbols() { return FORMAT == "elf" && linker_takes("--undefined-version") }

# A DLL's definitions must say which symbols are data. A first link, of them all, tells that.
function pass_exports_to_link(t,    list) {
	list = link_inputs[t] = exports_file(t)
	if (FORMAT == "pe")
		link_form_of[t] = LINK_MARK " -Wl,--export-all-symbols,--output-def," list ".all && " \
			"${mk_run} definitions " list ".def " list " " list ".all && " LINK_MARK " " list ".def"
	else
		target_link_flags[t] = target_link_flags[t] " -Wl," \
			(allows_missing_symbols() ? "--undefined-version," : "") exports_option() "," list
}
