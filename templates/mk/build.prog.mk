# Programs: PROG from SRCS, and each of PROGS and BUILD_PROGS from its SRCS_name.

mk_module_prog=	yes
PROG_INSTALL?=	Yes

include ${TOP}/mk/build.common.mk
