# An answer is the one that the probe would give alone, and a no is never the machine's fault.

load ../support/helpers

# bats test_tags=quick
@test "a flag that goes to the compiler's own variable reaches the next probes" {
	generate 'CHECK_CFLAG(-D_GNU_SOURCE, to=CC)' 'CHECK_DECL(asprintf, O_TMPFILE, headers="stdio.h fcntl.h")'
	./configure -q
	exported HAVE_DECL_ASPRINTF=yes HAVE_DECL_O_TMPFILE=yes
}

@test "a variable that reaches the environment between two probes counts" {
	put dir/a.h '' && put dir/b.h '' && put dir/c.h ''
	for exporting in 'set -a' 'export CPATH' 'eval "set -a"'; do
		generate 'REQUIRE(cc)' "$exporting" 'CHECK_HEADER(a.h)' CPATH=dir 'CHECK_HEADER(b.h, c.h)'
		for shell in dash bash; do
			"$shell" configure -q
			exported HAVE_A_H=no HAVE_B_H=yes HAVE_C_H=yes
		done
	done
}

# failing_once WORD MESSAGE: a compiler that fails the first time that a command has the word.
failing_once() {
	tool flaky "case \"\$*\" in *$1*) mkdir '$WORK/failed.d' 2>/dev/null && { echo '$2' >&2; exit 1; } ;; esac" \
		'exec cc "$@"'
	rm -rf "$WORK/failed.d"
}

@test "a failure that does not blame the probe is tried again" {
	generate 'CHECK_FUNC(fork)' ': >between' 'CHECK_HEADER(stdio.h)'
	while IFS='|' read -r word message; do
		failing_once "$word" "$message"
		./configure -q CC=flaky
		[ -d "$WORK/failed.d" ]
		exported HAVE_FORK=yes HAVE_STDIO_H=yes
	done <<'END'
HAVE_FORK.c|ld: cannot find -lc: Too many open files; collect2: error: ld returned 1 exit status
HAVE_FORK.c|error: something that no list knows
HAVE_STDIO_H.c|x.c:1:10: fatal error: /usr/include/stdio.h: Input/output error
END
}

@test "a kind of command that accepts nothing stops configure" {
	generate 'REQUIRE(cc)' ': >broken' 'CHECK_HEADER(stdio.h)'
	tool picky 'case " $* " in *" -fsyntax-only "*) echo "error: FileNotFound" >&2; exit 1 ;; esac' 'exec gcc "$@"'
	run -1 ./configure -q CC=picky
	contains "$output" 'the compiler has stopped working'
	generate 'REQUIRE(cc)' ': >broken' 'CHECK_FUNC(fork)'
	rm broken
	tool picky '[ ! -f broken ] || { echo "ld: error: Too many open files" >&2; exit 1; }' 'exec gcc "$@"'
	run -1 ./configure -q CC=picky
	contains "$output" 'Too many open files'
}

# Apple's clang is simulated: like the real one, it will not preprocess for two architectures.
@test "clang with two -arch flags is clang, and can preprocess" {
	need clang
	tool fat 'case " $* " in *" -arch "*" -arch "*" -E "*) echo "error: cannot use -E with several" >&2; exit 1 ;; esac' \
		'for word do shift; [ "$word" = -arch ] || [ "$last" = -arch ] || set -- "$@" "$word"; last=$word; done' \
		'exec clang "$@"'
	generate 'REQUIRE(cc)' 'CHECK_CPP(HAVE_IO, code="#include <stdio.h>")'
	./configure -q CC=fat CFLAGS='-arch arm64 -O1 -arch x86_64'
	exported CC_ID=clang HAVE_IO=yes
}

@test "a second configure in the same folder is refused, and one after a killed run is not" {
	generate 'echo $$ >started' 'while [ -f hold ]; do sleep 0.1; done'
	touch hold
	./configure -q &
	while [ ! -s started ]; do sleep 0.1; done
	run -1 ./configure -q
	equal "$output" "configure: error: another configure, process $(cat started), is running in $PWD"
	rm hold
	wait $!
	exported PREFIX=/usr/local
	rm started && touch hold
	./configure -q &
	while [ ! -s started ]; do sleep 0.1; done
	kill -9 $! && wait $! || rm hold
	./configure -q
	absent .configure.tmp
}

@test "a source that sees all definitions gets none of the extensions twice" {
	generate 'DIALECT(autoconf)' 'USE_EXTENSIONS()' 'CFLAGS=-Werror name=x' \
		'CHECK_COMPILE(code="int $name;") && MDEFINE(PASSED, yes)'
	./configure -q
	exported PASSED=yes
}
