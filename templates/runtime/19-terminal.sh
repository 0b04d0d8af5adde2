# A full screen and single keys, for the menu.
#
# Others read: mc_rows, mc_columns, mc_key.

mc_has_terminal() {
	case $TERM in '' | dumb | unknown) return 1 ;; esac
	[ -t 0 ] && [ -t 1 ] && mc_terminal_modes=$(stty -g 2>/dev/null) || return
	mc_measure_terminal
	[ "$mc_rows" -ge 10 ]
}

mc_open_terminal() {
	trap mc_close_terminal EXIT
	trap 'exit 129' HUP
	trap 'exit 130' INT
	trap 'exit 131' QUIT
	trap 'exit 141' PIPE
	trap 'exit 143' TERM
	trap 'mc_terminal_resized=yes' WINCH
	# A read gives up after 0.3 s, so that signals are seen. Suspending would leave these modes on.
	stty -icanon -echo icrnl min 0 time 3 susp undef
	mc_terminal_input='' mc_terminal_resized=''
	# The other screen, with no cursor, and long lines cut off.
	printf '\033[?1049h\033[?25l\033[?7l'
}

mc_close_terminal() {
	trap - EXIT HUP INT QUIT PIPE TERM WINCH
	printf '\033[m\033[H\033[J\033[?7h\033[?25h\033[?1049l'
	stty "$mc_terminal_modes"
}

mc_measure_terminal() {
	mc_terminal_size=$(stty size 2>/dev/null)
	case $mc_terminal_size in [1-9]*' '[1-9]*) ;; *) mc_terminal_size='24 80' ;; esac
	mc_rows=${mc_terminal_size% *}
	mc_columns=${mc_terminal_size#* }
}

# Waits, and sets mc_key to one byte, or to up, down, home, end, enter, erase, escape or other.
mc_read_key() {
	while [ -z "$mc_terminal_input" ]; do
		if [ -n "$mc_terminal_resized" ]; then
			mc_terminal_resized='' mc_key=other
			mc_measure_terminal
			return
		fi
		mc_read_terminal
	done
	# The rest of an arrow's code may be on its way.
	case $mc_terminal_input in "$mc_esc" | "$mc_esc"[[O]) mc_read_terminal ;; esac
	case $mc_terminal_input in
	"$mc_esc"[[O]*[A-Za-z~]*) mc_take_key_code ;;
	*) mc_take_byte ;;
	esac
}

# The dot keeps a last line feed.
mc_read_terminal() {
	[ -t 0 ] || exit 129
	mc_terminal_input=$mc_terminal_input$(dd bs=256 count=1 2>/dev/null; echo .)
	mc_terminal_input=${mc_terminal_input%.}
}

mc_take_key_code() {
	mc_terminal_code=${mc_terminal_input#??}
	mc_terminal_input=${mc_terminal_code#*[A-Za-z~]}
	case ${mc_terminal_code%"$mc_terminal_input"} in
	A) mc_key=up ;;
	B) mc_key=down ;;
	H | [17]~) mc_key=home ;;
	F | [48]~) mc_key=end ;;
	*) mc_key=other ;;
	esac
}

mc_take_byte() {
	mc_key=${mc_terminal_input%"${mc_terminal_input#?}"}
	mc_terminal_input=${mc_terminal_input#?}
	case $mc_key in
	"$mc_nl" | "$mc_cr") mc_key=enter ;;
	"$mc_esc") mc_key=escape ;;
	[\ -~]) ;;
	"$(printf '\177')" | "$(printf '\010')") mc_key=erase ;;
	["$(printf '\001')"-"$(printf '\037')"]) mc_key=other ;;
	esac
}

# mc_draw_line STYLE TEXT: the style is a number for ESC [ m. Nothing in the text moves the cursor.
mc_draw_line() {
	mc_swap "$2" "$mc_nl" ' ' "$mc_cr" ' ' '	' ' ' "$mc_esc" '?'
	printf '\033[K\033[%sm%s\033[m\n' "$1" "$mc_swapped"
}

# mc_draw_paragraph COUNT TEXT: in just so many lines, broken between words.
mc_draw_paragraph() {
	mc_terminal_rest="$2 " mc_terminal_count=$1
	while [ $((mc_terminal_count -= 1)) -ge 0 ]; do
		mc_terminal_line=''
		while [ -n "$mc_terminal_rest" ]; do
			mc_terminal_longer="$mc_terminal_line ${mc_terminal_rest%% *}"
			[ -z "$mc_terminal_line" ] || [ ${#mc_terminal_longer} -lt "$mc_columns" ] || break
			mc_terminal_line=$mc_terminal_longer
			mc_terminal_rest=${mc_terminal_rest#* }
		done
		mc_draw_line 0 "$mc_terminal_line"
	done
}
