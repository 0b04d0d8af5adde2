load ../support/make

two_sources() {
	makefile . prog PROG=app 'SRCS=main.c sub/other.c' "$@"
	put outer.h '#include "inner.h"'
	put inner.h '#define N 1'
	program main.c N '#include "outer.h"'
	put sub/other.c 'int other;'
}

# bats test_tags=quick
@test "a changed header rebuilds only its dependents, and a deleted one breaks nothing" {
	two_sources
	configured
	equal "$(builds)" 'app main.o sub/other.o'
	equal "$(builds)" ''
	later && put inner.h '#define N 2'
	equal "$(builds)" 'app main.o'
	equal "$(./app)" 2
	later && rm inner.h && put outer.h '#define N 3'
	equal "$(builds)" 'app main.o'
	equal "$(./app)" 3
}

@test "the same with tcc" {
	need tcc
	two_sources
	configured CC=tcc
	mk
	later && put inner.h '#define N 2'
	equal "$(builds)" 'app main.o'
	later && rm inner.h && put outer.h '#define N 3'
	mk
	equal "$(./app)" 3
}

@test "configuring again rebuilds only what reads a changed symbol" {
	two_sources
	program main.c A '#include <config/a.h>'
	prepare 'HDEFINE_UNQUOTED(A, $with_a)'
	./configure --with-a=1 && mk
	later && ./configure --with-a=1
	equal "$(builds)" ''
	./configure --with-a=2
	equal "$(builds)" 'app main.o'
	equal "$(./app)" 2
}

# bats test_tags=quick
@test "changed flags rebuild at once" {
	two_sources
	configured
	mk
	equal "$(builds CFLAGS=-O0)" 'app main.o sub/other.o'
	equal "$(builds CFLAGS=-O0 LDFLAGS=-s)" app
	equal "$(builds CFLAGS=-O0 LDFLAGS=-s)" ''
	mk
	echo 'CPPFLAGS+=-DLATE' >>Makefile
	equal "$(builds)" 'app main.o sub/other.o'
}

@test "a source that leaves SRCS leaves the library" {
	makefile . lib LIB=x 'SRCS=a.c b.c'
	put a.c 'int a;' && put b.c 'int b;'
	configured && mk
	makefile . lib LIB=x SRCS=a.c
	equal "$(builds)" libx.a
	equal "$(ar t libx.a)" a.o
	mk clean
	absent b.o
}

@test "a source that changes language is still built" {
	need c++
	makefile . prog PROG=app SRCS=main.c
	program main.c "(int)sizeof 'a'"
	configured && mk
	later && cp main.c main.cc
	makefile . prog PROG=app SRCS=main.cc
	mk
	equal "$(./app)" 1
}

@test "a rebuilt library relinks the programs that use it" {
	makefile . prog SUBDIR=lib PROG=app SRCS=main.c 'LIBS+=-Llib -lx'
	makefile lib lib LIB=x SRCS=x.c
	put lib/x.c 'int x(void) { return 1; }'
	program main.c 'x()' 'int x(void);'
	configured && mk -j4
	later && put lib/x.c 'int x(void) { return 2; }'
	equal "$(builds -j4)" 'app libx.a x.o'
	equal "$(./app)" 2
	equal "$(builds -j4)" ''
}

@test "make -j8 and make -j8 install from clean give the files of a serial build, ten times" {
	chain
	configured CFLAGS=-O0
	mk install DESTDIR="$WORK/serial"
	for round in 1 2 3 4 5 6 7 8 9 10; do
		mk -j8 clean
		[ $((round % 2)) -eq 0 ] || equal "$(builds -j8)" 'a.o app b.o liba.a liba.so.1.0.0 libb.a libb.so.1.0.0 main.o'
		run -0 mk -j8 install DESTDIR="$WORK/parallel"
		equal "$(grep -c '  CC ' <<<"$output")" $((round % 2 ? 0 : 3))
		diff -r "$WORK/serial" "$WORK/parallel"
		rm -r "$WORK/parallel"
	done
}

@test "objects are compiled side by side, by one make for each folder" {
	makefile . subdir SUBDIR=sub
	makefile sub prog PROG=app 'SRCS=a.c b.c'
	program sub/a.c 1 && put sub/b.c 'int b;'
	configured
	meeting meeting cc
	counting again "$MAKE_PROGRAM"
	mk -j2 CC=meeting MAKE=again
	equal "$(wc -l <"$WORK/calls")" 1
}

@test "clean and all in one parallel run leave a whole build" {
	two_sources
	configured && mk
	mk -j4 clean all
	equal "$(./app)" 1
}

