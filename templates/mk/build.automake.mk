# What a Makefile that came from a Makefile.am counts on: Automake's names, the order of its flags
# and of its steps, and libtool's options. It goes first, as rules need its names at once.
#
# Needs: rules/read/automake.awk rules/read/libtool.awk rules/write/aliases.awk
# Needs: rules/write/phases.awk rules/write/grammars.awk rules/write/drivers.awk
# Needs: rules/write/automake-targets.awk rules/model/install-parts.awk
# Needs: rules/read/objects.awk rules/write/texinfo.awk tools/texinfo.sh tools/python.sh
# Needs: tools/aliases.sh tools/grammar.sh driver.sh libtool.sh
# Needs: rules/read/libraries.awk rules/model/libraries.awk

mk_module_automake=	yes
# A make above may pass down a VARIANT of its own.
mk_takes_any_variant=	yes

mk_switches+=	mk_module_automake mk_takes_any_variant DEFAULT_INCLUDES TEST_EXTENSIONS \
		SERIAL_TESTS DISABLE_HARD_ERRORS DEFS INCLUDES PYTHON NOINFO infodir \
		CCAS CCASFLAGS OBJCXX OBJCXXFLAGS LINKS_AS_LIBTOOL \
		man1dir man2dir man3dir man4dir man5dir man6dir man7dir man8dir man9dir
mk_settings+=	AM_CPPFLAGS AM_CFLAGS AM_CXXFLAGS AM_OBJCFLAGS AM_FFLAGS AM_ASFLAGS \
		AM_OBJCXXFLAGS AM_LDFLAGS AM_YFLAGS AM_LFLAGS LDADD DEPENDENCIES EXTRA_SRCS \
		PIC_MACROS INSTALL_PART BYTE_COMPILE LINK_COMMAND
mk_lists+=	NOINST_PROGS CHECK_PROGS EXTRA_PROGS CHECK_LIBRARIES EXTRA_LIBRARIES \
		NOINST_FILES CHECK_FILES MAN_PAGES OWN_RULES BUILT_SOURCES \
		MOSTLYCLEANFILES MAINTAINERCLEANFILES EXTRA_DIST EXTRA_RECURSIVE_TARGETS TEXINFOS

# A list from configure has the names of files. Only a BSD make needs those, and can read them.
mk_libraries=	${LIBRARIES} ${CHECK_LIBRARIES} ${EXTRA_LIBRARIES}
mk_targets+=	${NOINST_PROGS:.exe=} ${CHECK_PROGS:.exe=} ${EXTRA_PROGS:.exe=} ${PROGS:.exe=} \
		${mk_libraries:M*.*a:T:R} ${CHECK_LIBRARIES:%=lib%} ${EXTRA_LIBRARIES:%=lib%} \
		${TEXINFOS}

# Some steps are taken by a make of their own, with one goal. mk_phase names the step that this make
# takes, if any, and the variables that end in _in_PHASE say what differs there.
mk_phase=				${mk_phase_of_${mk_goals}}
mk_phase_of_mk-check-here=		check
mk_phase_of_mk-failed-tests=		recheck
mk_phase_of_install-mk-hooks=		install
mk_phase_of_mk-clean-thoroughly=	maintenance
mk_phase_of_mk-dist-files=		dist
mk_phase_of_configure=			configure
mk_tests_in_=				mk-tests-alone
mk_tests_in_check=			mk-tests
mk_before_data_hook_in_install=		install-exec-hook
mk_cleaning_in_=			distclean
mk_cleaning_in_maintenance=		maintainer-clean
mk_last_cleaning_in_maintenance=	maintainer-clean-generic maintainer-clean-local
mk_script_in_configure=			configure
mk_fallback_in_dist=			.DEFAULT

include ${TOP}/mk/build.common.mk

# mk_source is "." in the tree, and a full path apart from it.
# A lookup tells which, as OpenBSD's make cannot replace all that a pattern matches.
mk_place_of_.=		inside
mk_build_place=		${mk_place_of_${mk_source}}
mk_top_source_inside=	${TOP}
mk_top_source_=		${SRCDIR}
mk_full_source_inside=	${mk_here}
mk_full_source_=	${mk_source}

srcdir=		${mk_source}
top_srcdir=	${mk_top_source_${mk_build_place}}
builddir=	.
top_builddir=	${TOP}
top_build_prefix=	${TOP}/
abs_srcdir=	${mk_full_source_${mk_build_place}}
abs_top_srcdir=	${SRCDIR}
abs_builddir=	${mk_here}
abs_top_builddir=	${BLDDIR}

pkgdatadir?=	${datadir}/${PACKAGE}
pkgincludedir?=	${includedir}/${PACKAGE}
pkglibdir?=	${libdir}/${PACKAGE}
pkglibexecdir?=	${libexecdir}/${PACKAGE}
man1dir?=	${MANDIR}/man1
man2dir?=	${MANDIR}/man2
man3dir?=	${MANDIR}/man3
man4dir?=	${MANDIR}/man4
man5dir?=	${MANDIR}/man5
man6dir?=	${MANDIR}/man6
man7dir?=	${MANDIR}/man7
man8dir?=	${MANDIR}/man8
man9dir?=	${MANDIR}/man9
build_triplet=	${build}
host_triplet=	${host}
target_triplet=	${target}
distdir=	${PACKAGE}-${VERSION}
top_distdir=	${distdir}
DIST_ARCHIVES=	${DIST_FORMATS:%=${distdir}.tar.%}
DIST_FORMATS?=	gz
DEPDIR=		.mk

