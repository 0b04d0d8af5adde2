# Definitions for the C headers, and exports for Makefile.config.

m_set() { eval "$1=\$2" && case $1 in mkc_*);; *) mkc_exports="$mkc_exports $1";; esac; }
m_add() { eval "m_set $1 \"\${$1:+\$$1 }\$2\""; }
m_add_path() { m_quote "$3" && m_add "$1" "$2$mkc_out"; }
m_symbol() { case $1 in mkc_*);; *) eval "mkc_symbol_$1=\$2" && mkc_symbols="$mkc_symbols $1";; esac; }
m_undef() { m_symbol "$1" ''; }
m_def() { eval "$1=\$2" && m_quote_c "$2" && m_symbol "$1" " $mkc_out"; }
m_def_tokens() { eval "$1=\$2" && m_swap "$2" "$mkc_nl" ' ' && m_symbol "$1" " $mkc_out"; }
m_publish() { m_def "$1" "$2" && m_set "$1" "$2"; }

m_result() {
	m_set "$1" "$2"
	if [ "$2" = yes ]; then m_symbol "$1" ' "yes"'; else m_undef "$1"; fi
}

# m_decide ANSWER NAME...: like m_result, but the builder's own answer wins.
m_decide() {
	mkc_key=$1 && shift
	for mkc_word do eval "m_result $mkc_word \"\${mkc_arg_$mkc_word:-$mkc_key}\""; done
}

m_holds() { shift && test "$@"; }
m_def_if() { if m_holds "$@"; then m_def "$1" yes; else m_undef "$1"; fi; }
m_undef_if() { ! m_holds "$@" || m_undef "$1"; }
m_decide_if() { if m_holds "$@"; then m_decide yes "$1"; else m_decide no "$1"; fi; }

# Empties a variable, unless it has another owner.
m_clear() {
	case " $mkc_shared " in *" $1 "*) mkc_exports="$mkc_exports $1";; *) m_set "$1" '';; esac
}
