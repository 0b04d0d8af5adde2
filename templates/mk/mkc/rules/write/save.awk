# Writes the results, each only if it changed, and prints the files for make to include. In .mk:
#   rules.mk, stale.mk   for make                 note, origin.sh   for other folders
#   input                what the rules came from, for the plan
#   commands, assignments   of the last build; NAME.next takes over when this one starts
#   outdated             the files that the next build has to outdate first
#   others               what the Makefile's own rules make

function side_file(path, text) { side_text[path] = text "\n" }

function write_file(path, text) {
	printf "%s", text > path
	if (close(path) != 0) {
		purpose = "save"
		fail("cannot write " path)
	}
}

function save(path, text) {
	if (file_text(path) != text)
		write_file(path, text)
}

function run(command) {
	if (system(command) != 0)
		exit 1
}

function save_rules(    is_stale_tree) {
	is_stale_tree = find_stale_files()
	if (writing == "always" || (writing == "if_stale" && is_stale_tree))
		save_in_tree(is_stale_tree)
	else
		save_temporary(is_stale_tree)
}

function save_temporary(is_stale_tree) {
	if (is_stale_tree)
		write_stale(0)
	# One run cannot clean and build at once.
	if (cleans != "" && purpose != "tidy")
		stale_line(".NOTPARALLEL:")
	write_file(temporary "/rules.mk",
		as_text(rule_lines, rule_line_count) as_text(stale_lines, stale_line_count))
	print "temporary " temporary "/rules.mk"
}

function save_in_tree(is_stale_tree,    path, input, is_new, outdated, old_note) {
	input = input_text()
	is_new = file_text(".mk/input") != input
	# Without its input, nothing that an interrupted run leaves is trusted.
	outdated = is_new ? ".mk/stale.mk .mk/input" : ".mk/stale.mk"
	run("if [ -d .mk ]; then rm -f " outdated "; else mkdir .mk; fi")
	old_note = file_text(".mk/note")

	save(".mk/rules.mk", as_text(rule_lines, rule_line_count))
	save(".mk/note", as_text(note_lines, note_line_count))
	save(".mk/origin.sh", "origin_assignments=" quote(value("mk_bearing")) \
		" origin_makefiles=" quote(value("mk_makefiles")) "\n")
	for (path in side_text)
		save(path, side_text[path])
	if (is_stale_tree) {
		write_stale(1)
		write_file(".mk/commands.next", as_text(command_lines, product_count))
		write_file(".mk/assignments.next", assignments_text())
		write_file(".mk/stale.mk", as_text(stale_lines, stale_line_count))
	}
	if (is_new) {
		write_file(".mk/input.next", input)
		run("mv -f .mk/input.next .mk/input")
	}

	if (note_was_trusted != "" && libraries_in(old_note) != libraries_in(file_text(".mk/note")))
		fail("the libraries here have changed, though no makefile has; run make again")
	print ".mk/rules.mk" (is_stale_tree ? " .mk/stale.mk" : "")
}

function libraries_in(note) { return before("\n" note, "\nuses\t") }

# A shell command that succeeds for as long as the rules hold.
function input_text(    text, i, folders, notes, answers) {
	text = "[ \"$description\" = " quote(join(input_lines, 1, NR, "\n")) " ]"
	if (question_count + asked_folder_count == 0)
		return text "\n"
	for (i = 1; i <= asked_folder_count; i++) {
		folders = folders " " quote(asked_folders[i])
		notes[i] = note_text[asked_folders[i]]
	}
	answers = as_text(answer_lines, answer_line_count) join(notes, 1, asked_folder_count + 0, "")
	return text " && [ \"$(\n" as_text(questions, question_count) "notes" folders \
		"\necho .\n)\" = " quote(answers ".") " ]\n"
}

# Where things go, and whether they do, is for each install to say.
function assignments_text(    list, count, i, name, last, text) {
	count = split(value("mk_bearing"), list, "\t")
	for (i = 1; i <= count; i++)
		last[before(list[i], "=")] = i
	for (i = 1; i <= count; i++) {
		name = before(list[i], "=")
		if (name != "" && last[name] == i &&
		    toupper(name) !~ /INSTALL|OVERWRITE|TESTS|EMULATOR|^DEST_|(DIR|PREFIX)$|^NO(MAN|DOC)/)
			text = text list[i] "\n"
	}
	return text
}
