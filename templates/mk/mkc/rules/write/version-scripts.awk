# LIB_VERSION_SCRIPT. It gives a target the list that write/exports.awk hands to the linker: on ELF
# the script itself, and elsewhere the names that the script exports.

function write_version_scripts(    t) {
	section("Version scripts")
	for (t = 1; t <= target_count; t++) {
		if (!is_loadable(t) || version_script[t] == "")
			continue
		exports_regex[t] = ""
		has_own_exports[t] = 1
		if (FORMAT == "elf") {
			exports_list[t] = version_script[t]
			exports_form[t] = "elf script"
			continue
		}
		write_script_symbols(t, exports_list[t] = exports_file(t) ".named")
		if (FORMAT == "macho")
			exports_form[t] = "macho mixed"
	}
}

function write_script_symbols(t, symbols,    entries, whole, command) {
	rule(entries = exports_file(t) ".entries", version_script[t])
	write_private_step("@${mk_run} script_entries " located(version_script[t]) " >$@")
	record(entries, version_script[t])

	whole = absorbed(uses_of(t))
	command = "${mk_run} script_symbols $@ " symbol_lead() " " FORMAT " " entries " \"${NM}\" " \
		add(named_objects(t), absorbed_objects(whole))
	write_inputs(t, symbols, whole, "", entries)
	write_private_step("@" command)
	record(symbols, command)
}
