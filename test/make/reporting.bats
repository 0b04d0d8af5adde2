# The build's report: counts and colours on a terminal, and the sum of warnings and errors.

load ../support/make

ESC=$'\033'

# on_terminal ARGUMENT...: runs make on a real one, and sets status and output.
on_terminal() {
	need script
	run env TERM="${TERMINAL:-xterm}" SHELL=/bin/sh script -q -e -c "$MAKE_PROGRAM $*" /dev/null </dev/null
	output=${output//$'\r'/}
}

plain() { printf '%s\n' "$output" | sed "s/$ESC\[[0-9;]*[mK]//g"; }
counts() { plain | sed -n 's/^\[\([0-9/]*\)\] .*/\1/p' | sort -n | paste -s -d ' ' -; }
counted() { equal "$(counts)" "$(seq -f "%g/$1" -s ' ' "$1")" || fail "$output"; }

# All from the summary on, without make's own last words.
summary() { plain | sed -n '/^Build: /,$p' | grep -v -E '^$|^\*\*\*|^Stop|make(\[[0-9]\])?: |^[0-9] errors?$|not remade' | paste -s -d '|' -; }

# Twelve objects and an archive in each of two folders, and a program.
wide() {
	makefile . prog PROG=app SRCS=main.c 'SUBDIR=a b' 'USES=a/liba b/libb'
	program main.c 1
	for folder in a b; do
		makefile $folder lib LIB=$folder 'SRCS=*.c'
		for n in {1..12}; do put "$folder/f$n.c" "int $folder$n;"; done
	done
	configured
}

@test "a terminal gets one count for the whole tree, also under -j" {
	wide
	on_terminal -j6
	counted 28
	contains "$output" "${ESC}[32mCC      ${ESC}[m main.o"
	lacks "$output" Build:
	mk clean
	on_terminal
	counted 28
	equal "$(plain | tail -n 1)" '[28/28] LD       app'
	is_gnu && mk --help | grep -q -e --output-sync || return 0
	on_terminal -j2 -O CPPFLAGS=-DX
	counted 28
}

@test "the count is of what has to be made, with the links that follow in other folders" {
	chain
	configured
	mk
	later && touch a/a.c
	on_terminal
	counted 5
	later && touch app/main.c
	on_terminal install "DESTDIR=$WORK/stage"
	counted 2
	later && on_terminal CPPFLAGS=-DX
	counted 8
}

@test "the count follows the goal" {
	makefile . prog PROG=app 'SRCS=main.c b.c' TESTS=t.c
	program main.c 1 && program t.c 1 '#warning test' && put b.c '#warning b' 'int b;'
	configured
	on_terminal b.o
	counted 1
	equal "$(summary)" 'Build: 1 warning|  b.c: 1 warning'
	on_terminal -j2 clean && on_terminal -j2 check
	counted 5
	equal "$(plain | grep ^Build:)" 'Build: 2 warnings'
}

@test "counting runs none of a Makefile's recipes" {
	makefile . prog PROG=app SRCS=main.c SUBDIR=other 'app: vendored' 'vendored:' \
		$'\t@echo ran >>ran && ${MAKE} -f /dev/null -f other/Makefile && touch $@'
	put other/Makefile 'all:' $'\t@echo ran >>ran; : ${MAKE}'
	program main.c 1
	configured
	on_terminal
	counted 2
	equal "$(cat ran other/ran | wc -l)" 3
}

@test "NO_COLOR and a dumb terminal keep the count, and a pipe gets the plain titles" {
	makefile . prog PROG=app SRCS=main.c
	program main.c 1 '#warning look'
	configured
	NO_COLOR=1 on_terminal
	counted 2
	lacks "$output" "$ESC"
	mk clean
	TERMINAL=dumb on_terminal
	counted 2
	lacks "$output" "$ESC"
	for jobs in '' -j2; do
		mk clean
		on_terminal $jobs '2>&1 | cat'
		contains "$output" '  CC       main.o'
		lacks "$output" "$ESC"
		equal "$(summary)" 'Build: 1 warning|  main.c: 1 warning'
		mk clean
		on_terminal $jobs '>../log'
		equal "$(grep -c '^  CC       main.o$' ../log)" 1
	done
}

@test "a compiler keeps its colours, unless its flags say otherwise or it has none" {
	need clang tcc
	makefile . prog PROG=app SRCS=main.c
	program main.c 1 '#warning look'
	for compiler in gcc clang; do
		configured CC=$compiler
		on_terminal
		grep -q "$ESC\[[0-9;]*35m.*warning: " <<<"$output" || fail "$output"
		equal "$(summary)" 'Build: 1 warning|  main.c: 1 warning'
		on_terminal CFLAGS=-fdiagnostics-color=never
		grep -q '^main.c:2:2: warning: ' <<<"$output" || fail "$output"
	done
	tool strict 'case "$*" in *color*) exit 9 ;; esac' 'exec tcc "$@"'
	configured CC=strict
	on_terminal
	equal "$status $(summary)" '0 Build: 1 warning|  main.c: 1 warning'
}

@test "warnings are summed up once, at the end, by file" {
	wide
	put a/f1.c '#warning one' '#warning two' '#include "../common.h"' 'int a1;'
	put common.h '#warning "x.c:1: error: no such thing"'
	run -0 mk -j4
	equal "$(summary)" 'Build: 3 warnings|  a/f1.c: 2 warnings|  common.h: 1 warning'
	contains "$output" 'f1.c:2:2: warning: #warning two'
	equal "$(builds)" ''
}

@test "every awk gives the same sum" {
	need mawk gawk original-awk busybox
	makefile . prog PROG=app SRCS=main.c
	program main.c 1 '#warning look'
	configured
	for awk in mawk gawk original-awk 'busybox awk'; do
		tool awk "exec $awk \"\$@\""
		mk clean
		on_terminal
		counted 2
		equal "$(summary)" 'Build: 1 warning|  main.c: 1 warning'
	done
}

@test "a build that fails ends with its errors, and with the compiler's status" {
	wide
	put a/f2.c '#warning first' 'int a2;'
	put b/f3.c 'int x = y;' 'int z = w;'
	run ! mk
	equal "$(summary)" 'Build: 2 errors, 1 warning|  a/f2.c: 1 warning|  b/f3.c: 2 errors' || fail "$output"
	# Side by side, the error may stop make before it comes to the warning.
	mk clean
	run ! mk -j4
	[[ $(summary) == 'Build: 2 errors'*'|  b/f3.c: 2 errors' ]] || fail "$output"
	tool quits 'exit 42'
	run ! mk -C a CC=quits
	grep -q -E 'Error (code )?42' <<<"$output" || fail "$output"
	equal "$(summary)" 'Build: 1 error|  f1.o: 1 error'
}

@test "under -k the summary waits for all the errors" {
	makefile . prog PROG=app 'SRCS=a.c b.c c.c'
	put a.c '#error a' && put b.c '#error b' && put c.c '#warning c' 'int c;'
	configured
	for jobs in '' -j2; do
		mk clean
		run mk -k $jobs
		# bmake -j tells of its first failure at once, so only its last sum is whole.
		[ -z "$jobs" ] || is_gnu || output=Build:${output##*Build:}
		equal "$(summary)" 'Build: 2 errors, 1 warning|  a.c: 1 error|  b.c: 1 error|  c.c: 1 warning' || fail "$output"
	done
}

@test "the linker's and Fortran's messages count too" {
	need gfortran
	makefile . prog PROG=app 'SRCS=main.c old.f90' FFLAGS+=-Wall
	program main.c 'gone()' 'int gone(void);'
	put old.f90 'subroutine s' 'integer :: unused' 'end subroutine'
	configured
	run ! mk
	equal "$(summary)" 'Build: 1 error, 1 warning|  app: 1 error|  old.f90: 1 warning'
}

@test "on a terminal too, a dry run and an idle make write nothing; reports do not pile up" {
	wide
	mkdir "$WORK/tmp" && export TMPDIR=$WORK/tmp
	before=$(snapshot)
	on_terminal -n
	unchanged "$before"
	lacks "$output" step.sh
	on_terminal -j2
	before=$(snapshot)
	on_terminal && on_terminal -j2
	unchanged "$before"
	later && touch main.c && mk
	equal "$(find . -name 'report.*.jobs' -o -name 'report.*.step.*' | wc -l) $(files_in "$TMPDIR")" '1 '
}
