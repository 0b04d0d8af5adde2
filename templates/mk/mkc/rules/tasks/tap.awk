# Reads what a test printed in the Test Anything Protocol, and prints a line for each result.
# tools.sh gives it tap_expected (pass or fail) and tap_status. With tap_is_strict the results
# must be in order, and all before or after the one plan.
# A line that begins with the environment's tap_comment is passed on as a comment.

function judge_tap(    i, line, mark) {
	mark = ENVIRON["tap_comment"]
	for (i = 1; i <= NR; i++) {
		line = input_lines[i]
		sub(/\r$/, "", line)
		if (line ~ /^[ \t]*Bail out!/) {
			print "ERROR - " trim(line)
			return
		}
		if (line ~ /^(not )?ok($|[^A-Za-z0-9_])/)
			judge_tap_result(line)
		else if (tap_is_strict ? line ~ /^1\.\.([0-9]+[ \t]*$|0+[ \t]*#)/ : line ~ /^1\.\.[0-9]/)
			read_tap_plan(line)
		else if (mark != "" && starts(line, mark) && trim(after(line, mark)) != "")
			print "# " trim(after(line, mark))
	}
	if (tap_plan == "")
		print "ERROR - it printed no plan"
	else if (tap_plan + 0 != tap_count + 0)
		print "ERROR - it planned " tap_plan " results, and printed " (tap_count + 0)
	if (tap_status != 0)
		print "ERROR - exit status " tap_status
}

function read_tap_plan(line,    reason) {
	if (tap_is_strict && tap_plan != "") {
		print "ERROR - it printed a second plan"
		return
	}
	tap_plan = substr(line, 4) + 0 ""
	tap_has_ended = tap_count > 0
	reason = trim(after(line, "#"))
	sub(/^SKIP[: \t][ \t]*/, "", reason)
	if (tap_plan == "0" && tap_count == 0)
		print "SKIP" (reason == "" ? "" : " - " reason)
}

function judge_tap_result(line,    has_passed, number, mistake) {
	has_passed = line ~ /^ok/
	sub(/^(not )?ok[ \t]*/, "", line)
	number = ++tap_count
	if (line ~ /^[0-9]+($|[^A-Za-z0-9_])/ && match(line, /^[0-9]+/)) {
		number = substr(line, 1, RLENGTH) + 0
		line = substr(line, RLENGTH + 1)
	}
	line = add(number, trim(line))
	if (tap_is_strict && (mistake = misplacement_of(number)) != "")
		print "ERROR " line " (" mistake ")"
	else
		print tap_verdict(has_passed, tap_directive(line)) " " line
	if (!tap_is_strict && is_tap_number[number]++)
		print "ERROR - it printed result " number " again"
}

function misplacement_of(number) {
	if (tap_has_ended)
		return "it follows the closing plan"
	if (tap_plan != "" && tap_count > tap_plan + 0)
		return "it is not in the plan"
	return number == tap_count ? "" : "result " tap_count " was due"
}

# SKIP, TODO or nothing. A backslash hides a hash; and if strict, "# SKIPPED" is no directive.
function tap_directive(line) {
	line = toupper(line) " "
	gsub(/\\\\/, "", line)
	if (!tap_is_strict)
		gsub(/SKIP|TODO/, "& ", line)
	if (match(line, /[^\\]#[ \t]*(SKIP|TODO)[ \t]$/) ||
	    match(line, /[^\\]#[ \t]*(SKIP|TODO)[^A-Z0-9_]/))
		return substr(line, RSTART + RLENGTH - 5, 4)
	return ""
}

function tap_verdict(has_passed, directive) {
	if (has_passed && directive == "SKIP")
		return "SKIP"
	if (tap_expected == "fail" || directive == "TODO")
		return has_passed ? "XPASS" : "XFAIL"
	return has_passed ? "PASS" : "FAIL"
}
