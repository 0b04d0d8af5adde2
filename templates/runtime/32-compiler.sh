# Running the compiler.

# Picks the tool for the question's language. Fails if the project went on without it.
mc_pick_cc() {
	case $mc_lang in
	cc) set -- "$HAVE_CC" "$CC_ID" c "$CC" "$CFLAGS";;
	cxx) set -- "$HAVE_CXX" "$CXX_ID" cc "$CXX" "$CXXFLAGS";; # if macro_cxx
	objc) set -- "$HAVE_OBJC" "$OBJC_ID" m "$OBJC" "$CFLAGS $OBJCFLAGS";; # if macro_objc
	esac
	mc_id=$2 mc_ext=$3 mc_flags="$CPPFLAGS $5" mc_gnu=''
	case $2 in gcc|clang|emcc) mc_gnu=yes;; esac
	mc_without_warnings "$LDFLAGS" && mc_ldflags=$mc_out
	mc_without_warnings "$4 $mc_flags" && mc_driver=$mc_out mc_compiler=$4
	[ "$1" = yes ] && return
	[ "$mc_lang" != cc ] || [ "$mc_kind" = compiler ] || { mc_cannot_tell 'there is no working C compiler' && return 1; }
	mc_note 'There is no compiler for this language.' && false
}

# The builder's warnings are for the project's code: with -Werror they would turn a yes into a no.
# With "keep" they stay. Either way, the flags go that would leave files beside the sources.
mc_without_warnings() {
	mc_keeps=$2 && mc_defuse "$1" && eval "set -- $mc_out"
	mc_kept='' mc_skips=''
	for mc_word do
		[ -z "$mc_skips" ] || { mc_skips='' && continue; }
		case ${mc_kept##* }:$mc_word in
		-X*:*);;
		*:-M[FTQJ]) mc_skips=yes && continue;;
		*:-M[DP]|*:-MMD|*:-M[FTQJ]?*|*:-Wp,-M*|*:-ftest-coverage|*:-fstack-usage|*:-save-temps*|\
			*:-gsplit-dwarf|*:-ftime-trace|*:-fdump-*) continue;;
		*:--coverage|*:-coverage) mc_word=-fprofile-arcs;;
		esac
		[ -n "$mc_keeps" ] || case ${mc_kept##* }:$mc_word in
		*:-Wl,--fatal-warnings) continue;;
		-X*:*|*:-W?,*|*:-Wno-*);;
		*:-W*|*:-w|*:-pedantic) continue;;
		esac
		mc_quote "$mc_word" && mc_kept="$mc_kept $mc_out"
	done
	mc_out=${mc_kept# }
}

mc_write() { mc_lines "$2" >"$mc_here/$1" || mc_no_room; }

# In headers=, a|b is a if there is one, else b; a? is a if there is one.
mc_includes() {
	mc_out=''
	for mc_word in $mc_headers; do
		case $mc_word in
		*\|*) mc_include_either "${mc_word%\|*}" "${mc_word#*\|}";; # if either_header
		*\?) mc_include_maybe "${mc_word%?}";; # if optional_header
		*) mc_extend "#include <$mc_word>";;
		esac
	done
}

mc_include_either() {
	mc_extend '#ifndef __has_include' '#define __has_include(header) 0' '#endif' \
		"#if __has_include(<$1>)" "#include <$1>" '#else' "#include <$2>" '#endif'
}

mc_include_maybe() { mc_extend '#ifndef __has_include' "#include <$1>" "#elif __has_include(<$1>)" "#include <$1>" '#endif'; }

# mc_source TEXT: the question's source file.
mc_source() {
	mc_write "$mc_name.$mc_ext" "$1"
	mc_files=$mc_there/$mc_name.$mc_ext mc_product=$mc_name.out
	mc_note "--- $mc_name.$mc_ext$mc_nl$1$mc_nl---"
}

