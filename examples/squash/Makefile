TOP=	.
include ${TOP}/Makefile.config

SUBDIR=	lib text tests

include ${TOP}/mk/build.subdir.mk
