# The results of results.awk as JUnit's XML, with a testsuite for each folder.

function print_junit(    first, last, i) {
	# The characters of XML that take several bytes in UTF-8: no surrogate, U+FFFE or U+FFFF.
	XML_MULTIBYTE = "[\302-\337]X|\340[\240-\277]X|[\341-\354\356]XX|\355[\200-\237]X|" \
		"\357[\200-\276]X|\357\277[\200-\275]|\360[\220-\277]XX|[\361-\363]XXX|\364[\200-\217]XX"
	XML_MULTIBYTE = replace(XML_MULTIBYTE, "X", "[\200-\277]")

	print "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
	print "<testsuites" junit_counts(1, NR) ">"
	for (first = 1; first <= NR; first = last + 1) {
		for (last = first; last < NR && ran_folder[last + 1] "" == ran_folder[first]; last++)
			continue
		print "  <testsuite" junit_attribute("name", junit_suite(first)) \
			junit_counts(first, last) ">"
		for (i = first; i <= last; i++)
			print_junit_cases(i)
		print "  </testsuite>"
	}
	print "</testsuites>"
}

# Readers split a class name at its dots, so "." would show as nothing.
function junit_suite(i) { return ran_folder[i] == "." ? "top" : ran_folder[i] }

function junit_element(result) {
	if (is_failure(result))
		return result == "ERROR" ? "error" : "failure"
	return result == "SKIP" ? "skipped" : ""
}

function junit_counts(first, last,    i, n, all, count) {
	for (i = first; i <= last; i++) {
		all += case_count[i]
		for (n = 1; n <= case_count[i]; n++)
			count[junit_element(case_result[i, n])]++
	}
	return sprintf(" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"%d\"", all,
		count["failure"], count["error"], count["skipped"])
}

# A test's output stands once: with its first failure, if it has any.
function print_junit_cases(i,    n, detail, name, element, has_output) {
	for (n = 1; n <= case_count[i]; n++) {
		detail = case_detail[i, n]
		name = add(ran_name[i], detail ~ /^[0-9]/ ? detail : "")
		print "    <testcase" junit_attribute("classname", junit_suite(i)) \
			junit_attribute("name", name) ">"
		if ((element = junit_element(case_result[i, n])) != "")
			print "      <" element junit_attribute("message", add(case_result[i, n], detail)) "/>"
		if ((!(i in ran_failed) || is_failure(case_result[i, n])) && !has_output++)
			print_junit_output(output_command(i))
		print "    </testcase>"
	}
}

function print_junit_output(command,    line) {
	printf "      <system-out>"
	while ((command | getline line) > 0)
		print_junit_line(line)
	close(command)
	print "</system-out>"
}

# In pieces that end between two characters, as mawk's gsub takes quadratic time.
function print_junit_line(line,    at, size) {
	for (at = 1; at <= length(line); at += size) {
		for (size = 500; size < 503 && substr(line, at + size, 1) ~ "[\200-\277]"; size++)
			continue
		printf "%s", junit_text(substr(line, at, size))
	}
	print ""
}

function junit_attribute(name, text) { return " " name "=\"" junit_text(text) "\"" }

# Colours are dropped, and a byte that XML cannot hold becomes a question mark.
function junit_text(text) {
	gsub("\033\\[[0-9;]*[mK]", "", text)
	gsub("[\001-\010\013\014\016-\037]", "?", text)
	# Two of those bytes are free now, and enclose each character that is not ASCII.
	if (gsub(XML_MULTIBYTE "|[\200-\377]", "\001&\002", text)) {
		gsub("\001[\200-\377]\002", "?", text)
		gsub("[\001\002]", "", text)
	}
	gsub(/&/, "\\&amp;", text)
	gsub(/</, "\\&lt;", text)
	gsub(/>/, "\\&gt;", text)
	gsub(/"/, "\\&quot;", text)
	return text
}