# mc_cc preprocess|parse|compile|link [FLAGS [LIBS]]: runs the compiler on mc_files.
mc_cc() {
	mc_defuse "${2:+ $2}${mc_cflags:+ $mc_cflags}" && mc_line=$mc_driver$mc_out
	case $1:$mc_gnu in
	preprocess:*) set -- -E;;
	parse:yes) set -- -fsyntax-only;;
	link:*) mc_defuse "${3:+ $3}${mc_libs:+ $mc_libs}${LIBS:+ $LIBS}"
		set -- "${mc_ldflags:+$mc_ldflags }-o $mc_there/$mc_product" "$mc_out";;
	*) set -- "-c -o $mc_there/$mc_product";;
	esac
	mc_line="$mc_line $1 $mc_files$2"
	mc_run_unsanitized && return
	eval "mc_control=\$mc_control_$mc_lang"
	case ${mc_control:+known}:$mc_said in :*|*[Ee]rror*) return 1;; esac
	# It failed and did not say why. That counts only if it still links what it once did, and fails again.
	set -- "$mc_name.control" && mc_write "$1.$mc_ext" 'int main(void) { return 0; }'
	mc_run_tool "$mc_control -o $mc_there/$1 $mc_there/$1.$mc_ext" ||
		mc_die "the compiler has stopped working; is the disk full? $mc_said" "$mc_trace"
	mc_run_unsanitized
}

# Runs mc_line. A sanitizer's runtime defines many functions of other libraries, so it is left out of
# a probe for one, unless the link turns out to need it.
mc_run_unsanitized() {
	case $mc_kind:$mc_line in
	func:*-fsanitize=*|lib*:*-fsanitize=*|link:*-fsanitize=*)
		mc_run_tool "$mc_line -fno-sanitize=all" && return
		case $mc_said in *__[a-z]*san_*|*__sanitizer_*);; *) return 1;; esac
		# In a shared run the runtime could answer for the others, so each is asked alone.
		case $mc_product in shared.*) mc_said=error && return 1;; esac;;
	esac
	mc_run_tool "$mc_line"
}

# After a link has failed: a no would be wrong if the script's flags can link nothing at all.
mc_check_flags_link() {
	case $mc_kind in func|lib|library|link|run);; *) return 0;; esac
	mc_pick_cc && eval "mc_control=\$mc_control_$mc_lang" || return 0
	mc_flags_now="$mc_driver $mc_ldflags${LIBS:+ $LIBS}"
	[ "$mc_flags_now" != "$mc_control${mc_first_LIBS:+ $mc_first_LIBS}" ] || return 0
	! grep -F -x -q -e "$mc_flags_now" "$mc_work/linking" 2>/dev/null || return 0
	mc_cflags='' mc_libs='' mc_kept_trace=$mc_trace
	if mc_source 'int main(void) { return 0; }' && mc_cc link; then
		mc_trace=$mc_kept_trace
		mc_lines "$mc_flags_now" >>"$mc_work/linking"
	else
		mc_cannot_tell "even an empty program does not link with these flags: $mc_flags_now"
	fi
}

mc_ask_compiler() {
	mc_pick_cc
	mc_trace='' && eval "mc_control_$mc_lang=''"
	if [ -z "$mc_compiler" ]; then
		# Cross tools go by GNU's names first.
		[ "$CROSS_COMPILING" = no ] || case $mc_lang in cxx) mc_try="g++ $mc_try";; *) mc_try="gcc $mc_try";; esac
		eval "mc_which_tool $mc_try" || { mc_note "None is on the PATH: $mc_try${mc_opt_host:+, led by $mc_opt_host-}" && return 1; }
		mc_compiler=${mc_out##*/} mc_driver="${mc_out##*/} $mc_driver"
	fi
	mc_identify_compiler >"$mc_here/$mc_name.id" &
	[ "$mc_jobs" -gt 1 ] || wait $!
	mc_list_make_options
	mc_link_first "$mc_all_options" || { mc_seen='' && mc_link_first ''; }
	set -- $? && wait && read -r mc_id <"$mc_here/$mc_name.id" || mc_die 'the compiler left no answer; is the disk full?'
	[ "$1" -eq 0 ] && [ -f "$mc_here/$mc_product" ] || return
	[ "$mc_id" != liar ] || { mc_note 'It hides its failures.' && return 1; }
	[ "$CROSS_COMPILING" = yes ] || mc_run "$mc_there/$mc_product" ||
		{ mc_note_cannot_run && return 1; }
	[ -n "$mc_seen" ] || mc_try_make_options
	mc_hand_over "$mc_compiler" "$mc_id" "$mc_passed" "$mc_driver $mc_ldflags" "$mc_seen"
}

