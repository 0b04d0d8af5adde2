# Functions, declarations, types and members. mc_code_KIND gives an item's declarations
# (mc_top) and its statements (mc_body). A program holds one item, or many.

# Its address is taken, as a call could be folded away. glibc marks the stubs that always fail.
mc_code_func() {
	set -- "${1:-$mc_item}"
	set -- "$1" "${1##*:}"
	mc_top='' mc_body="mc_address = (void (*)(void))&$1;
#if defined __stub_$2 || defined __stub___$2
	{ extern int $2_is_a_stub; mc_data = &$2_is_a_stub; }
#endif"
	[ -n "$mc_headers" ] || [ "$1" = main ] || mc_top="#undef $2${mc_nl}MKC_EXTERN void $2(void);$mc_nl"
}

mc_code_decl() {
	mc_top='' mc_body="(void)$mc_item;"
	[ "$mc_lang" != cxx ] || mc_body="using ::$mc_item;" # if macro_cxx
	case $mc_item in *:*);; *) mc_body="$mc_nl#ifndef $mc_item$mc_nl	$mc_body$mc_nl#endif";; esac
}

# A variable has a size too, but only a type makes a cast.
mc_code_type() {
	mc_top='' mc_body="(void)sizeof($mc_item);"
	case $mc_item in *[\(\[]*);; *) mc_body="$mc_body (void)($mc_item *)0;";; esac
}

# The comma lets a bit-field through.
mc_code_member() {
	mc_top='' mc_body="(${mc_item%%.*} *)0"
	mc_body="(void)sizeof((void)($mc_body)->${mc_item#*.}, 0);"
}

# What comes before the items. With no headers=, those of most programs are included.
mc_program_head() {
	mc_includes
	case $mc_headers:$mc_kind in
	:func|:lib|:library) mc_extend '#include <limits.h>' '#ifdef __cplusplus' '#define MKC_EXTERN extern "C"' '#else' '#define MKC_EXTERN' '#endif';;
	:*) mc_include_usual;; # if usual_headers
	esac
	mc_extend 'void (*volatile mc_address)(void);' 'const void *volatile mc_data;'
	mc_head=$mc_out mc_plain=${mc_gnu:+-fno-builtin}
}

mc_include_usual() {
	mc_extend '#include <stddef.h>' '#ifndef __has_include' '#define __has_include(header) 1' '#endif'
	for mc_word in stdio stdlib string stdint inttypes strings sys/types sys/stat unistd; do
		mc_extend "#if __has_include(<$mc_word.h>)" "#include <$mc_word.h>" '#endif'
	done
}

mc_program_text() { mc_out="$mc_head${mc_top}int main(void) {$mc_nl	$mc_body$mc_nl	return 0;$mc_nl}"; }

# mc_program CODE_FUNCTION [ITEM]: writes the source for one item.
mc_program() {
	mc_pick_cc && mc_program_head && "$1" "$2" && mc_program_text && mc_source "$mc_out"
}

mc_ask_func() {
	mc_program mc_code_func || return
	mc_cc link "$mc_plain" && return
	[ "$mc_lang" = cxx ] && [ -n "$mc_headers" ] && mc_ask_overloaded # if macro_cxx
}

# An overloaded name is declared, yet has no one address. Its C function may still link.
mc_ask_overloaded() {
	! mc_cc parse "$mc_plain" || return 1
	mc_body="using ::$mc_item;" && mc_program_text && mc_source "$mc_out" && mc_cc parse || return
	mc_headers='' && mc_program mc_code_func "${mc_item##*:}" && mc_cc link "$mc_plain" && return
	mc_cannot_tell "$mc_item is overloaded or a template; call it in a CHECK_LINK"
}

mc_ask_decl() { mc_program mc_code_decl && mc_cc parse "$mc_plain"; }
mc_ask_type() { mc_program mc_code_type && mc_cc parse "$mc_plain"; }
mc_ask_member() { mc_program mc_code_member && mc_cc parse "$mc_plain"; }
