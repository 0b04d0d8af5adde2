# Automake's order of work: BUILT_SOURCES, the folders before ".", this folder, and the others.
# A Makefile's own rules count on that order without saying so, and make cannot have one target's
# prerequisites wait for another's. So each later step here is taken by a make of its own.

function write_folders_in_order(    list, count, i, step, previous) {
	count = split(add_all_new("", value("SUBDIR")), list, " ")
	if (writing == "always")
		prepare_folders(list, count)
	for (i = 1; i <= count && list[i] != "."; i++)
		folders_before = add(folders_before, list[i])
	while (++i <= count)
		folders_after = add(folders_after, list[i])
	write_subdir_targets()
	EARLY_FOLDERS = "mk-force"

	# These serve a make that starts here. One from above has built them in SUBDIR's order.
	count = split(own_needs = with_their_uses(noted["uses", "."], ""), list, " ")
	for (i = 1; i <= count; i++)
		if ((step = step_for(list[i])))
			order_step(step)
	for (i = 1; i <= ordered_count; i++) {
		step_is_late[step = ordered_steps[i]] = 1
		action(step_target(step), add_all_new(step_after[step], previous))
		enter("mk-library-" step_library[step], step_built[step], step_folder[step])
		recursive(previous = step_target(step))
	}
}

function folders_first_for(goal) {
	return goal ~ /^(all|install|regress)$/ ? folders_before : add(folders_before, folders_after)
}

# Makes each of the goals here, and then the last goal in the folders after ".".
function write_phase(target, waits, goals, last_goal,    list, count, i) {
	action(target, waits)
	count = split(goals, list, " ")
	for (i = 1; i <= count; i++)
		enter(list[i], value("SUBDIR") == "" ? "" : "all", ".")
	if (folders_after != "" && last_goal != "")
		enter(last_goal, add("all", links_other_folders() ? "+" : ""), folders_after)
	recursive(target)
}

function write_phases() {
	if (!IS_AUTOMAKE)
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
	write_phase("mk-test-programs", "all regress-subdir",
		(check_products == "" ? "" : "mk-check-products ") "mk-check-here", "regress")
	rule("mk-test mk-check mk-regress", "mk-test-programs")

	write_phase("mk-then-install", add("install-subdir", install_targets), "install-mk-hooks",
		"install")
	rule("install", "mk-then-install")
	write_phase("mk-then-deinstall", add("deinstall-subdir", opposite(install_targets)),
		"deinstall-mk-hooks", "")
	rule("deinstall", "mk-then-deinstall")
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
