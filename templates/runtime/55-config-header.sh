# CONFIG_HEADER: the commands that a template's lines become, and the answers that they print.
# Those that print a definition take LEAD NAME SOURCE: the "#" with its blanks, the name to write,
# and the name that has the answer.

# Runs before the templates' probes, so that the project's own definitions outrank their answers.
# mkconfigure leaves out the probes of names that the project sets, but it cannot see a name that
# the project's shell puts together as it runs.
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

# mc_is_true NAME: whether the name is defined as something other than CMake's false constants.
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
	mc_tokens "$3"
	mc_put_definition "$1" "$2" "$mc_config_tokens"
}

# For #cmakedefine. It succeeds if the rest of the template's line is to follow.
mc_put_text() {
	if mc_is_true "$3"; then
		printf %s "$1define $2"
	else
		mc_put_definition "$1" "$2" ''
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
		mc_put_definition "$1" "$2" ' 1'
	else
		mc_put_definition "$1" "$2" ' 0'
	fi
}

# mc_put_variable NAME: for @NAME@. A yes becomes 1, as #if would take the word yes for 0.
mc_put_variable() {
	mc_get "$1"
	case $mc_value in
	yes) printf 1 ;;
	no) printf 0 ;;
	*) printf %s "$mc_value" ;;
	esac
}

# mc_put_string NAME: for @NAME@ inside a C string.
mc_put_string() {
	mc_get "$1"
	mc_quote_c "$mc_value"
	set -- "${mc_quoted#?}"
	printf %s "${1%?}"
}

# mc_put_all PREFIX: for a header that has no template.
mc_put_all() {
	mc_put_notice
	mc_each_symbol mc_put_prefixed "$1"
}

# mc_put_prefixed PREFIX NAME: standard names, such as ssize_t and _GNU_SOURCE, take no prefix.
mc_put_prefixed() {
	case $2 in
	[a-z_]* | "$1"*) mc_put_value '#' "$2" "$2" ;;
	*) mc_put_value '#' "$1$2" "$2" ;;
	esac
	echo
}
