# Documents set by roff: DOCPS and DOCPDF, each from the DOCSRC of the same name, with MACROS.

mk_module_doc=	yes
ROFF?=		groff -e -p -t

include ${TOP}/mk/build.common.mk
