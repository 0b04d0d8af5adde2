# Turns a header's template into commands; see mc_translate_template.

function quoted(text,    parts, count, i) {
	count = split(text, parts, "[\047]")
	text = parts[1]
	for (i = 2; i <= count; i++) text = text "\047\"\047\"\047" parts[i]
	return "\047" text "\047"
}

function bare(name) {
	if (name == PREFIX || substr(name, 1, length(PREFIX)) != PREFIX) return name
	return substr(name, length(PREFIX) + 1)
}

# The variable that has the answer. A name that nothing sets can come only from an argument.
function source_of(name) {
	name = bare(name)
	if (name in alias) name = alias[name]
	else if (!(name in known)) note_unknown(name)
	if (name in known) return name
	return (name in synonym) ? synonym[name] : ("mc_arg_" name)
}

# Sets "lacking" to the first name that needs a probe which this script does not have. mkconfigure
# chooses a probe by the name and the comment above it, so a name with a new comment counts as new.
function note_unknown(name) {
	if (is_original) was_seen[name, comment]
	else if (lacking != "" || ((name, comment) in was_seen)) return
	else if (name ~ /^(HAVE|SIZEOF|ALIGNOF)_/ || (name in probed)) lacking = number ": " name
}

# Text waits in "pending", so that one printf serves many lines.
function flush() {
	if (pending != "") commands = commands joint "printf %s " quoted(pending)
	pending = ""
}

function add_command(command) {
	flush()
	commands = commands joint command
}

function add_text(text) {
	while (flavour == "meson" && match(text, /\\@[A-Za-z0-9_]+\\@/)) {
		pending = pending substr(text, 1, RSTART - 1) substr(text, RSTART + 1, RLENGTH - 3) "@"
		text = substr(text, RSTART + RLENGTH)
	}
	pending = pending text
}

function has_odd_quotes(text) {
	gsub(/\\./, "", text)
	return gsub(/"/, "", text) % 2
}

# Text that may hold @NAME@, and in the flavour of CMake ${NAME}.
function add_references(text,    pattern, before, name, after, in_string) {
	pattern = "@" NAME "@"
	if (flavour == "cmake") pattern = pattern "|[$][{]" NAME "[}]"
	while (match(text, pattern)) {
		before = before substr(text, 1, RSTART - 1)
		name = substr(text, RSTART, RLENGTH)
		after = substr(text, RSTART + RLENGTH)
		# Between two letters, the name is a part of a mail address.
		if (flavour == "autoconf" && before ~ /[A-Za-z0-9]$/ && after ~ /^[A-Za-z0-9]/) {
			before = before "@"
			text = substr(name, 2) after
			continue
		}
		if (has_odd_quotes(before)) in_string = !in_string
		add_text(before)
		gsub(/[^A-Za-z0-9_]/, "", name)
		add_command((in_string ? "mc_put_string " : "mc_put_variable ") source_of(name))
		before = ""
		text = after
	}
	add_text(before text)
}

# FORM chooses the mc_put_ function. The rest is printed if that function succeeds.
function add_definition(form, lead, name, rest, tail,    written) {
	written = bare(name)
	if (written !~ /^[a-z_]/) written = PREFIX written
	add_command("mc_put_" form " " quoted(lead) " " written " " source_of(name))
	joint = " && "
	add_references(rest)
	flush()
	joint = "\n"
	pending = tail "\n"
	return 1
}

function is_end(text) { return text ~ /^[ \t]*$/ || text ~ /^[ \t]*\/[\/*]/ }

# Fails if the line is no definition in this flavour.
function read_definition(line,    lead, word, name, rest, size) {
	if (!match(line, /^[ \t]*#[ \t]*/)) return 0
	lead = substr(line, 1, RLENGTH)
	line = substr(line, RLENGTH + 1)
	if (!match(line, "^[a-z01]+[ \t]+" NAME)) return 0
	rest = substr(line, RLENGTH + 1)
	word = name = substr(line, 1, RLENGTH)
	sub(/[ \t].*/, "", word)
	sub(/.*[ \t]/, "", name)
	if (flavour == "cmake") {
		if (word == "cmakedefine01") return add_definition("bit", lead, name, "", "")
		return word == "cmakedefine" && add_definition("text", lead, name, rest, "")
	}
	if (flavour == "meson")
		return word == "mesondefine" && add_definition("value", lead, name, "", rest)
	if (word == "undef") return is_end(rest) && add_definition("value", lead, name, "", rest)
	if (word != "define" || name !~ /^(HAVE|SIZEOF)_./) return 0
	size = match(rest, /^[ \t]+[0-9]+/) ? RLENGTH : 0
	return is_end(substr(rest, size + 1)) &&
		add_definition("default", lead, name, substr(rest, 1, size), substr(rest, size + 1))
}

