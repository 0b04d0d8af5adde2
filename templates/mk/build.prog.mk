# Programs: PROG from SRCS, and each of PROGS and BUILD_PROGS from its SRCS_name.
#
# Needs: rules/model/bundles.awk rules/write/bundles.awk rules/write/plist.awk

mk_module_prog=	yes
PROG_INSTALL?=	Yes

mk_switches+=	mk_module_prog
mk_settings+=	PROG_BUNDLE PROG_DISPLAY_NAME PROG_IDENTIFIER PROG_VERSION PROG_COPYRIGHT \
		PROG_CATEGORY PROG_SIGNATURE PROG_PRINCIPAL_CLASS PROG_OSX_VERSION PROG_INFO_EXTRA

include ${TOP}/mk/build.common.mk
