# Translations of DOMAIN: POS, compiled to MOS and installed if configure had --enable-nls.

mk_module_po=	yes
DOMAIN?=	${PACKAGE}
MOS?=		${POS:.po=.mo}
MSGFMT?=	msgfmt
MSGMERGE?=	msgmerge
XGETTEXT?=	xgettext

include ${TOP}/mk/build.common.mk

.SUFFIXES: .po .mo
.po.mo:
	${mk_say_GEN}${mk_list_as_made} && ${MSGFMT} -o $@ $<

# For the author: collects the messages of the whole tree in DOMAIN.pot, and merges them into POS.
.PHONY: update-po
update-po:
	@cd "${mk_source}" && find ${TOP} -name .mk -prune -o \( -name '*.c' -o -name '*.cc' \
	  -o -name '*.cpp' -o -name '*.cxx' -o -name '*.m' \) -print | LC_ALL=C sort | \
	  ${XGETTEXT} --force-po -k_ -kN_ ${XGETTEXT_FLAGS} -f - -o "${DOMAIN}.pot"
	@cd "${mk_source}" && for po in ${POS} ""; do \
	  [ -z "$$po" ] || ${MSGMERGE} -q -U --backup=none $$po "${DOMAIN}.pot" || exit; done
