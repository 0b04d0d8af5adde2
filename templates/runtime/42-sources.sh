# The project's own sources.

mkc_own_source() { mkc_pick_compiler && mkc_includes && mkc_source "$mkc_out$mkc_code"; }
mkc_ask_compile() { mkc_own_source && mkc_cc compile; }
mkc_ask_link() { mkc_own_source && mkc_cc link; }

mkc_ask_run() {
	mkc_own_source && mkc_cc link || return
	mkc_out=''
	if [ "$CROSS_COMPILING" = yes ] && [ -z "$CROSS_EMULATOR" ]; then
		mkc_answer=$mkc_cross && mkc_note 'Not run in a cross build.'
		[ -n "$mkc_cross" ] || mkc_cannot_tell "a cross build cannot run it; set CROSS_EMULATOR, or pass $mkc_name=yes or $mkc_name=no"
		return 0
	elif [ "$CROSS_COMPILING" = yes ]; then
		mkc_defuse "$CROSS_EMULATOR "
	fi
	mkc_command="$mkc_out$mkc_there/$mkc_product" mkc_emulator=$mkc_out
	if ! mkc_run "$mkc_command"; then
		# A crash is the program's own answer. Being killed, or a broken emulator, is not.
		case $((mkc_status > 128 ? mkc_status % 128 : 0)) in 1 | 2 | 9 | 15) mkc_die "killed by a signal: $mkc_command" "$mkc_trace" ;; esac
		[ -n "$mkc_emulator" ] || return 1
		mkc_source 'int main(void) { return 0; }' && mkc_cc link && mkc_run "$mkc_emulator$mkc_there/$mkc_product" && return 1
		mkc_cannot_tell "CROSS_EMULATOR runs no program: ${mkc_said%%"$mkc_nl"*}" && return
	fi
	mkc_replace "$mkc_said" "$mkc_cr" '' && IFS=$mkc_nl && set --
	for mkc_line in $mkc_out; do
		case $mkc_line in '#define'[\ \	]*) mkc_line=${mkc_line#???????} ;; *) continue ;; esac
		mkc_line=${mkc_line#"${mkc_line%%[! 	]*}"} mkc_key=${mkc_line%%[ 	]*} mkc_line=${mkc_line#"$mkc_key"}
		case $mkc_key in '' | [0-9]* | mkc_* | *[!A-Za-z0-9_]*) mkc_cannot_tell "it defines '$mkc_key', which is no valid name" && return ;; esac
		set -- "$@" "$mkc_key" "${mkc_line#"${mkc_line%%[! 	]*}"}"
	done
	mkc_hand_over "$@"
}

mkc_take_run() {
	mkc_take
	while [ $# -gt 0 ]; do mkc_define_tokens "$1" "$2" && shift 2; done
}
