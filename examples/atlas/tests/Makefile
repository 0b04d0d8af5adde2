TOP=	..
include ${TOP}/Makefile.config

TESTS=		area circle.c
SRCS_area=	area/*.c
XFAIL_TESTS=	circle.c
USES=		../lib/libatlas
CPPFLAGS+=	-I../lib/include

include ${TOP}/mk/build.prog.mk
