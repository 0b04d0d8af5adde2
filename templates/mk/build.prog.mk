# PROG from SRCS; or several PROGS, each from its SRCS_name and LIBS_name.

PROG_INSTALL?=	Yes
mk_wants_programs=	yes

include ${TOP}/mk/build.common.mk
include ${TOP}/mk/mkc/${mk_make}-objects.mk

mk_names=	${PROG} ${PROGS}
mk_programs=	${mk_names:%=%${EXECSUFFIX}}
mk_made+=	${mk_programs}
mk_type_flags=	${mk_type_flags_${mk_is_gui}}
mk_type_flags_yes=	${PROG_GUI_FLAGS}
mk_type_flags_no=	${PROG_CLI_FLAGS}

.PHONY: install-prog deinstall-prog clean-prog cleandir-prog mk-run-prog
all: ${mk_programs}
install: install-prog
deinstall: deinstall-prog
clean-prog: mk-clean
cleandir-prog: mk-cleandir
mk-run: mk-run-prog

# A library in the same folder comes first. build.lib.mk has this line too, for either order.
${mk_programs} ${mk_test_programs}: ${mk_libraries}

install-prog: all
install-prog deinstall-prog:
	${mk_prog_files} "${BINDIR}" ${mk_renaming} "${EXECSUFFIX}" ${mk_if_${mk_bool_${PROG_INSTALL}}:0=${mk_programs}}

mk-run-prog: all
	@${mk_with_libraries} run "${mk_programs}" ${CROSS_EMULATOR} -- ${ARGS}
