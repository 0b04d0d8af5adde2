# Reading the template of a CONFIG_HEADER. That is done as the script starts, so an edit takes
# effect with no help from mkconfigure, unless it asks for a probe that this script lacks.
#
# mkconfigure sets these lists:
#   mc_known_names      the names that the script may set, and SYNONYM:NAME for Autoconf's names
#   mc_probed_names     the names for which it would add a probe, beside HAVE_X, SIZEOF_X, ALIGNOF_X
#
# Needs: config-header

# mc_read_template VARIABLE TEMPLATE PREFIX ALIASES ORIGINAL: sets the variable to commands that
# print the header. Each alias is NEW:OLD. The original is the text that mkconfigure saw; it also
# serves a script that has been parted from its template.
mc_read_template() {
	mc_template_file=$2 mc_template_text=''
	case $2 in /*) ;; *) mc_template_file=$SRC/$2 ;; esac
	if [ -e "$mc_template_file" ]; then
		[ -f "$mc_template_file" ] && [ -r "$mc_template_file" ] ||
			mc_die "cannot read the template $2"
		mc_template_text=$(mc_clean_text "$mc_template_file")
	fi
	# It may also be in UTF-16 on a system with no iconv.
	if [ -z "$mc_template_text" ] && { [ ! -e "$mc_template_file" ] || ! mc_which iconv; }; then
		mc_template_text=$5
	fi
	mc_template_text=$(mc_lines "$5" "$mc_esc" "$mc_template_text" | mc_translate_template "$@")
	case $? in
	0) mc_store "$1" "$mc_template_text" ;;
	75)
		# Nothing has been written yet, so make can run mkconfigure and try again.
		printf 'configure: error: %s %s; run mkconfigure\n' "$2:$mc_template_text" \
			'is new or has a new comment, and this configure has no probe for it' >&2
		exit 75
		;;
	*) mc_die "cannot read the template $2" ;;
	esac
}

# Reads the original, a line with an escape character, and the template as it is now. Prints the
# commands, or else "LINE: NAME" for a name that needs mkconfigure, and then ends with status 75.
# src/header/template.ts reads templates by the same rules, to plan the probes.
mc_translate_template() {
	file=$2 prefix=$3 aliases=$4 known=$mc_known_names probed=$mc_probed_names \
		awk "$mc_awk_header_template"
}

# mc_write_templated OUTPUT TEMPLATE COMMANDS
mc_write_templated() {
	case $2 in /*) ;; *) set -- "$1" "$SRC/$2" "$3" ;; esac
	[ ! -f "$2" ] || mc_use_template "$2" "$1"
	mc_output "$1" "$(mc_evaluate "$3")"
}
