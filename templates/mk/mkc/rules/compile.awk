# The command that compiles a source for a target. Target 0 stands for the folder's own flags.

function variant_flags(    name) {
	name = value("VARIANT")
	if (name == "debug")
		return "-O0 -g3"
	if (name == "release")
		return "-O2 -DNDEBUG"
	if (name == "profile")
		return "-O2 -g -pg"
	return name == "sanitize" ? "-O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined" : ""
}

function is_profiled(t,    name) {
	name = target_kind[t] ~ /^(program|test)$/ ? "PROG_PROFILE" : "LIB_PROFILE"
	if (t && is_set(own(name, t)))
		return is_yes(own(name, t))
	return is_yes("PROG_PROFILE") || is_yes("LIB_PROFILE")
}

# One set of objects serves both kinds of library, and a static one may end up inside a shared one.
function pic_flags(compiler) {
	if (!HAS_LIBRARIES || (value("PICFLAGS") == "-fPIC" && !takes(compiler, "-fPIC")))
		return ""
	return flags("PICFLAGS")
}

# For compiling and linking alike.
function added_flags(t, compiler) {
	if (target_kind[t] == "tool")
		return ""
	return add(add(variant_flags(), is_profiled(t) ? "-pg" : ""), pic_flags(compiler))
}

# The name that a tool or its flags have for this target.
function for_target(name, t) {
	return target_kind[t] == "tool" && name ~ /^(CC|CXX|(CPP|C|CXX|LD)FLAGS|LIBS)$/ ? \
		name "_FOR_BUILD" : name
}

function all_flags(names, t,    list, count, i, text) {
	count = split(names, list, " ")
	for (i = 1; i <= count; i++) {
		text = add(add(text, leading_flags(list[i], t)), flags(for_target(list[i], t)))
		text = add(text, t ? flags_if_any(own(list[i], t)) : "")
	}
	return text
}

function all_evaluated(names, t,    list, count, i, text) {
	count = split(names, list, " ")
	for (i = 1; i <= count; i++)
		text = add(text, evaluated_for(list[i], t))
	return text
}

# The compiler and its flags. "more" are further flags that may name folders.
function compiler_command(suffix, t, more,    style, compiler, given) {
	if (more == "" && (suffix, t) in known_command)
		return known_command[suffix, t]
	style = style_of[suffix]
	compiler = for_target(compiler_of[suffix], t)
	given = all_flags(flag_names_of[suffix], t)
	if (style == "cc" || style == "as")
		given = with_include_folders(add(add(given, added_flags(t, compiler)), libtool_defines(t)),
			suffix, t, more)
	else if (style == "fortran")
		given = add(add(given, added_flags(t, compiler)), "-J.mk")
	else if (style == "ada")
		given = add(add(given, pic_flags(compiler)), ada_folders(t))
	else if (style == "windres" && IS_AUTOMAKE)
		given = resource_flags(t)
	else
		given = add(given, "-I" argument(value("mk_source") "/"))
	given = flags(compiler) " " given
	if (more == "")
		known_command[suffix, t] = given
	return given
}

# The option by which a compiler lists an object's headers, if it has one.
function tracking_option(suffix, t,    compiler) {
	if (style_of[suffix] == "nasm")
		return "-MP -MD"
	if (style_of[suffix] != "cc" || value("mk_dependency_tracking") == "no")
		return ""
	compiler = for_target(compiler_of[suffix], t)
	return takes(compiler, "-MMD") ? "-MMD -MP -MF" : takes(compiler, "-MD") ? "-MD -MF" : ""
}

# Prints the recipe. "input" is how it names the source, and "list" the file for its headers.
function compile_recipe(suffix, t, command, input, list,    tracking) {
	tracking = tracking_option(suffix, t)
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
}

# GNAT looks for units in the -I folders of CFLAGS too.
function ada_search_folders(t,    list, count, i, text) {
	count = shell_words(evaluated_for("CFLAGS", t), list)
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
