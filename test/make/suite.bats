# A run of tests: limits, arguments, TAP, ONLY, WRAPPER, and the reports.

load ../support/make

# Tests in the top folder and in two below it. The first one to run fails.
three_folders() {
	makefile . subdir 'SUBDIR=a b' TESTS=last.sh
	makefile a subdir 'TESTS=t/*.sh'
	makefile b prog 'TESTS=parse.c print.c'
	put last.sh true && put a/t/bad.sh 'echo the reason; exit 3' && put a/t/skip.sh 'exit 77'
	program b/parse.c 1 && program b/print.c 2
}

# cases FILE: each case of a JUnit file, as a real parser reads it.
cases() {
	python3 -c 'import sys, xml.etree.ElementTree as T
for c in T.parse(sys.argv[1]).iter("testcase"):
    print(c.get("classname"), c.get("name"), *[e.tag for e in c if e.tag != "system-out"])' "$1"
}

# The processes in a file of IDs that still run.
survivors() { ps -o stat= -o args= -p "$(paste -s -d , "$1")" | grep -v '^Z' || true; }

@test "a run goes on after a folder that fails, and leaves one log, which clean removes" {
	need python3
	three_folders
	prepare
	mkdir "$WORK/out" && cd "$WORK/out" && ../project/configure -q
	mk -C b check
	[ -f b/test-suite.log ]
	refused 'Tests: ' -j2 check 'JUNIT=re ports/all.xml'
	contains "$output" $'Tests: 3 passed, 1 failed, 1 skipped\nFailed: a/t/bad.sh'
	equal "$(find . -name test-suite.log -o -name '*.xml' | sort)" $'./re ports/all.xml\n./test-suite.log'
	contains "$(cat test-suite.log)" $'FAIL: a/t/bad.sh (exit status 3)\n    the reason'
	equal "$(cases 're ports/all.xml')" $'a t/bad.sh failure\na t/skip.sh skipped\nb parse\nb print\ntop last.sh'
	mk clean
	absent test-suite.log
}

@test "a failure is not lost under another goal, nor in a make that a test starts" {
	three_folders
	printf '%s\n' 'ci: regress-subdir' >>Makefile
	makefile c subdir TESTS=inner.sh && put c/inner.sh false
	put a/t/skip.sh "! $MAKE_PROGRAM -C ../c check"
	configured
	echo mine >test-suite.log
	refused 'Tests: 3 passed, 1 failed' check ONLY='bad skip p*'
	equal "$(cat test-suite.log.orig)" mine
	put a/t/skip.sh 'exit 77'
	refused 'Failed: a/t/bad.sh' ci
}

@test "ONLY builds and runs what matches, in any folder, and is not remembered" {
	three_folders
	configured
	said=$(mk check 'ONLY=pa*')
	equal "$(grep -E '^(PASS|SKIP|Tests)' <<<"$said")" $'PASS: parse\nTests: 1 passed, 0 failed, 0 skipped'
	absent b/print.o
	contains "$(mk check 'ONLY=b/* last a/t/[!b]ki?.sh')" '3 passed, 0 failed, 1 skipped'
	refused 'ONLY: no test matches pars;' check ONLY=pars
	refused 'ONLY: no test matches (x[;' check 'ONLY=last (x['
	refused 'ONLY: no test matches last;' -C b check ONLY=last
	ONLY=last refused '3 passed, 1 failed' check
}

@test "TEST_ARGS and WRAPPER surround the command, and a Makefile's own JUNIT is left alone" {
	makefile . subdir SUBDIR=t JUNIT=junit.jar
	makefile t prog 'TESTS=count.c s/*.sh' WRAPPER=false TEST_ARGS=all \
		"TEST_ARGS_count=1 'b c' \$\$srcdir" 'TEST_ARGS_s/a.sh="a;b"'
	put t/count.c 'int main(int n, char **v) { return n != 4 || *v[3] != 46; }'
	put t/s/a.sh '[ "$*" = "a;b" ]' && put t/s/b.sh '[ "$*" = all ]'
	put tools/wrap '#!/bin/sh' "echo \"\$*\" >>'$WORK/wrapped'" 'shift; exec "$@"' && chmod +x tools/wrap
	configured
	contains "$(mk check 'WRAPPER=tools/wrap -x')" '3 passed'
	contains "$(mk check)" '3 passed'
	equal "$(cat "$WORK/wrapped")" $'-x ./count.test 1 b c .\n-x sh ./s/a.sh a;b\n-x sh ./s/b.sh all'
	absent junit.jar
}

@test "what valgrind finds fails the test" {
	need valgrind
	makefile . prog TESTS=t.c CFLAGS+=-O0
	put t.c '#include <stdlib.h>' 'int main(void) { volatile char *p = malloc(1); p[1] = 0; return 0; }'
	configured
	refused 'Invalid write' check WRAPPER=valgrind
}

