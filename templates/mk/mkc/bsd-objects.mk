# The rules that take a loop over the sources, for BSD make. gnu-objects.mk is the twin of this file.

.if !defined(mk_sources)
.include "objects.mk"

# := leaves a variable that is not defined for later.
.for name in SRCS SRCS_GENERATED OBJS TESTS MOC_HDRS EMBED WINRES PROG_LINKER_TYPE EXECSUFFIX
${name}?=
.endfor

# Each of these is a chain of modifiers, applied as in ${SRCS:${mk_local}}.
# Sources that are named by their full path still have their objects in the build tree.
mk_local=	S,^$${SRCDIR}/,$${mk_top}/,
mk_only_ada=	M*.ad[bs]
# A spec is compiled with its body; a grammar, a scanner and a header for moc become sources first.
mk_compiled=	N*.h:N*.hpp:C,.+\.[ly]$$,.mk/&.c,${mk_not_specs}
mk_not_specs=
mk_as_objects=	${mk_local}:${mk_compiled}:R:C/.+/&.o/

mk_resources:=	${mk_system:Mwindows:@w@${WINRES}@}
mk_extras:=	${MOC_HDRS:C,.+,.mk/&.moc.cpp,} ${EMBED:C,.+,.mk/&.embed.c,}
mk_main:=	${SRCS}
.for s in ${mk_suffixes:@x@${SRCS_GENERATED:M*${x}}@}
mk_main:=	${mk_main:N${s}} ${s}
.endfor
mk_main:=	${mk_main} ${mk_resources} ${mk_extras}
mk_test_sources:=	${:U.c .cc .cpp .cxx:@x@${TESTS:M*${x}}@}
mk_listed:=	${mk_main} ${mk_test_sources}
.for p in ${PROG} ${PROGS}
.if empty(PROGS:M${p})
mk_sources_${p}:=	${SRCS_${p}:U${mk_main}}
mk_given_${p}:=	${OBJS}
.else
mk_sources_${p}:=	${SRCS_${p}:U${p}.c} ${mk_resources} ${mk_extras}
.endif
mk_listed:=	${mk_listed} ${mk_sources_${p}}
.endfor
mk_listed:=	${mk_listed:${mk_local}:O:u}
.for s in ${mk_listed:M*.adb}
mk_not_specs:=	${mk_not_specs}:N${s:R}.ads
.endfor
mk_sources:=	${mk_listed:${mk_compiled}}
mk_objects:=	${mk_sources:R:C/.+/&.o/}

.for s in ${mk_sources:N*.rc}
.if empty(mk_suffixes:M.${s:E})
.error No language is known for ${s}
.elif defined(mk_seen_${s:R})
.error Two sources would both make ${s:R}.o
.endif
mk_seen_${s:R}=
.endfor
.if !empty(VARIANT) && empty(mk_variant_${VARIANT})
.error VARIANT is debug, release, profile or sanitize, not ${VARIANT}
.endif

mk_bits=	${"${mk_host_32}":?32:64}
mk_host_32=	${HOST:M*86-*}
mk_all_flags=	${CPPFLAGS} ${CFLAGS} ${CXXFLAGS}
mk_source_paths=	${mk_source:N.:@d@${mk_all_flags:M-I[.A-Za-z0-9_]*:S,^-I,-I${d}/,} -iquote .@}
mk_ada_paths=	${mk_listed:${mk_only_ada}:H:O:u:@d@-I${mk_source}/${d} -I${d}@}
mk_ada_units=	${mk_listed:${mk_only_ada}:R:O:u}
mk_c_paths=	${CFLAGS:M-I[/.]*}
mk_object_flags=	${mk_objects:@o@${CFLAGS_${o}}@} ${OBJS:@o@${CFLAGS_${o}}@}
mk_program_libs=	${PROG:@p@${LIBS_${p}}@} ${PROGS:@p@${LIBS_${p}}@}
mk_own_list=	${mk_all_libs:M-L[.A-Za-z0-9_]*} ${mk_all_libs:M-L${BLDDIR:U.}*}
mk_own_folders=	${mk_own_list:M*:[1]}
mk_is_gui=	${empty(mk_gui):?no:yes}
mk_gui=		${PROG_TYPE:tu:M*GUI*}

