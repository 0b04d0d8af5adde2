# Mirrors the headers that a list names; see mc_write_mirror.

function quoted(word) {
	gsub(/\047/, "\047\"\047\"\047", word)
	return "\047" word "\047"
}

function exports(code,    type) {
	gsub(/[\t\r]/, " ", code)
	if (code ~ ("(^|[^A-Za-z0-9_])(" UNEXPORTED ")[^A-Za-z0-9_]")) return 0
	if (code ~ /=|^extern *"/) return 0
	if (code ~ /^extern[^A-Za-z0-9_]/) return 1
	if (!index(code, "(")) return 0
	type = substr(code, 1, index(code, "(") - 1)
	code = substr(code, length(type) + 1)
	# After "(*", a name and "(" make a function that returns a pointer; else it is a variable.
	if (code ~ /^\( *\*/) return code ~ /^\([ *A-Za-z0-9_]+\(/
	return type ~ /[A-Za-z0-9_][ *&]+[A-Za-z_]/
}

function release(lead) {
	if (lead != "") gsub(/\001extern[ \t]*/, "\001", held)
	gsub(/\001/, lead, held)
	text = text held
	held = code = ""
}

function next_token(line) {
	if (!match(line, /^(\/\/.*|\/\*|[ \t\r]+|"([^"\\]|\\.)*"|\047([^\047\\]|\\.)*\047)/))
		match(line, /^([^ \t\r\/"\047;{}][^\/"\047;{}]*|.)/)
	return substr(line, 1, RLENGTH)
}

function scan(line,    bit) {
	while (line != "") {
		if (comment) {
			comment = !match(line, /\*\//)
			bit = comment ? line : substr(line, 1, RSTART + 1)
		} else {
			bit = next_token(line)
			comment = bit == "/*"
			if (!directive) token(bit)
		}
		held = held bit
		line = substr(line, length(bit) + 1)
	}
}

function token(bit) {
	if (bit ~ /^(\/[\/*]|[ \t\r])/) {
		if (code != "") code = code " "
	} else if (depth) {
		depth += (bit == "{") - (bit == "}")
		if (!depth && body) release("")
	} else if (bit == ";") {
		release(exports(code) ? "extern DECLSPEC " : "")
	} else if (bit == "}") {
		release("")
	} else if (bit == "{") {
		open_brace()
	} else {
		if (code == "") held = held "\001"
		code = code bit
	}
}

function open_brace() {
	if (code ~ /^(extern[ \t]*"C"[ \t]*$|namespace[ \t])/) return release("")
	depth = 1
	body = code ~ /\(/ && code !~ /=|^typedef[ \t]/ &&
		code !~ /(^|[ \t])(struct|union|enum)[ \t]+[A-Za-z0-9_]*[ \t\r]*$/
	if (code !~ /^extern[ \t]/) code = code " = "
}

# Each arm of a conditional starts from the same state.
function conditional(line) {
	if (line ~ /^[ \t]*#[ \t]*if/) {
		depths[++level] = depth
		codes[level] = code
	} else if (line ~ /^[ \t]*#[ \t]*el/ && level) {
		depth = depths[level]
		code = codes[level]
	} else if (line ~ /^[ \t]*#[ \t]*endif/ && level) {
		level--
	}
}

function read_declarations(line) {
	if (!comment && !directive && line ~ /^[ \t]*#/) {
		directive = 1
		conditional(line)
	}
	scan(line)
	token(" ")
	held = held "\n"
	directive = directive && (comment || line ~ /\\\r?$/)
}

# Sets text to the header with its exports marked. Fails if it cannot be read.
function translate(from,    line, inside, status) {
	text = held = code = ""
	depth = level = comment = directive = 0
	while ((status = (getline line < from)) > 0) {
		if (line ~ /^[ \t]*__(BEGIN|END)_DECLS[ \t\r]*$/) {
			release("")
			inside = line ~ /BEGIN/
			depth = level = 0
		} else if (inside) {
			read_declarations(line)
			continue
		}
		text = text line "\n"
	}
	close(from)
	release("")
	if (status < 0) print "configure: warning: cannot read " from | "cat >&2"
	return status >= 0
}

# Sets was_read too.
function text_of(file,    line, all, status) {
	while ((status = (getline line < file)) > 0) all = all line "\n"
	close(file)
	was_read = status >= 0
	return all
}

function in_the_way(path) {
	if (!(path in told)) print listed path
	told[path]
}

# A link to a folder could lead a new header into the sources.
function is_behind_link(path,    folder) {
	for (folder = path; sub(/\/[^\/]*$/, "", folder); ) {
		if (!(("./" folder) in is_link)) continue
		in_the_way(folder)
		return 1
	}
	return 0
}

function copy(path,    old) {
	if (!translate(from path)) return
	old = text_of(to path)
	if (was_read && old == text) return
	if (old != "" && !((listed path) in intact)) return in_the_way(path)
	printf "%s", text > (to path)
	if (close(to path)) exit 1
	print listed path >> (stage "changed")
}

# Has the shell make the folder, and make or remove a link. Succeeds if a copy is to follow.
function prepare(path,    folder, is_ours, has_link) {
	folder = path
	sub(/[^\/]*$/, "", folder)
	if (!(folder in links)) links[folder] = ""
	is_ours = (listed path) in intact
	has_link = ("./" path) in is_link
	if (has_link && !is_ours) is_ours = text_of(to path) == text_of(from path)
	if (!is_ours && (has_link || (linking && text_of(to path) != ""))) {
		in_the_way(path)
		return 0
	}
	if (linking) {
		links[folder] = links[folder] " " quoted(from path)
		if (!has_link) print listed path >> (stage "changed")
	} else if (has_link) {
		old_links = old_links " " quoted(to path)
	}
	return !linking
}

BEGIN {
	UNEXPORTED = "typedef|static|(__)?inline(__)?|DECLSPEC|template|using"
	from = ENVIRON["from"]; to = ENVIRON["to"]
	listed = ENVIRON["listed"]; stage = ENVIRON["stage"]
	linking = ENVIRON["how"] == "link"
	verb = (listed ~ /^\/|(^|\/)\.\.\//) ? "# also " : "# wrote "
	while ((getline line < (stage "intact")) > 0) intact[line]
	while ((getline line < (stage "links")) > 0) is_link[line]
}

{ path = folder = substr($0, 3); sub(/[^\/]*$/, "", folder) }
# The first pass notes what this or any other build has written, which is no source.
NR == FNR && path !~ /\.h$/ {
	while ((getline line < (from path)) > 0)
		if (line ~ /^# wrote /) written[folder substr(line, 9)]
	close(from path)
}

NR == FNR || path !~ /\.h$/ || (path in written) { next }
index(path, listed) != 1 && index(path, ENVIRON["own"]) != 1 && !is_behind_link(path) {
	print verb listed path >> (stage "mirrored")
	if (prepare(path)) paths[++count] = path
}

END {
	shell = "sh -e"
	for (folder in links) folders = folders " " quoted(to folder)
	print "mkdir -p " quoted(to) folders | shell
	if (old_links != "") print "rm -f" old_links | shell
	for (folder in links)
		if (links[folder] != "") print "ln -sf" links[folder] " " quoted(to folder) | shell
	if (close(shell)) exit 1
	for (n = 1; n <= count; n++) copy(paths[n])
}
