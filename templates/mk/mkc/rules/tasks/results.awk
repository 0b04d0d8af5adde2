# Sums up a run of tests. Each line of input is a test that ran, with tabs between these fields:
# its folder, its number there, its name, its log. It fills in:
#   ran_folder, ran_name, ran_log     for each test; ran_failed, the set of those that failed
#   case_count[i]                     one result, or with TAP one for each part of the test
#   case_result[i, n], case_detail    such as FAIL and "(exit status 1)"

function report_tests(    i) {
	for (i = 1; i <= NR; i++)
		read_test_results(i)
	if (test_format == "junit")
		print_junit()
	else if (test_format == "log")
		print_suite_log()
	else
		exit print_test_totals()
}

function read_test_results(i,    field, file, line) {
	split(input_lines[i], field, "\t")
	ran_folder[i] = field[1]
	ran_name[i] = field[3]
	ran_log[i] = field[4] ~ /^\// ? field[4] : field[1] "/" field[4]
	case_count[i] = 0
	file = field[1] "/" result_file(field[2])
	while ((getline line < file) > 0)
		if (sub(/^[ \t]*:test-result:[ \t]*/, "", line))
			add_test_case(i, before(line, " "), after(line, " "))
	close(file)
	if (case_count[i] == 0)
		add_test_case(i, "ERROR", "- it left no result")
}

function add_test_case(i, result, detail) {
	case_result[i, ++case_count[i]] = result
	case_detail[i, case_count[i]] = detail
	result_total[result]++
	if (is_failure(result))
		ran_failed[i]
}

function is_failure(result) { return result !~ /^(PASS|SKIP|XFAIL)$/ }

function ran_path(i) { return tidy_path(ran_folder[i] "/" ran_name[i]) }

# The command that prints a test's output. Not every awk can read a NUL.
function output_command(i) { return "tr '\\000' '?' 2>/dev/null <" quote(ran_log[i]) }

# Returns whether any test failed.
function print_test_totals(    result, failures, i, names) {
	for (result in result_total)
		if (is_failure(result))
			failures += result_total[result]
	printf "Tests: %d passed, %d failed, %d skipped", result_total["PASS"], failures,
		result_total["SKIP"]
	print result_total["XFAIL"] ? ", " result_total["XFAIL"] " failed as expected" : ""
	for (i = 1; i <= NR; i++)
		if (i in ran_failed)
			names = names " " ran_path(i)
	if (failures)
		print "Failed:" names
	return failures > 0
}

function print_suite_log(    i, n, command, line) {
	print_test_totals()
	for (i = 1; i <= NR; i++) {
		print ""
		for (n = 1; n <= case_count[i]; n++)
			print add(case_result[i, n] ": " ran_path(i), case_detail[i, n])
		command = output_command(i)
		while ((command | getline line) > 0)
			print "    " line
		close(command)
	}
}