.for s in ${mk_sources:N.mk/*}
${s:R}.o: ${s}
.if ${s:E} != c && !commands(${s:R}.o)
	${mk_compile.${s:E}} ${${s}:P}
.endif
.endfor

mk_tool_y=	${YACC} ${YFLAGS}
mk_tool_l=	${LEX} ${LFLAGS}
mk_tool_moc=	${MOC} ${CPPFLAGS:M-[DI]*} ${CXXFLAGS:M-[DI]*}
.for s ending tool in ${mk_listed:M*.[ly]:@s@${s} .c ${s:E}@} ${MOC_HDRS:@s@${s} .moc.cpp moc@} ${EMBED:@s@${s} .embed.c embed@}
.mk/${s}${ending}: ${s} .mk/compile
	${mk_generate} ${s} ${${s}:P} ${mk_tool_${tool}}
.mk/${s}${ending:R}.o: .mk/${s}${ending}
	${mk_compile.${ending:E}} -I${s:H} -I${mk_source}/${s:H} .mk/${s}${ending}
.endfor

.for h in ${mk_listed:M*.y:C,.+,.mk/&.h,} ${EMBED:C,.+,.mk/&.embed.h,}
${h}: ${h:R}.c
	@${mk_nothing}
${mk_objects} ${OBJS}: ${h}
.endfor
${mk_objects} ${OBJS}: .mk/compile
mk-stamps: ${SRCS_GENERATED:${mk_suffixes:S/^/N*/:ts:}}

# Ada and Fortran compilers list no dependencies. A Fortran module comes before its users in SRCS.
${mk_listed:${mk_only_ada}:${mk_as_objects}}: ${mk_listed:${mk_only_ada}}
mk_earlier=
.for o in ${mk_main:M*.f90:${mk_as_objects}} ${PROGS:@p@${SRCS_${p}}@:M*.f90:${mk_as_objects}}
.if empty(mk_earlier:M${o})
${o}: ${mk_earlier:[-1]}
mk_earlier+=	${o}
.endif
.endfor

# What links each program, each test, and the library, which goes by the name "."
mk_sources_.:=	${mk_main}
mk_given_.:=	${OBJS}
.for s in ${mk_test_sources}
mk_sources_${s}:=	${s}
.endfor
.for p in . ${PROG} ${PROGS} ${mk_test_sources}
mk_objects_${p}:=	${mk_sources_${p}:${mk_as_objects}}
.for o in ${mk_given_${p}}
mk_objects_${p}:=	${mk_objects_${p}:N${o}} ${o}
.endfor
mk_drivers_${p}:=	${PROG_LINKER_TYPE:S/"//g:C/^(CC|CXX|FC|ADA)$/&!/:M*!:S/!//} ${mk_sources_${p}:${mk_only_ada}:C/.+/ADA/} \
		${mk_sources_${p}:C/.*\.(cc|cpp|cxx)$/CXX/:MCXX} ${mk_sources_${p}:C/.*\.f(90)?$/FC/:MFC} CC
mk_driver_${p}:=	${mk_drivers_${p}:[1]}
mk_runtimes_${p}:=	${mk_sources_${p}:M*.m:[1]:C/.+/-lobjc/} ${mk_driver_${p}:NFC:@d@${mk_drivers_${p}:MFC:[1]:S/FC/-lgfortran/}@}
.endfor
mk_main_objects=	${mk_objects_.}
mk_main_link=	${mk_link_${mk_driver_.}}
mk_main_runtimes=	${mk_runtimes_.}

mk_test_programs:=	${mk_test_sources:R:C/.+/&.test${EXECSUFFIX}/}
mk_tests:=	${mk_test_programs} ${TESTS:N*.c:N*.cc:N*.cpp:N*.cxx}
.for s in ${mk_test_sources}
${s:R}.test${EXECSUFFIX}: ${mk_objects_${s}} .mk/link
	${mk_say_LD}${mk_link_${mk_driver_${s}}} -o $@ ${mk_objects_${s}} ${mk_test_library} ${LIBS} ${mk_search}
.endfor
mk-tests: ${mk_test_programs}

mk_lists:=	${mk_sources:C/.+/&.d/} ${OBJS:R:C/.+/&.c.d &.cc.d &.cpp.d &.cxx.d/}
mk_made+=	${mk_objects} ${mk_lists} ${mk_test_programs} ${mk_ada_units:C/.+/&.ali/}
.for list in ${mk_lists}
.dinclude "${.CURDIR}/${list}"
.endfor
.endif

.if defined(mk_wants_programs) && !defined(mk_has_programs)
mk_has_programs=
.for p in ${PROG} ${PROGS}
${p}${EXECSUFFIX}: ${mk_objects_${p}} .mk/link
	${mk_say_LD}${mk_link_${mk_driver_${p}}} ${mk_type_flags} -o $@ ${mk_objects_${p}} \
	  ${LIBS_${p}} ${LIBS} ${mk_runtimes_${p}} ${mk_search}
.endfor
.endif
