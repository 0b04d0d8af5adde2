# A second make reads this after a Makefile, when the variables have their final values. The end of
# gnu.mk or bsd.mk then prints them for the generator.

mk_has_read_all=	yes
include ${mk_lib}/${mk_dialect}.mk
