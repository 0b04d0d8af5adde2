# The rules that install. A batch is one call of files.sh: items for one folder, in one mode.

function add_install_target(target) { install_targets = add_new(install_targets, target) }

# "commands" are the variables that copy, make a folder and remove.
function begin_batch(target, mode, commands, folder, quoted_folder, options,    name) {
	add_install_target(target)
	split(commands, name, " ")
	batch_target[++batch_count] = target
	commands = "\"${" join(name, 1, 3, "}\" \"${") "}\""
	batch_lead[batch_count] = add(mode " " commands " " quoted_folder, options)
	batch_size[batch_count] = 0
	batch_folder = folder
}

function commands_for(kind) { return "INSTALL_" kind " INSTALL_" kind "_DIR DEINSTALL_" kind }

# A batch of PROG, LIB, DATA or INCL, for the folder in a variable, or else in the target's DEST.
function begin_files(target, kind, variable, options, t,    folder) {
	folder = t ? destination(t, variable) : value(variable)
	begin_batch(target, kind == "PROG" ? 755 : 644, commands_for(kind), folder,
		folder == value(variable) ? quoted_directory(variable) : argument(folder), options)
}

function install_item(item) { batch_item[batch_count, ++batch_size[batch_count]] = item }

function claim_place(name, file) {
	if (batch_folder ~ /^NONE(\/|$)/)
		return
	places[++place_count] = tidy_path(batch_folder "/" name)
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

function write_installs(    targets, count, i, target, b, conflict) {
	section("Installing")
	rule(ALL, join(fileset_files, 1, fileset_file_count + 0, " "))
	if (value("AVAIL_CONFIGSCRIPTS") != "")
		rule("install-subdir", "mk-bindir")
	count = split(install_targets, targets, " ")
	for (i = 1; i <= count; i++) {
		target = targets[i]
		phony(target, "all")
		phony(opposite(target), "")
		rule("install", target)
		rule("deinstall", opposite(target))
		for (b = 1; b <= batch_count; b++)
			if (batch_target[b] == target)
				write_batch(b)
	}
	if ((conflict = find_conflict()) == "")
		return
	rule(add(install_targets, "install-subdir mk-bindir"), "mk-conflict")
	action("mk-conflict", "")
	recipe("@echo " argument("make: " conflict) " >&2; exit 1")
}

function opposite(target) { return replace(target, "install", "deinstall") }

# All of a target's batches are one recipe, so they come one after the other.
function write_batch(b,    i, items) {
	for (i = 1; i <= batch_size[b]; i++) {
		if (batch_target[b] != recipe_target) {
			recipe_target = batch_target[b]
			rule(recipe_target " " opposite(recipe_target), "")
		}
		items = add(items, batch_item[b, i])
		if (i == batch_size[b] || length(items) > LONGEST_COMMAND) {
			recipe("${mk_install} " batch_lead[b] " " items)
			items = ""
		}
	}
}

# Two files for one place, in this folder or in those that it enters.
function find_conflict(    f, folder, i, path, file, owner) {
	for (f = 0; f <= entered_folder_count; f++) {
		folder = f ? entered_folders[f] : "."
		for (i = 1; i <= installed_count[folder]; i++) {
			path = installed_path[folder, i]
			file = seen_from_here(folder, installed_file[folder, i])
			if (path in owner && owner[path] != file)
				return owner[path] " and " file " would both be installed as " path \
					"; FILESETS with BASE_name can keep their folders"
			owner[path] = file
		}
	}
	return ""
}
