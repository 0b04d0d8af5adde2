# Chooses the files that make dist packs, from the lists of tools/dist.sh, and names those that
# differ from what git tracks. It runs at the top of the sources.
#   is_present   the set of files there        is_output   what configure and make wrote
#   is_listed_as[KIND, PATH]   by git, or by the folders; see survey.awk

function choose_dist_files(    path, list) {
	read_path_set("present", is_present)
	read_path_set("products", is_output)
	read_path_set("staged", is_staged)
	read_kinds("git")
	read_kinds("facts")
	read_kinds("more")
	drop_build_folders()
	if (is_checkout)
		choose_tracked()
	else
		choose_untracked()
	choose_generated()
	choose_read()

	list = "sort >" quote(ENVIRON["dist_work"] "/chosen")
	printf "" | list
	for (path in is_chosen)
		if (!(path in is_staged))
			print path | list
	close(list)
	if (is_checkout)
		name_differences()
}

function read_kinds(name,    file, line, kind, path) {
	file = ENVIRON["dist_work"] "/" name
	while ((getline line < file) > 0) {
		kind = before(line, "\t")
		path = after(line, "\t")
		if (!((kind, path) in is_listed_as))
			is_listed_as[kind, listed_path[kind, ++listed_paths[kind]] = path]
	}
	close(file)
}

function in_folder(folder, name) { return folder == "." ? name : folder "/" name }

# Returns the nearest folder above the path that is in the set, or nothing.
function folder_among(path, set) {
	while (path != ".")
		if ((path = folder_of(path)) in set)
			return path
	return ""
}

function drop_build_folders(    path, is_build_folder) {
	# What make distdir has left is no source either.
	is_build_folder[ENVIRON["dist_name"]]
	for (path in is_present)
		if (path ~ /\/config\.status$/ && !((folder_of(path) "/configure") in is_present))
			is_build_folder[folder_of(path)]
	for (path in is_present)
		if (folder_among(path, is_build_folder) != "" || is_by_product(path))
			is_output[path]
}

# These are in no record: earlier archives, and what is written only when it is asked for.
function is_by_product(path) {
	return path ~ /(^|\/)(compile_commands\.json|config\.options)$/ ||
		(starts(path, ENVIRON["dist_package"] "-") &&
			path ~ /^[^\/]*\.(tar\.(gz|xz|bz2|lz|zst)|zip)$/)
}

function is_backup(path) { return path ~ /(~|\.orig|(^|\/)\.[^\/]*\.swp)$/ }

function choose_tracked(    i, path) {
	for (i = 1; i <= listed_paths["tracked"]; i++)
		if (!(("deleted", path = listed_path["tracked", i]) in is_listed_as))
			is_chosen[path]
}

function choose_untracked(    path) {
	for (path in is_present)
		if (!(path in is_output || is_backup(path) || ("ignored", path) in is_listed_as))
			is_chosen[path]
}

# Each project's configure and mk/, which many authors keep out of git.
function choose_generated(    path, i, is_project, is_modules, folder) {
	is_project["."]
	for (i = 1; i <= listed_paths["project"]; i++)
		is_project[listed_path["project", i]]
	for (path in is_chosen)
		if (name_of(path) == "configure.in")
			is_project[folder_of(path)]
	for (folder in is_project) {
		is_modules[in_folder(folder, "mk")]
		if ((path = in_folder(folder, "configure")) in is_present)
			is_chosen[path]
		mark_as_read(path ".in")
	}
	for (path in is_present)
		if (folder_among(path, is_modules) != "" && !is_backup(path) && !(path in is_output))
			is_chosen[path]
}

function choose_read(    i) {
	for (i = 1; i <= listed_paths["reads"]; i++)
		mark_as_read(tidy_path(listed_path["reads", i]))
	while (has_more(unscanned))
		follow_includes(pop(unscanned))
}

function may_include(path) { return path ~ /\.([chlmsySCF]|[ch](c|h|pp|xx)|mm|rc|asm)(\.in)?$/ }

# Returns whether the path is a file here. It may lead through a link to a folder.
function mark_as_read(path, is_included,    file) {
	if ((file = path in is_present ? path : folder_among(path, is_present)) == "")
		return 0
	if (file in is_read)
		return file == path
	is_read[file]
	if (file == path && (is_included || may_include(path)))
		push(unscanned, path)
	if (!(file in is_chosen || file in is_output || ("makes", file) in is_listed_as))
		is_chosen[file] = "for the build"
	return file == path
}

# Every branch of an #if counts, so the tarball is the same from any configuration.
function follow_includes(path,    file, line, name, i) {
	file = "./" path
	while ((getline line < file) > 0) {
		if (!match(line, /^[ \t]*[#%][ \t]*(include|include_next|import|embed)[ \t]*["<]/))
			continue
		name = substr(line, RLENGTH + 1)
		sub(/[">].*/, "", name)
		if (substr(line, RLENGTH, 1) == "\"" &&
		    mark_as_read(tidy_path(folder_of(path) "/" name), 1))
			continue
		for (i = was_searched[name]++ ? 0 : listed_paths["searches"]; i > 0; i--)
			mark_as_read(tidy_path(listed_path["searches", i] "/" name), 1)
	}
	close(file)
}

function name_differences(    path, needed, untracked, unexported, is_used) {
	is_used["."]
	for (path in is_chosen) {
		if (is_chosen[path] != "" && !(path in is_staged))
			needed[path]
		while (path != ".")
			is_used[path = folder_of(path)]
	}
	for (path in is_present) {
		if (path in is_chosen || path in is_staged)
			continue
		if (("unexported", path) in is_listed_as)
			unexported[path]
		else if (!(path in is_output || ("makes", path) in is_listed_as))
			untracked[path]
	}
	name_paths("packed, as the build reads them, though git would not export them", needed, is_used)
	name_paths("left out, as git does not track them", untracked, is_used)
	name_paths("left out, as they have export-ignore", unexported, is_used)
}

# A folder of many files, of which none is packed, gets one line.
function name_paths(title, paths, is_used,    path, unused, size, lines, line, is_titled, sorter) {
	sorter = "read -r title; echo \"$title\"; sort"
	for (path in paths) {
		for (unused[path] = path; !(folder_of(unused[path]) in is_used); )
			unused[path] = folder_of(unused[path])
		size[unused[path]]++
	}
	for (path in paths)
		lines[size[unused[path]] > 10 ? unused[path] "/ (" size[unused[path]] " files)" : path]
	for (line in lines) {
		if (!is_titled++)
			print "make: dist: " title ":" | sorter
		print "    " replace(line, "\001", "\\n") | sorter
	}
	close(sorter)
}
