# Automake's order of work: BUILT_SOURCES, the folders before ".", this folder, and the others.
# A Makefile's own rules count on that order without saying so, and make cannot have one target's
# prerequisites wait for another's. So each later step here is taken by a make of its own.

# Makes each of the goals here, and then the last goal in the folders after ".".
function write_phase(target, waits, goals, last_goal,    list, count, i) {
	action(target, waits)
	count = split(goals, list, " ")
	for (i = 1; i <= count; i++)
		enter(list[i], value("SUBDIR") == "" ? "" : "all", ".")
	if (LATER_FOLDERS != "" && last_goal != "")
		enter(last_goal, add("all", LINKS_OTHERS), LATER_FOLDERS)
	recursive(target)
}

function write_phases() {
	if (!is_from_automake())
		return
	section("Steps that follow each other")
	make_folders_for(value("BUILT_SOURCES") " " value("NOINST_FILES") " " value("CHECK_FILES"))
	rule(ALL, add(value("NOINST_FILES"), READY))
	if (value("BUILT_SOURCES") value("SUBDIR") == "") {
		rule("mk-all", ALL)
	} else {
		rule("all-subdir", value("BUILT_SOURCES"))
		write_phase("mk-then-build", add("all-subdir", READY), ALL, "all")
		rule("mk-all", "mk-then-build")
	}

	check_products = add(check_products, value("CHECK_FILES"))
	rule("mk-check-products", check_products)
	if ("check-TESTS" in has_own_rule)
		rule("mk-check-here", "check-TESTS")
	write_phase("mk-test-programs", "all regress-subdir",
		(check_products == "" ? "" : "mk-check-products ") "mk-check-here", "regress")
	rule("mk-test mk-check mk-regress", "mk-test-programs")

	write_phase("mk-then-install", add("install-subdir", install_targets), "install-mk-hooks",
		"install")
	rule("mk-install", "mk-then-install")
	rule("install-mk-hooks", add_new(last_install_step("exec"), last_install_step("data")))
	write_phase("mk-then-deinstall", add("deinstall-subdir", opposite(install_targets)),
		"deinstall-mk-hooks", "")
	rule("deinstall", "mk-then-deinstall")
}

function last_install_step(part) {
	return own_install_rule(part) != "" ? own_install_rule(part) : "install-" part "-hook"
}

# Apart from the sources, a rule for src/x.h expects to find src, as Automake's configure made it.
function make_folders_for(files,    list, count, i, folders) {
	if (writing == "never" || !is_out_of_tree())
		return
	count = split(files, list, " ")
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^[^.\/].*\// && is_plain_name(list[i]))
			folders = add_new(folders, folder_of(list[i]))
	if (folders != "")
		run("mkdir -p " folders)
}
