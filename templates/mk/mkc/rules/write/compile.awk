# The command that compiles a source for a target. Target 0 stands for the folder's own flags.

# The compiler and its flags. "more" are further flags that may name folders.
function compiler_command(suffix, t, more,    style, compiler, given) {
	if (more == "" && (suffix, t) in known_command)
		return known_command[suffix, t]
	style = style_of[suffix]
	compiler = for_target(compiler_of[suffix], t)
	given = all_flags(flag_kinds_of[suffix], t)
	if (style == "cc" || style == "as")
		given = with_include_folders(add(add(given, added_flags(t, compiler)), target_defines[t]),
			suffix, t, more)
	else if (style == "fortran")
		given = add(add(given, added_flags(t, compiler)), "-J.mk")
	else if (style == "ada")
		given = add(add(given, pic_flags(compiler)), ada_folders(t))
	else if (style == "windres" && t in resource_flags)
		given = resource_flags[t]
	else
		given = add(given, "-I" argument(value("mk_source") "/"))
	given = flags(compiler) " " given
	if (more == "")
		known_command[suffix, t] = given
	return given
}

# The option by which a compiler lists an object's headers, if it has one. "more" are the flags of
# that object alone.
function tracking_option(suffix, t, more,    compiler) {
	if (style_of[suffix] == "nasm")
		return "-MP -MD"
	if (style_of[suffix] != "cc" || value("mk_dependency_tracking") == "no")
		return ""
	compiler = for_target(compiler_of[suffix], t)
	if (!takes(compiler, "-MMD"))
		return takes(compiler, "-MD") ? "-MD -MF" : ""
	return hides_tree_headers(suffix, t) || has_system_tree_folder(more) ? "-MD -MP -MF" : \
		"-MMD -MP -MF"
}

# Whether the flags pass off a folder of the tree as the system's, whose headers -MMD leaves out.
function hides_tree_headers(suffix, t) {
	if (!((suffix, t) in hides_headers))
		hides_headers[suffix, t] = has_system_tree_folder(all_evaluated(flag_kinds_of[suffix], t))
	return hides_headers[suffix, t]
}

function has_system_tree_folder(words,    list, count, i, folder) {
	count = words ~ /-i(system|dirafter)/ ? shell_words(words, list) : 0
	for (i = 1; i <= count; i++) {
		folder = unquote(list[i])
		if (!sub(/^-i(system|dirafter)/, "", folder))
			continue
		if (folder == "")
			folder = unquote(list[i + 1])
		if (within("SRCDIR", within("BLDDIR", folder)) !~ /^\//)
			return 1
	}
	return 0
}

# Prints the recipe. "input" is how it names the source, and "list" the file for its headers.
function compile_recipe(suffix, command, tracking, input, list) {
	recipe("${mk_explain}")
	recipe("${mk_began}")
	command = add(command, tracking == "" ? "" : tracking " " list)
	if (style_of[suffix] == "cc")
		command = "${mk_mark}" command
	if (style_of[suffix] != "nasm" && style_of[suffix] != "windres")
		command = "${mk_coloured}" command
	command = "${mk_say_" label_of[suffix] "}" command
	if (style_of[suffix] == "windres")
		recipe(command " -O coff -o $@ -i " input)
	else if (style_of[suffix] == "nasm")
		recipe(command " -o $@ " input)
	else
		recipe(command (language_of[suffix] == "C" ? " ${CC_COMPILE}" : " -c") " -o $@ " input)
	# Without -MP, nothing lets a header be deleted. The lines that sed adds do not match again.
	if (tracking == "-MD -MF")
		recipe("@sed -n 's/^  *\\([^ ]*\\).*/\\1:/p' " list " >>" list)
	recipe("${mk_ended}")
}

# GNAT looks for units in the -I folders of CFLAGS too.
function ada_search_folders(t,    list, count, i, text) {
	count = shell_words(all_evaluated("CFLAGS", t), list)
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^-I[\/.]/)
			text = add(text, for_make(list[i]))
	return text
}

function ada_folders(t,    list, count, i, text) {
	text = add("-I" argument(value("mk_source")), ada_search_folders(t))
	count = split(ada_sources, list, " ")
	for (i = 1; i <= count; i++) {
		text = add_new(text, "-I" argument(value("mk_source") "/" folder_of(list[i])))
		text = add_new(text, "-I" folder_of(list[i]))
	}
	return text
}
