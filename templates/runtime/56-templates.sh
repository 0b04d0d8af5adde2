# The project's templates.

# A name that the project's shell made up as it ran could not be kept out of the templates' probes.
mc_keep_own_answers() {
	for mc_name in $mc_symbols; do eval "mc_own_$mc_name=\$mc_symbol_$mc_name"; done
}

# mc_tokens NAME: its definition in Autoconf's form, led by a space. Fails if there is none.
mc_tokens() {
	set -- "$1" "${1#mc_arg_}"
	eval "mc_out=\${mc_own_$2-\${mc_symbol_$2-none}} mc_value=\$$1"
	[ "$mc_out" != none ] || case $mc_value in
	''|no) mc_out='';;
	0?*|*[!0-9]*) mc_quote_c "$mc_value" && mc_out=" $mc_out";;
	*) mc_out=" $mc_value";;
	esac
	case $mc_out:$1 in ' "yes"':*) mc_out=' 1';; :HAVE_DECL_*) mc_out=' 0';; esac
	[ -n "$mc_out" ]
}

# By CMake's constants.
mc_is_true() {
	mc_tokens "$1" || return
	mc_out=${mc_out# } && mc_out=${mc_out#\"}
	case ${mc_out%\"} in
	''|0|[Nn]|[Nn][Oo]|[Oo][Ff][Ff]|[Ff][Aa][Ll][Ss][Ee]|[Ii][Gg][Nn][Oo][Rr][Ee]|NOTFOUND|*-NOTFOUND) false;;
	esac
}

# mc_put_value LEAD NAME SOURCE: for #undef and #mesondefine. The next two are for #cmakedefine and #cmakedefine01.
mc_put_value() {
	if mc_tokens "$3"; then printf %s "$1define $2$mc_out"; else printf %s "/* $1undef $2 */"; fi
}

mc_put_text() {
	if mc_is_true "$3"; then printf %s "$1define $2"; else printf %s "/* $1undef $2 */" && false; fi
}

# For a #define. It succeeds if there is no answer, and the template's own value is to follow.
mc_put_default() {
	printf %s "$1define $2"
	! mc_tokens "$3" || { printf %s "$mc_out" && false; }
}

mc_put_bit() {
	if mc_is_true "$3"; then printf %s "$1define $2 1"; else printf %s "$1define $2 0"; fi
}

# To the preprocessor, yes would be 0.
mc_put_variable() {
	eval "mc_out=\$$1"
	case $mc_out in yes) mc_out=1;; no) mc_out=0;; esac
	printf %s "$mc_out"
}

mc_put_string() { eval "mc_quote_c \"\$$1\"" && mc_out=${mc_out#?} && printf %s "${mc_out%?}"; }

# mc_put_all PREFIX
mc_put_all() {
	echo '/* Written by configure. */'
	for mc_name in $(mc_sorted "$mc_symbols"); do
		case $mc_name in [a-z_]*|"$1"*) mc_key='';; *) mc_key=$1;; esac
		mc_put_value '#' "$mc_key$mc_name" "$mc_name" && echo
	done
}

# mc_fill_later OUTPUT TEMPLATE
mc_fill_later() {
	mc_quote "${1#"$BLD"/}" && mc_fills="$mc_fills mc_fill $mc_out"
	mc_quote "${2#"$BLD"/}" && mc_fills="$mc_fills $mc_out;"
}

# Values reach awk through the environment, which changes nothing in them, and each line is read once.
mc_fill() {
	case $2 in /*);; *) [ -f "$2" ] && [ ! -f "$SRC/$2" ] || set -- "$1" "$SRC/$2";; esac
	[ -f "$2" ] && [ -r "$2" ] || mc_die "cannot read the template $2"
	mc_text=$(
		for mc_entry in $mc_substitutions $mc_always $mc_exports $mc_symbols; do
			eval "export \"mc_at_${mc_entry%:*}=\$${mc_entry#*:}\""
		done
		mc_clean_text "$2" | awk '{
			for (rest = $0; match(rest, /@[A-Za-z_][A-Za-z0-9_]*@/); rest = substr(rest, RSTART + RLENGTH - !known)) {
				name = "mc_at_" substr(rest, RSTART + 1, RLENGTH - 2); known = name in ENVIRON
				printf "%s", known ? substr(rest, 1, RSTART - 1) ENVIRON[name] : substr(rest, 1, RSTART + RLENGTH - 2)
			}
			print rest
		}' && echo .
	) || mc_die "cannot fill the template $2"
	mc_text=${mc_text%.} && mc_output "$1" "${mc_text%"$mc_nl"}"
	[ ! -x "$2" ] || chmod +x "$mc_file" || mc_unwritten "$1"
}
