# Manual pages: MAN1 to MAN9, and MANLINKS as page.3:link.3.

include ${TOP}/mk/build.common.mk

MANDOC?=	mandoc
mk_pages=	${MAN1} ${MAN2} ${MAN3} ${MAN4} ${MAN5} ${MAN6} ${MAN7} ${MAN8} ${MAN9}
mk_page_items=	${MAN1:%=--man 1 %} ${MAN2:%=--man 2 %} ${MAN3:%=--man 3 %} ${MAN4:%=--man 4 %} \
		${MAN5:%=--man 5 %} ${MAN6:%=--man 6 %} ${MAN7:%=--man 7 %} ${MAN8:%=--man 8 %} \
		${MAN9:%=--man 9 %} ${mk_unless_${mk_bool_${NOMANLINKS}}:0=${MANLINKS:%=--man-link %}}

.PHONY: install-man deinstall-man mk-lint-man mk-manlinks-man all-manlinks
install: install-man
deinstall: deinstall-man
mk-lint: mk-lint-man
mk-manlinks all-manlinks: mk-manlinks-man

install-man: all
install-man deinstall-man:
	${mk_files} 644 "${INSTALL_DATA}" "${INSTALL_MAN_DIR}" "${DEINSTALL_DATA}" "${MANDIR}" \
	  ${mk_unless_${mk_bool_${NOMAN}}:0=${mk_page_items}}

mk-lint-man:
	@${mk_run}/man.sh lint "${mk_source}" "${mk_pages}" ${MANDOC}

mk-manlinks-man:
	@${mk_run}/man.sh links "${mk_source}" "${mk_pages}"
