TOP=	..
include ${TOP}/Makefile.config

PROG=	greet
SRCS=	main.c
MAN1=	greet.1
CFLAGS+=	-I../lib
LIBS+=	-L../lib -lgreet

include ${TOP}/mk/build.prog.mk
include ${TOP}/mk/build.man.mk
