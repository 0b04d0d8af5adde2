# Compiler and linker flags. Many tools only warn of one they ignore, and exit 0.

# mkc_try_flag MODE STRICTNESS...: the flag must pass as quietly as no flag, under the strictest
# of these settings that the toolchain takes.
mkc_try_flag() {
	mkc_pick_compiler && mkc_source 'int main(void) { return 0; }' || return
	# The builder's own warnings stay: a flag may need one of them.
	mkc_defuse "$mkc_compiler $mkc_flags" && mkc_driver=$mkc_out mkc_mode=$1 mkc_flag=$mkc_item && shift
	# gcc takes any -Wno-x in silence.
	case $mkc_flag in -Wno-error=*) mkc_flag=-W${mkc_flag#*=} ;; -Wno-*) mkc_flag=-W${mkc_flag#-Wno-} ;; esac
	[ "$mkc_flag" = "$mkc_item" ] || [ "$mkc_id" = gcc ] || mkc_flag=$mkc_item
	[ "$mkc_id" = tcc ] && mkc_driver="$mkc_driver -Wunsupported"
	for mkc_strict do
		mkc_cc "$mkc_mode" "$mkc_strict $mkc_flag" && [ -z "$mkc_said" ] && return
		set -- "$mkc_status" "$mkc_said"
		mkc_cc "$mkc_mode" "$mkc_strict" || continue
		[ "$1" -eq 0 ] && [ "$2" = "$mkc_said" ]
		return
	done
	mkc_cannot_tell "the compiler fails even without $mkc_item"
}

mkc_ask_cflag() { mkc_try_flag compile -Werror ''; }
mkc_ask_ldflag() { mkc_try_flag link '-Werror -Wl,--fatal-warnings' -Werror ''; }

mkc_take_flag() {
	mkc_report "$mkc_item"
	[ "$mkc_answer" = no ] || mkc_append "$1" "$mkc_item"
}

mkc_take_cflag() { case $mkc_lang in cc) mkc_take_flag CFLAGS ;; cxx) mkc_take_flag CXXFLAGS ;; *) mkc_take_flag OBJCFLAGS ;; esac; }
mkc_take_ldflag() { mkc_take_flag LDFLAGS; }
