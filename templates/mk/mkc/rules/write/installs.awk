# The rules that install and uninstall.

function write_installs(    targets, count, i, target, b, conflict) {
	section("Installing")
	rule(ALL, join(files_to_build, 1, file_to_build_count + 0, " "))
	if (value("AVAIL_CONFIGSCRIPTS") != "")
		rule("install-subdir", "mk-bindir")
	count = split(install_targets, targets, " ")
	for (i = 1; i <= count; i++) {
		target = targets[i]
		phony(target, "all")
		phony(opposite(target), "")
		rule("mk-install", target)
		rule("deinstall", opposite(target))
		for (b = 1; b <= group_count; b++)
			if (group_target[b] == target)
				write_group(b)
	}
	if ((conflict = INSTALL_MISTAKE != "" ? INSTALL_MISTAKE : find_conflict()) == "")
		return
	rule(add(install_targets, "install-subdir mk-bindir"), "mk-conflict")
	action("mk-conflict", "")
	recipe("@echo " argument("make: " conflict) " >&2; exit 1")
}

function opposite(target) { return replace(target, "install", "deinstall") }

# All of a target's groups are one recipe, so they come one after the other.
function write_group(b,    i, items) {
	for (i = 1; i <= group_size[b]; i++) {
		if (group_target[b] != recipe_target) {
			recipe_target = group_target[b]
			rule(recipe_target " " opposite(recipe_target), "")
		}
		items = add(items, group_item[b, i])
		if (i == group_size[b] || length(items) > LONGEST_COMMAND) {
			recipe("${mk_install} " group_lead[b] " " items)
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
