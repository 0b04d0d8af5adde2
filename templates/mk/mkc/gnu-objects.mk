# The rules that take a loop over the sources, for GNU make. bsd-objects.mk is the twin of this file.

ifndef mk_has
include ${mk_lib}/objects.mk

# Sources that are named by their full path still have their objects in the build tree.
mk_local=	$(patsubst ${SRCDIR}/%,${mk_top}/%,$1)
mk_has=		$(filter $(addprefix %,$1),$2)
mk_unique=	$(if $(filter $(words $1),$(words $(sort $1))),$1,$(sort $1))

# A spec is compiled with its body; a grammar, a scanner and a header for moc become sources first.
mk_compiled=	$(filter-out %.h %.hpp %.l %.y $(patsubst %.adb,%.ads,$(filter %.adb,$1)),$1) \
		$(patsubst %,.mk/%.c,$(call mk_has,.l .y,$1))
mk_objects_of=	$(addsuffix .o,$(basename $(call mk_compiled,$(call mk_local,$1))))
mk_driver_of=	$(or $(filter CC CXX FC ADA,$(subst ",,${PROG_LINKER_TYPE})),$(if $(call mk_has,.adb .ads,$1),ADA),\
		  $(if $(call mk_has,.cc .cpp .cxx,$1),CXX),$(if $(call mk_has,.f .f90,$1),FC),CC)
mk_runtimes_of=	$(if $(call mk_has,.m,$1),-lobjc) \
		$(if $(filter FC,$(call mk_driver_of,$1)),,$(if $(call mk_has,.f .f90,$1),-lgfortran))

mk_resources:=	$(if $(filter windows,${mk_system}),${WINRES})
mk_extras:=	${MOC_HDRS:%=.mk/%.moc.cpp} ${EMBED:%=.mk/%.embed.c}
mk_main:=	$(call mk_unique,${SRCS} $(call mk_has,${mk_suffixes},${SRCS_GENERATED})) ${mk_resources} ${mk_extras}
mk_test_sources:=	$(call mk_has,.c .cc .cpp .cxx,${TESTS})
mk_sources_of=	$(if $(filter $1,${PROGS}),$(or ${SRCS_$1},$1.c) ${mk_resources} ${mk_extras},$(or ${SRCS_$1},${mk_main}))
mk_listed:=	$(sort $(call mk_local,${mk_main} ${mk_test_sources} $(foreach p,${PROG} ${PROGS},$(call mk_sources_of,$p))))
mk_sources:=	$(call mk_compiled,${mk_listed})
mk_objects:=	$(addsuffix .o,$(basename ${mk_sources}))
mk_main_objects:=	$(call mk_unique,$(call mk_objects_of,${mk_main}) ${OBJS})
mk_main_link=	${mk_link_$(call mk_driver_of,${mk_main})}
mk_main_runtimes=	$(call mk_runtimes_of,${mk_main})

mk_unknown:=	$(filter-out $(addprefix %,${mk_suffixes} .rc),${mk_sources})
mk_twice:=	$(if $(filter $(words ${mk_objects}),$(words $(sort ${mk_objects}))),,\
		  $(foreach o,$(sort ${mk_objects}),$(if $(word 2,$(filter $o,${mk_objects})),$o)))
$(if ${mk_unknown},$(error No language is known for $(firstword ${mk_unknown})))
$(if $(strip ${mk_twice}),$(error Two sources would both make $(firstword ${mk_twice})))
$(if ${VARIANT},$(if ${mk_variant_${VARIANT}},,$(error VARIANT is debug, release, profile or sanitize, not ${VARIANT})))

mk_bits=	$(if $(findstring 86-,${HOST}),32,64)
mk_relative=	$(patsubst -I%,%,$(filter-out -I/% -I'% -I"% -I,$(filter -I%,${CPPFLAGS} ${CFLAGS} ${CXXFLAGS})))
mk_source_paths=	$(if $(filter-out .,${mk_source}),$(patsubst %,-I${mk_source}/%,$(call mk_unique,${mk_relative})) -iquote .)
mk_ada_paths=	$(foreach d,$(sort $(dir $(call mk_has,.adb .ads,${mk_listed}))),-I${mk_source}/$d -I$d)
mk_ada_units=	$(sort $(basename $(call mk_has,.adb .ads,${mk_listed})))
mk_c_paths=	$(filter -I/% -I.%,${CFLAGS})
mk_object_flags=	$(foreach o,${mk_objects} ${OBJS},${CFLAGS_$o})
mk_program_libs=	$(foreach p,${PROG} ${PROGS},${LIBS_$p})
mk_own_folders=	$(firstword $(filter-out -L/% -L'/%,$(filter -L%,${mk_all_libs})) $(filter -L${BLDDIR}%,${mk_all_libs}))
mk_is_gui=	$(if $(filter GUI,$(subst g,G,$(subst u,U,$(subst i,I,$(subst ",,$(subst ',,${PROG_TYPE})))))),yes,no)

$(patsubst %.c,%.o,$(filter-out .mk/%,$(filter %.c,${mk_sources}))): %.o: %.c
$(foreach s,$(filter-out %.c .mk/%,${mk_sources}),$(eval $(basename $s).o: $s ; $${mk_compile$(suffix $s)} $$<))

# mk_generated INPUT ENDING TOOL
define mk_generated
.mk/$1$2: $1 .mk/compile ; $${mk_generate} $1 $$< $3
.mk/$1$(basename $2).o: .mk/$1$2
	$${mk_compile$(suffix $2)} -I$(dir $1) -I${mk_source}/$(dir $1) $$<
endef
$(foreach s,$(filter %.y,${mk_listed}),$(eval $(call mk_generated,$s,.c,$${YACC} $${YFLAGS})))
$(foreach s,$(filter %.l,${mk_listed}),$(eval $(call mk_generated,$s,.c,$${LEX} $${LFLAGS})))
$(foreach s,${MOC_HDRS},$(eval $(call mk_generated,$s,.moc.cpp,$${MOC} $$(filter -D% -I%,$${CPPFLAGS} $${CXXFLAGS}))))
$(foreach s,${EMBED},$(eval $(call mk_generated,$s,.embed.c)))

mk_made_headers:=	$(patsubst %,.mk/%.h,$(filter %.y,${mk_listed})) ${EMBED:%=.mk/%.embed.h}
${mk_made_headers}: %.h: %.c ;
${mk_objects} ${OBJS}: .mk/compile ${mk_made_headers}
mk-stamps: $(filter-out $(addprefix %,${mk_suffixes}),${SRCS_GENERATED})

# Ada and Fortran compilers list no dependencies. A Fortran module comes before its users in SRCS.
$(call mk_objects_of,$(call mk_has,.adb .ads,${mk_listed})): $(call mk_has,.adb .ads,${mk_listed})
$(foreach o,$(call mk_objects_of,$(filter %.f90,${mk_main} $(foreach p,${PROGS},${SRCS_$p}))),\
  $(if $(filter $o,${mk_earlier}),,$(eval $o: $(lastword ${mk_earlier}))$(eval mk_earlier+= $o)))

# mk_program FILE SOURCES OBJECTS FLAGS LIBS
define mk_program
$1: $(call mk_unique,$(call mk_objects_of,$2) $3) .mk/link
	$${mk_say_LD}$${mk_link_$(call mk_driver_of,$2)} $4 -o $$@ $(call mk_unique,$(call mk_objects_of,$2) $3) \
	  $5 $${LIBS} $(call mk_runtimes_of,$2) $${mk_search}
endef
mk_test_programs:=	$(addsuffix .test${EXECSUFFIX},$(basename ${mk_test_sources}))
mk_tests:=	${mk_test_programs} $(filter-out ${mk_test_sources},${TESTS})
$(foreach s,${mk_test_sources},$(eval $(call mk_program,$(basename $s).test${EXECSUFFIX},$s,,,$${mk_test_library})))
mk-tests: ${mk_test_programs}

mk_lists:=	$(addsuffix .d,${mk_sources}) $(foreach s,.c .cc .cpp .cxx,${OBJS:.o=$s.d})
mk_made+=	${mk_objects} ${mk_lists} ${mk_test_programs} ${mk_ada_units:%=%.ali}
${mk_lists}: ;
-include $(wildcard ${mk_lists})

# tcc does not write the empty rules that let a header be deleted.
ifeq (${CC_ID},tcc)
%.h: ;
endif
endif

ifneq (${mk_wants_programs},${mk_has_programs})
mk_has_programs:=	${mk_wants_programs}
$(foreach p,${PROG} ${PROGS},$(eval $(call mk_program,$p${EXECSUFFIX},$(call mk_sources_of,$p),\
  $(if $(filter $p,${PROG}),${OBJS}),$${mk_type_flags},$${LIBS_$p})))
endif
