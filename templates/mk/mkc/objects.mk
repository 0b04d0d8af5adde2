# Compiling and linking, for both programs and libraries.

OBJC?=		${CC}
ASM?=		nasm
ASMFLAGS?=	-f ${mk_asm_format_${mk_system}}${mk_bits}
ADA?=		gcc
ADABIND?=	gnatbind
ADALINK?=	gnatlink
MOC?=		moc
WINDRES?=	windres
RANLIB?=	ranlib
CONFDIR?=	${SYSCONFDIR}
mk_asm_format_elf=	elf
mk_asm_format_macos=	macho
mk_asm_format_windows=	win

mk_variant_debug=	-O0 -g3
mk_variant_release=	-O2 -DNDEBUG
mk_variant_profile=	-O2 -g -pg
mk_variant_sanitize=	-O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined
mk_profile=	${mk_if_${mk_bool_${PROG_PROFILE}}:0=-pg}${mk_if_${mk_bool_${LIB_PROFILE}}:0= -pg}
mk_extra=	${mk_variant_${VARIANT}} ${mk_profile} ${mk_pic}

# .mk/include holds generated headers and a link to configure's. It comes last, so it hides nothing.
mk_paths=	${mk_source_paths} -I.mk/include
mk_cc=		${CC} ${CPPFLAGS} ${CFLAGS} ${mk_extra} ${mk_paths}
mk_cxx=		${CXX} ${CPPFLAGS} ${CXXFLAGS} ${mk_extra} ${mk_paths}
mk_objc=	${OBJC} ${CPPFLAGS} ${CFLAGS} ${OBJCFLAGS} ${mk_extra} ${mk_paths}
mk_fortran=	${FC} ${FFLAGS} ${mk_extra} -J.mk
mk_ada=		${ADA} ${ADAFLAGS} ${mk_pic} -I"${mk_source}" ${mk_c_paths}

# The compiler lists each object's headers. With a source's suffix in its name, no list outlives its source.
mk_track=	${mk_track_${CC_ID}${mk_dependency_tracking:yes=}}
mk_track_=	-MMD -MP -MF ${@:.o=}0.d
mk_track_gcc=	${mk_track_}
mk_track_clang=	${mk_track_}
mk_track_emcc=	${mk_track_}
mk_track_tcc=	-MD -MF ${@:.o=}0.d

mk_say_CC=	${mk_quiet:0=@echo "  CC       $@";}
mk_say_CXX=	${mk_quiet:0=@echo "  CXX      $@";}
mk_say_AS=	${mk_quiet:0=@echo "  AS       $@";}
mk_say_FC=	${mk_quiet:0=@echo "  FC       $@";}
mk_say_ADA=	${mk_quiet:0=@echo "  ADA      $@";}
mk_say_LD=	${mk_quiet:0=@echo "  LD       $@";}

# The command for each suffix, which the source follows.
mk_compile.c=	${mk_say_CC}${mk_cc} ${CFLAGS_$@} ${mk_track:0.d=.c.d} -c -o $@
mk_compile.cc=	${mk_say_CXX}${mk_cxx} ${CFLAGS_$@} ${mk_track:0.d=.cc.d} -c -o $@
mk_compile.cpp=	${mk_say_CXX}${mk_cxx} ${CFLAGS_$@} ${mk_track:0.d=.cpp.d} -c -o $@
mk_compile.cxx=	${mk_say_CXX}${mk_cxx} ${CFLAGS_$@} ${mk_track:0.d=.cxx.d} -c -o $@
mk_compile.m=	${mk_say_CC}${mk_objc} ${CFLAGS_$@} ${mk_track:0.d=.m.d} -c -o $@
mk_compile.S=	${mk_say_AS}${mk_cc} ${ASFLAGS} ${mk_track:0.d=.S.d} -c -o $@
mk_compile.s=	${mk_say_AS}${mk_cc} ${ASFLAGS} -c -o $@
mk_compile.asm=	${mk_say_AS}${ASM} ${ASMFLAGS} -I"${mk_source}/" -MP -MD ${@:.o=.asm.d} -o $@
mk_compile.f=	${mk_say_FC}${mk_fortran} -c -o $@
mk_compile.f90=	${mk_compile.f}
mk_compile.adb=	${mk_say_ADA}${mk_ada} ${mk_ada_paths} -c -o $@
mk_compile.ads=	${mk_compile.adb}
mk_compile.rc=	${mk_say_GEN}${WINDRES} -I"${mk_source}" -O coff -o $@ -i
mk_generate=	${mk_say_GEN}${mk_run}/generate.sh $@
mk_suffixes=	.c .cc .cpp .cxx .m .S .s .asm .f .f90 .adb .ads .l .y

