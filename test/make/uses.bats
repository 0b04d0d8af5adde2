# USES, and the order in which folders and libraries come.

load ../support/make

# app uses high, which uses low, which needs libm. The words are more lines for both libraries.
layers() {
	makefile . subdir 'SUBDIR=app high low'
	makefile low lib LIB=low SRCS=low.c LIBS+=-lm "$@"
	makefile high lib LIB=high SRCS=high.c USES=../low/liblow "$@"
	makefile app prog PROG=app SRCS=main.c USES=../high/libhigh
	put low/low.c '#include <math.h>' 'int low(volatile double n) { return cbrt(n) + .5; }'
	put high/high.c 'int low(double); int high(void) { return low(27) + 1; }'
	program app/main.c 'high()' 'int high(void);'
}

@test "libraries are built first and bring what they need, static or shared" {
	layers LIB_INSTALL=Yes
	configured --prefix="$WORK/inst"
	for options in --disable-shared --enable-shared LDFLAGS=-static --disable-shared; do
		later && ./configure -q --prefix="$WORK/inst" $options
		rm -rf "$WORK/inst"
		mk -j4 install
		equal "$options $("$WORK/inst/bin/app")" "$options 4"
		equal "$(builds)" ''
	done
}

# bats test_tags=quick
@test "a make in one folder builds what it uses, and links again when that changes" {
	layers
	configured
	cd app
	equal "$(builds -j4)" 'app high.o libhigh.a liblow.a low.o main.o'
	later && sed -i 's/+ .5/+ 1.5/' ../low/low.c
	equal "$(builds)" 'app liblow.a low.o'
	equal "$(./app)" 5
}

@test "a private archive goes whole into a shared library and into an installed archive" {
	layers
	put low/spare.c 'int spare = 8;'
	makefile low lib LIB=low 'SRCS=low.c spare.c' LIBS+=-lm
	makefile high lib LIB=high SRCS=high.c USES=../low/liblow LIB_SHARED=Yes LIB_INSTALL=Yes
	configured --prefix="$WORK/inst"
	mk install
	program user.c 'high() + spare' 'int high(void); extern int spare;'
	for library in "$WORK"/inst/lib/libhigh.{a,so}; do
		cc user.c "$library" -lm
		equal "$(LD_LIBRARY_PATH=$WORK/inst/lib ./a.out)" 12
	done
	later && put low/spare.c 'int spare = 9;'
	mk
	cc user.c high/libhigh.a -lm
	equal "$(./a.out)" 13
}

@test "a C program gets the runtime of a C++ archive, and the flags that its objects need" {
	need c++
	makefile . 'lib prog' LIBRARIES=x SRCS_libx=x.cc CXXFLAGS_libx=--coverage PROGS=app USES=libx
	put x.cc '#include <string>' 'extern "C" int x() { return std::string(30, 1).size(); }'
	program app.c 'x()' 'int x(void);'
	configured && mk
	equal "$(./app)" 30
}

@test "-L and -l bring what a static library needs, and leave no shared one behind" {
	layers LIB_SHARED=Yes
	makefile . subdir 'SUBDIR=low high app'
	makefile high lib LIB=high SRCS=high.c LIB_SHARED=Yes 'LIBS+=-L../low -llow'
	makefile app prog PROG=app SRCS=main.c 'LIBS+=-L ../high -lhigh'
	configured && mk
	later && ./configure -q --disable-shared
	mk
	equal "$(app/app)" 4
	absent high/libhigh.so
}

@test "an unknown name and a cycle are errors that name them" {
	layers
	configured
	makefile app prog PROG=app SRCS=main.c USES=../high/libhihg
	refused 'names high/libhihg, which is no library of this tree; that folder has libhigh'
	makefile app prog PROG=app SRCS=main.c USES_app=../gone/libx
	refused 'names ../gone/libx, which is no library of this tree' -C app
	layers
	echo 'USES=../high/libhigh' >>low/Makefile
	refused 'USES has a cycle: high/libhigh low/liblow high/libhigh'
	mk clean
}

@test "folders that USES connects build side by side; the others keep their places" {
	makefile . subdir 'SUBDIR=first lib one two last'
	put first/Makefile all: $'\t@sleep 0.3; echo "#define N 1" >../n.h'
	put last/Makefile 'all: ; @../one/one && ../two/two'
	makefile lib lib LIB=x SRCS=x.c
	put lib/x.c '#include "../n.h"' 'int x = N;'
	for name in one two; do
		makefile $name prog PROG=$name SRCS=main.c USES=../lib/libx CC=meeting
		program $name/main.c x 'extern int x;'
	done
	meeting meeting cc
	configured
	equal "$(mk -j4 | grep -c -x 1)" 2
}

