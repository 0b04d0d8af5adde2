load ../support/helpers

# bats test_tags=quick
@test "configuring again rewrites only what changed" {
	generate 'REQUIRE(cc)' 'HDEFINE(A, $with_a)' 'C_INCLUDE_CONFIG(all.h)'
	./configure --with-a=1
	touch -t 200101010000 config/* Makefile.config all.h
	touch -t 200201010000 "$WORK/mark"
	./configure --with-a=1
	equal "$(find config/* Makefile.config all.h -newer "$WORK/mark")" ''
	./configure --with-a=2
	equal "$(find config/* Makefile.config all.h -newer "$WORK/mark")" $'config/a.h\nall.h'
}

@test "a symbol that is no longer set loses its header, and the author's files stay" {
	generate '[ "$enable_a" = yes ] && HDEFINE(A, 1)'
	put config/mine.h '#define MINE'
	./configure --enable-a
	defined A 1
	./configure
	absent config/a.h
	equal "$(cat config/mine.h)" '#define MINE'
}

@test "an author's file with a symbol's name is not overwritten" {
	generate 'VERSION(1)'
	put config/version.h 'int mine;'
	run -1 ./configure
	contains "$output" 'config/version.h is in the way'
	equal "$(cat config/version.h)" 'int mine;'
}

# bats test_tags=quick
@test "a failure leaves no Makefile.config and no temporary file" {
	generate 'CHECK_HEADER(stdio.h)' '[ "$enable_fail" != yes ] || exit 3'
	run -3 ./configure --enable-fail
	equal "$(ls -A)" $'config.log\nconfigure\nconfigure.in'
	./configure
	run -3 ./configure --enable-fail
	absent Makefile.config
}

@test "--keep-conftest keeps the probes" {
	generate 'CHECK_HEADER(stdio.h)'
	./configure --keep-conftest
	contains "$(cat conftest.d/HAVE_STDIO_H.c)" '#include <stdio.h>'
	mkdir "$WORK/probes"
	./configure --testdir="$WORK/probes"
	equal "$(ls -A "$WORK/probes")" ''
	./configure --testdir="$WORK/probes" --keep-conftest
	ls "$WORK"/probes/*/HAVE_STDIO_H.c
}

@test "the screen has a line for each probe in source order, then a summary" {
	generate 'PACKAGE(demo)' 'CHECK_FUNC(fork)' 'echo between' 'CHECK_HEADER(no.h)' 'CHECK_SIZEOF(char)'
	run -0 ./configure --build=x86_64-linux-gnu
	contains "$output" 'checking for fork... yes
between
checking for no.h... no
checking for the size of char... 1

Configured demo for x86_64-pc-linux-gnu, to install in /usr/local.
Now type: make && make install'
	lacks "$output" $'\033'
}

@test "answers are coloured on a terminal, unless NO_COLOR is set" {
	need script
	generate 'CHECK_HEADER(stdio.h)'
	contains "$(NO_COLOR='' TERM=xterm script -qec ./configure /dev/null)" $'stdio.h... \033[32myes\033[m'
	prints_no $'\033' env NO_COLOR=1 TERM=xterm script -qec ./configure /dev/null
}

@test "config.log explains a batched probe as it does a single one" {
	generate '' 'CHECK_FUNC(fork, no_such_function)' 'CHECK_HEADER(stdio.h, stdlib.h, errno.h, no/such.h)'
	for mode in --no-batch -q; do
		./configure $mode
		entry=$(awk -v RS= '/^configure.in:2: HAVE_NO_SUCH_FUNCTION=no/' config.log)
		contains "$entry" '&no_such_function;'
		contains "$entry" '$ cc -O2 -g'
		contains "$entry" "undefined reference to \`no_such_function'"
		entry=$(awk -v RS= '/^configure.in:3: HAVE_NO_SUCH_H=no/' config.log)
		contains "$entry" '<no/such.h>'
		contains "${entry,,}" 'no such file'
		contains "$(awk -v RS= '/^configure.in:3: HAVE_STDIO_H=yes/' config.log)" '#include <stdio.h>'
	done
}

@test "every shell of the eight gives the same outputs" {
	need dash bash busybox mksh ksh93 yash posh zsh /usr/include/zlib.h
	cp "$ROOT/test/data/everything.in" configure.in
	mkconfigure configure.in -o configure
	ln -s "$(type -P zsh)" "$WORK/sh"
	for shell in dash bash 'bash --posix' 'busybox ash' mksh ksh93 yash posh "$WORK/sh"; do
		echo "under $shell"
		rm -rf config
		$shell ./configure --prefix '/a b' --with-v="it's \$(x) \\ \"q\" *" --enable-tpyo 'CFLAGS=-O1 -DA=\"b\"' >"$WORK/screen" 2>&1 ||
			fail "$(cat "$WORK/screen")"
		$shell ./configure --help >>"$WORK/screen" 2>&1
		$shell ./configure --prefx >>"$WORK/screen" 2>&1 || true
		cat "$WORK/screen" Makefile.config config/* config.status >"$WORK/result"
		[ -f "$WORK/first" ] || cp "$WORK/result" "$WORK/first"
		diff "$WORK/first" "$WORK/result"
		$shell ./configure -q --enable-fail >"$WORK/screen" 2>&1 && fail 'it did not stop'
		contains "$(cat "$WORK/screen")" 'no/such.h is required'
		absent .configure.tmp
	done
}

@test "ShellCheck finds nothing in a generated script" {
	need shellcheck
	for input in "$ROOT/test/data/everything.in" "$ROOT"/examples/*/configure.in; do
		mkconfigure "$input" -o configure
		shellcheck -s sh configure
	done
}
