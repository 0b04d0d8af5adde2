# Compiler and linker flags. Many tools only warn of one they ignore, and exit 0.

# mc_try_flag MODE STRICTNESS...: the flag must pass as quietly as no flag, under the strictest
# of these settings that the toolchain takes.
mc_try_flag() {
	mc_pick_cc && mc_source 'int main(void) { return 0; }' || return
	# The builder's own warnings stay: a flag may need one of them.
	mc_defuse "$mc_compiler $mc_flags" && mc_driver=$mc_out mc_mode=$1 mc_flag=$mc_item && shift
	# gcc takes any -Wno-x in silence.
	case $mc_flag in -Wno-error=*) mc_flag=-W${mc_flag#*=};; -Wno-*) mc_flag=-W${mc_flag#-Wno-};; esac
	[ "$mc_flag" = "$mc_item" ] || [ "$mc_id" = gcc ] || mc_flag=$mc_item
	[ "$mc_id" = tcc ] && mc_driver="$mc_driver -Wunsupported"
	for mc_strict do
		mc_cc "$mc_mode" "$mc_strict $mc_flag" && [ -z "$mc_said" ] && return
		set -- "$mc_status" "$mc_said"
		mc_cc "$mc_mode" "$mc_strict" || continue
		[ "$1" -eq 0 ] && [ "$2" = "$mc_said" ]
		return
	done
	mc_cannot_tell "the compiler fails even without $mc_item"
}

mc_ask_cflag() { mc_try_flag compile -Werror ''; }
mc_ask_ldflag() { mc_try_flag link '-Werror -Wl,--fatal-warnings' -Werror ''; }

mc_take_flag() {
	mc_report "$mc_item"
	[ "$mc_answer" = no ] || mc_add "$1" "$mc_item"
}

mc_take_cflag() { case $mc_lang in cc) mc_take_flag CFLAGS;; cxx) mc_take_flag CXXFLAGS;; *) mc_take_flag OBJCFLAGS;; esac; }
mc_take_ldflag() { mc_take_flag LDFLAGS; }
