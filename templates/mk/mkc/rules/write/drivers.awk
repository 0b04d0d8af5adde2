# With build.automake.mk, each test is run by a driver, and leaves NAME.log. That is its target too,
# so that a Makefile can have one test wait for another.

function write_driven_tests(    i, entry, suffix, kind, kinds, log_file, logs) {
	if (test_count == 0 || !TESTS_ARE_DRIVEN)
		return
	section("Tests")
	for (i = 1; i <= test_count; i++) {
		entry = test_target[i] ? target_file[test_target[i]] : test_entry[i]
		suffix = suffix_of(without_ending(entry))
		if (suffix != "" && !has_word(value("TEST_EXTENSIONS"), suffix))
			suffix = ""
		kind = suffix == "" ? "LOG" : toupper(substr(suffix, 2)) "_LOG"
		if (!has_word(kinds, kind))
			emit(kind "_DRIVER?=${SH} \"${mk_lib}\"/driver.sh")
		kinds = add_new(kinds, kind)
		log_file = suffix == "" ? without_ending(entry) : stem_of(without_ending(entry))
		log_file = logs[i] = (log_file ~ /^(\/|\.\.\/)/ ? contained(log_file) : log_file) ".log"
		action(log_file, add(entry, i > 1 && is_yes("SERIAL_TESTS") ? logs[i - 1] : ""))
		recipe(driver_command_for(i, entry, kind, log_file))
		end_step("", 0)
	}
	action("mk-tests", join(logs, 1, test_count, " "))
	recipe("@${mk_run} sum_tests " test_count)
	rule("mk-check-here", "mk-tests")
}

# No wrapper leads a program of a cross build, or of Windows, to the libraries of the tree.
function driver_command_for(i, entry, kind, log_file) {
	return "@rm -f " result_file(i) "; mkdir -p .mk/tests " folder_of(log_file) "; " \
		"srcdir=\"${srcdir}\"; export srcdir; tst=" (entry ~ /^\// ? "" : "./") entry "; " \
		"[ -f $$tst ] || tst=$$srcdir/" entry "; " \
		"${AM_TESTS_ENVIRONMENT} ${TESTS_ENVIRONMENT} " \
		(FORMAT == "pe" || IS_CROSS ? with_libraries() " " : "") \
		"${" kind "_DRIVER} --test-name " entry " --log-file " log_file \
		" --trs-file " result_file(i) " --color-tests no --enable-hard-errors yes" \
		" --expect-failure " (is_expected_to_fail(i) ? "yes" : "no") \
		" ${AM_" kind "_DRIVER_FLAGS} ${" kind "_DRIVER_FLAGS} --" \
		" ${" kind "_COMPILER} ${AM_" kind "_FLAGS} ${" kind "_FLAGS} " \
		(test_target[i] ? "${CROSS_EMULATOR} " : "") "\"$$tst\" ${AM_TESTS_FD_REDIRECT}"
}
