TOP=	..
include ${TOP}/Makefile.config

LIB=	squash_text
SRCS=	text.c
INCL=	squash_text.h
USES=	../lib/libsquash

LIB_SHARED=	Yes
LIB_VERSION=	${VERSION}
LIB_INCDIRS=	.
LIB_PACKAGE=	squash

include ${TOP}/mk/build.lib.mk
