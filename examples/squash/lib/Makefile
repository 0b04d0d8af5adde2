TOP=	..
include ${TOP}/Makefile.config

LIB=	squash
SRCS=	squash.c
USES=	ZLIB

LIB_SHARED=	Yes
LIB_VERSION=	${VERSION}
LIB_VERSION_SCRIPT=	squash.map
LIB_SHARED_CPPFLAGS=	-DSQUASH_SHARED
LIB_INCDIRS=	include

LIB_PACKAGE=	squash
LIB_DESCRIPTION=	Tells how small data would be if it were compressed
LIB_URL=	https://example.org/squash

FILESETS=	headers
FILES_headers=	include/squash/*.h
DEST_headers=	${INCLDIR}/squash

include ${TOP}/mk/build.lib.mk
