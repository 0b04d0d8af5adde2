TOP=	.
include ${TOP}/Makefile.config

PROG=	notes
SRCS=	notes.c
CONF=	notes.conf

include ${TOP}/mk/build.prog.mk
