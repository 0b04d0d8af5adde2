# What has to be made again because its command changed. .mk/commands holds the command of each
# product. If some differ, .mk/stale.mk forces those files, after a recipe that outdates them and
# takes over the new commands. So parsing a Makefile never removes anything.

function read_last_commands(    line) {
	has_read_commands = 1
	while ((getline line < ".mk/commands") > 0) {
		last_command[before(line, "\t")] = after(line, "\t")
		last_command_count++
	}
	close(".mk/commands")
}

function record(file, command) {
	if (!has_read_commands)
		read_last_commands()
	command_lines[++product_count] = file "\t" command
	present_command[file] = command
	is_product[products[product_count] = file]
	# After a clean in the same run, nothing will be left.
	if (!(file in last_command) || last_command[file] != command || cleans != "")
		is_stale[file]
}

# Files that the recipe of another writes too.
function record_side_products(file, others,    list, count, i) {
	count = split(others, list, " ")
	for (i = 1; i <= count; i++) {
		is_side_product[list[i]]
		record(list[i], "")
		if (list[i] in is_stale)
			is_stale[file]
	}
}

# bmake counts whole seconds, and may not see that an input is newer.
function made_from(file, t, more,    list, count, i, stale) {
	count = split(more, list, " ")
	for (i = 1; i <= object_count[t]; i++)
		list[++count] = object[t, i]
	for (i = 1; i <= count; i++)
		if (list[i] in is_stale)
			list[++stale] = list[i]
	if (stale > 0) {
		is_stale[file]
		stale_inputs[file] = join(list, 1, stale, " ")
	}
}

# Lists the stale files, and those that are products no more. Returns whether there are any.
function find_stale_files(    file, i, has_lost_library, has_lost_header) {
	if (!has_read_commands)
		read_last_commands()
	for (file in last_command) {
		# An object that is now only named, in OBJS, may be a prebuilt one.
		if (file in is_product && (!(file in is_given) || starts(last_command[file], "given ")))
			continue
		dropped_files[++dropped_count] = file
		# A library that is no longer built must go, or -l would still find it.
		if (file ~ /^(lib|cyg|msys-)[^\/]*\.(a|so|dylib|dll|so\.[0-9.]*)$/)
			has_lost_library = is_lost_library[file] = 1
		# Any object may have included its header, whose name may now be another file's.
		if (file ~ /^\.mk\/.*\.(y|embed)\.c$/)
			has_lost_header = LOSES_HEADERS = 1
	}
	for (i = 1; i <= product_count; i++) {
		file = products[i]
		if (file in is_stale || has_lost_header || (has_lost_library && file in is_library_output))
			stale_files[++stale_count] = file
	}
	return stale_count + dropped_count > 0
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

function write_stale(is_in_tree,    i, file, forced, count, guarded, unread, reason) {
	stale_line("# These files were made by another command, or not yet. mk-refresh ends that.")
	for (i = 1; i <= stale_count; i++) {
		if ((file = stale_files[i]) in is_side_product)
			continue
		forced[++count] = file
		if (!is_in_tree && dry != "" && (reason = stale_reason(file)) != "")
			stale_line("mk_reason_" file "=" for_assignment(reason))
		if (file in is_guarded)
			guarded = add(guarded, file)
		# An object that has become a prebuilt one must not wait for the source that it had.
		if (file in is_given && file in last_command)
			unread = add(unread, companions_of[file])
	}
	stale_line("mk_stale_guarded=" guarded)
	stale_line("mk_stale_lists=" unread)
	stale_line(".PHONY: mk-refresh mk-drop")
	stale_line(add(add("mk-all", add(ENTERED, READY)), join(forced, 1, count + 0, " ")) \
		": mk-refresh")
	# Only the first refresh has headers to offer. A later one would only remove programs.
	if (last_command_count == 0)
		stale_line("mk-headers: mk-refresh")
	# With no barrier before it, this phase's own make would come first, and refresh too.
	if (goes_in_turn())
		stale_line("mk-then-build: mk-refresh")
	stale_line("mk-clean: mk-drop")
	stale_line("mk-drop:")
	stale_recipe("${mk_run} drop", dropped_files, dropped_count)
	if (is_in_tree)
		return write_refresh()
	stale_line("mk-refresh:" (cleans != "" && purpose != "tidy" ? " mk-clean" : ""))
	if (dry == "")
		stale_line("\t+@${mk_make_again} -s -f \"${mk_makefile}\" mk-refresh")
}

function write_refresh(    i, file, lines, count, folder, is_listed, folders, folder_count) {
	folders[++folder_count] = ".mk/include .mk/sums"
	for (i = 1; i <= stale_count; i++) {
		file = stale_files[i]
		lines[++count] = add(file " " (file in is_given ? "given" : "stale"), stale_reason(file))
		folder = folder_of(file)
		if (folder != "." && !(folder in is_listed) && !(file in is_side_product))
			is_listed[folders[++folder_count] = folder]
	}
	for (file in is_lost_library)
		lines[++count] = file " lost"
	write_file(".mk/outdated", as_text(lines, count))
	stale_line("mk-refresh: mk-drop")
	if (LOSES_HEADERS)
		stale_line("\t@rm -f .mk/include/*.h")
	stale_recipe("mkdir -p", folders, folder_count)
	stale_line("\t@${mk_run} refresh \"${mk_source}\" " argument(link_to_headers()))
}

# Relative where it can be, so that a copy of the tree has its own.
function link_to_headers(    path) {
	path = within("BLDDIR", value("mk_headers"))
	return path ~ /^(\/|$)/ ? path : "../../" path
}
