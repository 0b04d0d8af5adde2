# The generator: reads a folder's variables, and writes plain rules that any make can follow.
#
#     variables -> read -> one model of targets -> write -> .mk/rules.mk
#
# A function's locals follow its parameters. mkify leaves out the steps of modules that a tree
# does not have. tools.sh sets these:
#   task       one of the small jobs in END, or empty for the generator
#   purpose    build, reuse or tidy, as the plan has it; note, to print only the folder's note; or
#              package, to write only the files of its packages, in "temporary"
#   writing    always, if_stale or never: whether the rules go in .mk, or else in "temporary"

{ input_lines[NR] = $0 }

END {
	if (task == "adjust")
		adjust_assignments()
	else if (task == "messages")
		list_messages()
	else if (task == "summary")
		print_summary()
	else if (task == "tap")
		judge_tap()
	else if (task == "results")
		report_tests()
	else if (task == "survey")
		survey_folder()
	else if (task == "choose")
		choose_dist_files()
	else
		generate()
}

function generate() {
	read_makefile()
	make_model()
	if (purpose == "note")
		return print_note()
	if (purpose == "package")
		return write_packages()
	write_rules()
	save_rules()
}

# Libraries come first, and so have the first claim to an object's plain name.
function read_makefile() {
	read_variables()
	check_tree_paths()
	read_system()
	read_languages()
	read_folder()
	read_automake_folder()
	read_roff_default()
	read_libraries()
	read_declarations()
	read_automake_libraries()
	read_programs()
	read_automake_programs()
	read_tools()
	read_tests()
	read_automake_tests()
	select_tests()
	read_automake_settings()
}

function make_model() {
	name_libraries()
	name_bundles()
	find_sources()
	follow_libtool_habits()
	find_shared_uses()
	find_brought_flags()
	add_static_twins()
	name_objects()
	list_libraries()
	list_programs()
	list_bundles()
	list_data()
	list_filesets()
	list_pages()
	list_catalogues()
	list_documents()
	list_texinfos()
	list_perl()
	list_packages()
	sort_installs()
	note_dlls()
	make_note()
}

function write_rules() {
	read_own_note()
	write_defaults()
	write_folders()
	write_generated_sources()
	write_grammars()
	write_objects()
	write_editors_headers()
	write_archives()
	write_version_scripts()
	write_exports()
	add_library_aliases()
	write_dll_copies()
	write_links()
	write_automake_names()
	write_bundles()
	write_run()
	write_tests()
	write_driven_tests()
	write_suite()
	write_catalogues()
	write_documents()
	write_texinfos()
	write_perl()
	write_installs()
	write_package_installs()
	write_phases()
	write_standard_targets()
	write_automake_targets()
	write_dist_files()
	write_closing_variables()
	write_known_notes()
	write_target_kinds()
}

function write_packages() {
	read_own_note()
	find_packaged_libraries()
	write_pc_files()
	write_cmake_packages()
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
