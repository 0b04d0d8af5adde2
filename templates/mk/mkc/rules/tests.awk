# TESTS, and make run. A test is a source, a name with sources, a program of the folder or a script.

function read_tests(    entries, count, i, entry, name, t) {
	count = files_of("TESTS", entries)
	for (i = 1; i <= count; i++) {
		entry = entries[i]
		if (entry in is_test)
			continue
		is_test[entry]
		name = has_word(USUAL_SUFFIXES, suffix_of(entry)) ? stem_of(entry) : entry
		t = program_named(IS_AUTOMAKE ? without_ending(entry) : entry)
		if (!t && !IS_AUTOMAKE &&
		    (name != entry || value("SRCS_" name) != "" || has_usual_source(entry))) {
			t = new_target("TESTS", name, "test")
			target_file[t] = claim_file(t, test_program(name))
			if (name == entry)
				add_own_sources(t, name ".c")
			else
				add_source(t, entry)
		}
		test_entry[++test_count] = entry
		test_name[test_count] = name
		test_target[test_count] = t
	}
}

function program_named(name) { return name in program_number ? program_number[name] : 0 }

function has_usual_source(name) {
	return suffix_of(name) == "" && is_source_file(name ".c") && !is_source_file(name)
}

function test_program(name) {
	if (belongs_elsewhere(name))
		name = ".mk/tests/" contained(name)
	return name ".test" value("EXECSUFFIX")
}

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
	return "${mk_run}/run.sh " \
		argument(replace(add_all_new(".", tree_loaded), " ", ":") others_loaded) \
		(FORMAT == "pe" ? " --windows" : "")
}

function write_tests(    i, programs, steps) {
	# A script may run what another folder has linked with these.
	gather_for(0)
	note_loaded_folders()
	write_run()
	if (test_count == 0)
		return
	section("Tests")
	if (IS_AUTOMAKE)
		return write_driven_tests()
	for (i = 1; i <= test_count; i++) {
		programs[i] = target_file[test_target[i]]
		steps[i] = "mk-test-" i
	}
	phony("mk-test-programs", "all regress-subdir " join(programs, 1, test_count, " "))
	for (i = 1; i <= test_count; i++) {
		action(steps[i], "mk-test-programs")
		recipe("@" with_libraries() " ${mk_run}/test.sh run " result_file(i) " " test_name[i] \
			" .mk/tests/" contained(test_name[i]) ".log " \
			(is_expected_to_fail(i) ? "fail" : "pass") " \"${CROSS_COMPILING}\" " \
			"\"${mk_source}\" " argument(value("TESTS_ENVIRONMENT")) " " test_command(i))
	}
	emit("mk_test_steps=" join(steps, 1, test_count, " "))
	action("mk-tests", "${mk_test_steps}")
	recipe("@${mk_run}/test.sh sum " test_count)
	rule("mk-test mk-check mk-regress", "mk-tests")
}

function result_file(i) { return ".mk/tests/" i ".result" }

function is_expected_to_fail(i,    files, count, j) {
	count = files_of("XFAIL_TESTS", files)
	for (j = 1; j <= count; j++)
		if (files[j] == test_entry[i] || files[j] == test_name[i])
			return 1
	return 0
}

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
