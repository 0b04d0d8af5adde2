TOP=	.
include ${TOP}/Makefile.config

PROG=	words
SRCS=	words.c

include ${TOP}/mk/build.prog.mk
