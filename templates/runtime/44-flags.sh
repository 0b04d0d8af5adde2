# Compiler and linker flags. Many tools only warn of one they ignore, and exit 0.

# m_try_flag MODE STRICTNESS...: the flag must pass as quietly as no flag, under the strictest
# of these settings that the toolchain takes.
m_try_flag() {
	m_pick_cc && m_source 'int main(void) { return 0; }' || return
	# The builder's own warnings stay: a flag may need one of them.
	m_defuse "$mkc_compiler $mkc_flags" && mkc_driver=$mkc_out mkc_mode=$1 mkc_flag=$mkc_item && shift
	# gcc takes any -Wno-x in silence.
	case $mkc_flag in -Wno-error=*) mkc_flag=-W${mkc_flag#*=};; -Wno-*) mkc_flag=-W${mkc_flag#-Wno-};; esac
	[ "$mkc_flag" = "$mkc_item" ] || [ "$mkc_id" = gcc ] || mkc_flag=$mkc_item
	[ "$mkc_id" = tcc ] && mkc_driver="$mkc_driver -Wunsupported"
	for mkc_strict do
		m_cc "$mkc_mode" "$mkc_strict $mkc_flag" && [ -z "$mkc_said" ] && return
		set -- "$mkc_status" "$mkc_said"
		m_cc "$mkc_mode" "$mkc_strict" || continue
		[ "$1" -eq 0 ] && [ "$2" = "$mkc_said" ]
		return
	done
	m_cannot_tell "the compiler fails even without $mkc_item"
}

m_ask_cflag() { m_try_flag compile -Werror ''; }
m_ask_ldflag() { m_try_flag link '-Werror -Wl,--fatal-warnings' -Werror ''; }

m_take_flag() {
	m_report "$mkc_item"
	[ "$mkc_answer" = no ] || m_add "$1" "$mkc_item"
}

m_take_cflag() { case $mkc_lang in cc) m_take_flag CFLAGS;; cxx) m_take_flag CXXFLAGS;; *) m_take_flag OBJCFLAGS;; esac; }
m_take_ldflag() { m_take_flag LDFLAGS; }
