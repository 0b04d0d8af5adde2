# With build.automake.mk, each test is run by a driver, and leaves NAME.log. That is its target too,
# so that a Makefile can have one test wait for another.

function write_driven_tests(    i, entry, suffix, kind, kinds, log_file, logs, count) {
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
		log_file = (log_file ~ /^(\/|\.\.\/)/ ? contained(log_file) : log_file) ".log"
		action(log_file, add(entry, count && is_yes("SERIAL_TESTS") ? logs[count] : ""))
		recipe(driver_command_for(i, entry, kind, log_file))
		end_step("", 0)
		if (i in is_selected)
			logs[++count] = log_file
	}
	if (count == 0)
		return
	emit("TEST_LOGS=" join(logs, 1, count, " "))
	write_test_sum("${TEST_LOGS}")
	if (!("check-TESTS" in has_own_rule))
		rule("mk-check-here", "mk-tests")
}

# A program of a cross build, or of Windows, may need the tree's libraries on the loader's path.
function driver_command_for(i, entry, kind, log_file,    own_arguments) {
	# A TEST_ARGS for the whole folder is more likely the project's own.
	if (test_setting("TEST_ARGS", i) != "TEST_ARGS")
		own_arguments = " " for_make(value(test_setting("TEST_ARGS", i)))
	return "@[ \"${mk_phase}\" != recheck ] || ${mk_run} has_failed " result_file(i) " " log_file \
		" || exit 0; " test_opening(i, log_file) \
		"rm -f " result_file(i) "; mkdir -p " folder_of(log_file) "; " \
		"srcdir=\"${srcdir}\"; export srcdir; tst=" (entry ~ /^\// ? "" : "./") entry "; " \
		"[ -f $$tst ] || tst=$$srcdir/" entry "; unset mk_suite_member; " \
		"${AM_TESTS_ENVIRONMENT} ${TESTS_ENVIRONMENT} " \
		(FORMAT == "pe" || IS_CROSS ? with_libraries() " " : "") driver_limit(i, entry, log_file) \
		"${" kind "_DRIVER} --test-name " entry " --log-file " log_file \
		" --trs-file " result_file(i) " --color-tests no --enable-hard-errors " \
		(value("DISABLE_HARD_ERRORS") == "" ? "yes" : "no") \
		" --expect-failure " (is_expected_to_fail(i) ? "yes" : "no") \
		(test_protocol(i) == "tap" ? " --tap" : "") \
		" ${AM_" kind "_DRIVER_FLAGS} ${" kind "_DRIVER_FLAGS} -- " for_make(test_wrapper()) \
		" ${" kind "_COMPILER} ${AM_" kind "_FLAGS} ${" kind "_FLAGS} " \
		(test_target[i] ? "${CROSS_EMULATOR} " : "") "\"$$tst\"" own_arguments \
		" ${AM_TESTS_FD_REDIRECT}"
}

function driver_limit(i, entry, log_file) {
	if (!test_timeout(i))
		return ""
	return "${mk_run} limit_driver " result_file(i) " " entry " " log_file " " \
		argument(test_timeout(i)) " "
}
