# The rules that make objects.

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
		if (has_own_rule(suffix ".o"))
			continue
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
	if (path in translated_from) {
		extra = "-I" folder_of(translated_from[path])
		extra = add(extra, source_twin(extra))
	}
	if (style_of[suffix] == "cc")
		extra = add(flags_if_any("CFLAGS_" stem_of(path) ".o"), extra)
	list = header_list(name, suffix, t)

	rule(name, add(add(path, target_kind[t] == "tool" ? ENTERED : READY),
		add(target_headers[t], unlisted_prerequisites(name, path))))
	if (!has_own_rule(name) && (suffix != ".c" || name != stem_of(path) ".o" ||
	    path in translated_from || path in grammar_of || command != compiler_command(suffix, 0)))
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
