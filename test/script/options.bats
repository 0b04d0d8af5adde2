# OPTION, INCLUDE, and the builder's ways to choose.

load ../support/helpers

project() {
	put gui/module.in 'OPTION(--with-theme, "The colours", default=light, choices="light dark", needs=enable_gui)' \
		'OPTION(--enable-gui, "Build the windows", default=yes)'
	generate 'INCLUDE(gui/module.in)' 'OPTION(--with-threads, "How many", default=4, type=int)' 'OPTION(--with-motto, "Any text")' \
		'REGISTER(--enable-old, "")' 'printf "%s|" "$enable_gui" "$with_theme" "$with_threads" "$with_motto" "$enable_old" >chosen'
}
chosen() { equal "$(cat chosen)" "$1"; }

# bats test_tags=quick
@test "defaults, arguments, needs and help" {
	project
	enable_gui=no ./configure
	chosen 'yes|light|4|||'
	./configure --with-theme=dark --with-threads=-2
	chosen 'yes|dark|-2|||'
	./configure --disable-gui
	chosen 'no|no|4|||'
	contains "$(./configure --help)" '--with-theme=CHOICE         The colours (light, dark; needs --enable-gui) [light]'
}

@test "a wrong value says what would be right" {
	project
	refused() { run -1 ./configure "${@:2}" && equal "$output" "configure: error: $1"; }
	refused "--with-theme is one of light, dark, not 'light dark'" --with-theme='light dark'
	refused "--with-theme is one of light, dark, not '*'" '--with-theme=*'
	refused "--enable-gui is one of yes, no, not 'ye'" --enable-gui=ye
	refused "--with-threads is a whole number, not '010'" --with-threads=010
	refused "--with-threads is a whole number, not 'yes'" --with-threads
	refused '--with-theme needs --enable-gui, which is off' --disable-gui --with-theme=dark
	absent chosen
}

@test "choices are saved readably and loaded as data, under each shell; arguments win" {
	need dash bash busybox mksh ksh yash posh zsh
	project
	local shell text=$' %20 $(touch x)\n\t"\\n\' '
	for shell in dash bash 'busybox ash' mksh ksh yash posh zsh; do
		$shell configure --with-theme=dark --with-motto="$text" --enable-old --save-options=saved
		$shell configure --load-options=saved --with-threads=9 --save-options=again
		chosen "yes|dark|9|$text|yes|"
		equal "$(diff saved again | grep '^[<>]' | xargs)" '< with-threads=4 > with-threads=9'
	done
	absent x
	equal "$(head -n 8 saved)" $'# Choices for ./configure --load-options=FILE\nformat=1\n\n# Build the windows\nenable-gui=yes\n\n# The colours\nwith-theme=dark'
	./configure --load-options=saved --disable-gui --save-options=saved
	./configure --load-options=saved --enable-gui
	chosen "yes|light|4|$text|yes|"
}

@test "a saved file may be old, edited or saved any way" {
	project
	local form
	put clean format=1 'enable-gone=yes' '  --with-theme = dark ' '# with-threads=1' 'with-motto=a%20b'
	for form in cat "sed 's/\$/\r/'" "tr '\n' '\r'" "sed '1s/^/\xef\xbb\xbf/'" 'iconv -f UTF-8 -t UTF-16' 'head -c -1'; do
		eval "$form" <clean >saved
		run -0 ./configure -q --load-options=saved
		equal "$output" 'configure: warning: saved:2: there is no option --enable-gone; it is skipped'
		chosen 'yes|dark|4|a b||'
	done
	refused() { put saved "${@:2}" && run -1 ./configure --load-options=saved && equal "$output" "configure: error: $1"; }
	refused 'saved:1: this configure reads format 1, not 2' format=2
	refused 'saved:2: expected a line such as enable-name=yes' format=1 'touch x; a=b'
	refused "saved:2: --with-theme is one of light, dark, not 'pink'" format=1 with-theme=pink
}

# converse ARGUMENTS PROMPT ANSWER...: runs configure on a terminal.
converse() {
	need expect
	expect -f - -- "$@" <<-'EOF'
		set timeout 60
		spawn ./configure {*}[lindex $argv 0]
		foreach {prompt answer} [lrange $argv 1 end] {
			expect -ex $prompt { send $answer } default { exit 9 }
		}
		expect eof {} timeout { exit 9 }
		exit [lindex [wait] 3]
	EOF
}

@test "the dialogue asks on a terminal, again after a wrong answer, and config.status does not" {
	project
	run -0 converse '-q --interactive --save-options=saved' $'Build the windows\r\n--enable-gui (yes/no) [yes]: ' $'\r' \
		'--with-theme (light/dark) [light]: ' $'pink\r' "one of light, dark, not 'pink'" $'dark\r' \
		'--with-threads (a number) [4]: ' $'8\r' '--with-motto []: ' $'it\'s $(fine)\r'
	chosen "yes|dark|8|it's \$(fine)||"
	grep -qx with-threads=8 saved
	rm chosen saved
	./config.status </dev/null
	chosen "yes|dark|8|it's \$(fine)||"
	absent saved
}

@test "the dialogue skips what is given or does not apply, and stops at the end of input" {
	project
	run -0 converse '-q --interactive --with-motto=x' '[yes]: ' $'N\r' '[4]: ' $'\r'
	lacks "$output" theme
	chosen 'no|no|4|x||'
	run -1 converse '-q --interactive' '[yes]: ' $'\004'
	contains "$output" 'the input ended before --enable-gui was answered'
	run -1 ./configure --interactive <<<$'y\nwrong'
	contains "$output" 'the input ended before --with-theme was answered'
}

@test "an included file is one command, with paths and log lines of its own" {
	put a/b/probe.c 'int main(void) { return 0; }'
	put a/b/module.in '' 'CHECK_LINK(LINKS, probe.c)' 'CHECK_HEADER(stdio.h)'
	put a/module.in 'INCLUDE(b/module.in)'
	touch empty.in
	generate 'true && INCLUDE(a/module.in); CHECK_HEADER(stdlib.h)' 'if false; then INCLUDE(empty.in); fi'
	./configure
	exported LINKS=yes HAVE_STDIO_H=yes HAVE_STDLIB_H=yes
	contains "$(cat config.log)" 'a/b/module.in:2: LINKS=yes'
}
