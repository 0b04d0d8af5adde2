# Perl: SCRIPTS go to BINDIR, and MODULES to MODULES_DIR, under the paths that they have here.
# A script gets the builder's perl, and %PREFIX%, %DATADIR% and %MODULES_DIR% filled in.

mk_module_perl=	yes
MODULES_DIR?=	${DATADIR}/perl

include ${TOP}/mk/build.common.mk
