# A Makefile.am may link an object by name, and configure may choose which: foo.o, foo.lo, or
# libx_la-foo.lo for one that has the flags of libx.la. This finds the source behind such a name
# among the folder's SRCS_name and EXTRA_SRCS_name, since our own objects are named otherwise.

function add_named_object(t, path,    stem, prefix, owner) {
	stem = stem_of(substr(replace("/" path, "/.libs/", "/"), 2))
	if (!has_indexed_sources++)
		index_sources()
	prefix = before(name_of(stem), "-")
	owner = 0
	if (!has_source_named(stem) && has_source_named(without_prefix(stem))) {
		stem = without_prefix(stem)
		owner = target_with_prefix(prefix, t)
	} else if (stem in source_by_stem) {
		owner = plain_lister[source_by_stem[stem]] + 0
	}
	if (stem in source_by_stem && !((stem ".o") in has_own_rule))
		add_source_of(owner, t, source_by_stem[stem])
	else if (target_kind[t] == "program" && belongs_elsewhere(stem ".o"))
		foreign_objects[t] = add(foreign_objects[t], stem ".o")
	else
		given_objects[t] = add(given_objects[t], stem ".o")
}

# Without subdir-objects, Automake leaves the source's folder out of an object's name.
function index_sources(    t, list, count, i, path, stem) {
	for (t = 1; t <= target_count; t++) {
		count = split(value(own("SRCS", t)) " " value(own("EXTRA_SRCS", t)), list, " ")
		for (i = 1; i <= count; i++) {
			path = tidy_path(within("SRCDIR", within("BLDDIR", list[i])))
			if (!(suffix_of(path) in language_of) && !is_grammar(path))
				continue
			source_by_stem[stem = stem_of(path)] = path
			# An object with no prefix is that of a target which has no flags of its own.
			if (!(path in plain_lister) && !has_own_flags(t))
				plain_lister[path] = t
			if (!(name_of(stem) in source_by_stem) && !is_source_file(name_of(stem) ".c"))
				source_by_stem[name_of(stem)] = path
		}
	}
}

function has_source_named(stem) {
	return stem in source_by_stem || (stem ".o") in has_own_rule || source_behind(stem ".o") != ""
}

function without_prefix(stem,    name) {
	name = name_of(stem)
	sub(/^[A-Za-z0-9_@]+-/, "", name)
	return tidy_path(folder_of(stem) "/" name)
}

# The prefix is a target's file, with or without its folder, and with _ for any other sign.
function target_with_prefix(prefix, usual,    t, name) {
	for (t = 1; t <= target_count; t++) {
		name = name_of(target_name[t])
		gsub(/[^A-Za-z0-9_@]/, "_", name)
		if (("_" prefix) ~ ("_" name (target_kind[t] == "library" ? "_l?a$" : "$")))
			return t
	}
	return usual
}
