# What BSD make and GNU make cannot say in the same words. gnu.mk is the twin of this file.

.if !defined(mk_make)
mk_make:=	bsd
mk_lib:=	${.PARSEDIR}
mk_config:=	${.MAKE.MAKEFILES:M*Makefile.config:[1]}
mk_top:=	${mk_config:H}

# A folder named obj is not where the objects go.
.OBJDIR: .
.MAKE.JOB.PREFIX=

# bmake's sys.mk takes DESTDIR for a system root.
.if empty(mk_config) && !empty(DESTDIR) && !empty(CPPFLAGS:M-nostdinc)
CPPFLAGS:=	${CPPFLAGS:tW:S,-nostdinc -idirafter ${DESTDIR}/usr/include,,}
.endif

.if empty(BLDDIR) && (!empty(mk_config) || exists(./configure) || exists(./configure.in) || \
    (!exists(${TOP}/Makefile.config) && (exists(${TOP}/configure) || exists(${TOP}/configure.in))))
.if empty(mk_config) || !(make(clean) || make(cleandir) || make(distclean) || make(configure) || make(help))
.error This tree is not configured: run ./configure first
.endif
.endif

mk_has_install=	${empty(INSTALL):?no:yes}
mk_recurse=	${SUBDIR:M*:[1]:@folder@${mk_enter_subdirs}@}
mk_make_again=	${MAKE}
mk_free_verbs=	${mk_verbs:${mk_not_programs}}
mk_not_programs=	M*
.for p in ${PROG} ${PROGS}
mk_not_programs:=	${mk_not_programs}:N${p}
.endfor

.include "core.mk"

.MAIN: all
${mk_free_verbs}: mk-$${.TARGET}
${mk_subdir_targets} mk-distcheck: .MAKE

# One run cannot clean and build at once.
.if ${.TARGETS:[#]} > 1 && (make(clean) || make(cleandir) || make(distclean))
.NOTPARALLEL:
.endif
.endif