@test "TEST_TIMEOUT ends a test with all that it started, and no timer outlives a test" {
	makefile . subdir 'TESTS=hang.sh quick.sh' XFAIL_TESTS=hang.sh TEST_TIMEOUT=600 TEST_TIMEOUT_hang=2
	put hang.sh 'echo so far' 'echo $$ >>pids' '(sleep 600 & echo $! >>pids)' \
		"env -i sh -c 'trap \"\" TERM; sleep 600 & echo \$! >>pids; wait' &" 'trap "exit 0" TERM' wait
	put quick.sh 'until grep -q 600 timers; do :; done'
	tool sleep 'echo $$ >>pids; echo "$1" >>timers' "exec $(type -P sleep) \"\$@\""
	tool timeout 'exit 1'
	configured
	refused 'FAIL: hang.sh (timed out after 2 s)' check
	contains "$output" $'    so far\n'
	contains "$output" 'PASS: quick.sh'
	equal "$(survivors pids)" ''
	need ksh
	refused 'timed out after 1 s' check SH=ksh ONLY=hang TEST_TIMEOUT_hang=1
	equal "$(survivors pids)" ''
	refused 'TEST_TIMEOUT is a whole number of seconds, not 5m' check TEST_TIMEOUT=5m ONLY=quick
}

@test "with TEST_PROTOCOL=tap each part counts, and so do the plan and the exit status" {
	need python3
	makefile . subdir 'TESTS=t.sh plain.sh' TEST_PROTOCOL=tap TEST_PROTOCOL_plain.sh=exit
	put t.sh 'echo "not ok on standard error" >&2; cat parts; exit $(cat status)'
	put plain.sh true && put status 0
	configured
	put parts 'TAP version 13' 'ok 1 - a <&> \n' '    not ok 1 - inner' 'not ok 2 # TODO' 'ok # SKIP why' 1..3
	contains "$(mk check JUNIT=j.xml)" '2 passed, 0 failed, 1 skipped, 1 failed as expected'
	equal "$(cases j.xml)" $'top t.sh 1 - a <&> \\n\ntop t.sh 2 # TODO\ntop t.sh 3 # SKIP why skipped\ntop plain.sh'
	while IFS='|' read -r printed status message; do
		tr , '\n' <<<"$printed" >parts && put status "$status"
		refused "$message" check
	done <<-'EOF'
		1..2,ok 1,not ok 2 - b|0|FAIL: t.sh 2 - b
		1..2,ok 1|0|ERROR: t.sh - it planned 2 results, and printed 1
		1..2,ok 1,ok 1|0|ERROR: t.sh - it printed result 1 again
		ok|0|ERROR: t.sh - it printed no plan
		1..1,ok|2|ERROR: t.sh - exit status 2
		1..1,Bail out! no disk|0|ERROR: t.sh - Bail out! no disk
	EOF
	refused 'TEST_PROTOCOL is tap or exit, not gtest' check TEST_PROTOCOL=gtest
}

@test "JUNIT is well-formed whatever a test prints" {
	need python3
	makefile . subdir TESTS=t.sh
	put t.sh 'cat bytes; false'
	python3 -c 'import sys; sys.stdout.buffer.write("]]> <a> &é€😀\033[1mx\033[m\0y\n\ufffe".encode() +
		b"\xed\xa0\x80\xc0\x80\xf4\x90\x80\x80" + bytes(b for a in range(256) for b in (a, 255 - a, a)) + b"\xe2\x82")' >bytes
	configured
	run ! mk check JUNIT=j.xml
	equal "$(cases j.xml)" 'top t.sh failure'
	grep -q -F ']]&gt; &lt;a&gt; &amp;é€😀x?y' j.xml
	put t.sh true
	refused 'JUNIT: cannot write bytes/j.xml' check JUNIT=bytes/j.xml
}

@test "an imported folder takes part in the run" {
	need python3
	makefile . automake 'SUBDIR=. t' 'TESTS=a.test b.test' TEST_TIMEOUT_b=1 LOG_COMPILER=sh TEST_LOG_COMPILER=sh
	makefile t automake TESTS=c.test TEST_LOG_COMPILER=sh
	put a.test '[ "$W" = 1 ]' && put b.test 'sleep 600' && put t/c.test true
	configured
	refused 'FAIL: b.test (timed out after 1 s)' check JUNIT=j.xml 'WRAPPER=env W=1'
	equal "$(cases j.xml)" $'top a.test\ntop b.test failure\nt c.test'
	contains "$(mk check ONLY=c)" 'Tests: 1 passed, 0 failed'
	equal "$(find . -name test-suite.log)" ./test-suite.log
}
