# What every module shares. Names that begin with mk_ or mk- are private; so is the folder .mk.

# These defaults serve a tree that has no configure script.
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
LN?=		ln
ECHO_N?=	printf %s
MKCONFIGURE?=	mkconfigure
mk_source?=	.
mk_system?=	elf

# install(1) is not POSIX.
mk_755_yes=	${INSTALL} -c -m 755
mk_644_yes=	${INSTALL} -c -m 644
mk_755_no=	cp -f
mk_644_no=	cp -f
INSTALL_PROG?=	${mk_755_${mk_has_install}}
INSTALL_LIB?=	${mk_644_${mk_has_install}}
INSTALL_DATA?=	${mk_644_${mk_has_install}}
INSTALL_INCL?=	${mk_644_${mk_has_install}}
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

# With no conditionals in common, a choice is a lookup: ${mk_bool_${X}} is yes or no.
mk_bool_Yes=	yes
mk_bool_yes=	yes
mk_bool_YES=	yes
mk_bool_No=	no
mk_bool_no=	no
mk_bool_NO=	no
mk_bool_=	no
mk_if_yes=	0
mk_unless_no=	0

# ${mk_quiet:0=TEXT} is TEXT, unless the commands are shown.
mk_quiet=	${mk_quiet_${V}}
mk_quiet_=	${mk_quiet_by_default_${mk_silent_rules}}
mk_quiet_0=	0
mk_quiet_by_default_=		0
mk_quiet_by_default_yes=	0
mk_say_GEN=	${mk_quiet:0=@echo "  GEN      $@";}

mk_run=		${SH} "${mk_lib}"
mk_note=	mkdir -p .mk && echo $@ >>.mk/made

# Each installs or deinstalls, as the target's name says. See files.sh.
mk_files=	${mk_quiet:0=@}DESTDIR="${DESTDIR}" SUDO="${SUDO}" mk_source="${mk_source}" ${mk_run}/files.sh $@
mk_prog_files=	${mk_files} 755 "${INSTALL_PROG}" "${INSTALL_PROG_DIR}" "${DEINSTALL_PROG}"
mk_renaming=	--rename "${PROG_PREFIX}" "${PROG_SUFFIX}" '${PROG_TRANSFORM}'
mk_data_files=	${mk_files} 644 "${INSTALL_DATA}" "${INSTALL_DATA_DIR}" "${DEINSTALL_DATA}"

# The standard targets have no recipes, so that a Makefile may give them its own.
mk_verbs=	test check regress run dist distcheck distclean uninstall help configure lint manlinks
mk_steps=	all clean cleandir install deinstall depend regress configure
mk_subdir_targets=	${mk_steps:%=%-subdir} ${mk_steps:%=%-subdir-ifexists} mk-commands-subdir
mk_enter_subdirs=	DESTDIR="${DESTDIR}" mk_source="${mk_source}" ${mk_run}/subdirs.sh $@ "${SUBDIR}" ${mk_make_again}

.PHONY: all clean cleandir install deinstall depend ${mk_free_verbs} ${mk_verbs:%=mk-%} ${mk_subdir_targets}
.PHONY: mk-clean mk-cleandir mk-bindir mk-commands compile_commands.json
.DELETE_ON_ERROR:

all: all-subdir
install: all install-subdir
deinstall: deinstall-subdir
depend:
clean: clean-subdir mk-clean
cleandir: mk-cleandir
mk-test mk-check mk-regress: all regress-subdir
mk-distclean: cleandir
mk-uninstall: deinstall
mk-run mk-lint mk-manlinks:

${mk_subdir_targets}:
	+@${mk_recurse}

# No folder is entered twice at once. The last two lines order rules that a Makefile may have.
install-subdir regress-subdir: all
cleandir-subdir: clean
install-includes install-config: install-subdir
cleandir-config: cleandir-subdir

# Some Makefiles copy these scripts to BINDIR without creating it.
install-subdir: ${AVAIL_CONFIGSCRIPTS:%=mk-bindir}
mk-bindir:
	@umask 022 && ${SUDO} ${INSTALL_PROG_DIR} "${DESTDIR}${BINDIR}"

mk-clean: clean-subdir
	${mk_quiet:0=@}${mk_run}/clean.sh clean ${CLEANFILES} ${SRCS_GENERATED}

mk-cleandir: cleandir-subdir cleandir-config
	${mk_quiet:0=@}${mk_run}/clean.sh cleandir ${CLEANDIRFILES}

mk-configure:
	@cd "${mk_source}" && if [ -f configure.in ]; then \
		echo "  GEN      configure" && ${MKCONFIGURE} configure.in -o configure; \
	fi

mk-dist:
	@${mk_run}/dist.sh "${mk_source}" "${PACKAGE}" "${VERSION}"

mk-distcheck: mk-dist
	+@MAKE="${MAKE}" ${mk_run}/distcheck.sh "${PACKAGE}" "${VERSION}" ${DISTCHECK_FLAGS}

# Each folder adds its entries to the one file that the environment names.
mk-commands: mk-commands-subdir
compile_commands.json:
	@echo "  GEN      $@"; mk_source="${mk_source}" ${mk_run}/commands.sh collect ${mk_make_again} mk-commands

mk-help:
	@sed '/^#/d' "${mk_lib}"/help.txt
