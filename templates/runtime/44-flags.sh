# CHECK_CFLAG and CHECK_LDFLAG. Many tools only warn of a flag that they ignore, and exit 0.
#
# Needs: compiler flaglists

mc_ask_cflag() { mc_try_flag -Werror ''; }
mc_ask_ldflag() { mc_try_flag '-Werror -Wl,--fatal-warnings' -Werror ''; }

# mc_try_flag STRICTNESS...: a program must link with the flag as quietly as without, under the
# strictest of these settings that the toolchain takes.
mc_try_flag() {
	mc_pick_cc || return
	[ -z "$mc_q_lenient" ] || { mc_try_flag_leniently; return; }
	case $mc_id:$mc_q_item in gcc:-Wno-*) mc_gcc_knows_flag || return ;; esac
	mc_source 'int main(void) { return 0; }'
	mc_keep_warnings
	[ "$mc_id" != tcc ] || mc_driver="$mc_driver -Wunsupported"
	for mc_flags_strictness do
		mc_cc link "$mc_flags_strictness $mc_q_item" && [ -z "$mc_said" ] && return
		mc_flags_outcome=$mc_status:$mc_said
		mc_cc link "$mc_flags_strictness" || continue
		[ "$mc_flags_outcome" = "0:$mc_said" ]
		return
	done
	mc_cannot_tell "even without $mc_q_item, an empty program does not link: \
$mc_driver $mc_ldflags $LIBS"
}

# For like=autoconf: only the status counts, and a flag of the compiler's need not link.
mc_try_flag_leniently() {
	mc_source 'int main(void) { return 0; }'
	mc_keep_warnings
	case $mc_q_kind in
	cflag) mc_cc compile "$mc_q_item" ;;
	*) mc_cc link "$mc_q_item" ;;
	esac
}

# gcc names a -Wno-x that it does not know only when it has something else to report.
mc_gcc_knows_flag() {
	mc_source '#error'
	mc_cc parse "$mc_q_item"
	case $mc_said in *"$mc_q_item"[!a-z0-9=-]*) false ;; esac
}

# The builder's own warnings stay: a flag may need one of them.
mc_keep_warnings() { mc_filter_flags mc_driver "$mc_compiler $mc_flags" false; }

mc_add_cflag() {
	case $mc_q_lang in
	cc) mc_add_flag CFLAGS ;;
	cxx) mc_add_flag CXXFLAGS ;;
	*) mc_add_flag OBJCFLAGS ;;
	esac
}

mc_add_ldflag() { mc_add_flag LDFLAGS; }

# mc_add_flag VARIABLE: unless to= names another, or is - for none.
mc_add_flag() { [ "$mc_q_to" = - ] || mc_add "${mc_q_to:-$1}" "$mc_q_item"; }

mc_take_cflag() {
	mc_report "$mc_q_item"
	[ "$mc_answer" = no ] || "mc_add_$mc_q_kind"
}

mc_take_ldflag() { mc_take_cflag; }
