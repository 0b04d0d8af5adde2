# A word of USES such as PNG, which names what configure looked for. If HAVE_PNG says that it was
# found, PNG_CFLAGS and PNG_LIBS join the target's flags. It adds to a target:
#   target_dependencies   those that were found, the folder's included

function is_dependency(word) { return is_set("HAVE_" word) }

function was_found(dependency) { return keyword("HAVE_" dependency) ~ /^(YES|1)$/ }

function without_dependencies(words,    list, count, i, kept) {
	count = split(words, list, " ")
	for (i = 1; i <= count; i++)
		if (!is_dependency(list[i]))
			list[++kept] = list[i]
	return join(list, 1, kept + 0, " ")
}

# Their flags for the compiler come first, so that the Makefile's and the builder's outrank them.
# Their libraries come last, as those in LIBS may need them.
function read_dependencies(t,    list, count, i, compiling) {
	count = split(without_repeats((t ? value(own("USES", t)) : "") " " value("USES")), list, " ")
	target_dependencies[t] = ""
	for (i = 1; i <= count; i++) {
		if (!is_dependency(list[i]) || !was_found(list[i]))
			continue
		target_dependencies[t] = add(target_dependencies[t], list[i])
		compiling = add(compiling, if_any(list[i] "_CFLAGS"))
		target_flags[t, "LIBS"] = add(target_flags[t, "LIBS"], if_any(list[i] "_LIBS"))
	}
	target_flags[t, "CPPFLAGS"] = add(compiling, target_flags[t, "CPPFLAGS"])
}
