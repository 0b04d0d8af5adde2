# An imported project's rules and scripts look for libraries in .libs, and name a target's parts.

# Gives each such link a last command: after_link, which makes the side_products.
function add_library_aliases(    t, names) {
	if (!is_from_automake() || FORMAT == "pe" || IS_CROSS)
		return
	for (t = 1; t <= target_count; t++) {
		if (!is_loadable(t) || target_file[t] in has_own_rule)
			continue
		has_libs_alias[t]
		names = add(add(target_file[t], target_symlinks[t]), target_archive[t])
		after_link[t] = "${mk_run} alias_libraries " names
		side_products[t] = ".libs/" replace(names, " ", " .libs/")
	}
}

function write_automake_names(    t) {
	for (t = 1; is_from_automake() && t <= target_count; t++)
		if (target_kind[t] != "none")
			write_target_names(t)
}

# What the Makefile's own rules may call a target's parts, and what it says that the link needs.
function write_target_names(t,    list, count, i, files, needs) {
	files = add(target_archive[t], target_file[t])
	emit(own("OBJECTS", t) "=" target_objects[t])
	for (i = 1; i <= source_count[t]; i++)
		if ((t, source[t, i]) in object_of)
			emit(own("OBJECT", t) "_" stem_of(source[t, i]) ".o=" add(object_of[t, source[t, i]],
				t in static_twin ? object_of[static_twin[t], source[t, i]] : ""))
	if (target_kind[t] != "program")
		phony(target_name[t] " " target_name[t] ".la", files)
	count = split(value(own("DEPENDENCIES", t)), list, " ")
	for (i = 1; i <= count; i++)
		if (!is_tree_library(list[i]) && !is_library_file(list[i]) && list[i] !~ /^-|\.l?o$/)
			needs = add(needs, list[i])
	if (needs != "")
		rule(files, needs)
}
