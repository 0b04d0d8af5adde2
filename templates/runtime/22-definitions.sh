# Definitions for the C headers, and exports for Makefile.config.

mkc_export() { eval "$1=\$2" && case $1 in mkc_*) ;; *) mkc_exports="$mkc_exports $1" ;; esac; }
mkc_append() { eval "mkc_export $1 \"\${$1:+\$$1 }\$2\""; }
mkc_append_path() { mkc_quote "$3" && mkc_append "$1" "$2$mkc_out"; }
mkc_symbol() { case $1 in mkc_*) ;; *) eval "mkc_symbol_$1=\$2" && mkc_symbols="$mkc_symbols $1" ;; esac; }
mkc_undefine() { mkc_symbol "$1" ''; }
mkc_define() { eval "$1=\$2" && mkc_quote_c "$2" && mkc_symbol "$1" " $mkc_out"; }
mkc_define_tokens() { eval "$1=\$2" && mkc_replace "$2" "$mkc_nl" ' ' && mkc_symbol "$1" " $mkc_out"; }
mkc_publish() { mkc_define "$1" "$2" && mkc_export "$1" "$2"; }

mkc_result() {
	mkc_export "$1" "$2"
	if [ "$2" = yes ]; then mkc_symbol "$1" ' "yes"'; else mkc_undefine "$1"; fi
}

# mkc_decide ANSWER NAME...: like mkc_result, but the builder's own answer wins.
mkc_decide() {
	mkc_key=$1 && shift
	for mkc_word do eval "mkc_result $mkc_word \"\${mkc_arg_$mkc_word:-$mkc_key}\""; done
}

mkc_holds() { shift && test "$@"; }
mkc_define_if() { if mkc_holds "$@"; then mkc_define "$1" yes; else mkc_undefine "$1"; fi; }
mkc_undefine_if() { ! mkc_holds "$@" || mkc_undefine "$1"; }
mkc_decide_if() { if mkc_holds "$@"; then mkc_decide yes "$1"; else mkc_decide no "$1"; fi; }

# Empties a variable, unless it has another owner.
mkc_clear() {
	case " $mkc_shared " in *" $1 "*) mkc_exports="$mkc_exports $1" ;; *) mkc_export "$1" '' ;; esac
}
