# Libraries and plug-ins: LIB from SRCS, and each of LIBRARIES and PLUGINS from its SRCS_name.
#
# Needs: rules/read/libraries.awk rules/model/libraries.awk rules/model/library-installs.awk
# Needs: rules/write/archives.awk rules/write/exports.awk tools/exports.sh
# Needs: rules/write/dlls.awk

mk_module_lib=	yes
LIB_CURRENT?=	1
LIB_REVISION?=	0
LIB_AGE?=	0
PICFLAGS?=	-fPIC

mk_switches+=	mk_module_lib
mk_lists+=	LIB LIBRARIES PLUGINS INCL
mk_settings+=	LIB_SHARED LIB_MODULE LIB_INSTALL LIB_CURRENT LIB_REVISION LIB_AGE \
		LIB_VERSION_INFO LIB_RELEASE LIB_EXPORTS LIB_EXPORTS_REGEX
mk_tools+=	AR RANLIB PICFLAGS ADAPREPFILE
mk_targets+=	${PLUGINS} ${LIB:%=lib%} ${LIBRARIES:%=lib%}

include ${TOP}/mk/build.common.mk
