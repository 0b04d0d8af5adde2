# A target's flags: as a command names them, and as the shell will see them.

# The name that a tool or its flags have for this target.
function for_target(name, t) {
	return target_kind[t] == "tool" && name ~ /^(CC|CXX|(CPP|C|CXX|LD)FLAGS|LIBS)$/ ? \
		name "_FOR_BUILD" : name
}

# Puts in "names" the variables that hold flags of those kinds, and returns their number.
function flag_variables_of(kinds, t, names,    list, count, i, text) {
	count = split(kinds, list, " ")
	for (i = 1; i <= count; i++)
		text = add(text, target_flags[t, list[i]])
	return split(text, names, " ")
}

function all_flags(kinds, t,    names, count, i, text) {
	count = flag_variables_of(kinds, t, names)
	for (i = 1; i <= count; i++)
		text = add(text, flags(for_target(names[i], t)))
	return text
}

function all_evaluated(kinds, t,    names, count, i, text) {
	count = flag_variables_of(kinds, t, names)
	for (i = 1; i <= count; i++)
		text = add(text, evaluated(names[i]))
	return text
}

function is_static_link(t,    words) {
	words = all_evaluated("LDFLAGS", t) " " evaluated("CFLAGS") " " value("CC")
	return (" " words " ") ~ / --?static(-pie)? /
}

function is_profiled(t,    name) {
	if (t in original_of)
		t = original_of[t]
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
	return add(add(VARIANT_FLAGS, is_profiled(t) ? "-pg" : ""), pic_flags(compiler))
}
