# Libraries and plug-ins: LIB from SRCS, and each of LIBRARIES and PLUGINS from its SRCS_name.
#
# Needs: rules/read/libraries.awk rules/model/libraries.awk rules/model/library-installs.awk
# Needs: rules/write/archives.awk rules/write/exports.awk tools/exports.sh
# Needs: rules/write/version-scripts.awk tools/version-script.sh rules/read/declarations.awk
# Needs: rules/read/packages.awk rules/model/packages.awk rules/model/members.awk
# Needs: rules/write/packages.awk rules/write/pkg-config.awk rules/write/cmake.awk
# Needs: tools/package.sh package.cmake package-version.cmake

mk_module_lib=	yes
LIB_CURRENT?=	1
LIB_REVISION?=	0
LIB_AGE?=	0
PICFLAGS?=	-fPIC

mk_switches+=	mk_module_lib
mk_lists+=	LIB LIBRARIES PLUGINS INCL
mk_settings+=	LIB_SHARED LIB_MODULE LIB_INSTALL LIB_CURRENT LIB_REVISION LIB_AGE \
		LIB_VERSION_INFO LIB_RELEASE LIB_EXPORTS LIB_EXPORTS_REGEX \
		LIB_VERSION LIB_VERSION_SCRIPT LIB_SHARED_CPPFLAGS LIB_INCDIRS LIB_PUBLIC_CFLAGS \
		LIB_PACKAGE LIB_PKGCONFIG LIB_CMAKE_TARGET LIB_DESCRIPTION LIB_URL
mk_places+=	TOP
mk_answers+=	PKG_CONFIG_SYSROOT_DIR
mk_tools+=	AR RANLIB PICFLAGS ADAPREPFILE
mk_targets+=	${PLUGINS} ${LIB:%=lib%} ${LIBRARIES:%=lib%}

mk_install_packages=	${mk_quiet:0=@}${mk_run} packages $@ ${mk_dialect} "${mk_this_make}" \
			"${mk_makefile}"

include ${TOP}/mk/build.common.mk
