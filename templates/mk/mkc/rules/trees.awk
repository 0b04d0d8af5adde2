# Paths that depend on where the source tree and the build tree are.

function is_out_of_tree() { return value("mk_source") != "." }

# A full path below the root, which is SRCDIR or BLDDIR, as the same place in the build tree.
function within(root, path) {
	root = value(root)
	if (root == "" || !starts(path "/", root "/"))
		return path
	return seen_from_here(folder_of(value("mk_config")), "." substr(path, length(root) + 1))
}

# How a command names a prerequisite, which make may have found in the source folder.
function located(path) {
	return path ~ /^(\/|\.mk\/)/ ? path : replace(value("mk_located"), "%", path)
}

# Flags such as -I${SRCDIR}/include bring the tree's full path into a command, where the shell
# would act on some characters. make cannot read a colon in a list of headers.
function check_tree_paths(    name) {
	if (value("SRCDIR") value("BLDDIR") !~ /[ \t&;|<>()`$"'\\:]/)
		return
	for (name in variable) {
		if (name !~ /^mk_/ && name ~ /FLAGS|LIBS|LDADD|INCLUDES|^DEFS$/) {
			check_tree_path(name, value("SRCDIR"))
			check_tree_path(name, value("BLDDIR"))
		}
	}
}

function check_tree_path(name, root,    text, lead, open, harmful) {
	for (text = value(name); root != "" && index(text, root); text = after(text, root)) {
		lead = lead before(text, root)
		open = quote_left_open(lead)
		harmful = open == "'" ? "'" : open == "\"" ? "[`$\"]" : "[ \t&;|<>()`$\"'\\\\]"
		if (match(root, harmful) || (lead ~ /(-I|-i[a-z]+) *["']?$/ && match(root, /:/))) {
			fail(name " has the tree's full path, and cannot hold the \"" substr(root, RSTART, 1) \
				"\" in " root "; use ${TOP} there, or move the tree")
			# A make that cleans goes on, and must not run what the path holds.
			variable[name] = ""
			return
		}
	}
}

# The kind of quote that the shell is within at the end of the text, if any.
function quote_left_open(text,    open, c) {
	while (match(text, /["'\\]/)) {
		c = substr(text, RSTART, 1)
		text = substr(text, RSTART + (c == "\\" && open != "'" ? 2 : 1))
		if (c != "\\" && (open == "" || open == c))
			open = open == "" ? c : ""
	}
	return open
}

# Whether a folder is in a vendored project, of which nothing is installed or tested.
function is_private(folder,    list, i) {
	for (i = split(value("mk_private_folders"), list, " "); i > 0; i--)
		if (starts(folder "/", tidy_path(within("BLDDIR", value("BLDDIR") "/" list[i])) "/"))
			return 1
	return 0
}
