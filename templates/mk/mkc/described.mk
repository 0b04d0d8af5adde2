# The variables that the generator is told, by way of describe.mk. A module adds its own to these.

# Like the flags, these are for the whole folder, and as NAME_target for one target.
mk_settings+=	SRCS USES DEST FILES BASE MODE LIB_PROFILE \
		PROG_INSTALL PROG_TYPE PROG_LINKER_TYPE PROG_PROFILE PROG_GUI_FLAGS PROG_CLI_FLAGS \
		PROG_PREFIX PROG_SUFFIX PROG_TRANSFORM
mk_settings+=	TEST_TIMEOUT TEST_ARGS TEST_PROTOCOL

mk_lists+=	PROG PROGS BUILD_PROGS TESTS XFAIL_TESTS FILESETS SUBDIR \
		OBJS SRCS_GENERATED MOC_HDRS EMBED WINRES CLEANFILES CLEANDIRFILES \
		DATAFILES DATAFILES_SRC CONF CONFIGSCRIPTS PCMODULES AVAIL_CONFIGSCRIPTS

mk_tools+=	CC CXX OBJC FC ASM ADA ADABIND ADALINK WINDRES YACC LEX MOC INSTALL \
		ADABFLAGS ADALFLAGS YFLAGS LFLAGS LIBL LINKER_TYPE CTAGS \
		CC_FOR_BUILD CXX_FOR_BUILD ${mk_flags_for_build}

mk_switches+=	VARIANT CONF_OVERWRITE TESTS_ENVIRONMENT
mk_switches+=	ONLY WRAPPER JUNIT

mk_places+=	PREFIX EXEC_PREFIX BINDIR LIBDIR MODULEDIR INCLDIR DATADIR DOCDIR LOCALEDIR MANDIR \
		CONFDIR PKGCONFIG_LIBDIR BUNDLEDIR SRCDIR BLDDIR mk_source mk_config

mk_compilers=	CC CXX OBJC FC CC_FOR_BUILD CXX_FOR_BUILD
mk_answers+=	BUILD HOST CROSS_COMPILING CROSS_EMULATOR EXECSUFFIX CC_ID CXX_ID VERSION \
		mk_headers mk_bundles mk_shared mk_static mk_dependency_tracking mk_rpath mk_run_paths \
		mk_tried_linker ${mk_compilers:%=mk_options_%} ${mk_compilers:%=mk_identity_%} \
		${mk_flag_kinds:%=mk_given_%} ${mk_flag_kinds:%=mk_added_%} mk_private_folders

# The names that may stand in NAME_target.
mk_targets+=	${PROG} ${PROGS} ${BUILD_PROGS} ${FILESETS}

# What configure says of a dependency, for each word of a USES. mk_used has those.
mk_dependencies=	${mk_used:%=HAVE_%} ${mk_used:%=%_CFLAGS} ${mk_used:%=%_LIBS} ${mk_used:%=%_PC}

# The environment has no say in these. See unset_makefile_names in tools.sh.
mk_own_names=	VARIANT ${mk_lists} ${mk_settings} | ${mk_flag_kinds} ${mk_settings} | \
		${mk_targets} ${mk_test_names}

# mk_restated names those that the make which asked has with an outdated value.
mk_described=	${mk_flag_kinds} ${mk_settings} ${mk_lists} ${mk_tools} ${mk_switches} \
		${mk_places} ${mk_answers} ${mk_dependencies} ${mk_restated} \
		mk_restated mk_literal mk_located mk_in_turn mk_makefiles mk_own_names
