# Documents set by roff: DOCPS and DOCPDF, each from the DOCSRC of the same name, with MACROS.

include ${TOP}/mk/build.common.mk

ROFF?=		groff -e -p -t
mk_documents=	${mk_unless_${mk_bool_${NODOC}}:0=${DOCPS} ${DOCPDF}}
mk_roff=	${mk_say_GEN}${mk_note} && ${mk_run}/roff.sh $@ "${mk_source}" "${DOCSRC}" "${MACROS}" ${ROFF}

.PHONY: install-doc deinstall-doc
all: ${mk_documents}
install: install-doc
deinstall: deinstall-doc

${mk_documents}: ${DOCSRC}
	${mk_roff}

install-doc: all
install-doc deinstall-doc:
	${mk_data_files} "${DOCDIR}" ${mk_documents}
