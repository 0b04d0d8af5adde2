# The Makefile's variables. Commands refer to them by name, so that a target may still add to them.

function read_variable(line,    name) {
	name = before(line, "=")
	variable[name] = name == "mk_bearing" ? after(line, "=") : trim(after(line, "="))
}

function is_set(name) { return name in variable }

function value(name) { return name in variable ? variable[name] : "" }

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
function setting(name, t) { return is_set(own(name, t)) ? own(name, t) : name }

# What the shell will make of a variable's words: flags may hold a command in backquotes.
function evaluated(name,    list, count, i, lines, found, j, text) {
	if (value(name) !~ /`|\$\(/)
		return value(name)
	if (name in evaluation)
		return evaluation[name]
	count = shell_words(value(name), list)
	for (i = 1; i <= count; i++) {
		found = list[i] ~ /`|\$\(/ ? probe("expansion " list[i] " 2>/dev/null", lines) : -1
		for (j = 1; j <= found; j++)
			text = add(text, lines[j] == "" ? "" : quote(lines[j]))
		if (found < 0)
			text = add(text, list[i])
	}
	return evaluation[name] = text
}

# A variable in a command. One on make's command line cannot be restated, so its value stands.
function reference(name) {
	return has_word(value("mk_literal"), name) ? for_make(value(name)) : "${" name "}"
}

# The same for a tool or its flags, a change of which makes the command's output stale.
function flags(name) {
	if (!(name in is_flag_variable)) {
		is_flag_variable[name]
		flag_variables[++flag_variable_count] = name
	}
	return reference(name)
}

function flags_if_any(name) { return value(name) == "" ? "" : flags(name) }

# The folder's flags, and then the target's.
function flags_for(name, t) { return add(flags(name), flags_if_any(own(name, t))) }
function evaluated_for(name, t) {
	return add(add(leading_evaluated(name, t), evaluated(name)), t ? evaluated(own(name, t)) : "")
}

# Gives a variable another value than make has for it.
function rewrite(name, text) {
	if (text == value(name))
		return
	variable[name] = text
	variable["mk_literal"] = add_new(value("mk_literal"), name)
}

function quoted_directory(name) { return "\"" reference(name) "\"" }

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

function write_defaults(    i) {
	section("Defaults")
	for (i = 1; i <= default_count; i++)
		emit(defaults[i])
}

function write_closing_variables(    names, count, i, is_recalled, references, values) {
	count = split(value("mk_restated"), names, " ")
	is_recalled = has_word(value("mk_restated"), "mk_recalled")
	for (i = 1; is_recalled && i <= flag_variable_count; i++)
		names[++count] = flag_variables[i]
	section("Values that differ from those that make has read")
	for (i = 1; i <= count; i++)
		emit(names[i] "=" for_assignment(value(names[i])))

	# gnu.mk compares these two.
	count = 0
	for (i = 1; i <= flag_variable_count; i++) {
		if (is_recalled ||
		    has_word(value("mk_literal") " " value("mk_restated"), flag_variables[i]))
			continue
		references[++count] = "${" flag_variables[i] "}"
		values[count] = for_assignment(value(flag_variables[i]))
	}
	section("The flags that these rules were written for")
	if (count > 0) {
		emit("mk_flags=" join(references, 1, count, " "))
		emit("mk_told=" join(values, 1, count, " "))
	}
}
