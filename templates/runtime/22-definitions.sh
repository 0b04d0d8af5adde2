# Definitions for the C headers, and exports for Makefile.config.

mc_set() { eval "$1=\$2" && case $1 in mc_*);; *) mc_exports="$mc_exports $1";; esac; }
mc_add() { eval "mc_set $1 \"\${$1:+\$$1 }\$2\""; }
mc_add_path() { mc_quote "$3" && mc_add "$1" "$2$mc_out"; }
mc_symbol() { case $1 in mc_*);; *) eval "mc_symbol_$1=\$2" && mc_symbols="$mc_symbols $1";; esac; }
mc_undef() { mc_symbol "$1" ''; }
mc_def() { eval "$1=\$2" && mc_quote_c "$2" && mc_symbol "$1" " $mc_out"; }
mc_def_tokens() { eval "$1=\$2" && mc_swap "$2" "$mc_nl" ' ' && mc_symbol "$1" " $mc_out"; }
mc_publish() { mc_def "$1" "$2" && mc_set "$1" "$2"; }

mc_result() {
	mc_set "$1" "$2"
	if [ "$2" = yes ]; then mc_symbol "$1" ' "yes"'; else mc_undef "$1"; fi
}

# mc_decide ANSWER NAME...: like mc_result, but the builder's own answer wins.
mc_decide() {
	mc_key=$1 && shift
	for mc_word do eval "mc_result $mc_word \"\${mc_arg_$mc_word:-$mc_key}\""; done
}

mc_holds() { shift && test "$@"; }
mc_def_if() { if mc_holds "$@"; then mc_def "$1" yes; else mc_undef "$1"; fi; }
mc_undef_if() { ! mc_holds "$@" || mc_undef "$1"; }
mc_decide_if() { if mc_holds "$@"; then mc_decide yes "$1"; else mc_decide no "$1"; fi; }

# Empties a variable, unless it has another owner.
mc_clear() {
	case " $mc_shared " in *" $1 "*) mc_exports="$mc_exports $1";; *) mc_set "$1" '';; esac
}