# For C, and for OBJS. Other sources get a rule each, so that foo.c never stands in for foo.S.
.SUFFIXES: .c .cc .cpp .cxx .o
.c.o:
	${mk_compile.c} $<
.cc.o:
	${mk_compile.cc} $<
.cpp.o:
	${mk_compile.cpp} $<
.cxx.o:
	${mk_compile.cxx} $<

# The link driver for each language. Libraries of this tree are found through .mk/paths.
mk_link_flags=	${CPPFLAGS} ${CFLAGS} ${mk_extra} ${LDFLAGS}
mk_link_CC=	${CC} ${mk_link_flags}
mk_link_CXX=	${CXX} ${CXXFLAGS} ${mk_link_flags}
mk_link_FC=	${FC} ${FFLAGS} ${mk_link_flags}
mk_link_ADA=	${mk_run}/ada.sh "${ADABIND} ${ADABFLAGS} ${mk_c_paths}" "${ADALINK} ${ADALFLAGS}" ${mk_extra} ${LDFLAGS}
mk_search=	${mk_own_folders:%=${mk_search_${mk_system}_${CC_ID}}}
mk_search_elf_gcc=	-Wl,-rpath-link,"`cat .mk/paths`" ${mk_if_${mk_rpath}:0=${mk_run_path}}
mk_search_elf_clang=	${mk_search_elf_gcc}
mk_run_path=	-Wl,--enable-new-dtags -Wl,-rpath,"${LIBDIR}"

# These two files change when the flags or a linked library do. Being checked after the
# subfolders and generated headers, they also hold every object back until those are made.
mk_all_libs=	${LDFLAGS} ${LIBS} ${mk_program_libs}
.PHONY: mk-stamps
mk-stamps: all-subdir
	+@set -- ${mk_make} "${mk_headers}" "${mk_made}" "${SRCS_GENERATED} ${CLEANFILES} ${CLEANDIRFILES}" \
	  ${mk_cc} ${mk_cxx} ${mk_objc} ${mk_fortran} ${mk_ada} ${ASM} ${ASMFLAGS} ${ASFLAGS} \
	  ${YACC} ${YFLAGS} ${LEX} ${LFLAGS} ${MOC} ${mk_object_flags} \
	  --link ${AR} ${PROG_TYPE} ${PROG_LINKER_TYPE} ${mk_link_settings} ${mk_own_folders:%="${LIBDIR}"} ${mk_all_libs}; \
	  . "${mk_lib}"/stamps.sh
.mk/compile .mk/link: mk-stamps
	+@${mk_nothing}

# Tests run against the libraries of this tree.
mk_with_libraries=	CROSS_COMPILING=${CROSS_COMPILING} srcdir="${mk_source}" ${mk_run}/run.sh
.PHONY: mk-tests mk-commands-here install-data deinstall-data
mk-test mk-check mk-regress: mk-tests
mk-tests: all regress-subdir
	@${mk_with_libraries} test "${mk_tests}" ${CROSS_EMULATOR}

mk-commands: mk-commands-here
mk-commands-here: mk-commands-subdir
	@${mk_run}/commands.sh "${mk_source}" .c.S "${mk_sources}" ${mk_cc}
	@${mk_run}/commands.sh "${mk_source}" .cc.cpp.cxx "${mk_sources}" ${mk_cxx}
	@${mk_run}/commands.sh "${mk_source}" .m "${mk_sources}" ${mk_objc}

install: install-data
deinstall: deinstall-data
install-data: all
install-data deinstall-data:
	${mk_data_files} "${DATADIR}" ${DATAFILES} ${DATAFILES_SRC}
	${mk_data_files} "${CONFDIR}" ${mk_unless_${mk_bool_${CONF_OVERWRITE}}:0=--keep} ${CONF}
	${mk_data_files} "${PKGCONFIG_LIBDIR}" ${PCMODULES}
	${mk_prog_files} "${BINDIR}" ${CONFIGSCRIPTS}
