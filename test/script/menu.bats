# ./configure --menu, on tmux's terminal.

load ../support/helpers

project() {
	need tmux
	generate <<-'EOF'
		PACKAGE(demo)
		VERSION(1.0)
		REGISTER_SECTION("Display")
		OPTION(--enable-gui, "Build the windows", default=yes)
		OPTION(--with-theme, "The colours of the windows", default=light, choices="light dark", needs=enable_gui)
		OPTION(--with-font, "The font", default=serif, needs=with_theme)
		REGISTER_SECTION("Without a menu")
		REGISTER(--enable-old, "")
		REGISTER_SECTION("Engine")
		OPTION(--with-threads, "How many workers to start", default=4, type=int)
		OPTION(--with-z, "Compress with zlib")
		printf '%s|' "$enable_gui" "$with_theme" "$with_font" "$with_threads" "$with_z" >chosen
	EOF
}
chosen() { equal "$(cat chosen)" "$1"; }
terminal() { tmux -u -S "$WORK/socket" -f /dev/null "$@"; }
stop_servers() { terminal kill-server 2>/dev/null || true; }
keys() { terminal send-keys "$@"; }
screen() { terminal capture-pane -p "$@"; }

# shows TEXT: waits for it.
shows() {
	local tries=300
	until [[ $(screen) == *"$1"* ]]; do
		((tries -= 1)) || fail "the screen lacks: $1" "$(screen)" || return
		sleep 0.1
	done
}

# start COMMAND [ROWS]: runs it between two looks at the terminal's modes.
start() {
	teardown
	rm -f "$WORK/socket"
	put "$WORK/session" 'trap : INT' 'echo earlier' "stty -g >'$WORK/before'" "$1" 'status=$?' \
		"stty -g >'$WORK/after'" 'echo "ended with $status."' 'sleep 600'
	terminal new-session -d -x 80 -y "${2:-16}" "sh '$WORK/session'"
}

# ends STATUS: and the terminal is as it was.
ends() {
	shows "ended with $1."
	cmp "$WORK/before" "$WORK/after"
	equal "$(terminal display -p '#{alternate_on} #{cursor_flag} #{wrap_flag}')" '0 1 1'
}

@test "the keys change each kind of option, under every shell" {
	project
	local shell
	for shell in dash bash 'busybox ash' mksh ksh yash posh zsh; do
		need "${shell% *}"
		rm -f chosen config.options
		start "$shell ./configure --menu"
		shows '> --enable-gui'
		keys Down Space Down Enter BSpace BSpace BSpace BSpace BSpace 'it'\''s $(q)' Enter
		keys Down Enter x Enter
		shows "is a whole number, not '4x'"
		keys BSpace 2 Enter Down Space s
		ends 0
		chosen "yes|dark|it's \$(q)|42|yes|"
	done
}

@test "the choices come back in the next menu and in config.status, but not in a plain run" {
	project
	start './configure --menu --with-theme=dark'
	shows '--with-theme    dark'
	keys Space End Space Space s
	ends 0
	chosen 'no|no|no|4|no|'
	rm chosen
	./config.status </dev/null
	chosen 'no|no|no|4|no|'
	start './configure --menu'
	shows '--enable-gui    no'
	keys d s
	ends 0
	chosen 'yes|light|serif|4|no|'
	./configure
	chosen 'yes|light|serif|4||'
}

@test "an option whose need is off is dimmed, and so are those that need it" {
	project
	start './configure --menu'
	shows '> --enable-gui'
	keys Space End Up Up Space
	shows 'It needs --with-theme, which is off.'
	contains "$(screen -e)" $'\e[2m   --with-theme    (off)'
	prints_no 'Without a menu' screen
}

@test "q and signals restore the terminal, and write nothing" {
	project
	local ending
	for ending in 1:q 130:C-c 143:TERM 129:HUP; do
		start 'sh -c '\''echo $$ >../pid; exec ./configure --menu'\'
		shows '> --enable-gui'
		keys Space
		case ${ending#*:} in
		TERM | HUP) kill -s "${ending#*:}" "$(cat ../pid)" ;;
		*) keys "${ending#*:}" ;;
		esac
		ends "${ending%:*}"
		shows earlier
		equal "$(files_in)" 'configure configure.in'
	done
}

@test "a wrong value holds the menu open, and Escape drops an edit" {
	project
	start './configure --menu --with-threads=many'
	shows '> --enable-gui'
	keys s
	shows '> --with-threads'
	keys d Up Enter é BSpace x Enter Enter junk Escape
	shows 's saves'
	keys s
	ends 0
	chosen 'yes|light|serifx|4||'
}

@test "a long list scrolls, also after the window has shrunk" {
	need tmux
	seq -f 'OPTION(--enable-o%g, "", default=no)' 40 | generate
	start './configure --menu'
	shows '> --enable-o1 '
	keys End
	shows '> --enable-o40'
	terminal resize-window -y 11
	keys Home
	shows $'--enable-o4   no\n   ...'
}

@test "a dumb terminal gets the dialogue" {
	project
	start 'TERM=dumb ./configure --menu'
	shows '--enable-gui (yes/no) [yes]:'
	keys n Enter 8 Enter Enter
	ends 0
	chosen 'no|no|no|8||'
	./config.status </dev/null
	chosen 'no|no|no|8||'
}

@test "the manual's picture shows today's menu" {
	project
	start './configure --menu'
	shows '> --enable-gui'
	keys Space End Up
	shows 'How many workers'
	equal "$(screen | grep .)" \
		"$(sed -n 's/^ *<text[^>]*>\(.*\)<\/text>/\1/p' "$ROOT/docs/menu.svg" | sed 's/&gt;/>/')"
}
