# What GNU make and BSD make cannot say in the same words. bsd.mk is the twin of this file.

ifndef mk_make
mk_make:=	gnu
mk_lib:=	$(patsubst %/,%,$(dir $(lastword ${MAKEFILE_LIST})))
mk_config:=	$(firstword $(filter Makefile.config %/Makefile.config,${MAKEFILE_LIST}))
mk_top:=	$(patsubst %/,%,$(dir ${mk_config}))

# A Makefile's lists never come from the builder's environment.
$(foreach name,PROG PROGS LIB SRCS OBJS SUBDIR TESTS CONF INCL EMBED SCRIPTS MODULES CLEANFILES,\
  $(if $(filter environment,$(origin ${name})),$(eval ${name}=)))

mk_lacks_config=	$(or ${mk_config},$(wildcard configure configure.in),\
			  $(if $(wildcard ${TOP}/Makefile.config),,$(wildcard ${TOP}/configure ${TOP}/configure.in)))
ifeq (${BLDDIR},)
ifneq ($(and ${mk_lacks_config},$(filter-out clean cleandir distclean configure help,$(or ${MAKECMDGOALS},all))),)
$(error This tree is not configured: run ./configure first)
endif
$(sort Makefile.config $(patsubst ./%,%,${TOP}/Makefile.config)): ;
endif

mk_has_install=	$(if ${INSTALL},yes,no)
mk_recurse=	$(if $(strip ${SUBDIR}),${mk_enter_subdirs})
mk_make_again=	${MAKE} $(if ${mk_quiet},--no-print-directory)
mk_free_verbs=	$(filter-out ${PROG} ${PROGS},${mk_verbs})

include ${mk_lib}/core.mk

.DEFAULT_GOAL:=	all
${mk_free_verbs}: %: mk-%

# One run cannot clean and build at once.
ifneq ($(and $(filter clean cleandir distclean,${MAKECMDGOALS}),$(word 2,${MAKECMDGOALS})),)
.NOTPARALLEL:
endif

# Looking for ways to make what is never made takes most of the time of a make with nothing to do.
$(wildcard ${TOP}/mk/build.*.mk ${mk_lib}/*.mk): ;
%:: %,v
%:: RCS/%,v
%:: RCS/%
%:: s.%
%:: SCCS/s.%
%.c: %.w
%.c: %.w %.ch
endif
