TOP=	.
include ${TOP}/Makefile.config

PROG=	calc
SRCS=	scan.l parse.y

include ${TOP}/mk/build.prog.mk
