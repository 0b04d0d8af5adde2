# MEXPORT and CONDITION: what makefiles compute with.
#
# Others read:
#   mc_make_texts         the names whose values are make's own text
#   mc_exported_as_NAME   for those, if it is set, the text to write in place of the value
#   mc_condition_marks    the names NAME_TRUE and NAME_FALSE

mc_export_for_make() {
	mc_exports="$mc_exports $*"
	mc_make_texts="$mc_make_texts $*"
}

# mc_condition NAME CONDITION...: the inside of [ ]. A makefile's SRCS${IF_NAME}+= then adds to
# SRCS, or to a variable that nothing reads. A template's line may start with @NAME_TRUE@.
mc_condition() {
	if mc_holds "$@"; then set -- "$1" '' _off; else set -- "$1" _off ''; fi
	mc_set "IF_$1" "$2"
	mc_set "UNLESS_$1" "$3"
	mc_store "$1_TRUE" "${2:+#}"
	mc_store "$1_FALSE" "${3:+#}"
}

# One that the script never reaches does not hold.
mc_start_conditions() {
	for mc_exports_name do
		mc_condition "$mc_exports_name" ''
		mc_condition_marks="$mc_condition_marks ${mc_exports_name}_TRUE ${mc_exports_name}_FALSE"
	done
}
