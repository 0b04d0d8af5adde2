# Compiler and linker flags. Many tools only warn of one they ignore, and exit 0.

# mc_try_flag STRICTNESS...: a program must link with the flag as quietly as no flag, under the strictest
# of these settings that the toolchain takes.
mc_try_flag() {
	mc_pick_cc || return
	case $mc_id:$mc_item in gcc:-Wno-*) mc_gcc_knows_flag || return;; esac
	mc_source 'int main(void) { return 0; }'
	# The builder's own warnings stay: a flag may need one of them.
	mc_without_warnings "$mc_compiler $mc_flags" keep && mc_driver=$mc_out mc_flag=$mc_item
	[ "$mc_id" = tcc ] && mc_driver="$mc_driver -Wunsupported"
	for mc_strict do
		mc_cc link "$mc_strict $mc_flag" && [ -z "$mc_said" ] && return
		set -- "$mc_status" "$mc_said"
		mc_cc link "$mc_strict" || continue
		[ "$1" -eq 0 ] && [ "$2" = "$mc_said" ]
		return
	done
	mc_cannot_tell "even without $mc_item, an empty program does not link: $mc_driver $mc_ldflags $LIBS"
}

# gcc names a -Wno-x that it does not know only when it has something else to report.
mc_gcc_knows_flag() {
	mc_source '#error' && mc_cc parse "$mc_item"
	case $mc_said in *"$mc_item"[!a-z0-9=-]*) false;; esac
}

mc_ask_cflag() { mc_try_flag -Werror ''; }
mc_ask_ldflag() { mc_try_flag '-Werror -Wl,--fatal-warnings' -Werror ''; }

mc_take_flag() {
	mc_report "$mc_item"
	[ "$mc_answer" = no ] || mc_add "$1" "$mc_item"
}

mc_take_cflag() { case $mc_lang in cc) mc_take_flag CFLAGS;; cxx) mc_take_flag CXXFLAGS;; *) mc_take_flag OBJCFLAGS;; esac; }
mc_take_ldflag() { mc_take_flag LDFLAGS; }
