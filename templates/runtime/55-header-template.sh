# Turning the template of a CONFIG_HEADER into commands for mc_write_header. The script does this as
# it runs, so an edit needs no mkconfigure, unless it asks for a probe that this script lacks.
#
# mkconfigure sets these lists:
#   mc_known_names      the names that the script may set, and SYNONYM:NAME for Autoconf's names
#   mc_probed_names     the names for which it would add a probe, beside HAVE_X, SIZEOF_X, ALIGNOF_X
#
# Needs: config-header

# mc_read_template VARIABLE TEMPLATE PREFIX ALIASES ORIGINAL: sets the variable to commands that
# print the header. Each alias is NEW:OLD. ORIGINAL is the template's text as mkconfigure saw it.
# This runs as the script starts, so that a missing probe stops it before anything is written.
mc_read_template() {
	mc_template_file=$2 mc_template_text=''
	case $2 in /*) ;; *) mc_template_file=$SRC/$2 ;; esac
	if [ -e "$mc_template_file" ]; then
		[ -f "$mc_template_file" ] && [ -r "$mc_template_file" ] ||
			mc_die "cannot read the template $2"
		mc_template_text=$(mc_clean_text "$mc_template_file")
	fi
	# The original stands in for a missing template, and for one in UTF-16 where there is no iconv.
	if [ -z "$mc_template_text" ] && { [ ! -e "$mc_template_file" ] || ! mc_which iconv; }; then
		mc_template_text=$5
	fi
	mc_template_text=$(mc_lines "$5" "$mc_esc" "$mc_template_text" |
		mc_translate_template '' "$2" "$3" "$4")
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

# mc_translate_template FLAVOUR [TEMPLATE PREFIX ALIASES]: reads the original, a line with an escape
# character, and the template as it is now. Prints the commands, or else "LINE: NAME" for a name
# that needs mkconfigure, and then ends with status 75. An empty flavour is told from the template.
# src/header/template.ts reads templates by the same rules, to plan the probes.
mc_translate_template() {
	flavour=$1 file=$2 prefix=$3 aliases=$4 known=$mc_known_names probed=$mc_probed_names \
		awk "$mc_awk_header_template"
}
