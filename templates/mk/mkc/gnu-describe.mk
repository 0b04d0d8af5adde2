# Read after a Makefile by a second GNU make: prints its variables for the generator, and stops.

ifdef mk_plan_command
mk_makefiles:=	$(wildcard $(filter-out ${mk_lib}/% %/gnu-describe.mk,${MAKEFILE_LIST}))
include ${mk_lib}/described.mk

define mk_line

mk:
endef
mk_names:=	$(sort $(filter ${mk_described} $(addsuffix _%,${mk_settings}),${.VARIABLES}))
$(info $(foreach mk_name,${mk_names},${mk_line}${mk_name}=${${mk_name}})${mk_line}end)
endif
$(error The description ends here)
