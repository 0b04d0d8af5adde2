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