@test "a subfolder uses its parent's library, and the parent's program uses the subfolder's" {
	makefile . 'lib prog' 'SUBDIR=extra tests' LIBRARIES=core PROGS=app USES_app=extra/libextra
	makefile extra lib LIB=extra SRCS=extra.c USES=../libcore
	makefile tests prog TESTS=t.c USES=../libcore
	put core.c 'int core = 2;'
	put extra/extra.c 'extern int core; int extra(void) { return core + 1; }'
	put tests/t.c 'extern int core; int main(void) { return core != 2; }'
	program app.c 'extra()' 'int extra(void);'
	configured
	for jobs in '' -j4; do
		contains "$(mk $jobs check)" 'PASS: t'
		equal "$(./app)" 3
		mk clean
		contains "$(cd tests && mk $jobs check)" 'PASS: t'
		mk clean
	done
}

@test "two folders of folders may use each other's libraries" {
	makefile . subdir 'SUBDIR=a b'
	for pair in a:b b:a; do
		makefile "${pair%:*}" subdir 'SUBDIR=lib app'
		makefile "${pair%:*}/lib" lib LIB=x SRCS=x.c
		put "${pair%:*}/lib/x.c" "int x = 0x${pair%:*};"
		makefile "${pair%:*}/app" prog PROG=app SRCS=main.c "USES=../../${pair#*:}/lib/libx"
		program "${pair%:*}/app/main.c" x 'extern int x;'
	done
	configured
	equal "$(builds -j4)" 'app app libx.a libx.a main.o main.o x.o x.o'
	equal "$(a/app/app) $(b/app/app)" '11 10'
}

@test "make -k goes on to the other folders, and still fails" {
	for uses in '' USES=../lib/libx; do
		makefile . subdir 'SUBDIR=bad lib app'
		makefile bad prog PROG=bad SRCS=bad.c
		makefile lib lib LIB=x SRCS=x.c
		makefile app prog PROG=app SRCS=main.c $uses
		put bad/bad.c 'not C' && put lib/x.c 'int x;' && program app/main.c 1
		configured
		run ! mk
		absent app/app
		run mk -k
		equal "$(app/app)" 1
		# Without -j, bmake's own status under -k is always 0.
		run ! mk -k -j2
		mk clean
	done
}

@test "a library that changes with the environment is never linked as it was" {
	makefile . prog SUBDIR=lib PROG=app SRCS=main.c USES=lib/libx
	makefile lib lib LIB=x SRCS=x.c 'LIB_SHARED=${SHARED}'
	put lib/x.c 'int x;' && program main.c x 'extern int x;'
	configured && later && mk
	SHARED=Yes refused 'run make again'
	SHARED=Yes mk
	contains "$(readelf -d app)" libx.so.1
}

@test "folders that only archive are built side by side, unless one has a rule" {
	makefile . subdir 'SUBDIR=a b'
	makefile a lib LIB=a 'SRCS=\' $'\ta.c' && put a/a.c 'int a;'
	makefile b lib LIB=b SRCS=b.c && put b/b.c 'int b;'
	configured
	meeting together cc
	mk -j2 CC=together
	makefile a lib LIB=a SRCS=a.c 'all: made.h' 'made.h:' $'\tsleep 1; echo "int made;" >$@'
	later && put b/b.c '#include "../a/made.h"'
	mk -j2 CC=together
	contains "$(nm b/libb.a)" made
}

@test "a chain of libraries may be longer than mawk can recurse" {
	need mawk
	tool awk 'exec mawk "$@"'
	local lines=(LIBRARIES=p0 SRCS_libp0=x.c) i
	for i in {1..200}; do
		lines+=("LIBRARIES+=p$i" "SRCS_libp$i=x.c" "USES_libp$i=libp$((i - 1))")
	done
	makefile lib lib "${lines[@]}" 'LIB_SHARED=${SHARED}' && put lib/x.c 'int x;'
	makefile . 'prog lib' PROG=app SRCS_app=main.c LIBRARIES=top SRCS_libtop=main.c \
		LIB_INSTALL=Yes USES=lib/libp200 only-rules:
	program main.c 1
	configured
	for shared in No Yes; do
		mk only-rules SHARED=$shared
		contains "$(cat .mk/rules.mk)" mk-library-libp0
	done
}
