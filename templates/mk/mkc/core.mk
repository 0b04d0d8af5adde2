# The defaults and the standard targets. The rules that depend on a Makefile's variables are
# written by rules.awk, to .mk/rules.mk. Names that begin with mk_ or mk- are private; so is .mk.

# These defaults serve a tree that has no configure script, or one from an earlier release.
PREFIX?=	/usr/local
BINDIR?=	${PREFIX}/bin
SBINDIR?=	${PREFIX}/sbin
LIBDIR?=	${PREFIX}/lib
MODULEDIR?=	${LIBDIR}
LIBEXECDIR?=	${PREFIX}/libexec
INCLDIR?=	${PREFIX}/include
DATADIR?=	${PREFIX}/share
DOCDIR?=	${DATADIR}/doc
LOCALEDIR?=	${DATADIR}/locale
MANDIR?=	${PREFIX}/man
SYSCONFDIR?=	${PREFIX}/etc
STATEDIR?=	${PREFIX}/var
PKGCONFIG_LIBDIR?=	${LIBDIR}/pkgconfig
SH?=		/bin/sh
AWK?=		awk
FIND?=		find
LN?=		ln
ECHO_N?=	printf %s
RANLIB?=	ranlib
STRIP?=		${RANLIB:%ranlib=%strip}
NM?=		${RANLIB:%ranlib=%nm}
WINDRES?=	windres
CC_FOR_BUILD?=	${mk_default_cc_for_build}
CXX_FOR_BUILD?=	${mk_default_cxx_for_build}
mk_source?=	.
mk_real_here?=	${mk_here}

CONFDIR?=	${SYSCONFDIR}
BUNDLEDIR?=	${PREFIX}/Applications
CC_COMPILE?=	-c
LIBL?=		${mk_default_libl}
OBJC?=		${CC}
ASM?=		nasm
ASMFLAGS?=	${mk_default_asmflags}
ADA?=		gcc
ADABIND?=	gnatbind
ADALINK?=	gnatlink
ADAPREP?=	gnatprep
ADAPREPFLAGS?=	-c
MOC?=		moc
MKCONFIGURE?=	mkconfigure
# make dist sets these for a dist-hook. Were they empty, one that is run by hand would work on /.
top_distdir?=	${PACKAGE}-${VERSION}
distdir?=	${top_distdir}

INSTALL_PROG?=	${mk_default_copy_755}
INSTALL_LIB?=	${mk_default_copy_644}
INSTALL_DATA?=	${mk_default_copy_644}
INSTALL_INCL?=	${mk_default_copy_644}
INSTALL_DESTDIR?=	mkdir -p
INSTALL_PROG_DIR?=	mkdir -p
INSTALL_LIB_DIR?=	mkdir -p
INSTALL_DATA_DIR?=	mkdir -p
INSTALL_INCL_DIR?=	mkdir -p
INSTALL_MAN_DIR?=	mkdir -p
DEINSTALL_PROG?=	rm -f
DEINSTALL_LIB?=		rm -f
DEINSTALL_DATA?=	rm -f
DEINSTALL_INCL?=	rm -f
DEINSTALL_PROG_DIR?=	rmdir
DEINSTALL_LIB_DIR?=	rmdir
DEINSTALL_DATA_DIR?=	rmdir
DEINSTALL_INCL_DIR?=	rmdir

# ${mk_quiet:0=TEXT} is TEXT, unless the commands are shown. mk_say_LABEL shows a title.
mk_quiet=	${mk_quiet_${V}}
mk_quiet_=	${mk_quiet_by_default_${mk_silent_rules}}
mk_quiet_0=	0
mk_quiet_by_default_=		0
mk_quiet_by_default_yes=	0
mk_labels=	CC CXX AS FC ADA LD AR GEN
mk_title_CC=	${mk_empty}  CC       $@
mk_title_CXX=	${mk_empty}  CXX      $@
mk_title_AS=	${mk_empty}  AS       $@
mk_title_FC=	${mk_empty}  FC       $@
mk_title_ADA=	${mk_empty}  ADA      $@
mk_title_LD=	${mk_empty}  LD       $@
mk_title_AR=	${mk_empty}  AR       $@
mk_title_GEN=	${mk_empty}  GEN      $@

# Where the plan says "reports" or "counts", mk_say_LABEL is one of these steps instead.
mk_reporting=	set -- "${mk_lib}" "${mk_plan}" ${mk_dialect} "${mk_this_make}" "${mk_makefile}" \
		"${mk_goals}"; . "${mk_lib}"/step.sh;
