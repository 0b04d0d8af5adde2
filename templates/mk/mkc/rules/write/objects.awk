# The rules that make objects.

function write_objects(    n) {
	if (!HAS_LIBRARIES && !HAS_PROGRAMS && compilation_count == 0)
		return
	write_suffix_rules()
	write_barriers()
	section("Objects")
	for (n = 1; n <= compilation_count; n++)
		write_object(n)
	for (n = 1; n <= named_object_count; n++)
		if (!(named_object[n] in is_object))
			write_given_object(named_object[n])
	emit("mk_header_lists=" join(header_lists, 1, header_list_count + 0, " "))
	emit("mk_objects=" join(all_objects, 1, all_object_count + 0, " "))
	if (all_object_count > 0)
		rule("${mk_objects}", "${mk_every_object}")
}

# What an editor needs before the first build: the link to configure's headers, which the refresh
# makes, and the generated ones.
function write_editors_headers(    files, count, i, own_headers) {
	count = split(value("SRCS_GENERATED") " " value("BUILT_SOURCES"), files, " ")
	for (i = 1; i <= count; i++)
		if (!is_compiled(files[i]) && is_plain_name(files[i]))
			own_headers = add(own_headers, files[i])
	section("The headers that compile_commands.json needs")
	action("mk-headers", translated_headers)
	if (own_headers != "")
		recipe("@${mk_run} early_headers \"${mk_source}\" \"" own_headers "\" " \
			"${mk_make_again} -f \"${mk_makefile}\"")
	rule("mk-commands", "${mk_listed_${mk_listing}}")
}

# These leave a Makefile free to give main.o a recipe of its own, or to ask for any other object.
function write_suffix_rules(    suffixes, count, i, suffix) {
	section("C and C++ with the folder's flags")
	rule(".SUFFIXES", USUAL_SUFFIXES " .o")
	count = split(USUAL_SUFFIXES, suffixes, " ")
	for (i = 1; i <= count; i++) {
		suffix = suffixes[i]
		if ((suffix ".o") in has_own_rule)
			continue
		rule(suffix ".o", "")
		compile_recipe(suffix, compiler_command(suffix, 0) " ${CFLAGS_$@}",
			tracking_option(suffix, 0, ""), "$<", "${@:.o=" suffix ".d}")
	}
}

# With the source's suffix in its name, no list of headers outlives its source.
function header_list(name, suffix, tracking,    list) {
	if (tracking == "")
		return ""
	list = header_lists[++header_list_count] = stem_of(name) suffix ".d"
	companions_of[name] = add(companions_of[name], list)
	return list
}

function write_object(n,    name, path, t, suffix, command, own_flags, extra, tracking, list) {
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
		extra = add(flags_if_any(own_flags = "CFLAGS_" stem_of(path) ".o"), extra)
	tracking = tracking_option(suffix, t, evaluated(own_flags))
	list = header_list(name, suffix, tracking)

	rule(name, add(add(path, target_kind[t] == "tool" ? ENTERED : READY),
		add(target_headers[t], unlisted_prerequisites(name, path))))
	if (!(name in has_own_rule) && !follows_suffix_rule(n, tracking))
		compile_recipe(suffix, add(command, extra), tracking, located(path), list)

	if (!(command in expansion_of))
		expansion_of[command] = add(with_response_files(expanded(command)) " " link_to_headers(),
			identity_of(for_target(compiler_of[suffix], t)))
	record(name, add(expansion_of[command], expanded(extra)) " " path " " list)
}

# A compiler reads more flags from a file that is named as @FILE.
function with_response_files(command,    list, count, i, lines, line_count) {
	count = command ~ / @/ ? shell_words(command, list) : 0
	for (i = 1; i <= count; i++) {
		if (list[i] !~ /^@./)
			continue
		line_count = lasting_answer("text_of " quote(substr(unquote(list[i]), 2)), lines)
		command = command " " join(lines, 1, line_count, " ")
	}
	return command
}

function follows_suffix_rule(n, tracking,    path) {
	path = compiled_source[n]
	return path ~ /\.c$/ && compiled_object[n] == stem_of(path) ".o" &&
		!(path in translated_from) && !(path in needs_own_recipe) &&
		compiled_command[n] == compiler_command(".c", 0) && tracking == tracking_option(".c", 0, "")
}

# Ada and Fortran compilers list no dependencies. A Fortran module comes before its users in SRCS.
function unlisted_prerequisites(name, path,    earlier) {
	if (language_of[suffix_of(path)] == "ADA") {
		companions_of[name] = stem_of(name) ".ali"
		return ada_sources
	}
	if (path !~ /\.f90$/)
		return ""
	earlier = last_fortran_object
	last_fortran_object = name
	return earlier
}

# An object of OBJS may be no product of ours. Its command says so to tools/record.sh.
function write_given_object(name,    suffixes, count, i) {
	is_given[all_objects[++all_object_count] = name]
	count = split(USUAL_SUFFIXES, suffixes, " ")
	for (i = 1; i <= count; i++)
		header_list(name, suffixes[i], tracking_option(suffixes[i], 0, ""))
	rule(name, READY)
	record(name, "given " identity_of("CC") identity_of("CXX") " " \
		expanded(compiler_command(".c", 0) " " compiler_command(".cc", 0) " " \
			flags_if_any("CFLAGS_" name)))
}
