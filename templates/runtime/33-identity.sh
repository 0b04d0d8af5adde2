# A compiler's identity: one word that changes when its name leads to another compiler, version or
# target. The makefiles make it a part of each command that they record, and so build again.
#
# Needs: record

# mc_print_identity OUTPUT COMPILER...: the output is that of a run with -v. Only its lines about
# the compiler count, as the others name files of this run. A compiler that prints no such line is
# known by its program's checksum. This changes IFS, so it is for a subshell.
mc_print_identity() {
	mc_identity_text='' mc_identity_program=$2
	set -f
	IFS=$mc_nl
	for mc_identity_line in $1; do
		case $mc_identity_line in
		' '* | COLLECT_*) continue ;;
		*' version '[0-9]*) mc_identity_program='' ;;
		'Target: '* | 'Configured with: '* | mc_predefined\ *) ;;
		*) continue ;;
		esac
		mc_identity_text=$mc_identity_text$mc_identity_line$mc_nl
	done
	if [ -n "$mc_identity_program" ] && mc_which "$mc_identity_program"; then
		mc_identity_text=$mc_identity_text$(mc_checksum <"$mc_program")
	fi
	mc_identity_text=$(mc_lines "$mc_identity_text" | mc_checksum)
	mc_lines "${mc_identity_text%%[!0-9]*}"
}

# mc_ask_identity COMPILER...: for a compiler that no probe runs. Prints nothing if it is missing.
mc_ask_identity() {
	! mc_which "$1" || mc_print_identity "$("$@" -v 2>&1 </dev/null)" "$1"
}

# mc_export_identity VARIABLE: for the compiler that it names.
mc_export_identity() {
	mc_get "$1"
	mc_defuse "$mc_value"
	mc_value=$(mc_with_words "$mc_defused" mc_ask_identity)
	[ -z "$mc_value" ] || mc_set "mk_identity_$1" "$mc_value"
}
