# Functions, declarations, types and members. m_code_KIND gives an item's declarations
# (mkc_top) and its statements (mkc_body). A program holds one item, or many.

# Its address is taken, as a call could be folded away. glibc marks the stubs that always fail.
m_code_func() {
	set -- "${1:-$mkc_item}"
	set -- "$1" "${1##*:}"
	mkc_top='' mkc_body="mkc_address = (void (*)(void))&$1;
#if defined __stub_$2 || defined __stub___$2
	{ extern int $2_is_a_stub; mkc_data = &$2_is_a_stub; }
#endif"
	[ -n "$mkc_headers" ] || [ "$1" = main ] || mkc_top="#undef $2${mkc_nl}MKC_EXTERN void $2(void);$mkc_nl"
}

m_code_decl() {
	mkc_top='' mkc_body="(void)$mkc_item;"
	[ "$mkc_lang" != cxx ] || mkc_body="using ::$mkc_item;" # if macro_cxx
	case $mkc_item in *:*);; *) mkc_body="$mkc_nl#ifndef $mkc_item$mkc_nl	$mkc_body$mkc_nl#endif";; esac
}

# A variable has a size too, but only a type makes a cast.
m_code_type() {
	mkc_top='' mkc_body="(void)sizeof($mkc_item);"
	case $mkc_item in *[\(\[]*);; *) mkc_body="$mkc_body (void)($mkc_item *)0;";; esac
}

# The comma lets a bit-field through.
m_code_member() {
	mkc_top='' mkc_body="(${mkc_item%%.*} *)0"
	mkc_body="(void)sizeof((void)($mkc_body)->${mkc_item#*.}, 0);"
}

# What comes before the items. With no headers=, those of most programs are included.
m_program_head() {
	m_includes
	case $mkc_headers:$mkc_kind in
	:func|:lib|:library) m_extend '#include <limits.h>' '#ifdef __cplusplus' '#define MKC_EXTERN extern "C"' '#else' '#define MKC_EXTERN' '#endif';;
	:*) m_include_usual;; # if usual_headers
	esac
	m_extend 'void (*volatile mkc_address)(void);' 'const void *volatile mkc_data;'
	mkc_head=$mkc_out mkc_plain=${mkc_gnu:+-fno-builtin}
}

m_include_usual() {
	m_extend '#include <stddef.h>' '#ifndef __has_include' '#define __has_include(header) 1' '#endif'
	for mkc_word in stdio stdlib string stdint inttypes strings sys/types sys/stat unistd; do
		m_extend "#if __has_include(<$mkc_word.h>)" "#include <$mkc_word.h>" '#endif'
	done
}

m_program_text() { mkc_out="$mkc_head${mkc_top}int main(void) {$mkc_nl	$mkc_body$mkc_nl	return 0;$mkc_nl}"; }

# m_program CODE_FUNCTION [ITEM]: writes the source for one item.
m_program() {
	m_pick_cc && m_program_head && "$1" "$2" && m_program_text && m_source "$mkc_out"
}

m_ask_func() {
	m_program m_code_func || return
	m_cc link "$mkc_plain" && return
	[ "$mkc_lang" = cxx ] && [ -n "$mkc_headers" ] && m_ask_overloaded # if macro_cxx
}

# An overloaded name is declared, yet has no one address. Its C function may still link.
m_ask_overloaded() {
	! m_cc parse "$mkc_plain" || return 1
	mkc_body="using ::$mkc_item;" && m_program_text && m_source "$mkc_out" && m_cc parse || return
	mkc_headers='' && m_program m_code_func "${mkc_item##*:}" && m_cc link "$mkc_plain" && return
	m_cannot_tell "$mkc_item is overloaded or a template; call it in a CHECK_LINK"
}

m_ask_decl() { m_program m_code_decl && m_cc parse "$mkc_plain"; }
m_ask_type() { m_program m_code_type && m_cc parse "$mkc_plain"; }
m_ask_member() { m_program m_code_member && m_cc parse "$mkc_plain"; }
