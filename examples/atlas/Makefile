TOP=	.
include ${TOP}/Makefile.config

# USES in these folders gives their order, so app and tests build side by side.
SUBDIR=	util lib app tests

include ${TOP}/mk/build.subdir.mk
