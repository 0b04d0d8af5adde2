# Manual pages: MAN1 to MAN9, and MANLINKS as page.3:link.3.
#
# Needs: rules/model/pages.awk tools/man.sh

mk_module_man=	yes
MANDOC?=	mandoc

mk_switches+=	mk_module_man NOMAN NOMANLINKS
mk_lists+=	MAN1 MAN2 MAN3 MAN4 MAN5 MAN6 MAN7 MAN8 MAN9 MANLINKS

include ${TOP}/mk/build.common.mk

MANS?=		${mk_pages}
mk_pages=	${MAN1} ${MAN2} ${MAN3} ${MAN4} ${MAN5} ${MAN6} ${MAN7} ${MAN8} ${MAN9}

.PHONY: mk-lint-man mk-manlinks-man all-manlinks
mk-lint: mk-lint-man
mk-manlinks all-manlinks: mk-manlinks-man

mk-lint-man:
	@${mk_run} man lint "${mk_source}" "${mk_pages}" ${MANDOC}

mk-manlinks-man:
	@${mk_run} man links "${mk_source}" "${mk_pages}"
