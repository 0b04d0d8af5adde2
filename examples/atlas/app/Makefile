TOP=	..
include ${TOP}/Makefile.config

USES=		../lib/libatlas
CPPFLAGS+=	-I../lib/include

# One source, compiled twice.
PROGS=			atlas atlas-brief
SRCS_atlas=		main.c
CPPFLAGS_atlas=		-DDIGITS=4
SRCS_atlas-brief=	main.c
CPPFLAGS_atlas-brief=	-DDIGITS=1
DEST_atlas-brief=	${LIBEXECDIR}
LIBS+=			${DL_LIBS}

PLUGINS=	double
SRCS_double=	plugins/double.c

include ${TOP}/mk/build.prog.mk
include ${TOP}/mk/build.lib.mk
