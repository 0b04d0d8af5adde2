# Perl: SCRIPTS go to BINDIR, and MODULES to MODULES_DIR, under the paths that they have here.
# In a script, the #! line gets the builder's perl, and %PREFIX%, %DATADIR% and %MODULES_DIR% are filled in.

include ${TOP}/mk/build.common.mk

MODULES_DIR?=	${DATADIR}/perl

.PHONY: install-perl deinstall-perl mk-scripts
install: install-perl
deinstall: deinstall-perl

mk-scripts: all
	@${mk_run}/perl.sh "${mk_source}" "${PERL}" "${PREFIX}" "${DATADIR}" "${MODULES_DIR}" ${SCRIPTS}

install-perl: mk-scripts
install-perl deinstall-perl:
	${mk_prog_files} "${BINDIR}" ${mk_renaming} "" ${SCRIPTS:%=.mk/perl/%}
	${mk_data_files} "${MODULES_DIR}" --whole-paths ${MODULES}
