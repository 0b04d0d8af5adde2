# Reads what a test printed in the Test Anything Protocol, and shows and records each result.
# driver.sh gives it name, record, expected (pass or fail) and status.

function report(result, detail) {
	print result ": " name detail
	print ":test-result: " result > record
}

/^1\.\.[0-9]+/ {
	plan = substr($1, 4) + 0
	has_plan = 1
	if (plan == 0)
		report("SKIP", "")
}

/^(not )?ok($|[^A-Za-z0-9_])/ {
	count++
	has_passed = $1 != "not"
	detail = $0
	sub(/^(not )?ok[ \t]*[0-9]*/, "", detail)
	if (has_passed && toupper(detail) ~ /(^|[^\\])#[ \t]*SKIP/)
		result = "SKIP"
	else if (expected == "fail" || toupper(detail) ~ /(^|[^\\])#[ \t]*TODO/)
		result = has_passed ? "XPASS" : "XFAIL"
	else
		result = has_passed ? "PASS" : "FAIL"
	report(result, " " count detail)
}

/^[ \t]*Bail out!/ {
	has_bailed = 1
	report("ERROR", " - " $0)
	exit
}

END {
	if (has_bailed)
		exit
	if (!has_plan)
		report("ERROR", " - it printed no plan")
	else if (plan != count)
		report("ERROR", " - it planned " plan " results, and printed " (count + 0))
	if (status != 0)
		report("ERROR", " - exit status " status)
}
