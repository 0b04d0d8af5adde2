# Definitions and answers in Autoconf's dialect.
#
# Others read: mc_prelude, the definitions that every later probe sees; mc_definitions.

mc_start_dialect_answers() {
	# The results of macros are defined as those of probes are, but a compiler's is not.
	mc_result_definer=mc_define_answer mc_silent_macros='cc cxx objc'
	mc_after_compiler=mc_describe_compiler mc_prefers_gnu_names=yes
	# Such a script tries a library or a flag by adding it to those of all probes.
	mc_flags_may_fail=yes
	mc_keeps_flag_order=yes
}

# mc_define NAME TOKENS [COMMENT]: CONFIG_DEFINE. The name may have parameters.
mc_define() {
	case ${1%%\(*} in
	'' | [0-9]* | *[!A-Za-z0-9_]*) mc_die "'$1' is no name for a definition" ;;
	esac
	mc_swap "$2" "$mc_nl" ' '
	set -- "${1%%\(*}" "${1#"${1%%\(*}"} $mc_swapped" "$3"
	mc_copy "mc_symbol_$1" mc_answers_before
	mc_symbol "$1" "$2"
	[ -z "$3" ] || mc_store "mc_comment_of_$1" "$3"
	# No system header reads these, so they reach only the probes that name them.
	case $1 in
	HAVE_* | SIZEOF_* | ALIGNOF_* | ENABLE_* | USE_* | WITH_* | PACKAGE_* | MAJOR_IN_*) return ;;
	STDC_HEADERS | WORDS_BIGENDIAN | LT_OBJDIR | TIME_WITH_SYS_TIME) return ;;
	esac
	mc_swap "$mc_prelude" "#define $1$mc_answers_before$mc_nl" ''
	mc_prelude="$mc_swapped#define $1$2$mc_nl"
}

mc_use_extensions() {
	for mc_answers_extension in _ALL_SOURCE _DARWIN_C_SOURCE _GNU_SOURCE _NETBSD_SOURCE \
		_OPENBSD_SOURCE _POSIX_PTHREAD_SEMANTICS _HPUX_ALT_XOPEN_SOCKET_API _TANDEM_SOURCE \
		__EXTENSIONS__ __STDC_WANT_LIB_EXT2__ __STDC_WANT_MATH_SPEC_FUNCS__; do
		mc_define "$mc_answers_extension" 1
	done
	for mc_answers_extension in ATTRIBS BFP DFP FUNCS TYPES; do
		mc_define "__STDC_WANT_IEC_60559_${mc_answers_extension}_EXT__" 1
	done
}

# mc_list_definitions NAMES|all: sets mc_definitions to the lines for those that are defined.
mc_list_definitions() {
	if [ "$1" = all ]; then
		[ -n "$mc_all_definitions" ] || {
			mc_list_definitions "$mc_symbols $mc_recent_symbols"
			mc_all_definitions=$mc_definitions
		}
		mc_definitions=$mc_all_definitions
		return
	fi
	mc_definitions=''
	for mc_answers_name in $1; do
		mc_get "mc_symbol_$mc_answers_name"
		[ -n "$mc_value" ] || continue
		mc_value="#define $mc_answers_name$mc_value$mc_nl"
		# C lets a definition come twice, but gcc warns of a __STDC_ one, as the prelude has them.
		mc_contains "$mc_prelude" "$mc_value" || mc_definitions=$mc_definitions$mc_value
	done
}

# mc_define_answer NAME yes|no: a no leaves an earlier definition as it is.
mc_define_answer() {
	case $1:$2 in
	*_cv_*) ;;
	*:yes) mc_symbol "$1" ' 1' ;;
	HAVE_DECL_*) mc_symbol "$1" ' 0' ;;
	*) mc_is_set "mc_symbol_$1" || mc_undef "$1" ;;
	esac
}

# mc_recall NAME QUESTION: succeeds if the question's cache variable, such as ac_cv_func_fork,
# holds an answer from the builder, the script or an earlier probe.
mc_recall() {
	mc_name_cache "$1"
	mc_know_standard_header "$1"
	[ -n "$mc_answers_cache" ] && mc_has "$mc_answers_cache" || return
	mc_pose "$1" "$2" '' ''
	mc_get "$mc_answers_cache"
	mc_store "mc_trace_of_$mc_slot" "Known from $mc_answers_cache."
	case $mc_probe_kind:$mc_value in
	'search:none required') mc_value=yes ;;
	search:-*)
		mc_quote "$mc_value"
		mc_store "mc_found_of_$mc_slot" "$mc_quoted"
		mc_value=yes
		;;
	esac
	mc_store "mc_answer_of_$mc_slot" "$mc_value"
}

# mc_know_standard_header NAME: every hosted C99 compiler has these, but a cross compiler may not.
mc_know_standard_header() {
	[ "$CROSS_COMPILING" = no ] || return 0
	case ${mc_answers_cache#ac_cv_header_} in
	assert_h | ctype_h | errno_h | float_h | inttypes_h | limits_h | locale_h | math_h | \
		signal_h | stdarg_h | stddef_h | stdint_h | stdio_h | stdlib_h | string_h | time_h | \
		wchar_h)
		mc_has "$mc_answers_cache" || mc_has "mc_arg_$1" || mc_store "$mc_answers_cache" yes
		;;
	esac
}

# mc_name_cache NAME: sets mc_answers_cache, or empties it if the item makes no name.
mc_name_cache() {
	mc_answers_cache=$1
	[ "$mc_probe_cache" != - ] || return 0
	mc_answers_cache='' mc_swapped=${mc_probe_word#*=}
	case $mc_swapped in *[./]*) mc_swap "$mc_swapped" . _ / _ ;; esac
	case $mc_swapped in *[!A-Za-z0-9_]*) mc_swap "$mc_swapped" - _ ' ' _ '*' p + p : _ ;; esac
	case $mc_swapped in *[=,]*) mc_swap "$mc_swapped" '=' _ , _ ;; esac
	case $mc_swapped in *[!A-Za-z0-9_]*) ;; *) mc_answers_cache=$mc_probe_cache$mc_swapped ;; esac
}

# mc_remember SLOT: leaves its answer in the cache variable.
mc_remember() {
	[ -n "$mc_answers_cache" ] || return 0
	mc_store "$mc_answers_cache" "$mc_answer"
	[ "$mc_probe_kind:$mc_answer" = search:yes ] || return 0
	mc_get "mc_found_of_$1"
	mc_with_words "$mc_value" mc_remember_library
}

mc_remember_library() { mc_store "$mc_answers_cache" "${1:-none required}"; }
