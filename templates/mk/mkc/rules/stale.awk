# What has to be made again because its command changed. .mk/commands holds the command of each
# file that may exist. If some differ, .mk/stale.mk forces those files, after a step that removes
# them and takes the new commands as the record. So parsing a Makefile never removes anything.

function list_as_made(file) { made_files[++made_count] = file }

function read_record(    line) {
	has_read_record = 1
	while ((getline line < ".mk/commands") > 0)
		recorded[before(line, "\t")] = after(line, "\t")
	close(".mk/commands")
}

function record_command(file, command) {
	if (!has_read_record)
		read_record()
	record_lines[++record_count] = file "\t" command
	is_recorded[file]
	# After a clean in the same run, nothing will be left.
	if (!(file in recorded) || recorded[file] != command || cleans != "")
		is_stale[file]
	if (file in is_stale)
		stale_files[++stale_count] = file
}

function record(file, command) {
	list_as_made(file)
	record_command(file, command)
}

function record_library(file, command) {
	is_library_output[file]
	is_side_product[file] = command == ""
	record(file, command)
}

# An object of OBJS may be no product of ours. It is if a compiler left a list of its headers.
function record_if_compiled(file, lists, command) {
	proof_of[file] = lists
	record_command(file, command)
}

# bmake counts whole seconds, and may not see that an input is newer.
function made_from(file, t, more,    list, count, i) {
	count = split(more, list, " ")
	for (i = 1; i <= object_count[t]; i++)
		list[++count] = object[t, i]
	for (i = 1; i <= count; i++)
		if (list[i] in is_stale)
			is_stale[file]
}

# A library that is no longer built must go, or -l would still find it.
function find_leftovers(    file) {
	for (file in recorded)
		if (!(file in is_recorded) &&
		    file ~ /^(lib|cyg|msys-)[^\/]*\.(a|so|dylib|dll|so\.[0-9.]*)$/)
			leftovers = add(leftovers, file)
}

function stale_line(line) { stale_lines[++stale_line_count] = line }

# Runs a command on the words, as many times as their length takes.
function stale_recipe(command, list, count,    i, words) {
	for (i = 1; i <= count; i++) {
		words = add(words, list[i])
		if (words != "" && (i == count || length(words) > LONGEST_COMMAND)) {
			stale_line("\t@" command " " words)
			words = ""
		}
	}
}

function write_stale(is_in_tree,    i, file, forced, count) {
	stale_line("# What other commands made last, or none. mk-refresh removes this file.")
	for (i = 1; i <= stale_count; i++)
		if (!is_side_product[stale_files[i]])
			forced[++count] = stale_files[i]
	for (file in is_library_output)
		if (leftovers != "" && !is_side_product[file] && !(file in is_stale))
			forced[++count] = file
	stale_line(".PHONY: mk-refresh")
	stale_line(add(add("mk-all", add(ENTERED, READY)), join(forced, 1, count + 0, " ")) \
		": mk-refresh")
	# With no barrier before it, this phase's own make would come first, and refresh too.
	if (goes_in_turn())
		stale_line("mk-then-build: mk-refresh")
	stale_line("mk-refresh:" (cleans != "" && purpose != "tidy" ? " mk-clean" : ""))
	if (is_in_tree)
		write_refresh()
	else if (dry == "")
		stale_line("\t+@${mk_make_again} -s -f \"${mk_makefile}\" mk-refresh")
}

function write_refresh(    i, file, removed, count, folder, is_listed, folders, folder_count) {
	count = split(leftovers, removed, " ")
	folders[++folder_count] = ".mk/include"
	for (i = 1; i <= stale_count; i++) {
		file = stale_files[i]
		if (!(file in proof_of))
			removed[++count] = file
		else if (proof_of[file] != "")
			stale_line("\t@for list in " proof_of[file] \
				"; do [ ! -f $$list ] || rm -f " file "; done")
		folder = folder_of(file)
		if (folder != "." && !(folder in is_listed))
			is_listed[folders[++folder_count] = folder]
	}
	stale_recipe("rm -f", removed, count)
	stale_recipe("mkdir -p", folders, folder_count)
	stale_line("\t@${mk_run}/refresh.sh " argument(link_to_headers()))
}

# Relative where it can be, so that a copy of the tree has its own.
function link_to_headers(    path) {
	path = within("BLDDIR", value("mk_headers"))
	return path ~ /^(\/|$)/ ? path : "../../" path
}
