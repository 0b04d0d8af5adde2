TOP=	..
include ${TOP}/Makefile.config

TESTS=	shrinks.c
USES=	../text/libsquash_text ../lib/libsquash

include ${TOP}/mk/build.prog.mk
