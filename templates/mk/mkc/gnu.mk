# What only GNU make can say: how to run the generator while parsing. See bsd.mk for the others.

ifndef mk_lib
mk_lib:=	$(patsubst %/,%,$(dir $(lastword ${MAKEFILE_LIST})))
mk_makefile:=	$(firstword $(filter-out ${MAKEFILES},${MAKEFILE_LIST}))
mk_config:=	$(firstword $(filter Makefile.config %/Makefile.config,${MAKEFILE_LIST}))
mk_goals=	${MAKECMDGOALS}
mk_this_make=	${MAKE_COMMAND}
mk_make_flags=	${MFLAGS} $(addprefix -I ,${.INCLUDE_DIRS})
mk_make_again=	${MAKE} $(if ${mk_quiet},--no-print-directory)
mk_here=	${CURDIR}
mk_listed_here=	${CURDIR}
mk_located=	$$<
mk_nothing=	+@
mk_always=	mk-force

mk_quote=	'$(subst ','\'',$1)'
mk_quoted_trees=	$(call mk_quote,${SRCDIR}) $(call mk_quote,${BLDDIR}) \
			$(call mk_quote,${mk_templates})
mk_quoted_prefix=	$(call mk_quote,${PREFIX})
mk_destination=	$(call mk_quote,${DESTDIR})
mk_assignments=	$(foreach v,$(if ${MAKEOVERRIDES},${.VARIABLES}),\
		  $(if $(findstring command,$(origin $v)),$(call mk_quote,$v=$(value $v))))
# A Makefile may have a WRAPPER of its own, which means something else.
mk_wrapper=	$(if $(findstring command,$(origin WRAPPER)),${WRAPPER})

include ${mk_lib}/core.mk
.DEFAULT_GOAL:=	all

ifndef mk_describing
mk_plan:=	$(shell ${mk_plan_command} ${mk_assignments}; . "${mk_lib}"/tools.sh)
mk_rules:=	$(filter %.mk,${mk_plan})
$(if ${mk_rules},,$(error There are no rules to go by))
mk_planned=	$(patsubst $1:%,%,$(filter $1:%,${mk_plan}))
mk_unless_built:=	$(if $(filter supplied,${mk_plan}),,0)
-include ${mk_rules}
mk_header_lists:=	$(filter-out $(call mk_planned,unread) ${mk_stale_lists},${mk_header_lists})
# make copies MAKEFILE_LIST for each file that it reads, so meanwhile a short one hides it.
mk_read:=	${MAKEFILE_LIST}
$(foreach MAKEFILE_LIST,-,$(eval -include $${mk_header_lists}))
MAKEFILE_LIST:=	${mk_read}
$(if $(filter temporary,${mk_plan}),$(shell rm -r $(dir ${mk_rules})))
$(call mk_planned,redo): mk-force
ifneq ($(and $(filter hands-notes,${mk_plan}),${mk_known_notes}),)
export mk_notes=	${mk_known_notes}
export mk_notes_from=	${CURDIR}
endif

# A goal may have flags of its own, as in "debug: CFLAGS+=-g". Only a recipe sees those, so the
# one that every object waits for compares them with the flags that the generator was told.
mk_same=	$(and $(findstring x$1,x$2),$(findstring x$2,x$1))
mk_flags_now=	$(strip ${mk_flags})
mk_goal_flags=	$(if $(call mk_same,${mk_flags_now},$(strip ${mk_told})),,${mk_flags_now})
mk_last_flags=	$(if $(wildcard .mk/goal),$(shell cat .mk/goal))
mk_goal_is_new=	$(and $(or ${mk_goal_flags},$(if $(filter reuse,${mk_plan}),,yes)),\
		  $(if $(call mk_same,${mk_goal_flags},${mk_last_flags}),,yes))
mk_note_goal=	@printf '%s\n' $(call mk_quote,${mk_goal_flags}) >.mk/goal && touch $@
mk_when_ready=	$(if ${mk_goal_is_new},${mk_note_goal},${mk_nothing})

mk_role:=	$(filter reports counts,${mk_plan})
mk_say=		$(if ${mk_role},${mk_step_${mk_role}} $1 "$@"; ,$(info ${mk_title_$1})@)
$(foreach v,${mk_labels},$(eval mk_say_$v=$$(if $${mk_quiet},$$(call mk_say,$v))))
mk_colouring:=	$(if $(filter colours,${mk_plan}),mk_in_colour )

# Either make names only so many of the newer prerequisites, as a command's length has a limit.
mk_explain=	$(if $(filter-out 0 no No,${EXPLAIN}),$(info $(shell ${mk_run} explain $@ \
		  $(call mk_quote,${mk_reason_$@}) \
		  $(foreach v,$(wordlist 1,500,$?),$(call mk_quote,$v)))))

mk_began=	$(if $(and ${mk_role},${mk_quiet}),,${mk_write_began})
mk_ended=	$(if $(and ${mk_role},${mk_quiet}),,${mk_write_ended})
mk_settle=	$(if $(realpath .mk/journal),@${mk_run} settle)
ifneq ($(filter dry,${mk_plan}),)
$(foreach v,write_began write_ended settle,$(eval mk_$v=))
endif

# Under -n, make runs any recipe that names it. Only ours may run for a count.
ifeq (${mk_role},counts)
mk_shell:=	${SHELL}
override SHELL=	$(if $(filter-out ${mk_recursive},$@),true,${mk_shell})
endif

# The second rule of a pair waits for the first, and under -k runs even if that has failed.
ifneq ($(filter owns:%,${mk_plan}),)
mk_report_end:=	$(if $(filter test check regress,${mk_goals}),mk-report-tests,mk-report)
mk_report_jobs:=	$(patsubst owns:%,%.jobs,$(filter owns:%,${mk_plan}))
mk_sharing=	${mk_share_report}
.PHONY: mk-report mk-report-tests mk-test-programs
all: $(filter mk-report,${mk_report_end})
mk-test mk-check mk-regress ${mk_test_steps}: $(filter mk-report-tests,${mk_report_end})
mk-report:: mk-all
mk-report-tests:: all regress-subdir mk-test-programs
${mk_report_end}::
	$(if $(realpath ${mk_report_jobs}),${mk_end_report})
endif

# The make that generates an editor's headers may come to a folder by two ways.
ifeq (${mk_listing},headers)
.NOTPARALLEL:
endif

# An unconfigured tree may still be cleaned.
ifeq (${BLDDIR},)
$(sort Makefile.config $(patsubst ./%,%,${TOP}/Makefile.config)): ;
endif

# Looking for ways to make what is never made would take most of the time of an idle make.
${mk_rules} ${mk_header_lists}: ;
%.mk:
%.config:
%akefile:
%:: %,v
%:: RCS/%,v
%:: RCS/%
%:: s.%
%:: SCCS/s.%
%.c: %.w
%.c: %.w %.ch
endif
endif
