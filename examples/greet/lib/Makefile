TOP=	..
include ${TOP}/Makefile.config

LIB=	greet
LIB_SHARED=	Yes
LIB_INSTALL=	Yes
SRCS=	greet.c
INCL=	greet.h

include ${TOP}/mk/build.lib.mk
