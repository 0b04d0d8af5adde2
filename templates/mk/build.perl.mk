# Perl: SCRIPTS go to BINDIR, and MODULES to MODULES_DIR, under the paths that they have here.
# A script gets the builder's perl, and %PREFIX%, %DATADIR% and %MODULES_DIR% filled in.
#
# Needs: rules/write/perl.awk tools/perl.sh

mk_module_perl=	yes
MODULES_DIR?=	${DATADIR}/perl

mk_switches+=	mk_module_perl
mk_lists+=	SCRIPTS MODULES
mk_tools+=	PERL SCRIPTS_SUBST MODULES_SUBST
mk_places+=	MODULES_DIR

include ${TOP}/mk/build.common.mk
