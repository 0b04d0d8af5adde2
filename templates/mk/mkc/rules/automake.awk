# What build.automake.mk adds to targets. libtool.awk, phases.awk, grammars.awk and drivers.awk
# have the rest of that module.

# The variables whose flags come before the builder's. A target's own replace the folder's.
function leading_names(name, t) {
	if (!IS_AUTOMAKE || target_kind[t] == "tool")
		return ""
	return (name == "CPPFLAGS" ? "DEFS DEFAULT_INCLUDES INCLUDES " : "") setting("AM_" name, t)
}

function leading_flags(name, t,    list, count, i, text) {
	count = split(leading_names(name, t), list, " ")
	for (i = 1; i <= count; i++)
		text = add(text, flags_if_any(list[i]))
	return text
}

function leading_evaluated(name, t,    list, count, i, text) {
	count = split(leading_names(name, t), list, " ")
	for (i = 1; i <= count; i++)
		text = add(text, evaluated(list[i]))
	return text
}

# Of the preprocessor's flags, windres takes only these.
function resource_flags(t,    list, count, i, text) {
	count = flag_words(evaluated_for("CPPFLAGS", t), list)
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^-[DUI]./)
			text = add(add(text, for_make(list[i])), list[i] ~ /^-I/ ? source_twin(list[i]) : "")
	return add(text, "${AM_RCFLAGS} ${RCFLAGS}")
}

function has_own_rule(target) { return has_word(value("OWN_RULES"), target) }

# A list from configure names a program with its ending.
function without_ending(name) {
	return suffix_of(name) == value("EXECSUFFIX") ? stem_of(name) : name
}

# A file of no known language is listed only to be distributed.
function add_other_source(t, path) {
	if (path ~ /\.l?o$/)
		variable[own("mk_objects", t)] = add(value(own("mk_objects", t)), stem_of(path) ".o")
	else if (is_grammar(path))
		add_source(t, translated_beside(t, path))
}

# Those in LDADD stand for objects that any target may share, and so get the folder's flags.
function add_linked_sources(    t, files, count, i, first) {
	for (t = 1; t <= target_count; t++) {
		first = source_count[t] + 1
		count = files_of(own("mk_linked", t), files)
		for (i = 1; i <= count; i++)
			add_source(t, files[i])
		for (i = first; i <= source_count[t]; i++)
			is_linked_source[t, source[t, i]]
	}
}

# What the Makefile's own rules may call a target's parts, and what it says that the link needs.
function write_target_names(t,    list, count, i, files, needs) {
	files = add(target_archive[t], target_file[t])
	emit(own("OBJECTS", t) "=" target_objects[t])
	if (target_kind[t] != "program")
		phony(target_name[t] " " target_name[t] ".la", files)
	count = split(value(own("DEPENDENCIES", t)), list, " ")
	for (i = 1; i <= count; i++)
		if (!is_tree_library(list[i]) && !is_library_file(list[i]) && list[i] !~ /^-|\.l?o$/)
			needs = add(needs, list[i])
	if (needs != "")
		rule(files, needs)
}

# A page of MAN_PAGES goes where its suffix says. One of MAN1 and the like gets that suffix.
function list_pages_of_section(number,    files, count, i, name) {
	count = files_of("MAN" number, files)
	for (i = 1; i <= count; i++) {
		name = name_of(files[i])
		list_page(files[i], section_of(name) == "man" number ? name : stem_of(name) "." number)
	}
	count = files_of("MAN_PAGES", files)
	for (i = 1; i <= count; i++)
		if (section_of(files[i]) == "man" number)
			list_page(files[i], name_of(files[i]))
}

function list_page(file, name) {
	install_item("--as " name " " file)
	claim_place(name, file)
	fileset_files[++fileset_file_count] = file
}