mk_recipe_shell?=	${SH}
SHELL=		${mk_recipe_shell}
EXEEXT?=	${EXECSUFFIX}
OBJEXT?=	o
PATH_SEPARATOR?=	:
RM?=		rm -f
LN_S?=		ln -s
MKDIR_P?=	mkdir -p
mkdir_p=	${MKDIR_P}
mkinstalldirs=	${MKDIR_P}
INSTALL_PROGRAM?=	${INSTALL_PROG}
INSTALL_SCRIPT?=	${INSTALL_PROG}
INSTALL_HEADER?=	${INSTALL_DATA}
install_sh_DATA=	${INSTALL_DATA}
install_sh_PROGRAM=	${INSTALL_PROGRAM}
install_sh_SCRIPT=	${INSTALL_SCRIPT}
transform=	s,^,${PROG_PREFIX},;s,$$,${PROG_SUFFIX},;${PROG_TRANSFORM}
am__cd=		CDPATH= cd
am__mv=		mv -f
am__tty_colors=	red= grn= lgn= blu= mgn= brg= std=
EXECUTE=	${mk_run} run .
LIBTOOL=	${SH} ${top_srcdir}/mk/mkc/libtool.sh

MAKEINFO?=	makeinfo
MAKEINFOHTML?=	${MAKEINFO} --html
AM_MAKEINFOHTMLFLAGS?=	${AM_MAKEINFOFLAGS}
TEXI2DVI?=	texi2dvi
TEXI2PDF?=	${TEXI2DVI} --pdf --batch
mk_for_tex=	--build-dir=.mk/tex/$@
infodir?=	${DATADIR}/info

DEFAULT_INCLUDES=	-I. ${CONFIG_HEADER_DIRS:%=-I${TOP}/%}
mk_preprocessing=	${DEFS} -I${srcdir} ${DEFAULT_INCLUDES} ${INCLUDES} ${AM_CPPFLAGS} ${CPPFLAGS}
COMPILE=	${CC} ${mk_preprocessing} ${AM_CFLAGS} ${CFLAGS}
CXXCOMPILE=	${CXX} ${mk_preprocessing} ${AM_CXXFLAGS} ${CXXFLAGS}
LTCOMPILE=	${LIBTOOL} --mode=compile ${COMPILE}
LTCXXCOMPILE=	${LIBTOOL} --mode=compile ${CXXCOMPILE}
OBJCXX?=	${CXX}
CCLD=		${CC}
CXXLD=		${CXX}
LINK=		${CCLD} ${AM_CFLAGS} ${CFLAGS} ${AM_LDFLAGS} ${LDFLAGS} -o $@
CXXLINK=	${CXXLD} ${AM_CXXFLAGS} ${CXXFLAGS} ${AM_LDFLAGS} ${LDFLAGS} -o $@

mk_announce=	@echo "${mk_title_GEN}";
mk_is_verbose_=		:
mk_is_verbose_0=	false
AM_V=		${V}
AM_DEFAULT_VERBOSITY=	0
AM_DEFAULT_V=	${AM_DEFAULT_VERBOSITY}
AM_V_P=		${mk_is_verbose_${mk_quiet}}
AM_V_at=	${mk_quiet:0=@}
AM_V_GEN=	${mk_quiet:0=${mk_announce}}
AM_V_CC=	${AM_V_GEN}
AM_V_CXX=	${AM_V_GEN}
AM_V_CCLD=	${AM_V_GEN}
AM_V_CXXLD=	${AM_V_GEN}
AM_V_AR=	${AM_V_GEN}
AM_V_LEX=	${AM_V_GEN}
AM_V_YACC=	${AM_V_GEN}

TEST_EXTENSIONS?=	.test
TEST_SUITE_LOG?=	test-suite.log

# A Makefile may give a recipe to any of these. write_phases says when each step is taken.
mk_hooks=	all-local check-local install-exec-local install-data-local install-exec-hook \
		install-data-hook uninstall-local uninstall-hook mostlyclean-local clean-local \
		distclean-local maintainer-clean-local
mk_phases=	mk-here mk-check-products mk-check-here install-mk-hooks deinstall-mk-hooks
.PHONY: ${mk_hooks} ${mk_phases}
${mk_hooks}:
${mk_phases}:
	@:

mk-here: all-local
mk-check-here: check-local
install-data-hook: ${mk_before_data_hook_in_${mk_phase}} install-data-local
install-exec-hook: install-exec-local
deinstall-mk-hooks: uninstall-hook
uninstall-hook: uninstall-local
mk-clean: mostlyclean-local clean-local
mk-cleandir: distclean-local ${mk_last_cleaning_in_${mk_phase}}

# To the Makefile's own rules, configure is a file. Only as a goal does it mean to regenerate that.
.PHONY: ${mk_script_in_${mk_phase}}
${mk_script_in_${mk_phase}}: mk-configure

# A file of EXTRA_DIST that has gone, and has no rule, costs make dist only a warning.
${mk_fallback_in_${mk_phase}}:
	@:

# For the scripts that look for libtool at the top of the build folder.
libtool:
	@${mk_run} write_libtool "${abs_top_srcdir}"
