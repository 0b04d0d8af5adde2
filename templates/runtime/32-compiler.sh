# Running the compiler, inside a job.
#
# Others read, after mc_pick_cc:
#   mc_id, mc_gnu, mc_ext   the compiler's family, "yes" if it takes gcc's options, and its suffix
#   mc_parse                its option to check sources and make no file; empty if it has none
#   mc_compiler, mc_flags   as the project has them
#   mc_driver, mc_ldflags   the words that start each command, and those for a link
# Others set: mc_src, the text being put together; mc_files and mc_product, for mc_cc;
# mc_flags_may_fail, if flags that link nothing are to give a no rather than an error.
#
# Needs: questions flag-order

# Picks the tool for the question's language. Fails if the project went on without it.
mc_pick_cc() {
	case $mc_q_lang in
	cc) set -- "$HAVE_CC" "$CC_ID" c "$CC" CFLAGS ;;
	cxx) set -- "$HAVE_CXX" "$CXX_ID" cc "$CXX" CXXFLAGS ;;
	objc) set -- "$HAVE_OBJC" "$OBJC_ID" m "$OBJC" 'CFLAGS OBJCFLAGS' ;;
	esac
	mc_id=$2 mc_ext=$3 mc_compiler=$4 mc_flags='' mc_gnu=''
	for mc_cc_word in CPPFLAGS $5; do
		mc_get "$mc_cc_word"
		mc_order_flags "$mc_cc_word" "$mc_value"
		mc_flags="$mc_flags $mc_value"
	done
	case $mc_id in gcc | clang | emcc) mc_gnu=yes ;; esac
	mc_copy "mc_parse_$mc_q_lang" mc_parse
	mc_order_flags LDFLAGS "$LDFLAGS"
	mc_cc_ldflags=$mc_value
	mc_filter_flags mc_ldflags "$mc_cc_ldflags" mc_is_warning
	mc_filter_flags mc_driver "$mc_compiler $mc_flags" mc_is_warning
	[ "$1" = yes ] && return
	if [ "$mc_q_lang" = cc ] && [ "$mc_q_kind" != compiler ]; then
		mc_cannot_tell 'there is no working C compiler'
		return 1
	fi
	mc_refuse 'There is no compiler for this language.'
}

# mc_extend LINE...: adds to mc_src.
mc_extend() {
	for mc_cc_text do
		mc_src=$mc_src$mc_cc_text$mc_nl
	done
}

# Starts mc_src with the question's headers. a|b is a if there is one, else b; a? may be missing.
mc_includes() {
	mc_src=$mc_prelude$mc_q_defines
	for mc_cc_word in $mc_q_headers; do
		case $mc_cc_word in
		usual) mc_include_usual ;;
		*\|*) mc_include_either "${mc_cc_word%\|*}" "${mc_cc_word#*\|}" ;;
		*\?) mc_include_maybe "${mc_cc_word%?}" ;;
		*) mc_extend "#include <$mc_cc_word>" ;;
		esac
	done
	[ -z "$mc_q_includes" ] || mc_extend "$mc_q_includes"
}

mc_include_usual() {
	mc_extend '#include <stddef.h>' \
		'#ifndef __has_include' '#define __has_include(header) 1' '#endif'
	for mc_cc_header in $mc_usual_headers; do
		mc_extend "#if __has_include(<$mc_cc_header>)" "#include <$mc_cc_header>" '#endif'
	done
}

mc_include_either() {
	mc_extend '#ifndef __has_include' '#define __has_include(header) 0' '#endif' \
		"#if __has_include(<$1>)" "#include <$1>" '#else' "#include <$2>" '#endif'
}

mc_include_maybe() {
	mc_extend '#ifndef __has_include' "#include <$1>" \
		"#elif __has_include(<$1>)" "#include <$1>" '#endif'
}

# mc_source TEXT: writes the question's source file, and sets mc_files and mc_product.
mc_source() {
	mc_write "$mc_q_name.$mc_ext" "$1"
	mc_files=$mc_there/$mc_q_name.$mc_ext
	mc_product=$mc_q_name.out
	mc_note "--- $mc_q_name.$mc_ext$mc_nl$1$mc_nl---"
}

# The same for a program that does nothing, and has none of the question's flags.
mc_empty_source() {
	mc_q_cflags='' mc_q_libs=''
	mc_source 'int main(void) { return 0; }'
}

# The same for the question's own code=.
mc_own_source() {
	mc_pick_cc || return
	if [ -n "$mc_q_strict" ]; then
		mc_filter_flags mc_ldflags "$mc_cc_ldflags" false
		mc_filter_flags mc_driver "$mc_compiler $mc_flags" false
		# Autoconf writes such a source in the build folder, so a header in quotes may be there.
		! mc_contains "$mc_q_code" '#include "' || mc_driver="$mc_driver ${mc_gnu:+-iquote .}"
	fi
	mc_includes
	mc_source "$mc_src$mc_q_code"
}

