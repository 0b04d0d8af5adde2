# What only a BSD make can say: how to run the generator while parsing. See gnu.mk for the other.

.if !defined(mk_lib)
.if exists(${TOP}/mk/mkc/tools.sh)
mk_lib:=	${TOP}/mk/mkc
.else
mk_lib:=	${mk_source}/${TOP}/mk/mkc
.endif
mk_makefile:=	${MAKEFILE}
mk_goals=	${.TARGETS}
mk_this_make=	${.MAKE}
mk_make_again=	${MAKE}
mk_no_jobs=	-B
mk_quoted_trees=	''${SRCDIR:Q} ''${BLDDIR:Q} ''${mk_templates:Q}
mk_quoted_prefix=	''${PREFIX:Q}
mk_destination=	''${DESTDIR:Q}
mk_here=	${.CURDIR}
# bmake would expand a $ in .CURDIR, but not in what a command prints.
mk_listed_here=	${mk_here:!pwd -P!}
mk_when_ready=	${mk_nothing}

.if defined(.PARSEDIR)
# bmake. A folder named obj is not where the objects go.
.OBJDIR: .
.MAKE.JOB.PREFIX=
mk_read=	${.MAKE.MAKEFILES}
mk_real_here=	${.CURDIR:tW:tA}
mk_make_flags=	${.MAKEFLAGS}
mk_assigned=	${.MAKEOVERRIDES}
mk_located=	$${%:P}
mk_nothing=	+@
mk_no_line=
# A phony prerequisite would not force a file that was made in this very second.
mk_always=	.EXEC
.else
# OpenBSD's make. Quoting makes one word of a list, from which all but the first is then cut.
mk_read=	${MAKEFILE_LIST}
mk_located=	$${.ALLSRC:M*%:Q:C/. .*//}
mk_make_flags=	${.MAKEFLAGS:N*=*:N*\\}
mk_assigned=	${.MAKEFLAGS:M*=*:C/=.*//}
mk_nothing=	+@\#
mk_no_line=	@\#
mk_always=	.PHONY
.if empty(.MAKEFLAGS:M-j)
# Without -j, it gives a file the date of its newest prerequisite. See goes_in_turn.
mk_make_flags+=	-D mk_in_turn
.endif
.if !empty(.OBJDIR:M*/obj) && empty(.CURDIR:M*/obj)
# It does not know .error: that stops it, but shows no text.
mk_said!=	echo 'make: this make has moved into obj; set MAKEOBJDIR=. in the environment' \
		>&2; echo
.error obj
.endif
.endif

# bmake lists full paths, which a space would split, and a hash would cut short.
mk_config=
mk_hash=	\#
.for file in Makefile.config ${TOP}/Makefile.config ${mk_read:M*Makefile.config:N*${mk_hash}*}
.if empty(mk_config) && !empty(mk_read:M*Makefile.config) && exists(${file})
mk_config:=	${file}
.endif
.endfor

# bmake's sys.mk takes DESTDIR for a system root.
.if empty(mk_config) && !empty(DESTDIR) && !empty(CPPFLAGS:M-nostdinc)
CPPFLAGS:=	${CPPFLAGS:tW:S,-nostdinc -idirafter ${DESTDIR}/usr/include,,}
.endif

# A Makefile may have a WRAPPER of its own, which means something else.
.if !empty(mk_assigned:MWRAPPER)
mk_wrapper=	${WRAPPER}
.endif

.include "core.mk"
.MAIN: all

.if !defined(mk_describing)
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
mk_plan!=	${mk_plan_command} ${mk_assignments}; . "${mk_lib}"/tools.sh
.if empty(mk_plan:M*.mk)
.error There are no rules to go by
.endif
.if empty(mk_plan:Msupplied)
mk_unless_built=	0
.endif
.for file in ${mk_plan:M*.mk}
.include "${file}"
.endfor
.for file in ${mk_plan:Munread\:*:C/^unread.//} ${mk_stale_lists}
mk_header_lists:=	${mk_header_lists:N${file}}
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
.if defined(.PARSEDIR) && defined(mk_known_notes) && !empty(mk_plan:Mhands-notes)
mk_notes=	${mk_known_notes}
mk_notes_from=	${mk_real_here}
.export mk_notes mk_notes_from
.endif

# These makes remove the target of a failed recipe, even if the recipe refused to touch it.
.if !empty(mk_guarded)
.PRECIOUS: ${mk_guarded}
.endif
# They count whole seconds, so no prerequisite would force a file that was written just now. A phony
# target is forced, but takes no suffix rule; so an object is given an old date instead.
mk_redone=	${mk_plan:Mredo\:*:C/^redo.//}
.for file in ${mk_redone:N*.o} ${mk_stale_guarded}
.PHONY: ${file}
.endfor
.for file in ${mk_redone:M*.o}
${file}: mk-redo-${file}
.PHONY: mk-redo-${file}
mk-redo-${file}:
	@touch -c -t 197001030000 ${file}
.endfor

mk_role=	${mk_plan:Mreports}${mk_plan:Mcounts}
.for label in ${mk_labels}
.if empty(mk_role)
mk_lead_${label}=	@echo "${mk_title_${label}}";
.else
mk_lead_${label}=	${mk_step_${mk_role}} ${label} "$@";
.endif
mk_say_${label}=	${mk_quiet:0=${mk_lead_${label}}}
.endfor
.if !empty(mk_role) && !empty(mk_quiet)
mk_began=	${mk_no_line}
mk_ended=	${mk_no_line}
.endif
.if !empty(mk_plan:Mdry)
mk_write_began=	${mk_no_line}
mk_write_ended=	${mk_no_line}
mk_settle=	${mk_no_line}
.endif
.if empty(EXPLAIN:N0:N[Nn]o)
mk_explain=	${mk_no_line}
.elif defined(.PARSEDIR)
mk_explain=	+@${mk_run} explain $@ ''${mk_reason_$@:Q} ${.OODATE:[1..500]:@v@${v:Q}@}
.else
mk_explain=	+@${mk_run} explain $@ ''${mk_reason_$@:Q} $?
.endif
.if !empty(mk_plan:Mcolours)
mk_colouring=	mk_in_colour ${mk_empty}
.endif

.if !empty(mk_plan:Mowns*)
mk_sharing=	${mk_share_report}
.PHONY: mk-report mk-report-all mk-mark-terminal
.END: mk-report
mk-report mk-report-all:
	${mk_end_report}
# Under -k without -j, a failure is followed by the other prerequisites, and by nothing else.
.if !empty(mk_plan:Mkeep-going) && !defined(.MAKE.JOBS)
all: mk-report-all
.endif
.if defined(.PARSEDIR)
.ERROR: mk-report
# Under -j, only these recipes are not relayed, and so can tell a terminal.
.if defined(.MAKE.JOBS) && !empty(mk_plan:Mrelays)
.BEGIN: mk-mark-terminal
.INTERRUPT: mk-report
mk-mark-terminal:
	@${mk_reporting} mk_mark_terminal
.endif
.endif
.endif

# These recipes run under -n too, which takes bmake more than a plus sign.
.if defined(.PARSEDIR)
${mk_recursive} mk-install-strip mk-dist mk-distcheck: .MAKE
.endif
.endif
.endif
