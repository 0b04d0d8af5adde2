# The project's own sources.

m_own_source() { m_pick_cc && m_includes && m_source "$mkc_out$mkc_code"; }
m_ask_compile() { m_own_source && m_cc compile; }
m_ask_link() { m_own_source && m_cc link; }

m_ask_run() {
	m_own_source && m_cc link || return
	mkc_out=''
	if [ "$CROSS_COMPILING" = yes ] && [ -z "$CROSS_EMULATOR" ]; then
		mkc_answer=$mkc_cross && m_note 'Not run in a cross build.'
		[ -n "$mkc_cross" ] || m_cannot_tell "a cross build cannot run it; set CROSS_EMULATOR, or pass $mkc_name=yes or $mkc_name=no"
		return 0
	elif [ "$CROSS_COMPILING" = yes ]; then
		m_defuse "$CROSS_EMULATOR "
	fi
	mkc_command="$mkc_out$mkc_there/$mkc_product" mkc_emulator=$mkc_out
	if ! m_run "$mkc_command"; then
		# A crash is the program's own answer. Being killed, or a broken emulator, is not.
		case $((mkc_status > 128 ? mkc_status % 128 : 0)) in 1|2|9|15) m_die "killed by a signal: $mkc_command" "$mkc_trace";; esac
		[ -n "$mkc_emulator" ] || return 1
		m_source 'int main(void) { return 0; }' && m_cc link && m_run "$mkc_emulator$mkc_there/$mkc_product" && return 1
		m_cannot_tell "CROSS_EMULATOR runs no program: ${mkc_said%%"$mkc_nl"*}" && return
	fi
	m_swap "$mkc_said" "$mkc_cr" '' && IFS=$mkc_nl && set --
	for mkc_line in $mkc_out; do
		case $mkc_line in '#define'[\ \	]*) mkc_line=${mkc_line#???????};; *) continue;; esac
		mkc_line=${mkc_line#"${mkc_line%%[! 	]*}"} mkc_key=${mkc_line%%[ 	]*} mkc_line=${mkc_line#"$mkc_key"}
		case $mkc_key in ''|[0-9]*|mkc_*|*[!A-Za-z0-9_]*) m_cannot_tell "it defines '$mkc_key', which is no valid name" && return;; esac
		set -- "$@" "$mkc_key" "${mkc_line#"${mkc_line%%[! 	]*}"}"
	done
	m_hand_over "$@"
}

m_take_run() {
	m_take
	while [ $# -gt 0 ]; do m_def_tokens "$1" "$2" && shift 2; done
}