# mc_cc preprocess|parse|compile|link [FLAGS [LIBS]]: runs the compiler on mc_files.
mc_cc() {
	mc_defuse "${2:+ $2}${mc_q_cflags:+ $mc_q_cflags}"
	mc_cc_line=$mc_driver$mc_defused
	case $1:$mc_parse in
	preprocess:*)
		mc_keep_one_architecture "$mc_cc_line"
		mc_cc_line="$mc_swapped -E $mc_files"
		;;
	parse:?*) mc_cc_line="$mc_cc_line $mc_parse $mc_files" ;;
	link:*)
		mc_defuse "${3:+ $3}${mc_q_libs:+ $mc_q_libs}${LIBS:+ $LIBS}"
		mc_cc_line="$mc_cc_line ${mc_ldflags:+$mc_ldflags }-o $mc_there/$mc_product"
		mc_cc_line="$mc_cc_line $mc_files$mc_defused"
		;;
	*) mc_cc_line="$mc_cc_line -c -o $mc_there/$mc_product $mc_files" ;;
	esac
	if mc_run_unsanitized "$mc_cc_line"; then
		[ "$1:$2:$mc_q_cflags" != "link:$mc_plain:" ] || mc_note_linking "$mc_defused"
		return 0
	fi
	[ "$1" != link ] || mc_link_failed=yes
	mc_has "mc_control_$mc_q_lang" || return 1
	! mc_blames_probe || return 1

	# The cause may be the machine's. So it is a no only if the compiler works, and fails again.
	mc_check_compiler_works "$1"
	mc_run_unsanitized "$mc_cc_line"
}

# mc_keep_one_architecture COMMAND: sets mc_swapped. clang will not preprocess for several.
mc_keep_one_architecture() {
	mc_swapped=$1
	while case $mc_swapped in *' -arch '*' -arch '*) ;; *) false ;; esac; do
		set -- "${mc_swapped##* -arch } "
		set -- "${1#* }"
		mc_swapped="${mc_swapped% -arch *}${1:+ ${1% }}"
	done
}

# Whether the messages lay the failure on the probe's source, its symbols or its flags. This only
# saves time: a failure in any other form gets a control run, and a second try.
mc_blames_probe() {
	case $mc_said in
	*': No such file or directory'* | *"' file not found"* | *"' not found"*) ;;
	*'fatal error: '*) false ;;
	*.[chmS]:[0-9]*': error: '* | *.cc:[0-9]*': error: '* | *mc_at_*': error: '*) ;;
	*'undefined reference to '* | *[Uu]'ndefined symbol'*) ;;
	*'error: unrecognized '* | *'error: unknown '* | *'error: unsupported '* | *'[-Werror'*) ;;
	*'unable to find library -l'* | *'library not found for -l'* | *'ld: unrecognized option'*) ;;
	*) false ;;
	esac
}

# mc_check_compiler_works MODE: stops, unless that kind of command accepts a trivial program.
# mc_control_LANGUAGE is the command with which the compiler first linked one.
mc_check_compiler_works() {
	mc_write "$mc_q_name.control.$mc_ext" 'int main(void) { return 0; }'
	mc_get "mc_control_$mc_q_lang"
	case $1:$mc_parse in
	preprocess:*) mc_keep_one_architecture "$mc_value" && set -- "$mc_swapped -E" ;;
	parse:?*) set -- "$mc_value $mc_parse" ;;
	link:*) set -- "$mc_value -o $mc_there/$mc_q_name.control" ;;
	*) set -- "$mc_value -c -o $mc_there/$mc_q_name.control" ;;
	esac
	# The builder's -Werror is gone from that command, so its flags for the linker do no harm.
	mc_run_tool "$1 $mc_there/$mc_q_name.control.$mc_ext" ||
		mc_die "the compiler has stopped working; is the disk full? $mc_said" "$mc_trace"
}

# mc_run_unsanitized COMMAND: a sanitizer's runtime defines many functions of other libraries.
# So it is left out of a probe for one, unless the link turns out to need it.
mc_run_unsanitized() {
	case $mc_q_strict$mc_q_kind:$1 in
	func:*-fsanitize=* | search:*-fsanitize=* | lib*:*-fsanitize=* | link:*-fsanitize=*)
		mc_run_tool "$1 -fno-sanitize=all" && return
		case $mc_said in *__[a-z]*san_* | *__sanitizer_*) ;; *) return 1 ;; esac
		# In a shared run it could answer for the others. With no blame, each is asked alone.
		case $mc_product in
		shared.*)
			mc_said=error
			return 1
			;;
		esac
		;;
	esac
	mc_run_tool "$1"
}

# mc_note_linking LIBS: these flags have linked a program.
mc_note_linking() { mc_lines "$mc_driver $mc_ldflags$1" >>"$mc_work/linking"; }

# After a failed link: a no would be wrong if the script's flags can link nothing at all.
mc_check_flags_link() {
	[ -z "$mc_flags_may_fail" ] || return 0
	case $mc_q_kind in compiler | cflag | ldflag) return 0 ;; esac
	mc_defuse "${LIBS:+ $LIBS}"
	mc_cc_now="$mc_driver $mc_ldflags$mc_defused"
	mc_get "mc_control_$mc_q_lang"
	[ "$mc_cc_now" != "$mc_value${mc_first_LIBS:+ $mc_first_LIBS}" ] || return 0
	grep -F -x -q -e "$mc_cc_now" "$mc_work/linking" 2>/dev/null && return
	mc_cc_trace=$mc_trace
	mc_empty_source
	mc_plain=''
	if mc_cc link; then
		mc_trace=$mc_cc_trace
	else
		mc_cannot_tell "even an empty program does not link with these flags: $mc_cc_now"
	fi
}
