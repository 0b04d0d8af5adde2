# Naming objects. Two compilations never share one, and two targets share one only if the command is
# the same. An object is named after its source where that name is free, and else is in .mk/objects.
#
# It adds to a target object_count, object[t, n] and target_objects, and numbers the compilations:
#   compiled_object, compiled_source, compiled_for (a target), compiled_command

function name_objects(    t, i) {
	for (t = 1; t <= target_count; t++)
		for (i = 1; i <= source_count[t]; i++)
			if (language_of[suffix_of(source[t, i])] == "ADA")
				ada_sources = add_new(ada_sources, source[t, i])
	for (t = 1; t <= target_count; t++) {
		if (t in static_twin)
			name_objects_of(static_twin[t])
		name_objects_of(t)
	}
}

function name_objects_of(t,    i) {
	object_count[t] = 0
	for (i = 1; i <= source_count[t]; i++)
		if (!is_spec_with_body(source[t, i]))
			add_object(t, source[t, i])
	add_given_objects(t)
	target_objects[t] = add(objects_text(t), foreign_objects[t])
}

function objects_text(t,    list, i) {
	for (i = 1; i <= object_count[t]; i++)
		list[i] = object[t, i]
	return join(list, 1, object_count[t], " ")
}

function is_spec_with_body(path) {
	return path ~ /\.ads$/ && has_word(ada_sources, stem_of(path) ".adb")
}

# Whether another Makefile may compile that source too, and so has the better claim to the name.
function belongs_elsewhere(path,    folder) {
	if (path ~ /^(\/|\.\.\/)/)
		return 1
	for (folder = folder_of(path); folder != "." && path !~ /^\.mk\//; folder = folder_of(folder))
		if (is_source_file(folder "/Makefile"))
			return 1
	return 0
}

# A reader may have said in flags_owner that a source is compiled as for another target.
function flags_target(t, path,    listed_for) {
	listed_for = t in original_of ? original_of[t] : t
	return (listed_for, path) in flags_owner ? flags_owner[listed_for, path] : t
}

function add_object(t, path,    plain, more, command, name) {
	plain = stem_of(path) ".o"
	more = style_of[suffix_of(path)] == "cc" ? evaluated("CFLAGS_" plain) : ""
	# The Makefile's own recipe makes one object, for all targets.
	command = compiler_command(suffix_of(path), plain in has_own_rule ? 0 : flags_target(t, path),
		more ~ /-I/ ? more : "")
	if (!((path, command) in compilation_of)) {
		name = plain
		if (plain in is_object || target_kind[t] == "tool" ||
		    (belongs_elsewhere(path) && !(plain in has_own_rule)))
			name = ".mk/objects/" contained(target_name[t]) "/" contained(plain)
		# Of x.c and x.cc, the second needs a name that differs in an archive too.
		if ((t, plain) in has_object || name in is_object)
			name = ".mk/objects/" t "/" contained(path) ".o"
		is_object[name]
		compilation_of[path, command] = ++compilation_count
		compiled_object[compilation_count] = name
		compiled_source[compilation_count] = path
		compiled_for[compilation_count] = t
		compiled_command[compilation_count] = command
	}
	has_object[t, plain]
	object[t, ++object_count[t]] = compiled_object[compilation_of[path, command]]
	object_of[t, path] = object[t, object_count[t]]
}

# An object in OBJS may have a source, a rule of the Makefile's, or neither.
function add_given_objects(t,    files, count, i, found) {
	count = split(given_objects[t], files, " ")
	for (i = 1; i <= count; i++) {
		if ((t, files[i]) in has_object)
			continue
		target_languages[t] = add_new(target_languages[t], "C")
		if ((t in compiles_given_objects || belongs_elsewhere(files[i])) &&
		    (found = source_behind(files[i])) != "") {
			add_object(t, found)
			continue
		}
		has_object[t, files[i]]
		object[t, ++object_count[t]] = files[i]
		if (!(files[i] in is_named_object))
			is_named_object[named_object[++named_object_count] = files[i]]
	}
}

function source_behind(path,    suffixes, count, i) {
	count = split(USUAL_SUFFIXES, suffixes, " ")
	for (i = 1; i <= count; i++)
		if (is_source_file(stem_of(path) suffixes[i]))
			return stem_of(path) suffixes[i]
	return ""
}