# The shell says 126 both for a foreign program and for a folder that is mounted noexec.
mc_note_cannot_run() {
	mc_write "$mc_name.sh" '#!/bin/sh' && chmod +x "$mc_here/$mc_name.sh"
	if "$mc_here/$mc_name.sh" 2>/dev/null; then
		mc_note 'Its programs do not run here. For a cross build, pass --host.'
	else
		mc_cannot_tell "a program was built, and cannot run in ${mc_work%/*}; is that mounted noexec? \
Build elsewhere, or pass --testdir=DIR"
	fi
}

# mc_link_first OPTIONS: links the question's own program, which sets mc_passed, or else a plain one.
mc_link_first() {
	mc_load "$mc_name"
	mc_passed=yes
	[ -n "$mc_code" ] && mc_source "$mc_code" && mc_cc link "$1" && return
	mc_cflags='' mc_libs='' mc_passed=no
	mc_source 'int main(void) { return 0; }' && mc_cc link "$1"
}

# mc_make_option NAME: the words that try an option which the makefiles would like to use.
mc_make_option() {
	case $1 in
	-MMD) mc_out="-MMD -MP -MF $mc_there/$mc_name.d";;
	-MD) mc_out="-MD -MF $mc_there/$mc_name.d";;
	-iquote) mc_out='-iquote .';;
	-rpath*) mc_out=-Wl,$1,/;;
	--*) mc_out=-Wl,$1;;
	*) mc_out=$1;;
	esac
}

# Sets mc_seen to their names, and mc_all_options to the words that try them all at once.
mc_list_make_options() {
	case $host in
	*-mingw*|*-cygwin*|*-msys*|*-windows*) mc_seen='-MMD -iquote';;
	*-darwin*|*-apple-*) mc_seen='-MMD -iquote -fPIC';;
	*) mc_seen='-MMD -iquote -fPIC -rpath -rpath-link --enable-new-dtags';;
	esac
	mc_wishes="$mc_seen -MD" mc_all_options=''
	for mc_option in $mc_seen; do
		mc_make_option "$mc_option" && mc_all_options="$mc_all_options $mc_out"
	done
}

# Leaves in mc_seen those that work, each by itself.
mc_try_make_options() {
	mc_cflags='' mc_libs=''
	mc_source 'int main(void) { return 0; }'
	for mc_option in $mc_wishes; do
		mc_make_option "$mc_option" && mc_cc link "$mc_out" && mc_seen="$mc_seen $mc_option"
	done
}

# A compiler that passes the #error would say yes to anything.
mc_identify_compiler() {
	mc_name=$mc_name.id mc_cflags='' mc_out=''
	for mc_word in __EMSCRIPTEN__:emcc __clang__:clang __TINYC__:tcc __GNUC__:gcc __CC65__:cc65; do
		mc_extend "#ifdef ${mc_word%:*}" "mc_is_${mc_word#*:};" '#endif'
	done
	mc_source "${mc_out}mc_is_other;$mc_nl#error" && mc_cc preprocess && mc_said='mc_is_liar;'
	case $mc_said in *mc_is_*) mc_said=${mc_said#*mc_is_};; *) mc_said=other;; esac
	echo "${mc_said%%\;*}"
}

mc_take_compiler() {
	mc_take "$1"
	mc_advice="Install ${mc_opt_host:+$mc_opt_host-}gcc or clang, or name a compiler: ./configure $mc_stem=PROGRAM"
	[ "$mc_answer" = yes ] || return 0
	eval "mc_set $mc_stem \"\${1:-\${$mc_stem:-\${mc_try%% *}}}\"; mc_control_$mc_lang=\$4 ${mc_stem}_PASSED=\$3"
	mc_set "${mc_stem}_ID" "${2:-other}"
	[ $# -eq 0 ] || mc_set "mk_options_$mc_stem" "${5# }"
}
