# The project's templates.

# A name that the project's shell made up as it ran could not be kept out of the templates' probes.
mkc_keep_own_answers() {
	for mkc_name in $mkc_symbols; do eval "mkc_own_$mkc_name=\$mkc_symbol_$mkc_name"; done
}

# mkc_tokens NAME: its definition in Autoconf's form, led by a space. Fails if there is none.
mkc_tokens() {
	set -- "$1" "${1#mkc_arg_}"
	eval "mkc_out=\${mkc_own_$2-\${mkc_symbol_$2-none}} mkc_value=\$$1"
	[ "$mkc_out" != none ] || case $mkc_value in
	'' | no) mkc_out='' ;;
	0?* | *[!0-9]*) mkc_quote_c "$mkc_value" && mkc_out=" $mkc_out" ;;
	*) mkc_out=" $mkc_value" ;;
	esac
	case $mkc_out:$1 in ' "yes"':*) mkc_out=' 1' ;; :HAVE_DECL_*) mkc_out=' 0' ;; esac
	[ -n "$mkc_out" ]
}

mkc_is_true() { mkc_tokens "$1" && [ "$mkc_out" != ' 0' ] && [ "$mkc_out" != ' ""' ]; }

# mkc_put_value LEAD NAME SOURCE: for #undef and #mesondefine. The next two are for #cmakedefine and #cmakedefine01.
mkc_put_value() {
	if mkc_tokens "$3"; then printf %s "$1define $2$mkc_out"; else printf %s "/* $1undef $2 */"; fi
}

mkc_put_text() {
	if mkc_is_true "$3"; then printf %s "$1define $2"; else printf %s "/* $1undef $2 */" && false; fi
}

mkc_put_bit() {
	if mkc_is_true "$3"; then printf %s "$1define $2 1"; else printf %s "$1define $2 0"; fi
}

# To the preprocessor, yes would be 0.
mkc_put_variable() {
	eval "mkc_out=\$$1"
	case $mkc_out in yes) mkc_out=1 ;; no) mkc_out=0 ;; esac
	printf %s "$mkc_out"
}

mkc_put_string() { eval "mkc_quote_c \"\$$1\"" && mkc_out=${mkc_out#?} && printf %s "${mkc_out%?}"; }

# mkc_put_all PREFIX
mkc_put_all() {
	echo '/* Written by configure. */'
	for mkc_name in $(mkc_sorted "$mkc_symbols"); do
		case $mkc_name in [a-z_]* | "$1"*) mkc_key='' ;; *) mkc_key=$1 ;; esac
		mkc_put_value '#' "$mkc_key$mkc_name" "$mkc_name" && echo
	done
}

# mkc_fill_later OUTPUT TEMPLATE
mkc_fill_later() {
	mkc_quote "${1#"$BLD"/}" && mkc_fills="$mkc_fills mkc_fill $mkc_out"
	mkc_quote "${2#"$BLD"/}" && mkc_fills="$mkc_fills $mkc_out;"
}

# Values reach awk through the environment, which changes nothing in them, and each line is read once.
mkc_fill() {
	case $2 in /*) ;; *) [ -f "$2" ] && [ ! -f "$SRC/$2" ] || set -- "$1" "$SRC/$2" ;; esac
	[ -f "$2" ] && [ -r "$2" ] || mkc_die "cannot read the template $2"
	mkc_text=$(
		for mkc_entry in $mkc_substitutions $mkc_always $mkc_exports $mkc_symbols; do
			eval "export \"mkc_at_${mkc_entry%:*}=\$${mkc_entry#*:}\""
		done
		mkc_clean_text "$2" | awk '{
			for (rest = $0; match(rest, /@[A-Za-z_][A-Za-z0-9_]*@/); rest = substr(rest, RSTART + RLENGTH - !known)) {
				name = "mkc_at_" substr(rest, RSTART + 1, RLENGTH - 2); known = name in ENVIRON
				printf "%s", known ? substr(rest, 1, RSTART - 1) ENVIRON[name] : substr(rest, 1, RSTART + RLENGTH - 2)
			}
			print rest
		}' && echo .
	) || mkc_die "cannot fill the template $2"
	mkc_text=${mkc_text%.} && mkc_output "$1" "${mkc_text%"$mkc_nl"}"
	[ ! -x "$2" ] || chmod +x "$mkc_file" || mkc_unwritten "$1"
}
