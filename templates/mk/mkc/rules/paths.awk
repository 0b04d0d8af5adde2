# Paths. Rules name files from the folder that make runs in, which is HERE.

BEGIN { HERE = ENVIRON["plan_here"] }

function folder_of(path) {
	if (!sub(/\/[^\/]*$/, "", path))
		return "."
	return path == "" ? "/" : path
}

function name_of(path) {
	sub(/.*\//, "", path)
	return path
}

function suffix_of(path) { return match(path, /\.[^.\/]+$/) ? substr(path, RSTART) : "" }

function stem_of(path) { return substr(path, 1, length(path) - length(suffix_of(path))) }

function is_pattern(word) { return word ~ /[*?[]/ }

function is_plain_name(word) { return word !~ /[] \t"#$%&'()*:;<=>?[\\`|]|^[-~]/ }

# Without ".", and without ".." where it can be.
function tidy_path(path,    parts, count, kept, depth, i, root) {
	if (path !~ /(^|\/)\.\.?(\/|$)|\/\/|.\/$/)
		return path
	root = path ~ /^\// ? "/" : ""
	count = split(path, parts, "/")
	for (i = 1; i <= count; i++) {
		if (parts[i] == ".." && depth > 0 && kept[depth] != "..")
			depth--
		else if (parts[i] != "" && parts[i] != ".")
			kept[++depth] = parts[i]
	}
	path = root join(kept, 1, depth + 0, "/")
	return path == "" ? "." : path
}

# The way from a folder to a path, both absolute.
function way(from, to,    up) {
	while (from != "/" && !starts(to "/", from "/")) {
		from = folder_of(from)
		up = up "../"
	}
	return tidy_path("./" up substr(to, length(from) + 1))
}

# The one name that a path has from here, given from another folder.
function seen_from_here(folder, path,    name) {
	if (path ~ /^\//)
		return path
	name = name_of(path)
	# Only a path that leads to HERE, or to a folder above it, can lose its last name.
	if (name ~ /^\.*$/ || index(HERE "/", "/" name "/"))
		return way_from_here(folder "/" path)
	folder = way_from_here(folder "/" folder_of(path))
	return folder == "." ? name : folder "/" name
}

function way_from_here(path) {
	if (!(path in known_way))
		known_way[path] = way(HERE, tidy_path(path ~ /^\// ? path : HERE "/" path))
	return known_way[path]
}

# The same file, for a make in that folder.
function seen_from(folder, path) {
	return way(tidy_path(HERE "/" folder), tidy_path(HERE "/" path))
}

# A path that stays below the folder that it is put in.
function contained(path) {
	path = replace("/" path, "/../", "/__/")
	path = replace(path, "/../", "/__/")
	sub(/^\/+/, "", path)
	return path
}
