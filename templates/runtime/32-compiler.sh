# Running the compiler.

# Picks the tool for the question's language. Fails if the project went on without it.
m_pick_cc() {
	case $mkc_lang in
	cc) set -- "$HAVE_CC" "$CC_ID" c "$CC" "$CFLAGS";;
	cxx) set -- "$HAVE_CXX" "$CXX_ID" cc "$CXX" "$CXXFLAGS";; # if macro_cxx
	objc) set -- "$HAVE_OBJC" "$OBJC_ID" m "$OBJC" "$CFLAGS $OBJCFLAGS";; # if macro_objc
	esac
	mkc_id=$2 mkc_ext=$3 mkc_flags="$CPPFLAGS $5" mkc_gnu=''
	case $2 in gcc|clang|emcc) mkc_gnu=yes;; esac
	m_without_warnings "$LDFLAGS" && mkc_ldflags=$mkc_out
	m_without_warnings "$4 $mkc_flags" && mkc_driver=$mkc_out mkc_compiler=$4
	[ "$1" = yes ] && return
	[ "$mkc_lang" != cc ] || [ "$mkc_kind" = compiler ] || { m_cannot_tell 'there is no working C compiler' && return 1; }
	m_note 'There is no compiler for this language.' && false
}

# The builder's warnings are for the project's code: with -Werror they would turn a yes into a no.
m_without_warnings() {
	m_defuse "$1" && eval "set -- $mkc_out"
	mkc_kept=''
	for mkc_word do
		case ${mkc_kept##* }:$mkc_word in
		*:-Wl,--fatal-warnings) continue;;
		-X*:*|*:-W?,*|*:-Wno-*);;
		*:-W*|*:-w|*:-pedantic) continue;;
		esac
		m_quote "$mkc_word" && mkc_kept="$mkc_kept $mkc_out"
	done
	mkc_out=${mkc_kept# }
}

m_write() { m_lines "$2" >"$mkc_here/$1" || m_no_room; }

# In headers=, a|b is a if there is one, else b; a? is a if there is one.
m_includes() {
	mkc_out=''
	for mkc_word in $mkc_headers; do
		case $mkc_word in
		*\|*) m_include_either "${mkc_word%\|*}" "${mkc_word#*\|}";; # if either_header
		*\?) m_include_maybe "${mkc_word%?}";; # if optional_header
		*) m_extend "#include <$mkc_word>";;
		esac
	done
}

m_include_either() {
	m_extend '#ifndef __has_include' '#define __has_include(header) 0' '#endif' \
		"#if __has_include(<$1>)" "#include <$1>" '#else' "#include <$2>" '#endif'
}

m_include_maybe() { m_extend '#ifndef __has_include' "#include <$1>" "#elif __has_include(<$1>)" "#include <$1>" '#endif'; }

# m_source TEXT: the question's source file.
m_source() {
	m_write "$mkc_name.$mkc_ext" "$1"
	mkc_files=$mkc_there/$mkc_name.$mkc_ext mkc_product=$mkc_name.out
	m_note "--- $mkc_name.$mkc_ext$mkc_nl$1$mkc_nl---"
}

# m_cc preprocess|parse|compile|link [FLAGS [LIBS]]: runs the compiler on mkc_files.
m_cc() {
	m_defuse "${2:+ $2}${mkc_cflags:+ $mkc_cflags}" && mkc_line=$mkc_driver$mkc_out
	case $1:$mkc_gnu in
	preprocess:*) set -- -E;;
	parse:yes) set -- -fsyntax-only;;
	link:*) m_defuse "${3:+ $3}${mkc_libs:+ $mkc_libs}${LIBS:+ $LIBS}"
		set -- "${mkc_ldflags:+$mkc_ldflags }-o $mkc_there/$mkc_product" "$mkc_out";;
	*) set -- "-c -o $mkc_there/$mkc_product";;
	esac
	mkc_line="$mkc_line $1 $mkc_files$2"
	m_run_tool "$mkc_line" && return
	eval "mkc_control=\$mkc_control_$mkc_lang"
	case ${mkc_control:+known}:$mkc_said in :*|*[Ee]rror*) return 1;; esac
	# It failed and did not say why. That counts only if it still links what it once did, and fails again.
	set -- "$mkc_name.control" && m_write "$1.$mkc_ext" 'int main(void) { return 0; }'
	m_run_tool "$mkc_control -o $mkc_there/$1 $mkc_there/$1.$mkc_ext" ||
		m_die "the compiler has stopped working; is the disk full? $mkc_said" "$mkc_trace"
	m_run_tool "$mkc_line"
}

m_ask_compiler() {
	m_pick_cc
	mkc_trace='' && eval "mkc_control_$mkc_lang=''"
	if [ -z "$mkc_compiler" ]; then
		# Cross tools go by GNU's names first.
		[ "$CROSS_COMPILING" = no ] || case $mkc_lang in cxx) mkc_try="g++ $mkc_try";; *) mkc_try="gcc $mkc_try";; esac
		eval "m_which_tool $mkc_try" || { m_note "None is on the PATH: $mkc_try${mkc_opt_host:+, led by $mkc_opt_host-}" && return 1; }
		mkc_compiler=${mkc_out##*/} mkc_driver="${mkc_out##*/} $mkc_driver"
	fi
	m_identify_compiler >"$mkc_here/$mkc_name.id" &
	[ "$mkc_jobs" -gt 1 ] || wait $!
	[ -n "$mkc_code" ] && m_source "$mkc_code" && m_cc link && mkc_passed=yes || {
		mkc_cflags='' mkc_libs='' mkc_passed=no && m_source 'int main(void) { return 0; }' && m_cc link
	}
	set -- $? && wait && read -r mkc_id <"$mkc_here/$mkc_name.id" || m_die 'the compiler left no answer; is the disk full?'
	[ "$1" -eq 0 ] && [ -f "$mkc_here/$mkc_product" ] || return
	[ "$mkc_id" != liar ] || { m_note 'It hides its failures.' && return 1; }
	[ "$CROSS_COMPILING" = yes ] || m_run "$mkc_there/$mkc_product" ||
		{ m_note 'Its programs do not run here. For a cross build, pass --host.' && return 1; }
	m_hand_over "$mkc_compiler" "$mkc_id" "$mkc_passed" "$mkc_driver $mkc_ldflags"
}

# A compiler that passes the #error would say yes to anything.
m_identify_compiler() {
	mkc_name=$mkc_name.id mkc_cflags='' mkc_out=''
	for mkc_word in __EMSCRIPTEN__:emcc __clang__:clang __TINYC__:tcc __GNUC__:gcc __CC65__:cc65; do
		m_extend "#ifdef ${mkc_word%:*}" "mkc_is_${mkc_word#*:};" '#endif'
	done
	m_source "${mkc_out}mkc_is_other;$mkc_nl#error" && m_cc preprocess && mkc_said='mkc_is_liar;'
	case $mkc_said in *mkc_is_*) mkc_said=${mkc_said#*mkc_is_};; *) mkc_said=other;; esac
	echo "${mkc_said%%\;*}"
}

m_take_compiler() {
	m_take "$1"
	mkc_advice="Install ${mkc_opt_host:+$mkc_opt_host-}gcc or clang, or name a compiler: ./configure $mkc_stem=PROGRAM"
	[ "$mkc_answer" = yes ] || return 0
	eval "m_set $mkc_stem \"\${1:-\${$mkc_stem:-\${mkc_try%% *}}}\"; mkc_control_$mkc_lang=\$4 ${mkc_stem}_PASSED=\$3"
	m_set "${mkc_stem}_ID" "${2:-other}"
}
