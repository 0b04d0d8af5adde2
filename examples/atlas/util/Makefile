TOP=	..
include ${TOP}/Makefile.config

# Static and not installed, so it goes whole into libatlas.
LIBRARIES=	util
SRCS_libutil=	*.c
LIBS_libutil=	${MATH_LIBS}

include ${TOP}/mk/build.lib.mk
