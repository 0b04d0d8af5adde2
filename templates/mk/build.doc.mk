# Documents set by roff: DOCPS and DOCPDF, each from the DOCSRC of the same name, with MACROS.

mk_module_doc=	yes
ROFF?=		${mk_default_roff}
REFER?=		refer
PIC?=		pic
TBL?=		tbl
EQN?=		eqn
PS2PDF?=	ps2pdf13

include ${TOP}/mk/build.common.mk
