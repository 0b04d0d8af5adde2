# CHECK_FUNC, CHECK_DECL, CHECK_TYPE and CHECK_MEMBER. A program holds one item, or many.
#
# Others read:
#   mc_top, mc_body   an item's declarations and its statements, from mc_code_KIND
#   mc_head           what comes before the items, from mc_program_head
#   mc_plain          the flags that keep the compiler's own knowledge out of the answer
#
# Needs: compiler

# mc_code_func [FUNCTION]: its address is taken, as a call could be folded away.
# glibc marks the stubs that always fail.
mc_code_func() {
	set -- "${1:-$mc_q_item}"
	set -- "$1" "${1##*:}"
	mc_body="mc_address = (void (*)(void))&$1;
#if defined __stub_$2 || defined __stub___$2
	{ extern int $2_is_a_stub; mc_data = &$2_is_a_stub; }
#endif"
	mc_top=''
	if [ -z "$mc_q_headers$mc_q_includes" ] && [ "$1" != main ]; then
		mc_top="#undef $2${mc_nl}MKC_EXTERN void $2(void);$mc_nl"
	fi
}

mc_code_decl() {
	mc_top=''
	mc_body="(void)$mc_q_item;"
	[ "$mc_q_lang" != cxx ] || mc_body="using ::$mc_q_item;"
	mc_contains "$mc_q_item" : || mc_body="$mc_nl#ifndef $mc_q_item$mc_nl	$mc_body$mc_nl#endif"
}

# A variable has a size too, but only a type makes a cast.
mc_code_type() {
	mc_top=''
	mc_body="(void)sizeof($mc_q_item);"
	case $mc_q_item in *[\(\[]*) ;; *) mc_body="$mc_body (void)($mc_q_item *)0;" ;; esac
}

# The comma lets a bit-field through.
mc_code_member() {
	mc_top=''
	mc_body="(void)sizeof((void)((${mc_q_item%%.*} *)0)->${mc_q_item#*.}, 0);"
}

# With no headers=, a function is declared by hand, and the rest get the headers of most programs.
mc_program_head() {
	mc_includes
	case $mc_q_headers$mc_q_includes:$mc_q_kind in
	:func | :search | :lib | :library)
		mc_extend '#include <limits.h>' '#ifdef __cplusplus' '#define MKC_EXTERN extern "C"' \
			'#else' '#define MKC_EXTERN' '#endif'
		;;
	:*) mc_include_usual ;;
	esac
	mc_extend 'void (*volatile mc_address)(void);' 'const void *volatile mc_data;'
	mc_head=$mc_src
	mc_plain=${mc_gnu:+-fno-builtin}
}

# Sets mc_src to the program for one item, and mc_main to its last part.
mc_program_text() {
	mc_main="int main(void) {$mc_nl	$mc_body$mc_nl	return 0;$mc_nl}"
	mc_src=$mc_head$mc_top$mc_main
}

# mc_item_source KIND [ITEM]: writes that program.
mc_item_source() {
	mc_pick_cc || return
	mc_program_head
	"mc_code_$1" "$2"
	mc_program_text
	mc_source "$mc_src"
}

mc_ask_decl() { mc_item_source decl && mc_cc parse "$mc_plain"; }
mc_ask_type() { mc_item_source type && mc_cc parse "$mc_plain"; }
mc_ask_member() { mc_item_source member && mc_cc parse "$mc_plain"; }

mc_ask_func() {
	mc_item_source func || return
	mc_cc link "$mc_plain" && return
	[ "$mc_q_lang" = cxx ] && [ -n "$mc_q_headers" ] && mc_try_overloaded
}

# An overloaded name is declared, yet has no one address. Its C function may still link.
mc_try_overloaded() {
	mc_cc parse "$mc_plain" && return 1
	mc_body="using ::$mc_q_item;"
	mc_program_text
	mc_source "$mc_src"
	mc_cc parse || return
	mc_q_headers=''
	mc_item_source func "${mc_q_item##*:}" && mc_cc link "$mc_plain" && return
	mc_cannot_tell "$mc_q_item is overloaded or a template; call it in a CHECK_LINK"
}
