# The directories, the install commands and the standard targets. Every module includes this.

# To a BSD make, the call of a function is a variable that nobody has set.
mk_dialect_gnu=	gnu
mk_dialect_=	bsd
mk_dialect=	${mk_dialect_$(if 1,gnu)}
include ${TOP}/mk/mkc/${mk_dialect}.mk
