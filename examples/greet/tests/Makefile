TOP=	..
include ${TOP}/Makefile.config

TESTS=	truncates.c program.sh
CFLAGS+=	-I../lib
LIBS+=	-L../lib -lgreet

include ${TOP}/mk/build.prog.mk
