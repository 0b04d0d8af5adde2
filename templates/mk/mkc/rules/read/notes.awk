# Reading the notes of other folders. model/notes.awk has their form. A note comes from the first
# of these that has it: the make that entered this folder, that folder's .mk, or its Makefile.

function read_own_note() {
	has_asked["."] = has_note["."] = 1
	read_note(".", note_text["."] = as_text(note_lines, note_line_count))
}

# Returns whether the folder has a note. "is_named" says that it must be one of ours.
function load_note(folder, is_named,    text, lines, count) {
	if (folder in has_note || (folder in has_asked && has_asked[folder] >= is_named))
		return folder in has_note
	if (!(folder in has_asked))
		asked_folders[++asked_folder_count] = folder
	has_asked[folder] = is_named
	if ((text = handed_note(folder)) == "" && (text = stored_note(folder)) == "") {
		count = ask((is_named ? "note " : "note_if_any ") quote(folder), lines)
		if ((text = as_text(lines, count)) == "")
			return 0
	}
	has_note[folder] = 1
	read_note(folder, note_text[folder] = text)
	return 1
}

# A dry run stores no notes, and cleaning removes them. So that each Makefile is still read only
# once, the first make hands down those that it knows. %F ends a note in that text, and %N a line.
function handed_note(folder,    notes, count, i) {
	if (ENVIRON["mk_notes"] == "")
		return ""
	if (!has_split_notes++) {
		count = split(ENVIRON["mk_notes"], notes, "%F")
		for (i = 1; i < count; i++)
			handed[before(notes[i], "%N")] = after(notes[i], "%N")
	}
	folder = way(ENVIRON["mk_notes_from"], tidy_path(HERE "/" folder))
	return folder in handed ? replace(replace(handed[folder], "%N", "\n"), "%P", "%") : ""
}

function write_known_notes(    i, folder, notes, count, text) {
	if (step_count == 0 || ENVIRON["mk_notes"] != "")
		return
	for (i = 0; i <= asked_folder_count; i++) {
		if (!((folder = i ? asked_folders[i] : ".") in has_note))
			continue
		text = folder "\n" before(note_text[folder], "\ninstalls\t")
		notes[++count] = for_assignment(replace(replace(text, "%", "%P"), "\n", "%N") "%F")
	}
	section("The notes of other folders, for the makes that this one starts")
	if (length(text = join(notes, 1, count, "")) < LONGEST_VARIABLE)
		emit("mk_known_notes=" text)
}

# One shell checks the dates of this note, and of all those that it leads to.
function stored_note(folder,    question, lines, count, i) {
	if (!(folder in is_sighted) && (question = sight_notes(folder)) != "") {
		count = ask("fresh_folders" question, lines)
		for (i = 1; i <= count; i++)
			is_fresh[lines[i]]
	}
	return folder in is_fresh ? file_text(folder "/.mk/note") : ""
}

# Returns the folders that have a stored note, from this one on, as words of a command.
function sight_notes(first,    queue, total, n, lines, count, i, list, j, folder, words) {
	is_sighted[queue[total = 1] = first]
	# The subfolders will be asked for one after the other.
	for (j = USES_ORDERS_FOLDERS ? split(noted["subdir", "."], list, " ") : 0; j > 0; j--)
		if (!(list[j] in is_sighted))
			is_sighted[queue[++total] = list[j]]
	for (n = 1; n <= total; n++) {
		count = split(file_text(queue[n] "/.mk/note"), lines, "\n")
		if (count > 0)
			words = words " " quote(queue[n])
		for (i = 1; i <= count; i++) {
			j = lines[i] ~ /^(uses|subdir)\t/ ? split(after(lines[i], "\t"), list, " ") : 0
			for (; j > 0; j--) {
				folder = seen_from_here(queue[n], lines[i] ~ /^u/ ? folder_of(list[j]) : list[j])
				if (!(folder in is_sighted))
					is_sighted[queue[++total] = folder]
			}
		}
	}
	return words
}

function all_from_here(folder, paths,    list, count, i) {
	count = split(paths, list, " ")
	for (i = 1; i <= count; i++)
		list[i] = seen_from_here(folder, list[i])
	return count < 2 ? list[1] "" : without_repeats(join(list, 1, count, " "))
}

function read_note(folder, text,    lines, count, i, field, n) {
	count = split(text, lines, "\n")
	for (i = 1; i <= count; i++) {
		split(lines[i], field, "\t")
		if (field[1] == "library") {
			read_library(folder, field)
		} else if (field[1] == "installs") {
			if (is_private(folder))
				continue
			n = ++installed_count[folder]
			installed_path[folder, n] = field[2]
			installed_file[folder, n] = field[3]
		} else if (field[1] ~ /^(uses|mentions|subdir|archives|dll:.*)$/) {
			noted[field[1], folder] = all_from_here(folder, field[2])
		}
	}
}

function read_library(folder, field,    id) {
	id = seen_from_here(folder, field[2])
	folder_libraries[folder] = add(folder_libraries[folder], field[2])
	library_kind[id] = field[3]
	library_shared[id] = field[4] == "" ? "" : seen_from_here(folder, field[4])
	library_archive[id] = field[5] == "" ? "" : seen_from_here(folder, field[5])
	library_is_installed[id] = field[6] != "" && !is_private(folder)
	library_destination[id] = substr(field[6], 2)
	library_languages[id] = field[7]
	library_uses[id] = all_from_here(folder, field[8])
	library_words[id] = field[9]
	library_public_flags[id] = field[10]
}
