# Translations of DOMAIN: POS, compiled to MOS and installed if configure had --enable-nls.

include ${TOP}/mk/build.common.mk

DOMAIN?=	${PACKAGE}
MOS?=		${POS:.po=.mo}
MSGFMT?=	msgfmt
MSGMERGE?=	msgmerge
XGETTEXT?=	xgettext
mk_catalogues=	${mk_if_${mk_bool_${ENABLE_NLS}}:0=${MOS}}

.PHONY: install-po deinstall-po update-po
all: ${mk_catalogues}
install: install-po
deinstall: deinstall-po

.SUFFIXES: .po .mo
.po.mo:
	${mk_say_GEN}${mk_note} && ${MSGFMT} -o $@ $<

install-po: all
install-po deinstall-po:
	${mk_data_files} "${LOCALEDIR}" ${mk_catalogues:%.mo=--catalogue "${DOMAIN}" %}

# For the author: collects the messages of the whole tree in DOMAIN.pot, and merges them into POS.
update-po:
	@cd "${mk_source}" && find ${TOP} -name .mk -prune -o \( -name '*.c' -o -name '*.cc' -o -name '*.cpp' \
	  -o -name '*.cxx' -o -name '*.m' \) -print | LC_ALL=C sort | \
	  ${XGETTEXT} --force-po -k_ -kN_ ${XGETTEXT_FLAGS} -f - -o "${DOMAIN}.pot"
	@cd "${mk_source}" && for po in ${POS} ""; do \
	  [ -z "$$po" ] || ${MSGMERGE} -q -U --backup=none $$po "${DOMAIN}.pot" || exit; done
