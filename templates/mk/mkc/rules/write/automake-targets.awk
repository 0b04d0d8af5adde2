# Automake's other standard targets. A Makefile that has its own rule for one names it in OWN_RULES.

function write_automake_targets(    names, count, i) {
	if (!is_from_automake())
		return
	section("Automake's targets that enter every folder")
	count = split("installcheck installdirs install-exec install-data recheck mostlyclean " \
		"info html dvi ps pdf install-info install-html install-dvi install-ps install-pdf " \
		value("EXTRA_RECURSIVE_TARGETS"), names, " ")
	for (i = 1; i <= count; i++)
		write_recursive_target(names[i])

	section("What those do in this folder")
	write_install_part("exec")
	write_install_part("data")
	write_install_folders()
	write_test_steps()
	write_clean_steps()
	write_dist_targets()

	section("Automake's inner targets, which a Makefile's own rules may name")
	offer("all-am", ALL)
	offer("all-recursive", "mk-all")
	offer("check-am", "mk-check-alone")
	offer("check-recursive", "mk-check")
	offer("install-am", "install-exec-am install-data-am")
	offer("install-recursive", "mk-install")
	offer("uninstall-am", "mk-uninstall-here")
	offer("uninstall-recursive", "mk-uninstall")
	if (is_set("mk_module_man"))
		offer("uninstall-man", "deinstall-man")
	offer("clean-am", "mk-clean")
	offer("clean-recursive", "mk-clean")
	offer("distclean-am", "mk-cleandir")
	offer("distclean-recursive", "mk-cleandir")
	write_phase("mk-uninstall-here", opposite(install_targets), "deinstall-mk-hooks", "")
}

# NAME is made in the subfolders, and NAME-am here. That runs the Makefile's NAME-local.
function write_recursive_target(name,    folders) {
	offer(name, "mk-" name)
	offer(name "-am", "mk-" name "-here")
	phony(name "-local", "")
	# The -local rules of these follow the installed files; see write_install_part.
	phony("mk-" name "-here", name ~ /^install-(exec|data)$/ ? "" : name "-local")
	if (SUBFOLDERS == "")
		return phony("mk-" name, name "-am")
	action("mk-" name, "")
	if ((folders = without_private(FIRST_FOLDERS)) != "")
		enter(name, "all", folders)
	enter(name "-am", "all", ".")
	if ((folders = without_private(LATER_FOLDERS)) != "")
		enter(name, "all", folders)
	recursive("mk-" name)
}

function write_install_part(part) {
	write_phase("mk-install-" part "-here", install_targets_of[part], "install-" part "-hook", "")
}

function write_install_folders(    b, is_made) {
	rule("mk-installdirs-here", "")
	for (b = 1; b <= group_count; b++)
		if (group_size[b] > 0 && !is_made[group_lead[b]]++)
			recipe("${mk_install} " group_lead[b] " --make-folder")
}

# Each of these is a run of tests of its own, in this folder alone.
function write_test_steps() {
	phony("mk-tests", "")
	offer("check-TESTS", "${mk_tests_in_${mk_phase}}")
	write_phase("mk-tests-alone", "", "mk-begin-tests mk-tests", "")
	write_phase("mk-check-alone", ALL, "mk-check-products mk-begin-tests mk-check-here", "")
	if (test_count > 0)
		write_phase("mk-recheck-here", "all",
			"mk-check-products mk-begin-tests mk-failed-tests", "")
	phony("mk-failed-tests", "mk-tests")
}

function write_clean_steps() {
	action("mk-mostlyclean-here", "mostlyclean-generic")
	write_removal("mostlyclean", "")
	write_named_removal("mostlyclean-generic", value("MOSTLYCLEANFILES"))
	write_named_removal("clean-generic", value("CLEANFILES"))
	write_named_removal("distclean-generic", value("CLEANDIRFILES"))
	write_named_removal("maintainer-clean-generic",
		add(add(value("MAINTAINERCLEANFILES"), value("BUILT_SOURCES")), maintainers_files))
	offer("maintainer-clean", "mk-maintainer-clean")
	write_phase("mk-maintainer-clean", "", "mk-clean-thoroughly", "")
	phony("mk-clean-thoroughly", "mk-cleandir")
}

function write_named_removal(target, files) {
	if (target in has_own_rule || (files = without_sources(files)) == "")
		return phony(target, "")
	action(target, "")
	recipe("${mk_quiet:0=@}rm -f -- " for_make(files))
}

function write_dist_targets(    rows, count, i) {
	count = split("distdir=folder dist-gzip=gz dist-bzip2=bz2 dist-xz=xz dist-lzip=lz " \
		"dist-zstd=zst dist-zip=zip", rows, " ")
	for (i = 1; i <= count; i++) {
		offer(before(rows[i], "="), "mk-" before(rows[i], "="))
		action("mk-" before(rows[i], "="), "")
		recipe("+@${mk_dist} " after(rows[i], "="))
	}
	offer("dist-all", "mk-dist")
}
