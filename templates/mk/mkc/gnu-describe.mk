# Prints the variables for the generator, and stops; see describe.mk.

ifdef mk_has_read_all
mk_makefiles:=	$(wildcard $(filter-out ${mk_lib}/% %/mkc/describe.mk,${MAKEFILE_LIST}))
mk_test_names=	$(basename ${TESTS} \
		  $(patsubst ${mk_source}/%,%,$(wildcard $(addprefix ${mk_source}/,${TESTS}))))
mk_used:=	$(sort $(foreach mk_name,$(filter USES USES_%,${.VARIABLES}),${${mk_name}}))

define mk_line

mk:
endef
mk_names:=	$(sort $(filter ${mk_described} \
		  $(addsuffix _%,${mk_flag_kinds} ${mk_settings}),${.VARIABLES}))
$(info $(foreach mk_name,${mk_names},${mk_line}${mk_name}=${${mk_name}})${mk_line}end)
$(error The description ends here)
endif
