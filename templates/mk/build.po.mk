# Translations of DOMAIN: POS, compiled to MOS and installed if configure had --enable-nls.
#
# Needs: rules/write/catalogues.awk tools/potfiles.sh tools/quotes.sh

mk_module_po=	yes
DOMAIN?=	${PACKAGE}
MOS?=		${POS:.po=.mo}
SRC?=		${TOP}
POTFILES?=	POTFILES
MSGFMT?=	msgfmt
MSGMERGE?=	msgmerge
XGETTEXT?=	xgettext

mk_switches+=	mk_module_po DOMAIN ENABLE_NLS
mk_lists+=	POS MOS
mk_tools+=	POTFILES_CMD

include ${TOP}/mk/build.common.mk

.SUFFIXES: .po .mo
.po.mo:
	${mk_explain}
	${mk_write_began}
	${mk_say_GEN}${MSGFMT} -o $@ $<
	${mk_end} ''

# Collects the messages of the whole tree.
mk_extract=	sources=$$(${mk_run} potfiles "${mk_source}" "${SRC}" "${POTFILES}" \
		${mk_potfiles_command} "${FIND}") && cd "${mk_source}" && printf '%s\n' "$$sources" | \
		${XGETTEXT} --force-po -k_ -kN_ ${XGETTEXT_FLAGS} -D . -D "${SRC}" -f -

# Nobody translates these two. They are the messages themselves, with typographic quotes.
en@quot.po en@boldquot.po:
	${mk_say_GEN}messages=$$(${mk_extract} -o -) && printf '%s\n' "$$messages" | \
	  ${mk_run} typeset_quotes $@

# For the author: collects the messages of the whole tree in DOMAIN.pot, and merges them into POS.
.PHONY: update-po
update-po:
	@${mk_extract} -o "${DOMAIN}.pot"
	@cd "${mk_source}" && for po in ${POS} ""; do [ -z "$$po" ] || \
	  ${MSGMERGE} -q -U --backup=none ${MSGMERGE_FLAGS} $$po "${DOMAIN}.pot" || exit; done
