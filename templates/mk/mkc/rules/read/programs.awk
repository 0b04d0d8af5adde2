# PROG, PROGS and BUILD_PROGS.

function read_programs(    names, count, i, t) {
	count = HAS_PROGRAMS ? names_in("PROG", names) : 0
	for (i = 1; i <= count; i++) {
		if (has_word(value("PROGS"), names[i]))
			continue
		t = new_program("PROG", names[i], "all", 1)
		list_folder_objects(t)
		if (value(own("SRCS", t)) == "")
			list_folder_sources(t)
		else
			list_sources_in(t, own("SRCS", t))
	}
	count = HAS_PROGRAMS ? names_in("PROGS", names) : 0
	for (i = 1; i <= count; i++)
		list_own_sources(new_program("PROGS", names[i], "all", 1), names[i] ".c")
}

function new_program(list, name, goal, may_be_installed,    t) {
	t = program_number[name] = new_target(list, name, "program", goal)
	target_file[t] = claim_file(t, name value("EXECSUFFIX"))
	target_installed[t] = may_be_installed && is_yes(setting("PROG_INSTALL", t))
	add_wasm_file(t)
	takes_resources[t]
	follows_folders[t]
	return t
}

# Emscripten's program is a script, which loads the code from a file beside it.
function add_wasm_file(t) {
	if (value("CC_ID") == "emcc" && target_file[t] !~ /\.wasm$/)
		side_products[t] = wasm_file[t] = stem_of(target_file[t]) ".wasm"
}

function program_named(name) { return name in program_number ? program_number[name] : 0 }

function read_tools(    names, count, i, t) {
	count = HAS_LIBRARIES || HAS_PROGRAMS ? names_in("BUILD_PROGS", names) : 0
	for (i = 1; i <= count; i++) {
		t = new_target("BUILD_PROGS", names[i], "tool", "all")
		target_file[t] = claim_file(t, names[i] BUILD_SUFFIX)
		list_own_sources(t, names[i] ".c")
		if (target_uses[t] != "")
			fail(own("USES", t) " names libraries for the host, and " names[i] " is in BUILD_PROGS")
	}
}
