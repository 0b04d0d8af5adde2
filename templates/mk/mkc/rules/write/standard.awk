# The standard targets that depend on the folder.

function write_standard_targets(    verbs, count, i, others) {
	section("Standard targets")
	count = split("test check regress run dist distcheck distclean uninstall install-strip help " \
		"configure lint manlinks install clean", verbs, " ")
	for (i = 1; i <= count; i++) {
		phony("mk-" verbs[i], "")
		offer(verbs[i], "mk-" verbs[i])
	}
	if (HAS_PROGRAMS) {
		phony("clean-prog", "mk-clean")
		phony("cleandir-prog", "mk-cleandir")
	}
	if (HAS_LIBRARIES) {
		phony("clean-lib", "mk-clean")
		phony("cleandir-lib", "mk-cleandir")
	}
	# An earlier configure took the "yes" of --with-ctags for the program's name.
	if (value("CTAGS") != "" && name_of(value("CTAGS")) != "yes") {
		phony("mk-tags", "")
		rule("depend", "mk-tags")
	}
	rule("mk-clean", "clean-subdir")
	write_removal("clean", CLEANED)
	rule("mk-cleandir", "cleandir-subdir cleandir-config")
	write_removal("cleandir", DISTCLEANED)
	count = split(CLEANED " " DISTCLEANED, others, " ")
	side_file(".mk/others", join(others, 1, count, "\n"))
}

# Gives a standard target its steps, unless a program has that name or the Makefile has a rule.
function offer(target, steps) {
	if (target in maker_of || target in has_own_rule)
		return
	is_offered[target]
	phony(target, steps)
}

function write_removal(step, files) {
	recipe(trim("${mk_quiet:0=@}${mk_run} clean " step " \"${mk_source}\" " for_make(files)))
}
