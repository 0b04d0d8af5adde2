# Objects. Two compilations never share one, and two targets share one only if the command is the
# same. An object is named after its source where that name is free, and else is in .mk/objects.
#
# It adds to a target object_count and object[t, n], and numbers the compilations:
#   compiled_object, compiled_source, compiled_for (a target), compiled_command

function name_objects(    t, i) {
	for (t = 1; t <= target_count; t++)
		for (i = 1; i <= source_count[t]; i++)
			if (language_of[suffix_of(source[t, i])] == "ADA")
				ada_sources = add_new(ada_sources, source[t, i])
	for (t = 1; t <= target_count; t++) {
		object_count[t] = 0
		for (i = 1; i <= source_count[t]; i++)
			if (!is_spec_with_body(source[t, i]))
				add_object(t, source[t, i])
		if (takes_objs[t])
			add_given_objects(t)
	}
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

function add_object(t, path,    plain, more, command, name) {
	plain = stem_of(path) ".o"
	if ((t, plain) in has_object)
		return fail("Two sources would both make " plain)
	has_object[t, plain]

	more = style_of[suffix_of(path)] == "cc" ? evaluated("CFLAGS_" plain) : ""
	command = compiler_command(suffix_of(path), t, more ~ /-I/ ? more : "")
	if (!((path, command) in compilation_of)) {
		name = plain
		if (plain in is_object || target_kind[t] == "tool" || belongs_elsewhere(path))
			name = ".mk/objects/" contained(target_name[t]) "/" contained(plain)
		if (name in is_object)
			name = ".mk/objects/" t "/" contained(plain)
		is_object[name]
		compilation_of[path, command] = ++compilation_count
		compiled_object[compilation_count] = name
		compiled_source[compilation_count] = path
		compiled_for[compilation_count] = t
		compiled_command[compilation_count] = command
	}
	object[t, ++object_count[t]] = compiled_object[compilation_of[path, command]]
	object_of[t, path] = object[t, object_count[t]]
}

# An object in OBJS may have a source, a rule of the Makefile's, or neither.
function add_given_objects(t,    files, count, i, found) {
	count = files_of("OBJS", files)
	for (i = 1; i <= count; i++) {
		if ((t, files[i]) in has_object)
			continue
		target_languages[t] = add_new(target_languages[t], "C")
		if (belongs_elsewhere(files[i]) && (found = source_behind(files[i])) != "") {
			add_object(t, found)
			continue
		}
		has_object[t, files[i]]
		object[t, ++object_count[t]] = files[i]
		if (!(files[i] in is_given))
			given_objects[++given_count] = files[i]
		is_given[files[i]]
	}
}

function source_behind(path,    suffixes, count, i) {
	count = split(USUAL_SUFFIXES, suffixes, " ")
	for (i = 1; i <= count; i++)
		if (is_source_file(stem_of(path) suffixes[i]))
			return stem_of(path) suffixes[i]
	return ""
}

BEGIN { USUAL_SUFFIXES = ".c .cc .cpp .cxx" }

function write_objects(    n) {
	if (!HAS_LIBRARIES && !HAS_PROGRAMS && compilation_count == 0)
		return
	write_suffix_rules()
	write_barriers()
	section("Objects")
	for (n = 1; n <= compilation_count; n++)
		write_object(n)
	for (n = 1; n <= given_count; n++)
		if (!(given_objects[n] in is_object))
			write_given_object(given_objects[n])
	emit("mk_header_lists=" join(header_lists, 1, header_list_count + 0, " "))
	emit("mk_objects=" join(all_objects, 1, all_object_count + 0, " "))
	rule("mk-commands", "${mk_objects}")
	if (all_object_count > 0)
		rule("${mk_objects}", "${mk_every_object}")
}

# These leave a Makefile free to give main.o a recipe of its own, or to ask for any other object.
function write_suffix_rules(    suffixes, count, i, suffix) {
	section("C and C++ with the folder's flags")
	rule(".SUFFIXES", USUAL_SUFFIXES " .o")
	count = split(USUAL_SUFFIXES, suffixes, " ")
	for (i = 1; i <= count; i++) {
		suffix = suffixes[i]
		rule(suffix ".o", "")
		compile_recipe(suffix, 0, compiler_command(suffix, 0) " ${CFLAGS_$@}", "$<",
			"${@:.o=" suffix ".d}")
	}
}

# With the source's suffix in its name, no list of headers outlives its source.
function header_list(name, suffix, t) {
	if (tracking_option(suffix, t) == "")
		return ""
	name = stem_of(name) suffix ".d"
	header_lists[++header_list_count] = name
	list_as_made(name)
	return name
}

function write_object(n,    name, path, t, suffix, command, extra, list) {
	name = all_objects[++all_object_count] = compiled_object[n]
	path = compiled_source[n]
	t = compiled_for[n]
	suffix = suffix_of(path)
	command = compiled_command[n]
	if (path in translated_from)
		extra = "-I" folder_of(translated_from[path]) " " source_twin("-I" folder_of(translated_from[path]))
	if (style_of[suffix] == "cc")
		extra = add(flags_if_any("CFLAGS_" stem_of(path) ".o"), trim(extra))
	list = header_list(name, suffix, t)

	rule(name, add(add(path, target_kind[t] == "tool" ? ENTERED : READY),
		add(target_headers[t], unlisted_prerequisites(name, path))))
	if (suffix != ".c" || name != stem_of(path) ".o" || path in translated_from ||
	    command != compiler_command(suffix, 0))
		compile_recipe(suffix, t, add(command, extra), located(path), list)

	if (!(command in expansion_of))
		expansion_of[command] = expanded(command) " " value("mk_headers")
	record(name, add(expansion_of[command], expanded(extra)) " " path " " list)
}

# Ada and Fortran compilers list no dependencies. A Fortran module comes before its users in SRCS.
function unlisted_prerequisites(name, path,    earlier) {
	if (language_of[suffix_of(path)] == "ADA") {
		list_as_made(stem_of(name) ".ali")
		return ada_sources
	}
	if (path !~ /\.f90$/)
		return ""
	earlier = last_fortran_object
	last_fortran_object = name
	return earlier
}

function write_given_object(name,    suffixes, count, i, lists) {
	all_objects[++all_object_count] = name
	count = split(USUAL_SUFFIXES, suffixes, " ")
	for (i = 1; i <= count; i++)
		lists = add(lists, header_list(name, suffixes[i], 0))
	rule(name, READY)
	record_if_compiled(name, lists,
		expanded(compiler_command(".c", 0) " " compiler_command(".cc", 0) " " \
			flags_if_any("CFLAGS_" name)))
}
