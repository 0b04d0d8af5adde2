# Libraries and plug-ins: LIB from SRCS, and each of LIBRARIES and PLUGINS from its SRCS_name.

mk_module_lib=	yes
LIB_CURRENT?=	1
LIB_REVISION?=	0
LIB_AGE?=	0
PICFLAGS?=	-fPIC

include ${TOP}/mk/build.common.mk
