# The rules that run the tests, and make run.

# Notes where the loader must look for what gather() has found: in the tree, and where -L points.
function note_loaded_folders(    list, count, i, folder) {
	tree_loaded = add_all_new(add_all_new(tree_loaded, link_folders), link_loaded)
	count = IS_CROSS ? 0 : shell_words(link_outside, list)
	for (i = 1; i <= count; i++) {
		folder = substr(unquote(list[i]), 3)
		if (list[i] ~ /^-L/ && !has_word(tree_loaded, folder) &&
		    !index(others_loaded ":", ":" folder ":"))
			others_loaded = others_loaded ":" folder
	}
}

# What a command starts with, to run against those libraries.
function with_libraries() {
	# A script may run what another folder has linked with this folder's flags.
	if (!has_gathered_for_folder++) {
		gather_for(0)
		note_loaded_folders()
	}
	return "${mk_run} run " \
		argument(replace(add_all_new(".", tree_loaded), " ", ":") others_loaded) \
		(FORMAT == "pe" ? " --windows" : "")
}

function write_tests(    i, programs, steps) {
	if (test_count == 0 || TESTS_ARE_DRIVEN)
		return
	section("Tests")
	for (i = 1; i <= test_count; i++) {
		programs[i] = target_file[test_target[i]]
		steps[i] = "mk-test-" i
	}
	phony("mk-test-programs", "all regress-subdir " join(programs, 1, test_count, " "))
	for (i = 1; i <= test_count; i++) {
		action(steps[i], "mk-test-programs")
		recipe("@" with_libraries() " ${mk_run} test " result_file(i) " " test_name[i] \
			" .mk/tests/" contained(test_name[i]) ".log " \
			(is_expected_to_fail(i) ? "fail" : "pass") " \"${CROSS_COMPILING}\" " \
			"\"${mk_source}\" " argument(value("TESTS_ENVIRONMENT")) " " test_command(i))
	}
	emit("mk_test_steps=" join(steps, 1, test_count, " "))
	action("mk-tests", "${mk_test_steps}")
	recipe("@${mk_run} sum_tests " test_count)
	rule("mk-test mk-check mk-regress", "mk-tests")
}

function result_file(i) { return ".mk/tests/" i ".result" }

function test_command(i) {
	if (!test_target[i])
		return "--script " test_entry[i]
	if (IS_CROSS && value("CROSS_EMULATOR") == "")
		return "--cannot-run"
	return "${CROSS_EMULATOR} ./" target_file[test_target[i]]
}

function write_run(    t) {
	if (!HAS_PROGRAMS)
		return
	for (t = 1; t <= target_count && target_kind[t] != "program"; t++)
		continue
	section("make run")
	rule("mk-run", "mk-run-prog")
	action("mk-run-prog", "all")
	if (t > target_count)
		recipe("@echo 'make: there is no PROG to run' >&2; exit 1")
	else
		recipe("@" with_libraries() " ${mk_wrapper} ${CROSS_EMULATOR} ./" target_file[t] " ${ARGS}")
}
