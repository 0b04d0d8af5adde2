TOP=	.
include ${TOP}/Makefile.config

PROG=	shapes
SRCS=	shapes.cpp

include ${TOP}/mk/build.prog.mk
