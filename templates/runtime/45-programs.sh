# DEFAULT_PROG.
#
# Needs: exports

# mc_default_program VARIABLE name|path|tool|tool-path FOLDERS FOUND MISSING COMMAND...
# A command may have arguments. Fails if the variable had no value, and none is found.
mc_default_program() {
	mc_choice_name=$1 mc_choice_form=$2 mc_choice_folders=$3 mc_choice_found=$4
	mc_choice_value=$5
	shift 5
	mc_choice_cache=ac_cv_prog_$mc_choice_name
	case $mc_choice_form in *path) mc_choice_cache=ac_cv_path_$mc_choice_name ;; esac
	mc_get "$mc_choice_name"
	case $mc_choice_form:$mc_value in path:[!/]*) mc_value='' ;; esac
	[ -n "$mc_value" ] || mc_get "$mc_choice_cache"
	if [ -n "$mc_value" ]; then
		mc_choice_value=$mc_value mc_choice_status=0
	else
		mc_choice_path=$PATH
		PATH=${mc_choice_folders:-$PATH}
		mc_find_command "$@"
		mc_choice_status=$?
		PATH=$mc_choice_path
	fi
	mc_store "$mc_choice_name" "$mc_choice_value"
	mc_store "$mc_choice_cache" "$mc_choice_value"
	mc_export_for_make "$mc_choice_name"
	mc_log '' "$mc_choice_name=$mc_choice_value"
	mc_say "checking for ${1%% *}... ${mc_choice_value:-no}"
	return "$mc_choice_status"
}

# Sets mc_choice_value, if one is found.
mc_find_command() {
	for mc_choice_command do
		mc_choice_program=${mc_choice_command%% *}
		if [ "${mc_choice_form%-path}" = tool ] && mc_which_tool "$mc_choice_program"; then
			[ "$mc_choice_form" = tool-path ] || mc_program=${mc_program##*/}
			mc_choice_command=$mc_program${mc_choice_command#"$mc_choice_program"}
		elif ! mc_which "$mc_choice_program"; then
			continue
		elif [ "${mc_choice_form#tool-}" = path ]; then
			mc_choice_command=$mc_program
		fi
		mc_choice_value=${mc_choice_found:-$mc_choice_command}
		return 0
	done
	return 1
}
