# make check.

load ../support/make

@test "a folder with nothing but a script has it run, with any module" {
	put a.sh 'exit $(cat status)'
	configured
	for module in subdir prog lib man; do
		makefile . $module TESTS=a.sh
		put status 0
		contains "$(mk check)" 'PASS: a.sh'
		put status 1
		refused 'FAIL: a.sh (exit status 1)' check
	done
}

@test "tests run side by side, each with its own log" {
	makefile . subdir 'TESTS=t/*.sh'
	for name in a b; do put t/$name.sh "meeting $name"; done
	meeting meeting echo
	configured
	contains "$(mk -j2 check)" '2 passed'
	equal "$(cat .mk/tests/t/a.sh.log .mk/tests/t/b.sh.log)" $'a\nb'
}

@test "a test has several sources and its own flags, or is a program of the folder" {
	makefile . prog 'TESTS=unit plain app' 'SRCS_unit=unit/*.c' CPPFLAGS_unit=-DN=2 PROGS=app
	put unit/main.c 'extern int n; int main(void) { return n != N; }' && put unit/n.c 'int n = N;'
	program plain.c 1 && program app.c 1
	configured
	equal "$(builds)" 'app app.o'
	contains "$(mk check)" $'PASS: unit\nPASS: plain\nPASS: app'
}

@test "XFAIL_TESTS must fail, and TESTS_ENVIRONMENT is shell text before each test" {
	makefile . subdir 'TESTS=known.sh env.sh' XFAIL_TESTS=known.sh \
		"TESTS_ENVIRONMENT=export A='a \$\$b'; B=\$\${srcdir}"
	put known.sh 'exit $(cat status)' && put env.sh '[ "$A $B" = "a \$b ." ]'
	configured
	put status 1
	contains "$(mk check)" $'XFAIL: known.sh\nPASS: env.sh\nTests: 1 passed, 0 failed, 0 skipped, 1 failed as expected'
	put status 0
	refused 'XPASS: known.sh' check
	put status 99
	refused 'FAIL: known.sh (exit status 99)' check
}
