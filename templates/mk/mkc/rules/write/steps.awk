# The lines of a recipe that keep the record of what make has made; see tools/record.sh.

# Stops if a file of the author's is where the target or one of the others belongs.
function begin_step(file, others) {
	is_guarded[guarded_files[++guarded_count] = file]
	recipe("${mk_explain}")
	recipe(add("${mk_begin}", others))
}

# With a target, its objects are recorded too.
function end_step(others, t,    parts) {
	if (t)
		side_file(parts = private_file(target_name[t], ".parts"), parts_of(t))
	recipe(add("${mk_end} " argument(parts), others))
}

# The recipe of a file in .mk, where nothing is the author's.
function write_private_step(command) {
	recipe("${mk_explain}")
	recipe("${mk_write_began}")
	recipe(command)
	recipe("${mk_write_ended}")
}

# The files that compiling leaves, one to a line. "given" follows an object that may be another's.
function parts_of(t,    i, name, lines, count) {
	for (i = 1; i <= object_count[t]; i++) {
		name = object[t, i]
		lines[++count] = name in is_given ? name " given" : name
		if (name in companions_of)
			lines[++count] = replace(companions_of[name], " ", "\n")
	}
	return join(lines, 1, count + 0, "\n")
}