mk_step_reports=	@${mk_reporting} mk_step
mk_step_counts=		mk-step::${mk_real_here}/$@::
mk_coloured=	${mk_quiet:0=${mk_colouring}}
mk_share_report=	${mk_reporting} mk_share_report;
mk_end_report=		@${mk_reporting} mk_end_make

# compile_commands.json has a dry run print the command of every object, with its folder. Then a
# make with mk_listing=headers makes the headers that are generated.
mk_listing=	no
mk_mark=	${mk_mark_${mk_listing}}
mk_mark_yes=	mk_in=${mk_listed_here}:mk_run=
mk_every_object=	${mk_forced_${mk_listing}}
mk_forced_yes=	${mk_always}
mk_forced_no=
mk_listed_yes=	${mk_objects}
mk_listed_headers=	mk-headers

mk_empty=
mk_hash=	\#
mk_strip=	no
mk_run=		${SH} "${mk_lib}"/tools.sh
mk_enter=	${mk_sharing}mk_make_id=$$PPID ${mk_run} enter "${mk_plan}" ${mk_destination} \
		"${mk_source}"
mk_install=	${mk_quiet:0=@}${mk_installer}
mk_installer=	${mk_run} install $@ ${mk_destination} "${INSTALL_DESTDIR}" \
		"${SUDO}" "${mk_source}" "${TOP}" ${mk_quoted_prefix}
mk_dist=	${mk_run} dist "${mk_plan}" ${mk_dialect} "${MAKE}" "${mk_makefile}" "${mk_source}" \
		"${PACKAGE}" "${VERSION}"

# Lines that keep the record of what has been made. mk_began and mk_ended are for an object, and
# are empty where step.sh keeps the journal.
mk_begin=	@${mk_run} begin $@
mk_end=		@${mk_run} end "${mk_source}" $@
mk_write_began=	@[ ! -d .mk ] || echo began $@ >>.mk/journal
mk_write_ended=	@[ ! -d .mk ] || echo ended $@ >>.mk/journal
mk_began=	${mk_write_began}
mk_ended=	${mk_write_ended}
mk_settle=	@[ ! -f .mk/journal ] || ${mk_run} settle

# The shell command that brings the rules up to date. The builder's assignments follow it.
mk_plan_command=	set -- plan "${mk_lib}" ${mk_dialect} "${mk_this_make}" "${mk_make_flags}" \
			"${mk_makefile}" "${mk_goals}" "${mk_config}" "${TOP}" ${mk_quoted_trees}

# The standard targets have no recipes, so that a Makefile may give them its own.
.PHONY: all clean cleandir install deinstall depend compile_commands.json
.PHONY: mk-all mk-force mk-clean mk-cleandir mk-bindir mk-commands
.DELETE_ON_ERROR:

all: mk-all
mk-all: all-subdir
	${mk_settle}
mk-install: all install-subdir
deinstall: deinstall-subdir
depend mk-force mk-run mk-lint mk-manlinks:
cleandir: mk-cleandir
mk-test mk-check mk-regress: all regress-subdir
	${mk_settle}
mk-distclean: cleandir
mk-uninstall: deinstall
mk-commands: mk-commands-subdir

# No folder is entered twice at once. The last two lines order rules that a Makefile may have.
install-subdir regress-subdir: all
cleandir-subdir: clean
install-includes install-config: install-subdir
cleandir-config: cleandir-subdir

# Some Makefiles copy config scripts to BINDIR without creating it.
mk-bindir:
	@umask 022 && ${SUDO} ${INSTALL_PROG_DIR} ${mk_destination}"${BINDIR}"

mk-install-strip:
	+@${mk_make_again} -f "${mk_makefile}" install mk_strip=yes

mk-configure:
	@cd "${mk_source}" && if [ -f configure.in ]; then \
		echo "  GEN      configure" && \
		${MKCONFIGURE} ${MKCONFIGURE_FLAGS} configure.in -o configure; \
	fi

mk-tags:
	@echo "  GEN      tags" && ${CTAGS} ${CTAGSFLAGS} -R "${mk_source}" && \
		${mk_run} end . tags ""

mk-dist:
	+@${mk_dist} "${DIST_FORMATS}"

mk-distcheck: mk-dist
	+@${mk_run} distcheck "${mk_plan}" "${MAKE}" "${PACKAGE}" "${VERSION}" "${DIST_FORMATS}" \
		${DISTCHECK_FLAGS}

compile_commands.json:
	+@${mk_run} commands "${mk_plan}" "${mk_goals}" \
		${mk_make_again} ${mk_no_jobs} -f "${mk_makefile}"

mk-help:
	@${mk_run} help
