# Documents set by roff: DOCPS and DOCPDF, each from the DOCSRC of the same name, with MACROS.
#
# Needs: rules/write/documents.awk tools/roff.sh

mk_module_doc=	yes
ROFF?=		${mk_default_roff}
REFER?=		refer
PIC?=		pic
TBL?=		tbl
EQN?=		eqn
PS2PDF?=	ps2pdf13

mk_switches+=	mk_module_doc NODOC
mk_lists+=	DOCSRC DOCPS DOCPDF
mk_tools+=	ROFF REFER REFERFLAGS REFERDB PIC PICFLAGS TBL TBLFLAGS EQN EQNFLAGS \
		PS2PDF PS2PDFFLAGS

include ${TOP}/mk/build.common.mk
