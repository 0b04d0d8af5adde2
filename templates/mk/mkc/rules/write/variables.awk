# The variables that the rules set.

function write_defaults(    i) {
	section("Defaults")
	for (i = 1; i <= default_count; i++)
		emit(defaults[i])
}

# Whether the make that reads the rules has another value for these flags than the generator has.
function is_outdated_in_make(name) {
	return has_word(value("mk_restated"), "mk_recalled") ||
		has_word(value("mk_restated") " " value("mk_from_environment"), name)
}

function write_closing_variables(    names, count, i, name, references, values) {
	section("Values that differ from those that make has read")
	count = split(value("mk_restated"), names, " ")
	for (i = 1; i <= count; i++)
		if (!(names[i] in is_flag_variable))
			emit(names[i] "=" for_assignment(value(names[i])))
	count = 0
	for (i = 1; i <= flag_variable_count; i++) {
		name = flag_variables[i]
		if (is_outdated_in_make(name)) {
			emit(name "=" for_assignment(value(name)))
		} else {
			references[++count] = "${" name "}"
			values[count] = for_assignment(value(name))
		}
	}

	# gnu.mk compares these two.
	section("The flags that these rules were written for")
	if (count > 0) {
		emit("mk_flags=" join(references, 1, count, " "))
		emit("mk_told=" join(values, 1, count, " "))
	}
}
