# Read after a Makefile by a second GNU make: prints its variables for the generator, and stops.

ifdef mk_plan_command
mk_makefiles:=	$(wildcard $(filter-out ${mk_lib}/% %/gnu-describe.mk,${MAKEFILE_LIST}))
include ${mk_lib}/described.mk

$(foreach v,$(sort ${mk_described} $(filter $(addsuffix _%,${mk_settings}),${.VARIABLES})),\
  $(if $(filter undefined,$(origin $v)),,$(info mk:$v=${$v})))
$(info mk:end)
endif
$(error The description ends here)
