# CONFIG_HEADER. A template is turned into calls of the mc_put_ functions here.
# Those that print a definition take LEAD NAME SOURCE: the "#" with its blanks, the name to write,
# and the name that has the answer.

# A name that the project's shell made up as it ran could not be kept out of the templates' probes.
mc_keep_own_answers() {
	mc_gather_names
	for mc_config_name in $mc_symbols; do
		mc_copy "mc_symbol_$mc_config_name" "mc_own_$mc_config_name"
	done
}

# mc_tokens NAME: sets mc_config_tokens to its definition in Autoconf's form, led by a space.
# Fails if there is none.
mc_tokens() {
	if mc_is_set "mc_own_${1#mc_arg_}"; then
		mc_copy "mc_own_${1#mc_arg_}" mc_config_tokens
	elif mc_is_set "mc_symbol_${1#mc_arg_}"; then
		mc_copy "mc_symbol_${1#mc_arg_}" mc_config_tokens
	else
		mc_tokens_of_variable "$1"
	fi
	case $mc_config_tokens:$1 in
	' "yes"':*) mc_config_tokens=' 1' ;;
	:HAVE_DECL_*) mc_config_tokens=' 0' ;;
	esac
	[ -n "$mc_config_tokens" ]
}

mc_tokens_of_variable() {
	mc_get "$1"
	mc_quote_c "$mc_value"
	case $mc_value in
	'' | no) mc_config_tokens='' ;;
	0?* | *[!0-9]*) mc_config_tokens=" $mc_quoted" ;;
	*) mc_config_tokens=" $mc_value" ;;
	esac
}

# mc_is_true NAME: by CMake's constants.
mc_is_true() {
	mc_tokens "$1" || return
	set -- "${mc_config_tokens# }"
	set -- "${1#\"}"
	case ${1%\"} in
	'' | 0 | [Nn] | [Nn][Oo] | [Oo][Ff][Ff] | [Ff][Aa][Ll][Ss][Ee]) false ;;
	[Ii][Gg][Nn][Oo][Rr][Ee] | NOTFOUND | *-NOTFOUND) false ;;
	esac
}

# For #undef and #mesondefine.
mc_put_value() {
	if mc_tokens "$3"; then
		printf %s "$1define $2$mc_config_tokens"
	else
		printf %s "/* $1undef $2 */"
	fi
}

# For #cmakedefine. It succeeds if the rest of the template's line is to follow.
mc_put_text() {
	if mc_is_true "$3"; then
		printf %s "$1define $2"
	else
		printf %s "/* $1undef $2 */"
		return 1
	fi
}

# For #define. It succeeds if there is no answer, and the template's own value is to follow.
mc_put_default() {
	printf %s "$1define $2"
	mc_tokens "$3" || return 0
	printf %s "$mc_config_tokens"
	return 1
}

# For #cmakedefine01.
mc_put_bit() {
	if mc_is_true "$3"; then
		printf %s "$1define $2 1"
	else
		printf %s "$1define $2 0"
	fi
}

# mc_put_variable NAME: for @NAME@. To the preprocessor, yes would be 0.
mc_put_variable() {
	mc_get "$1"
	case $mc_value in
	yes) printf 1 ;;
	no) printf 0 ;;
	*) printf %s "$mc_value" ;;
	esac
}

# mc_put_string NAME: the same inside a C string.
mc_put_string() {
	mc_get "$1"
	mc_quote_c "$mc_value"
	set -- "${mc_quoted#?}"
	printf %s "${1%?}"
}

# mc_put_all PREFIX: for a header that has no template.
mc_put_all() {
	echo '/* Written by configure. */'
	for mc_config_name in $(mc_sorted "$mc_symbols"); do
		case $mc_config_name in
		[a-z_]* | "$1"*) mc_put_value '#' "$mc_config_name" "$mc_config_name" ;;
		*) mc_put_value '#' "$1$mc_config_name" "$mc_config_name" ;;
		esac
		echo
	done
}
