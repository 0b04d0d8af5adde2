# The standard targets that depend on the folder.

function write_standard_targets(    verbs, count, i, verb, others) {
	section("Standard targets")
	count = split("test check regress run dist distcheck distclean uninstall install-strip help " \
		"configure lint manlinks", verbs, " ")
	for (i = 1; i <= count; i++) {
		verb = verbs[i]
		phony("mk-" verb, "")
		# A program may have the name.
		if (!(verb in maker_of))
			phony(verb, "mk-" verb)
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
	write_removal("clean", value("CLEANFILES") " " value("SRCS_GENERATED"))
	rule("mk-cleandir", "cleandir-subdir cleandir-config")
	write_removal("cleandir", value("CLEANDIRFILES"))
	count = split(value("SRCS_GENERATED") " " value("CLEANFILES") " " value("CLEANDIRFILES"),
		others, " ")
	side_file(".mk/others", join(others, 1, count, "\n"))
}

function write_removal(step, files) {
	recipe(trim("${mk_quiet:0=@}${mk_run} clean " step " \"${mk_source}\" " for_make(files)))
}
