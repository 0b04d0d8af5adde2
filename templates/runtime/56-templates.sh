# The project's templates.

# A name that the project's shell made up as it ran could not be kept out of the templates' probes.
m_keep_own_answers() {
	for mkc_name in $mkc_symbols; do eval "mkc_own_$mkc_name=\$mkc_symbol_$mkc_name"; done
}

# m_tokens NAME: its definition in Autoconf's form, led by a space. Fails if there is none.
m_tokens() {
	set -- "$1" "${1#mkc_arg_}"
	eval "mkc_out=\${mkc_own_$2-\${mkc_symbol_$2-none}} mkc_value=\$$1"
	[ "$mkc_out" != none ] || case $mkc_value in
	''|no) mkc_out='';;
	0?*|*[!0-9]*) m_quote_c "$mkc_value" && mkc_out=" $mkc_out";;
	*) mkc_out=" $mkc_value";;
	esac
	case $mkc_out:$1 in ' "yes"':*) mkc_out=' 1';; :HAVE_DECL_*) mkc_out=' 0';; esac
	[ -n "$mkc_out" ]
}

m_is_true() { m_tokens "$1" && [ "$mkc_out" != ' 0' ] && [ "$mkc_out" != ' ""' ]; }

# m_put_value LEAD NAME SOURCE: for #undef and #mesondefine. The next two are for #cmakedefine and #cmakedefine01.
m_put_value() {
	if m_tokens "$3"; then printf %s "$1define $2$mkc_out"; else printf %s "/* $1undef $2 */"; fi
}

m_put_text() {
	if m_is_true "$3"; then printf %s "$1define $2"; else printf %s "/* $1undef $2 */" && false; fi
}

m_put_bit() {
	if m_is_true "$3"; then printf %s "$1define $2 1"; else printf %s "$1define $2 0"; fi
}

# To the preprocessor, yes would be 0.
m_put_variable() {
	eval "mkc_out=\$$1"
	case $mkc_out in yes) mkc_out=1;; no) mkc_out=0;; esac
	printf %s "$mkc_out"
}

m_put_string() { eval "m_quote_c \"\$$1\"" && mkc_out=${mkc_out#?} && printf %s "${mkc_out%?}"; }

# m_put_all PREFIX
m_put_all() {
	echo '/* Written by configure. */'
	for mkc_name in $(m_sorted "$mkc_symbols"); do
		case $mkc_name in [a-z_]*|"$1"*) mkc_key='';; *) mkc_key=$1;; esac
		m_put_value '#' "$mkc_key$mkc_name" "$mkc_name" && echo
	done
}

# m_fill_later OUTPUT TEMPLATE
m_fill_later() {
	m_quote "${1#"$BLD"/}" && mkc_fills="$mkc_fills m_fill $mkc_out"
	m_quote "${2#"$BLD"/}" && mkc_fills="$mkc_fills $mkc_out;"
}

# Values reach awk through the environment, which changes nothing in them, and each line is read once.
m_fill() {
	case $2 in /*);; *) [ -f "$2" ] && [ ! -f "$SRC/$2" ] || set -- "$1" "$SRC/$2";; esac
	[ -f "$2" ] && [ -r "$2" ] || m_die "cannot read the template $2"
	mkc_text=$(
		for mkc_entry in $mkc_substitutions $mkc_always $mkc_exports $mkc_symbols; do
			eval "export \"mkc_at_${mkc_entry%:*}=\$${mkc_entry#*:}\""
		done
		m_clean_text "$2" | awk '{
			for (rest = $0; match(rest, /@[A-Za-z_][A-Za-z0-9_]*@/); rest = substr(rest, RSTART + RLENGTH - !known)) {
				name = "mkc_at_" substr(rest, RSTART + 1, RLENGTH - 2); known = name in ENVIRON
				printf "%s", known ? substr(rest, 1, RSTART - 1) ENVIRON[name] : substr(rest, 1, RSTART + RLENGTH - 2)
			}
			print rest
		}' && echo .
	) || m_die "cannot fill the template $2"
	mkc_text=${mkc_text%.} && m_output "$1" "${mkc_text%"$mkc_nl"}"
	[ ! -x "$2" ] || chmod +x "$mkc_file" || m_unwritten "$1"
}
