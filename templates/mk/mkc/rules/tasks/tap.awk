# Reads what a test printed in the Test Anything Protocol, and prints a line for each result.
# tools.sh gives it tap_expected (pass or fail) and tap_status.

function judge_tap(    i, line, plan, count) {
	for (i = 1; i <= NR; i++) {
		line = input_lines[i]
		sub(/\r$/, "", line)
		if (line ~ /^[ \t]*Bail out!/) {
			print "ERROR - " line
			return
		}
		if (line ~ /^1\.\.[0-9]+/)
			plan = substr(line, 4) + 0 ""
		else if (line ~ /^(not )?ok($|[^A-Za-z0-9_])/)
			judge_tap_line(line, ++count)
	}
	if (plan == "")
		print "ERROR - it printed no plan"
	else if (plan + 0 != count + 0)
		print "ERROR - it planned " plan " results, and printed " (count + 0)
	else if (plan == "0")
		print "SKIP"
	if (tap_status != 0)
		print "ERROR - exit status " tap_status
}

function judge_tap_line(line, number,    has_passed, result) {
	has_passed = line ~ /^ok/
	sub(/^(not )?ok/, "", line)
	if (match(line, /^[ \t]*[0-9]+([ \t]|$)/)) {
		number = substr(line, 1, RLENGTH) + 0
		sub(/^[ \t]*[0-9]+/, "", line)
	}
	if (has_passed && toupper(line) ~ /(^|[^\\])#[ \t]*SKIP/)
		result = "SKIP"
	else if (tap_expected == "fail" || toupper(line) ~ /(^|[^\\])#[ \t]*TODO/)
		result = has_passed ? "XPASS" : "XFAIL"
	else
		result = has_passed ? "PASS" : "FAIL"
	print result " " number line
	if (is_tap_number[number]++)
		print "ERROR - it printed result " number " again"
}
