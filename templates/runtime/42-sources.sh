# The project's own sources.

mc_own_source() { mc_pick_cc && mc_includes && mc_source "$mc_out$mc_code"; }
mc_ask_compile() { mc_own_source && mc_cc compile; }
mc_ask_link() { mc_own_source && mc_cc link; }

mc_ask_run() {
	mc_own_source && mc_cc link || return
	[ "$CROSS_COMPILING" = yes ] || mc_offer_library_folders
	mc_out=''
	if [ "$CROSS_COMPILING" = yes ] && [ -z "$CROSS_EMULATOR" ]; then
		mc_answer=$mc_cross && mc_note 'Not run in a cross build.'
		[ -n "$mc_cross" ] || mc_cannot_tell "a cross build cannot run it; set CROSS_EMULATOR, or pass $mc_name=yes or $mc_name=no"
		return 0
	elif [ "$CROSS_COMPILING" = yes ]; then
		mc_defuse "$CROSS_EMULATOR "
	fi
	mc_command="$mc_out$mc_there/$mc_product" mc_emulator=$mc_out
	if ! mc_run "$mc_command"; then
		# A crash is the program's own answer. Being killed, or a broken emulator, is not.
		case $((mc_status > 128 ? mc_status % 128 : 0)) in 1|2|9|15) mc_die "killed by a signal: $mc_command" "$mc_trace";; esac
		[ -n "$mc_emulator" ] || return 1
		mc_source 'int main(void) { return 0; }' && mc_cc link && mc_run "$mc_emulator$mc_there/$mc_product" && return 1
		mc_cannot_tell "CROSS_EMULATOR runs no program: ${mc_said%%"$mc_nl"*}" && return
	fi
	mc_swap "$mc_said" "$mc_cr" '' && IFS=$mc_nl && set --
	for mc_line in $mc_out; do
		case $mc_line in '#define'[\ \	]*) mc_line=${mc_line#???????};; *) continue;; esac
		mc_line=${mc_line#"${mc_line%%[! 	]*}"} mc_key=${mc_line%%[ 	]*} mc_line=${mc_line#"$mc_key"}
		case $mc_key in ''|[0-9]*|mc_*|*[!A-Za-z0-9_]*) mc_cannot_tell "it defines '$mc_key', which is no valid name" && return;; esac
		set -- "$@" "$mc_key" "${mc_line#"${mc_line%%[! 	]*}"}"
	done
	mc_hand_over "$@"
}

# Lets the loader look where the linker did.
# shellcheck disable=SC2120 # eval sets them.
mc_offer_library_folders() {
	mc_defuse "$LDFLAGS $mc_cflags $mc_libs $LIBS" && eval "set -- $mc_out"
	mc_folders=''
	for mc_word do
		case $mc_word in -L?*) mc_folders=${mc_folders:+$mc_folders:}${mc_word#-L};; esac
	done
	[ -n "$mc_folders" ] || return 0
	export LD_LIBRARY_PATH="$mc_folders${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
	export DYLD_LIBRARY_PATH="$mc_folders${DYLD_LIBRARY_PATH:+:$DYLD_LIBRARY_PATH}"
}

mc_take_run() {
	mc_take
	while [ $# -gt 0 ]; do mc_def_tokens "$1" "$2" && shift 2; done
}
