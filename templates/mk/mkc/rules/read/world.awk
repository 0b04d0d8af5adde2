# Questions about the world outside the Makefile. Each is kept with its answer, so that the plan
# can ask again, and see without the generator that the rules still hold.

# Runs a command of tools/questions.sh, and returns the number of lines that it printed.
function ask(question, lines,    command, line, count) {
	split("", lines)
	command = "sh " quote(ENVIRON["plan_lib"] "/tools.sh") " answer " quote(question)
	while ((command | getline line) > 0)
		lines[++count] = line
	close(command)
	return count + 0
}

function lasting_answer(question, lines,    count, i) {
	if (!(question in answer_to)) {
		count = ask(question, lines)
		answer_to[question] = join(lines, 1, count, "\n")
		questions[++question_count] = question
		for (i = 1; i <= count; i++)
			answer_lines[++answer_line_count] = lines[i]
	}
	return split(answer_to[question], lines, "\n")
}

# The files of the source folder that match a pattern.
function matches(pattern, files) {
	return lasting_answer("matches " quote(value("mk_source")) " " quote(pattern), files)
}

function is_source_file(path,    files) { return matches(path, files) > 0 }

# Puts a list's words in "files", with each pattern's matches in its place. Returns their number.
function files_of(name, files) { return files_among(value(name), name, files) }

function files_among(words, name, files,    list, total, i, found, count, j, kept) {
	split("", files)
	total = split(words, list, " ")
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

function file_text(path,    line, lines, count) {
	while ((getline line < path) > 0)
		lines[++count] = line
	close(path)
	return as_text(lines, count)
}
