# A dry run prints this recipe, and so the variables, for the generator; see describe.mk.

.if defined(mk_has_read_all)
mk_makefiles=	Makefile ${mk_read:N*/mkc/*}

# These makes cannot list their variables, so each name that may have a meaning is tried.
mk_test_names=	${mk_matched_tests} ${TESTS:N*[*?[]*} ${TESTS:N*[*?[]*:R}
mk_named=	${mk_targets} ${mk_test_names}
mk_matched_tests=
.if !empty(TESTS:M*[*?[]*)
mk_matched!=	cd "${mk_source}" && echo ${TESTS:M*[*?[]*}
mk_matched_tests:=	${mk_matched} ${mk_matched:R}
.endif

mk_sources=	${SRCS} ${SRCS_GENERATED} ${TESTS} ${OBJS} ${mk_named:S/$/.c/} \
		${LIBRARIES:S/$/.c/}
mk_used=	${USES:N*/*}
.for target in ${mk_named}
.if defined(USES_${target})
mk_used+=	${USES_${target}:N*/*}
.endif
mk_sources+=	${SRCS_${target}}
.for setting in ${mk_flag_kinds} ${mk_settings}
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