# In DIALECT(autoconf), as in Autoconf itself, a definition replaces a whole #undef or #define line,
# even inside a comment. Nothing else is filled in.
function read_dialect_line(line,    name, arguments) {
	if (line == "#undef *") {
		add_command("mc_put_others")
	} else if (match(line, "^[ \t]*#[ \t]*(undef|define)[ \t]+" NAME)) {
		name = substr(line, 1, RLENGTH)
		sub(/.*[ \t]/, "", name)
		is_named[name] = 1
		match(line, /^[ \t]*#[ \t]*/)
		arguments = quoted(substr(line, 1, RLENGTH)) " " name
		if (substr(line, RLENGTH + 1, 5) == "undef") add_command("mc_put_symbol " arguments)
		else add_command("mc_put_if_defined " arguments " || printf %s " quoted(line))
		pending = "\n"
	} else {
		pending = pending line "\n"
	}
}

function last_index(text, part,    at, found) {
	while ((found = index(substr(text, at + 1), part)) > 0) at += found
	return at + 0
}

function follow_comment(line,    opens, closes) {
	if (in_comment) comment = comment " " line
	else if (line ~ /^[ \t]*\/[\/*]/) comment = line
	else if (line !~ /^[ \t]*#[ \t]*if/) comment = ""
	opens = last_index(line, "/*")
	closes = last_index(line, "*/")
	if (closes > opens) in_comment = 0
	else if (opens && !index(substr(line, 1, opens), "\"")) in_comment = 1
}

# Projects name their templates in many ways, so a template's lines count before its file's name.
function flavour_of(first, last,    n) {
	if (ENVIRON["flavour"] != "") return ENVIRON["flavour"]
	for (n = first; n <= last; n++) {
		if (lines[n] ~ /^[ \t]*#[ \t]*cmakedefine/) return "cmake"
		if (lines[n] ~ /^[ \t]*#[ \t]*mesondefine/) return "meson"
	}
	if (ENVIRON["file"] ~ /\.cmake(\.in)?$/) return "cmake"
	return (ENVIRON["file"] ~ /\.meson(\.in)?$/) ? "meson" : "autoconf"
}

# The commands are kept line by line, as adding to one long string is slow in some awks.
function read_template(first, last,    n) {
	flavour = flavour_of(first, last)
	joint = "\n"
	pending = comment = ""
	in_comment = 0
	for (n = first; n <= last; n++) {
		number = n - first + 1
		commands = ""
		if (flavour == "dialect") read_dialect_line(lines[n])
		else if (in_comment || !read_definition(lines[n])) add_references(lines[n] "\n")
		if (n == last) flush()
		commands_at[n] = commands
		follow_comment(lines[n])
	}
}

# Fills a table from the words KEY:VALUE of a list, and a set from its other words.
function read_list(list, table, set,    words, count, pair) {
	for (count = split(ENVIRON[list], words); count > 0; count--) {
		if (split(words[count], pair, ":") == 2) table[pair[1]] = pair[2]
		else set[pair[1]] = 1
	}
}

{ lines[NR] = $0 }
$0 == "\033" && !border { border = NR }
END {
	NAME = "[A-Za-z_][A-Za-z0-9_]*"
	PREFIX = ENVIRON["prefix"]
	split("", synonym); split("", known); split("", probed); split("", alias)
	read_list("known", synonym, known)
	read_list("probed", synonym, probed)
	read_list("aliases", alias, known)
	is_original = 1
	read_template(1, border - 1)
	is_original = 0
	read_template(border + 1, NR)
	if (lacking != "") {
		print lacking
		exit 75
	}
	for (name in is_named) print "mc_template_names_" name "=yes"
	for (n = border + 1; n <= NR; n++) printf "%s", commands_at[n]
}