@test "a failure in the first subfolder fails the whole make" {
	chain
	put a/a.c 'not C'
	configured
	run ! mk
	run ! mk -j2 install DESTDIR="$WORK/stage"
	absent b/b.o "$WORK/stage"
}

@test "a tree that is not configured compiles nothing, and says so" {
	chain
	prepare '[ "$enable_fail" != yes ] || exit 1'
	for step in true './configure --enable-fail'; do
		$step || true
		for folder in . a; do
			run ! mk -C $folder
			contains "$output" 'run ./configure'
		done
		./configure
	done
	absent a/a.o
}

@test "a tree with no configure script builds with the defaults" {
	prepare && rm configure configure.in
	put Makefile TOP=. PROG=app SRCS=main.c 'include ${TOP}/mk/build.prog.mk'
	program main.c 1
	mk install DESTDIR="$WORK/stage"
	equal "$("$WORK/stage/usr/local/bin/app")" 1
}

@test "a mistake in the Makefile gives one message that names it" {
	configured
	program main.c 1
	while IFS='|' read -r line message; do
		makefile . prog PROG=app SRCS=main.c "$line"
		run ! mk
		equal "$(grep -c -- "$message" <<<"$output"): $line" "1: $line"
	done <<'EOF'
SRCS+=gone.c|gone\.c
SRCS+=gone.cpp|gone\.cpp
SRCS+=notes.txt|No language is known for notes.txt
PROGS=main.c|The program main.c would take the place of a source
SUBDIR=gone|SUBDIR names gone, which has no Makefile
VARIANT=fast|VARIANT is debug, release, profile, sanitize, thread or coverage, not fast
EOF
}

@test "the builder's flags reach every compile and link, through the wrapper and as the probes saw them" {
	chain
	program app/main.c 'b() + (int)sizeof NAME' 'int b(void);'
	counting wrapper ''
	prepare 'REQUIRE_COMPILE(SEEN, code="typedef char fits[sizeof NAME == 4 ? 1 : -1];")'
	./configure CC='wrapper gcc -std=gnu11' CPPFLAGS=-DPP 'CFLAGS=-DNAME=\"x\ y\"' 'LDFLAGS=-Wl,-rpath,\$$ORIGIN'
	equal "$(grep -c '^\$ .*\.c$' config.log)" "$(grep -c '^\$ wrapper gcc -std=gnu11 .*\.c$' config.log)"
	rm "$WORK/calls"
	mk
	equal "$(mk -C app run | grep -x '[0-9]')" 6
	equal "$(wc -l <"$WORK/calls")" 6
	equal "$(grep -vc '^gcc -std=gnu11 -DPP -DNAME="x y"' "$WORK/calls")" 0
	equal "$(grep -v -e ' -c ' "$WORK/calls" | grep -vc -F -e '-Wl,-rpath,$ORIGIN')" 0
}

@test "VARIANT picks a flag set, and V=1 shows the commands" {
	two_sources
	configured
	contains "$(mk V=1 VARIANT=debug)" ' -O0 -g3 '
	contains "$(mk V=1 VARIANT=release)" ' -DNDEBUG '
	contains "$(mk V=1 VARIANT=profile)" ' -pg '
	mk VARIANT=sanitize
	contains "$(nm app)" __asan_init
	./configure --disable-silent-rules
	contains "$(mk)" '-c -o main.o main.c'
	equal "$(builds V=0 CFLAGS=-O0)" 'app main.o sub/other.o'
}

@test "the builder's shell settings and a folder with a space change nothing" {
	mkdir "$WORK/my tree" "$WORK/a" && cd "$WORK/my tree"
	chain
	mkdir a/obj
	prepare 'C_INCDIR($BLD)'
	program app/main.c 'b()' '#include <config/version.h>' 'int b(void);'
	umask 077
	export CDPATH=$WORK LC_ALL=C.UTF-8
	./configure
	mk install DESTDIR=stage
	# BSD make cannot read a header's path with a space in it, and compiles its users again.
	! is_gnu || equal "$(builds)" ''
	equal "$(stat -c %a stage/usr stage/usr/local/bin/app stage/usr/local/lib/liba.a | paste -s -d ' ')" '755 755 644'
}

@test "one object takes flags of its own, and is rebuilt when they change" {
	makefile . prog PROG=app 'SRCS=main.c other.c' 'CFLAGS_main.o=-DN=${N}'
	program main.c N
	put other.c '#ifdef N' '#error' '#endif' 'int other;'
	configured
	mk N=1 && later && mk N=2
	equal "$(./app)" 2
}
