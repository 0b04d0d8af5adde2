# The generator: reads a folder's variables, and writes plain rules that any make can follow.
# The files of this folder are one program. A function's locals follow its parameters.
#
#   purpose    build, reuse or tidy, as plan.sh has it; or note, to print only the folder's note
#   writing    always, if_stale or never: whether the rules go in .mk, or else in "temporary"
#
# ALL is the target that stands for what this folder builds.

{ input_lines[NR] = $0 }
/^mk:/ { read_variable(substr($0, 4)) }

END {
	IS_AUTOMAKE = is_set("mk_module_automake")
	ALL = IS_AUTOMAKE ? "mk-here" : "mk-all"
	read_system()
	read_languages()
	read_tool_defaults()
	read_targets()
	read_bundles()
	name_objects()
	list_installs()
	make_note()
	if (purpose == "note") {
		print_note()
		exit
	}

	read_own_note()
	write_defaults()
	write_folders()
	write_generated_sources()
	write_grammars()
	write_objects()
	write_links()
	write_bundles()
	write_tests()
	write_documents()
	write_installs()
	write_phases()
	write_standard_targets()
	write_closing_variables()
	write_target_kinds()
	save_rules()
}

# A mistake must not keep a tree from being cleaned, so the caller goes on as best it can.
function fail(message) {
	if (purpose == "note" || message in has_warned)
		return
	has_warned[message]
	print "make: " (purpose == "tidy" ? "warning: " : "") message | "cat >&2"
	if (purpose != "tidy")
		exit 1
}
