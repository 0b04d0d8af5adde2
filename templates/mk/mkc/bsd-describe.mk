# Read after a Makefile by a second BSD make, which prints this recipe for the generator, and stops.

.if defined(mk_plan_command)
mk_makefiles=	Makefile ${mk_read:N*/mkc/*}
.include "described.mk"

# These makes cannot list their variables, so each name that may have a meaning is tried.
mk_targets=	${PROG} ${PROGS} ${BUILD_PROGS} ${PLUGINS} ${LIB:S/^/lib/} ${LIBRARIES:S/^/lib/} \
		${FILESETS} ${mk_matched_tests} ${TESTS:N*[*?[]*} ${TESTS:N*[*?[]*:R}
.if defined(mk_module_automake)
mk_targets+=	${NOINST_PROGS:.exe=} ${CHECK_PROGS:.exe=} ${EXTRA_PROGS:.exe=} ${PROGS:M*.exe:R} \
		${mk_libraries:M*.*a:T:R} ${CHECK_LIBRARIES:S/^/lib/} ${EXTRA_LIBRARIES:S/^/lib/}
mk_libraries=	${LIBRARIES} ${CHECK_LIBRARIES} ${EXTRA_LIBRARIES}
.endif
mk_matched_tests=
.if !empty(TESTS:M*[*?[]*)
mk_matched!=	cd "${mk_source}" && echo ${TESTS:M*[*?[]*}
mk_matched_tests:=	${mk_matched:R}
.endif

mk_sources=	${SRCS} ${SRCS_GENERATED} ${TESTS} ${OBJS} ${mk_targets:S/$/.c/} \
		${LIBRARIES:S/$/.c/}
.for target in ${mk_targets}
mk_sources+=	${SRCS_${target}}
.for setting in ${mk_settings}
mk_described+=	${setting}_${target}
.endfor
.endfor

.if !empty(mk_sources:M*[*?[]*)
mk_matched!=	cd "${mk_source}" && echo ${mk_sources:M*[*?[]*}
mk_sources+=	${mk_matched}
.endif
mk_described+=	${mk_sources:R:S/^/CFLAGS_/:S/$/.o/} \
		${mk_sources:M/*:S,^${SRCDIR}/,${mk_config:H}/,:R:S/^/CFLAGS_/:S/$/.o/}

.PHONY: mk-describe
mk-describe:
.for name in ${mk_described}
.if defined(${name})
	mk:${name}=${${name}}
.endif
.endfor
	mk:end
	+@false
.endif
