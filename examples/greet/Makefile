TOP=	.
include ${TOP}/Makefile.config

SUBDIR=	lib src tests
CONFIGSCRIPTS=	${AVAIL_CONFIGSCRIPTS}
PCMODULES=	${AVAIL_PCMODULES}

include ${TOP}/mk/build.prog.mk
