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

function write_tests(    i, count, programs, steps) {
	if (TESTS_ARE_DRIVEN)
		return
	for (i = 1; i <= test_count; i++) {
		if (!(i in is_selected))
			continue
		programs[++count] = target_file[test_target[i]]
		steps[count] = "mk-test-" i
	}
	if (count == 0)
		return
	section("Tests")
	phony("mk-test-programs", "all regress-subdir " join(programs, 1, count, " "))
	for (i = 1; i <= test_count; i++)
		if (i in is_selected)
			write_test(i, ".mk/tests/" contained(test_name[i]) ".log")
	emit("mk_test_steps=" join(steps, 1, count, " "))
	write_test_sum("${mk_test_steps}")
	rule("mk-end-tests", "mk-tests")
}

function write_test(i, log_file,    options) {
	options = test_option("before", add(value("TESTS_ENVIRONMENT"), test_wrapper())) \
		test_option("after", value(test_setting("TEST_ARGS", i))) \
		test_option("timeout", test_timeout(i) ? test_timeout(i) : "") \
		(is_expected_to_fail(i) ? " expected=fail" : "") (test_protocol(i) == "tap" ? " tap" : "")
	action("mk-test-" i, "mk-test-programs")
	recipe("@" test_opening(i, log_file) with_libraries() " ${mk_run} test " result_file(i) " " \
		test_name[i] " " log_file " \"${CROSS_COMPILING}\" \"${mk_source}\"" options " -- " \
		test_command(i))
}

function test_option(name, text) { return text == "" ? "" : " " name "=" argument(text) }

# What the recipe of a test begins with. A mistake in its settings stops only a make that runs it.
function test_opening(i, log_file) {
	if (test_mistake(i) != "")
		return "echo " argument("make: " test_mistake(i)) " >&2; exit 1; "
	return "[ -d .mk/tests ] || mkdir -p .mk/tests; printf '%s\\t%s\\t%s\\n' " i " " \
		test_name[i] " " log_file " >>.mk/tests/ran; "
}

# WRAPPER as shell text. A relative path starts where the run did.
function test_wrapper(    text) {
	text = asked_value("WRAPPER")
	if (text ~ /^[A-Za-z0-9_.][^ \t=]*\//)
		return "\"${mk_suite:-.}\"/" text
	# Left to itself, valgrind lets a test pass whatever it finds. Later options outrank this one.
	sub(/^([^ \t]*\/)?valgrind([ \t]|$)/, "& --error-exitcode=1 ", text)
	return text
}

function write_test_sum(steps) {
	action("mk-tests", steps)
	recipe("@${mk_run} sum_tests " argument(matched_patterns))
}

# Every folder has these, as a run may begin in one without tests; see tools/suite.sh.
function write_suite() {
	section("The two ends of a run of tests")
	action("mk-begin-tests", "")
	recipe("@${mk_run} begin_tests \"${mk_goals}\" " argument(asked_value("JUNIT")))
	rule("regress-subdir regress-subdir-ifexists", "mk-begin-tests")
	action("mk-end-tests", "regress-subdir" (TESTS_ARE_DRIVEN ? " mk-test-programs" : ""))
	recipe("@${mk_run} end_tests " argument(asked_value("ONLY")))
	rule("mk-test mk-check mk-regress", "mk-end-tests")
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
		recipe("@" with_libraries() " ${CROSS_EMULATOR} ./" target_file[t] " ${ARGS}")
}
