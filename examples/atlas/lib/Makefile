TOP=	..
include ${TOP}/Makefile.config

LIBRARIES=		atlas
SRCS_libatlas=		shapes/*.c
CPPFLAGS_libatlas=	-Iinclude -I../util -I.
USES_libatlas=		../util/libutil
LIB_SHARED=		Yes
LIB_INSTALL=		Yes
LIB_VERSION_INFO=	3:0:1
LIB_EXPORTS=		atlas.symbols

BUILD_PROGS=	mkangles
SRCS_GENERATED=	angles.h

FILESETS=	headers
FILES_headers=	include/atlas/*.h
BASE_headers=	include
DEST_headers=	${INCLDIR}

include ${TOP}/mk/build.lib.mk

angles.h: mkangles
	./mkangles >$@
