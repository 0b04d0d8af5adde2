# What only a BSD make can say: how to run the generator while parsing. See gnu.mk for the other.

.if !defined(mk_lib)
.if exists(${TOP}/mk/mkc/plan.sh)
mk_lib:=	${TOP}/mk/mkc
.else
mk_lib:=	${mk_source}/${TOP}/mk/mkc
.endif
mk_makefile:=	${MAKEFILE}
mk_goals=	${.TARGETS}
mk_this_make=	${.MAKE}
mk_make_again=	${MAKE}
mk_no_jobs=	-B
mk_quoted_trees=	''${SRCDIR:Q} ''${BLDDIR:Q}
mk_here=	${.CURDIR}
mk_when_ready=	${mk_nothing}

.if defined(.PARSEDIR)
# bmake. A folder named obj is not where the objects go.
.OBJDIR: .
.MAKE.JOB.PREFIX=
mk_read=	${.MAKE.MAKEFILES}
mk_make_flags=	${.MAKEFLAGS}
mk_assigned=	${.MAKEOVERRIDES}
mk_located=	$${%:P}
mk_nothing=	+@
.else
# OpenBSD's make. Quoting makes one word of a list, from which all but the first is then cut.
mk_read=	${MAKEFILE_LIST}
mk_located=	$${.ALLSRC:M*%:Q:C/. .*//}
mk_make_flags=	${.MAKEFLAGS:N*=*:N*\\}
mk_assigned=	${.MAKEFLAGS:M*=*:C/=.*//}
mk_nothing=	+@\#
.if empty(.MAKEFLAGS:M-j)
# Without -j, it gives a file the date of its newest prerequisite. See rules/order.awk.
mk_make_flags+=	-D mk_in_turn
.endif
.if "${.OBJDIR:T}" == "obj" && "${.CURDIR:T}" != "obj"
.error This make has moved into the folder obj; set MAKEOBJDIR=. in the environment
.endif
.endif

# bmake lists full paths, which a space would split.
mk_config=
.for file in Makefile.config ${TOP}/Makefile.config ${mk_read:M*Makefile.config}
.if empty(mk_config) && !empty(mk_read:M*Makefile.config) && exists(${file})
mk_config:=	${file}
.endif
.endfor

# bmake's sys.mk takes DESTDIR for a system root.
.if empty(mk_config) && !empty(DESTDIR) && !empty(CPPFLAGS:M-nostdinc)
CPPFLAGS:=	${CPPFLAGS:tW:S,-nostdinc -idirafter ${DESTDIR}/usr/include,,}
.endif

.include "core.mk"
.MAIN: all

.if !defined(mk_describing)
.for label in ${mk_labels}
mk_say_${label}=	${mk_quiet:0=@echo "${mk_title_${label}}";}
.endfor

# The environment has the values unexpanded, where the shell can read that name.
mk_assignments=
.for name in ${mk_assigned:M[A-Za-z_]*}
mk_name:=	${name}
.if defined(${name}) && empty(mk_name:M*[.+/-]*)
mk_assignments+=	"${name}=$${${name}}"
.elif defined(${name})
mk_assignments+=	${name}=${${name}:Q}
.endif
.endfor
mk_plan!=	${mk_plan_command} ${mk_assignments}; . "${mk_lib}"/plan.sh
.if empty(mk_plan:M*.mk)
.error There are no rules to go by
.endif
.for file in ${mk_plan:M*.mk}
.include "${file}"
.endfor
.for file in ${mk_header_lists}
.if defined(.PARSEDIR)
.dinclude "${.CURDIR}/${file}"
.else
-include ${file}
.endif
.endfor
.if defined(mk_first) && !empty(mk_plan:Mbuilding)
.BEGIN: ${mk_first}
.endif
.if !empty(mk_plan:Mtemporary)
mk_removed!=	rm -r ${mk_plan:M*.mk:H}; echo
.endif

# These recipes run under -n too, which takes bmake more than a plus sign.
.if defined(.PARSEDIR)
${mk_recursive} mk-install-strip mk-distcheck: .MAKE
.endif
.endif
.endif
