# The Makefile's variables. Commands refer to them by name, so that a target may still add to them.

function read_variables(    i, line, name, names, count) {
	for (i = 1; i <= NR; i++) {
		if (!starts(input_lines[i], "mk:"))
			continue
		line = substr(input_lines[i], 4)
		name = before(line, "=")
		variable[name] = name == "mk_bearing" ? after(line, "=") : trim(after(line, "="))
	}
	count = split(value("mk_literal"), names, " ")
	for (i = 1; i <= count; i++)
		is_literal[names[i]]
}

function is_set(name) { return name in variable }

function value(name) { return name in variable ? variable[name] : "" }

# A variable that counts only on make's command line. A project may have a JUNIT of its own.
function asked_value(name) { return has_word(value("mk_asked"), name) ? value(name) : "" }

# The name, unless its variable is empty.
function if_any(name) { return value(name) == "" ? "" : name }

# BSDBuild's Makefiles often quote a setting.
function keyword(name) { return toupper(unquote(value(name))) }

function is_yes(name) {
	if (keyword(name) !~ /^(YES|TRUE|ON|1|NO|FALSE|OFF|0)?$/)
		fail(name " is Yes or No, not " value(name))
	return keyword(name) ~ /^(YES|TRUE|ON|1)$/
}

# The variable of that name for one target alone.
function own(name, t) { return name "_" target_name[t] }

# The variable that decides a setting for the target: its own, or else the folder's.
function setting(name, t) { return t && is_set(own(name, t)) ? own(name, t) : name }

# Returns the name of a new variable, for text that a reader has worked out. make does not know it.
function derived_variable(text,    name) {
	variable[name = "mk_derived_" (++derived_count)] = text
	is_literal[name]
	return name
}

# What the shell will make of a variable's words: flags may hold a command in backquotes.
function evaluated(name,    list, count, i, lines, found, j, text) {
	if (value(name) !~ /`|\$\(/)
		return value(name)
	if (name in evaluation)
		return evaluation[name]
	count = shell_words(value(name), list)
	for (i = 1; i <= count; i++) {
		if (list[i] !~ /`|\$\(/) {
			text = add(text, list[i])
			continue
		}
		found = lasting_answer("expansion " list[i] " 2>/dev/null", lines)
		for (j = 1; j <= found; j++)
			text = add(text, lines[j] == "" ? "" : quote(lines[j]))
	}
	return evaluation[name] = text
}

# A variable in a command. Where make has another value, or none, the value itself stands there.
function reference(name) { return name in is_literal ? for_make(value(name)) : "${" name "}" }

# The same for a tool or its flags, a change of which makes the command's output stale.
function flags(name) {
	if (!(name in is_flag_variable) && !(name in is_literal)) {
		is_flag_variable[name]
		flag_variables[++flag_variable_count] = name
	}
	return reference(name)
}

function flags_if_any(name) { return value(name) == "" ? "" : flags(name) }

# By value, as GNU make keeps the blanks between a value and a comment.
function quoted_directory(name) { return "\"" for_make(value(name)) "\"" }

# A command with the values of its variables, to be compared with the one that last ran.
function expanded(command,    done, name) {
	while (match(command, /\$(\$|\{[^${}]*\})/)) {
		name = substr(command, RSTART + 2, RLENGTH - 3)
		done = done substr(command, 1, RSTART - 1)
		command = substr(command, RSTART + RLENGTH)
		if (RLENGTH == 2)
			done = done "$"
		else
			done = done evaluated(name)
	}
	return done command
}

# A default that takes a decision. core.mk refers to it, so the variable was described as empty.
function decide_default(name, text) {
	defaults[++default_count] = "mk_default_" tolower(name) "=" text
	if (value(name) == "")
		variable[name] = expanded(text)
}
