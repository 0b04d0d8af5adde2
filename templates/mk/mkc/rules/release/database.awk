# Reads what make prints of its own rules and variables: GNU's with -p, and a BSD make's with -dg2.
#   db_value[NAME]                       as it was written
#   db_needs[TARGET], db_recipe[TARGET]  a line of the recipe ends with a line break
#   db_is_phony                          a set of targets
#   db_makes[n], db_from[n], db_rule[n]  the endings of each rule such as ".po.mo" or "%.h: %.in"
# The byte 2 stands for the top of the tree in a full path, which may hold blanks.

function read_database(    i, line, target) {
	for (i = 1; i <= NR; i++) {
		line = with_top_marked(input_lines[i])
		if (is_note_of_phony(line)) {
			db_is_phony[substr(before(line, ", "), 3)]
		} else if (line ~ /^define /) {
			while (i < NR && input_lines[i] != "endef")
				i++
		} else if (line ~ /^\t/ || (target != "" && input_lines[i - 1] ~ /\\$/)) {
			if (target != "" && line ~ /[^ \t]/)
				db_recipe[target] = db_recipe[target] line (line ~ /\\$/ ? "" : "\n")
		} else if (line ~ /^[^#: ]+ +:?= ?/) {
			db_value[before(line, " ")] = after(line, "=")
			target = ""
		} else if (line ~ /^[^#].*:/ || line ~ /^[^#]:/) {
			target = read_database_rule(line)
		}
	}
	for (target in db_recipe)
		note_general_rule(target)
}

# bmake describes each target in a comment, where its type is a list of names or of bits.
function is_note_of_phony(line) {
	return line ~ /^# [^ ]*, .*type ([0-9a-f]*[13579bdf][0-9a-f][0-9a-f][0-9a-f][0-9a-f],|.*PHONY)/
}

# One of the two trees may lie inside the other, so the longer path goes first.
function with_top_marked(line,    source, build) {
	source = ENVIRON["dist_source"]
	build = ENVIRON["dist_build"]
	if (length(source) > length(build))
		return replace(replace(line, source, "\002"), build, "\002")
	return replace(replace(line, build, "\002"), source, "\002")
}

# Returns the target. Pattern rules may share theirs, so each is known by its whole line.
function read_database_rule(line,    target, needs, list, i) {
	target = trim(before(line, ":"))
	needs = after(line, ":")
	if (target ~ /%/)
		return line
	sub(/^:/, "", needs)
	# What is left with an equals sign sets a variable for this target.
	if (needs ~ /=/)
		db_settings[target] = db_settings[target] " " after(needs, "=")
	else
		db_needs[target] = db_needs[target] " " needs
	for (i = target == ".PHONY" ? split(needs, list, " ") : 0; i > 0; i--)
		db_is_phony[list[i]]
	return target
}

function note_general_rule(target,    needs) {
	if (target ~ /%/) {
		split(after(target, ":"), needs, " ")
		if (needs[1] !~ /%/)
			return
		db_makes[++db_rule_count] = trim(before(target, ":"))
		db_from[db_rule_count] = needs[1]
	} else if (target ~ /^\.[a-z][^.\/]*(\.[^.\/]+)?$/) {
		db_makes[++db_rule_count] = "%" (stem_of(target) == "" ? "" : suffix_of(target))
		db_from[db_rule_count] = "%" (stem_of(target) == "" ? target : stem_of(target))
	} else {
		return
	}
	db_rule[db_rule_count] = target
}

# Returns the file that rule n would make the target from, or nothing if it does not apply.
function input_by_rule(n, target,    lead, ending, size) {
	lead = before(db_makes[n], "%")
	ending = after(db_makes[n], "%")
	size = length(target) - length(lead) - length(ending)
	if (size < 1 || !starts(target, lead) || substr(target, length(lead) + size + 1) != ending)
		return ""
	return replace(db_from[n], "%", substr(target, length(lead) + 1, size))
}

# The text with each variable's value in its place. That is enough to find the names of files: a
# modifier is not applied, and a function stands for its arguments. The byte 3 is a plain dollar.
function with_values(text,    start, size, inside) {
	gsub(/\$\$/, "\003", text)
	gsub(/\$[^{(]/, "", text)
	while (match(text, /\$(\{[^${}]*\}|\([^$()]*\))/)) {
		start = RSTART
		size = RLENGTH
		inside = substr(text, start + 2, size - 3)
		if (inside ~ /^[a-z-]+ /)
			inside = " " replace(after(inside, " "), ",", " ") " "
		else if (inside ~ /:/)
			inside = " " database_value(before(inside, ":")) " "
		else
			inside = database_value(inside)
		text = substr(text, 1, start - 1) inside substr(text, start + size)
	}
	return replace(text, "$", "")
}

function database_value(name) {
	if (!(name in db_expanded)) {
		# A variable that names itself ends here.
		db_expanded[name] = ""
		if (name in db_value)
			db_expanded[name] = with_values(trim(db_value[name]))
	}
	return db_expanded[name]
}
