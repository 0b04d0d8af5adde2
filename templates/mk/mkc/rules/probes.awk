# Questions about the world outside the Makefile. Each is kept with its answer, so that plan.sh can
# ask again, and see without the generator that the rules still hold.

# Runs a command of probe.sh, and returns the number of lines that it printed.
function ask(question, lines,    command, line, count) {
	split("", lines)
	command = "sh " quote(ENVIRON["plan_lib"] "/probe.sh") " " quote(question)
	while ((command | getline line) > 0)
		lines[++count] = line
	close(command)
	return count + 0
}

function probe(question, lines,    count, i) {
	if (!(question in probe_answer)) {
		count = ask(question, lines)
		probe_answer[question] = join(lines, 1, count, "\n")
		probe_questions[++probe_count] = question
		for (i = 1; i <= count; i++)
			probe_lines[++probe_line_count] = lines[i]
	}
	return split(probe_answer[question], lines, "\n")
}

# The files of the source folder that match a pattern.
function matches(pattern, files) {
	return probe("matches " quote(value("mk_source")) " " quote(pattern), files)
}

function is_source_file(path,    files) { return matches(path, files) > 0 }

# Puts a list's words in "files", with each pattern's matches in its place. Returns their number.
function files_of(name, files,    list, total, i, found, count, j, kept) {
	split("", files)
	total = split(value(name), list, " ")
	for (i = 1; i <= total; i++) {
		count = 1
		found[1] = tidy_path(within("SRCDIR", within("BLDDIR", list[i])))
		if (is_pattern(list[i]) && (count = matches(found[1], found)) == 0)
			fail(name " has the pattern " list[i] ", which matches nothing")
		for (j = 1; j <= count; j++) {
			if (is_plain_name(found[j]))
				files[++kept] = found[j]
			else
				fail(name " has " found[j] ", and make cannot handle that name")
		}
	}
	return kept + 0
}
