TOP=	.
include ${TOP}/Makefile.config

PROG=	hello
SRCS=	hello.c
CFLAGS+=	${OPENGL_CFLAGS}
LIBS+=	${OPENGL_LIBS}

include ${TOP}/mk/build.prog.mk
