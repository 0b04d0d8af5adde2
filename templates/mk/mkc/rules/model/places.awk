# Where files are installed. A group is one call of the install tool: items for one folder, in one
# mode. "places" has each installed path, so that two files for one place can be told.
# group_owner names the target or the set of files that a group is for, if there is one.

function add_install_target(target) { install_targets = add_new(install_targets, target) }

# "commands" are the variables that copy, make a folder and remove.
function begin_group(target, mode, commands, folder, quoted_folder, options,    name) {
	add_install_target(target)
	split(commands, name, " ")
	group_target[++group_count] = target
	commands = "\"${" join(name, 1, 3, "}\" \"${") "}\""
	group_lead[group_count] = add(mode " " commands " " quoted_folder, options)
	group_size[group_count] = 0
	group_folder = folder
}

function commands_for(kind) { return "INSTALL_" kind " INSTALL_" kind "_DIR DEINSTALL_" kind }

# A group of PROG, LIB, DATA or INCL, for the folder in a variable, or else in the target's DEST.
function begin_files(target, kind, variable, options, t,    folder) {
	folder = t ? destination(t, variable) : value(variable)
	begin_group(target, kind == "PROG" ? 755 : 644, commands_for(kind), folder,
		folder == value(variable) ? quoted_directory(variable) : argument(folder), options)
	if (t)
		group_owner[group_count] = target_name[t]
}

function install_item(item) {
	group_item[group_count, ++group_size[group_count]] = item
	# GNU make keeps the blank in "PREFIX=/opt # ours", and it ends up inside other directories.
	if (group_folder ~ /[ \t]\//)
		INSTALL_MISTAKE = "cannot install in \"" group_folder "\": a variable in it ends in a " \
			"blank; put its comment on a line of its own"
}

function claim_place(name, file) {
	if (group_folder ~ /^NONE(\/|$)/)
		return
	places[++place_count] = tidy_path(group_folder "/" name)
	place_source[place_count] = tidy_path(within("SRCDIR", within("BLDDIR", file)))
}

function install_file(file) {
	install_item(argument(file))
	claim_place(name_of(file), file)
}

function install_link(name, file) {
	install_item("--link " name " " file)
	claim_place(name, file)
}

# A Makefile may quote a folder as for the shell. An apostrophe that comes from one of the
# builder's directories, as in ${DATADIR}/x, is text.
function folder_in(name,    text, other, longest) {
	if (!index(text = value(name), "'"))
		return unquote(text)
	for (other in variable)
		if (other ~ /(PREFIX|DIR)$/ && variable[other] ~ /^\// && index(text, variable[other]) &&
		    length(variable[other]) > length(longest))
			longest = variable[other]
	if (longest == "")
		return unquote(text)
	return replace(unquote(replace(text, longest, SUBSEP)), SUBSEP, longest)
}

# Where a target is installed, if DEST_name does not say, is the variable "usual".
function destination(t, usual) {
	return value(own("DEST", t)) != "" ? folder_in(own("DEST", t)) : value(usual)
}

# A file that is installed may have a rule, so building comes to it first.
function build_first(file) { files_to_build[++file_to_build_count] = file }
