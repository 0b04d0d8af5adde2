# TESTS. A test is a source, a name with sources, a program of the folder or a script. It has:
#   test_entry, test_name, test_target (0 for a script)

function read_tests(    entries, count, i, entry, name, t) {
	count = "TESTS" in is_taken ? 0 : files_of("TESTS", entries)
	for (i = 1; i <= count; i++) {
		if ((entry = entries[i]) in is_test)
			continue
		name = has_word(USUAL_SUFFIXES, suffix_of(entry)) ? stem_of(entry) : entry
		t = program_named(entry)
		if (!t && (name != entry || value("SRCS_" name) != "" || has_usual_source(entry)))
			t = new_test_program(entry, name)
		add_test(entry, name, t)
	}
}

function add_test(entry, name, t) {
	is_test[entry]
	test_entry[++test_count] = entry
	test_name[test_count] = name
	test_target[test_count] = t
}

function has_usual_source(name) {
	return suffix_of(name) == "" && is_source_file(name ".c") && !is_source_file(name)
}

function new_test_program(entry, name,    t, file) {
	t = new_target("TESTS", name, "test", "check")
	file = belongs_elsewhere(name) ? ".mk/tests/" contained(name) : name
	target_file[t] = claim_file(t, file ".test" value("EXECSUFFIX"))
	add_wasm_file(t)
	follows_folders[t]
	if (name == entry)
		list_own_sources(t, name ".c")
	else
		list_source(t, entry)
	return t
}

# The variable that decides a setting for a test, which may be named with or without its suffix.
function test_setting(name, i) {
	if (is_set(name "_" test_entry[i]))
		return name "_" test_entry[i]
	return is_set(name "_" stem_of(test_entry[i])) ? name "_" stem_of(test_entry[i]) : name
}

function test_timeout(i,    seconds) {
	seconds = unquote(value(test_setting("TEST_TIMEOUT", i)))
	return seconds ~ /^0*$/ ? 0 : seconds
}

function test_protocol(i) { return tolower(unquote(value(test_setting("TEST_PROTOCOL", i)))) }

# What is wrong with a test's settings, if anything.
function test_mistake(i,    name) {
	if (test_timeout(i) !~ /^[0-9]+$/) {
		name = test_setting("TEST_TIMEOUT", i)
		return name " is a whole number of seconds, not " value(name)
	}
	name = test_setting("TEST_PROTOCOL", i)
	return test_protocol(i) ~ /^(tap|exit)?$/ ? "" : name " is tap or exit, not " value(name)
}

function is_expected_to_fail(i,    files, count, j) {
	count = files_of("XFAIL_TESTS", files)
	for (j = 1; j <= count; j++)
		if (files[j] == test_entry[i] || files[j] == test_name[i])
			return 1
	return 0
}
