# Writing C headers of definitions. A header is a list of commands that print it: mc_put_ functions
# for its definitions, and printf for a template's other text.
#
# TOKENS is what follows the name in a #define, and is empty for a name that is not defined.
# LEAD is the line's "#" with the blanks around it.

# mc_write_header OUTPUT TEMPLATE COMMANDS: the commands run in a subshell. TEMPLATE is the file
# that they were made from, for make to watch; it may be empty.
mc_write_header() {
	case $2 in '' | /*) ;; *) set -- "$1" "$SRC/$2" "$3" ;; esac
	[ ! -f "$2" ] || mc_use_template "$2" "$1"
	mc_output "$1" "$(mc_evaluate "$3")"
}

# mc_each_symbol COMMAND...: runs the command for each symbol, in the order of their names, with
# NAME TOKENS after its own arguments.
mc_each_symbol() {
	for mc_writer_name in $(mc_sorted "$mc_symbols"); do
		mc_get "mc_symbol_$mc_writer_name"
		"$@" "$mc_writer_name" "$mc_value"
	done
}

mc_put_notice() { echo '/* Written by configure. */'; }

# mc_put_definition LEAD NAME TOKENS: Autoconf's form, with no line end.
mc_put_definition() {
	if [ -n "$3" ]; then
		printf %s "$1define $2$3"
	else
		printf %s "/* $1undef $2 */"
	fi
}

# mc_put_guarded NAME TOKENS: BSDBuild's form, in which an earlier #define of the name wins.
mc_put_guarded() {
	mc_spell_guarded "$1" "$2"
	printf %s "$mc_value"
}

# mc_spell_guarded NAME TOKENS: sets mc_value to the lines that mc_put_guarded prints.
mc_spell_guarded() {
	if [ -n "$2" ]; then
		mc_value="#ifndef $1$mc_nl#define $1$2$mc_nl#endif$mc_nl"
	else
		mc_value="#undef $1$mc_nl"
	fi
}
