# What a builder gives to configure and to make.

load ../support/make

@test "the tree's headers come before the builder's and the dependencies'" {
	makefile . prog PROG=app SRCS=main.c "CPPFLAGS+=-I$WORK/dependency" 'CFLAGS+=-I include'
	put include/demo.h '#define N 1'
	for header in old/demo.h old/config/version.h dependency/demo.h; do put "$WORK/$header" '#error'; done
	program main.c N '#include <demo.h>' '#include <config/version.h>'
	prepare
	mkdir build && cd build
	../configure -q CPPFLAGS="-I$WORK/old" && mk
	equal "$(./app)" 1
	cd .. && ./configure -q CPPFLAGS=-I../old && mk
	equal "$(./app)" 1
}

@test "the tree's library is linked, run and tested, not the builder's older one" {
	chain
	mkdir "$WORK/old"
	for name in a b; do echo "int $name(void) { return 100; }" | cc -shared -fPIC -x c -o "$WORK/old/lib$name.so.1" -Wl,-soname,lib$name.so.1 -; done
	echo 'int older;' | cc -shared -fPIC -x c -o "$WORK/old/libb.so" -
	makefile app prog PROG=app SRCS=main.c 'LIBS+=-L../b -lb' TESTS=t.sh
	put app/t.sh '[ "$(./app)" = 2 ]'
	configured --prefix="$WORK/inst" LDFLAGS="-L$WORK/old -Wl,-rpath,$WORK/old"
	contains "$(mk check)" 'PASS: t.sh'
	mk install
	equal "$("$WORK/inst/bin/app")" 2
}

@test "make install takes another prefix or directory, in either case" {
	chain
	makefile . 'subdir man' 'SUBDIR=a b app' MAN1=app.1 'install: own' 'own: ; @echo "own ${DATADIR} ${FONTDIR}"'
	put app.1 ''
	prepare 'DEFAULT_DIR(FONTDIR, $DATADIR/fonts)'
	./configure -q --disable-static && mk
	for name in PREFIX prefix; do
		contains "$(mk install $name="$WORK/$name")" "own $WORK/$name/share $WORK/$name/share/fonts"
		equal "$("$WORK/$name/bin/app")" 2
		[ -f "$WORK/$name/man/man1/app.1" ]
	done
	equal "$(staged exec_prefix=/usr/local/e 'libdir=${exec_prefix}/l' MANDIR=/usr/local/m | sed 's/ e.l.lib[^ ]*//g')" 'e/bin/app m/man1/app.1'
	[ -f "$WORK/stage/usr/local/e/l/liba.so" ]
	mk uninstall prefix="$WORK/prefix"
	equal "$(files_in "$WORK/prefix")" ''
	contains "$(staged)" 'bin/app lib/liba.so'
}

@test "the environment reaches no helper and no list" {
	makefile . 'lib man' LIB=x SRCS=x.c INCL=x.h LIB_INSTALL=Yes CONF=x.conf 'TESTS+=t.sh'
	put x.c 'int x;' && put x.h '' && put x.conf '' && put t.sh true
	configured
	# Every name that a helper uses.
	for name in $(cat mk/mkc/*.sh | grep -oE '\$\{?[a-z_]+' | tr -d '${' | grep -v ^mk_ | sort -u); do export "$name=/x"; done
	export VARIANT=bookworm SUBDIR=gone TESTS=gone USES=gone PLUGINS=gone
	equal "$(staged)" 'etc/x.conf include/x.h lib/libx.a'
	contains "$(mk check)" '1 passed, 0 failed'
	mk lint dist compile_commands.json
	mk distclean
}

@test "flags on make's command line replace only the builder's" {
	makefile . prog PROG=app SRCS=main.c CFLAGS+=-DOWN=100 CPPFLAGS+=-DPP=1000 LIBS+=-lm
	put include/n.h '#define N 1'
	program main.c 'N + ADDED + OWN + PP + GIVEN + (int)cbrt(zero)' '#include <math.h>' '#include <n.h>' \
		'volatile double zero;' '#ifdef FIRST' '#error' '#endif'
	prepare 'C_INCDIR($SRC/include)' 'C_DEFINE(ADDED=10)'
	./configure -q CFLAGS=-DFIRST
	mk 'CFLAGS=-O1 -DGIVEN=2' CPPFLAGS=-DX LIBS=-lc
	equal "$(./app)" 1113
}

@test "install and check take what was built" {
	makefile . subdir SUBDIR=src
	makefile src prog PROG=app 'SRCS=main.c other.c' TESTS=t.c 'CFLAGS+=-DM=${M}0'
	program src/main.c 'N + M' '#ifndef N' '#define N 0' '#endif'
	put src/other.c 'int other;' && put src/t.c 'int main(void) { return N != 5; }'
	configured --prefix="$WORK/inst"
	mk CPPFLAGS=-DN=5 M=1 VARIANT=debug
	mk help dist
	before=$(snapshot)
	prints_no '  CC ' mk install
	unchanged "$before"
	later && touch src/main.c
	mk check && mk install
	equal "$("$WORK/inst/bin/app")" 15
	mk install CPPFLAGS=-DN=6
	equal "$("$WORK/inst/bin/app")" 16
	later && ./configure -q --prefix="$WORK/inst" CPPFLAGS=-DN=7
	mk install
	equal "$("$WORK/inst/bin/app")" 7
}

@test "flags that belong to a goal, or come from a command, rebuild when they change" {
	if is_gnu; then goal='debug: CPPFLAGS+=-DMORE=+10'; else goal=$'.if make(debug)\nCPPFLAGS+=-DMORE=+10\n.endif'; fi
	makefile . prog PROG=app SRCS=main.c 'CFLAGS+=`cat flags`' "$goal" 'debug: all'
	program main.c 'N MORE' '#ifndef MORE' '#define MORE' '#endif'
	put flags -DN=1
	configured && mk
	mk debug
	equal "$(./app) $(builds debug)" '11 '
	mk
	equal "$(./app)" 1
	put flags -DN=2
	mk
	equal "$(./app)" 2
}

@test "a static link asks pkg-config for static flags, and makes nothing shared" {
	need pkg-config /usr/include/png.h
	makefile . 'prog lib' PROG=app SRCS=main.c 'LIBS+=${PNG_LIBS}' LIBRARIES=x LIB_SHARED=Yes PLUGINS=p USES=libx
	program main.c 'x + !png_create_read_struct(PNG_LIBPNG_VER_STRING, 0, 0, 0)' '#include <png.h>' 'extern int x;'
	put x.c 'int x = 3;' && put p.c 'int p;'
	prepare 'REQUIRE_PKG(PNG, libpng)'
	./configure -q
	prints_no -lz grep ^PNG_LIBS Makefile.config
	./configure -q LDFLAGS=-static
	equal "$(builds)" 'app libx.a main.o x.o'
	equal "$(./app)" 3
}

@test "a link gets the flags of its languages, as far as its driver takes them" {
	need clang g++
	makefile . prog 'PROGS=pure mixed' SRCS_pure=main.cc 'SRCS_mixed=main.cc c.c'
	program main.cc 1 && put c.c 'int c(int n) { return n + 1; }'
	prepare 'REQUIRE(cxx)'
	./configure -q CC=clang 'CFLAGS=-fcolor-diagnostics -pthread' CXX=g++
	run -0 mk V=1
	prints_no -pthread grep -e '-o pure' <<<"$output"
	contains "$(grep -e '-o mixed' <<<"$output")" -pthread
	./configure -q CC=gcc CFLAGS=--coverage CXX=g++
	mk
	equal "$(./mixed)" 1
}

@test "a newer configure runs first, once, and without Node" {
	makefile . subdir SUBDIR=src 'all: own' 'own: ; @echo "own ${N}"'
	makefile src prog PROG=app SRCS=main.c 'CPPFLAGS+=-DN=${N}'
	program src/main.c N
	prepare 'MDEFINE(N, 1)'
	./configure -q && mk
	tool node 'exit 1' && tool mkconfigure 'exit 1'
	later && sed -i 's/^mc_set N 1$/mc_set N 2/' configure
	before=$(snapshot)
	mk -n
	unchanged "$before"
	contains "$(mk -j4)" 'own 2'
	equal "$(src/app)" 2
	later && touch configure && later
	contains "$(mk 2>&1)" 'config.status is run'
	prints_no config.status mk
	later && echo 'exit 1' >configure
	refused 'config.status failed'
}

@test "a dry run changes nothing, and shows what would be done" {
	chain
	echo 'USES=../a/liba' >>b/Makefile
	configured
	export TMPDIR=$WORK/tmp && mkdir "$TMPDIR"
	for state in clean built; do
		before=$(snapshot)
		for arguments in -n '-n install' '-n CFLAGS=-O0' '-n -j2 check' '-n distcheck' '-n compile_commands.json' '-n clean' -q '-q CFLAGS=-O0'; do
			# shellcheck disable=SC2086
			run mk $arguments
			[[ $arguments == -q* ]] || equal "$arguments: $status" "$arguments: 0" || fail "$output"
			unchanged "$before" || fail "make $arguments changed the $state tree"
		done
		mk
	done
	equal "$(ls "$TMPDIR")" ''
	contains "$(mk -n CFLAGS=-O0)" '-O0 -fPIC'
	equal "$(builds)" ''
	! is_gnu || prints_no ' -c ' mk -n
	# The other makes take any recipe that always runs for work to do.
	if mk --version 2>/dev/null | grep -q 'GNU Make 4'; then
		mk -q
		run -1 mk -q -C a CFLAGS=-O0
	fi
}

@test "an idle make writes nothing" {
	example atlas
	./configure -q && later && mk
	before=$(snapshot)
	mk && mk -j4 && mk -k && mk -C app && mk install DESTDIR="$WORK/stage"
	unchanged "$before"
}

@test "install-strip strips with the host's strip, and leaves scripts alone" {
	need aarch64-linux-gnu-gcc file
	example greet
	./configure -q --host=aarch64-linux-gnu
	mk install-strip DESTDIR="$WORK/stage"
	cd "$WORK/stage/usr/local"
	equal "$(file -L bin/greet lib/libgreet.so | grep -c 'aarch64.*, stripped')" 2
	equal "$(bin/greet-config --version)" 1.0
	contains "$(aarch64-linux-gnu-nm lib/libgreet.a)" greet
	contains "$(file "$WORK/project/src/greet")" 'not stripped'
}

@test "a missing tool is named" {
	makefile . prog PROG=app SRCS=parse.y
	put parse.y '' && put scan.l ''
	configured
	refused 'parse.y needs no-yacc, which is not installed; install bison or byacc' YACC=no-yacc
	refused 'scan.l needs no-lex, which is not installed' SRCS=scan.l LEX=no-lex
}

@test "only options that configure has seen work are used" {
	need tcc
	makefile . 'prog lib' LIB=x SRCS=x.c PROGS=app USES=libx SRCS_GENERATED=made.h $'made.h:\n\t@echo "#define N 3" >$@'
	put x.c '#include "made.h"' 'int x = N;' && program app.c x 'extern int x;'
	prepare
	tool fussy 'case " $* " in *" -iquote "* | *" -MP "* | *" -fPIC "*) exit 1 ;; esac' 'exec gcc "$@"'
	for compiler in tcc fussy; do
		mkdir "$WORK/$compiler" && cd "$WORK/$compiler"
		../project/configure -q CC=$compiler && mk
		equal "$(./app)" 3
		contains "$(cat x.c.d)" made.h
	done
}

@test "compile_commands.json lists every source, however new its object is" {
	makefile . prog PROG=app 'SRCS=main.c b.c c.c'
	program main.c 1 && put b.c 'int b;' && put c.c 'int c;'
	configured
	mk
	touch -d '+1 hour' main.o b.o c.o
	mk compile_commands.json
	equal "$(node -p 'require("./compile_commands.json").map(({ file }) => file).sort().join(" ")')" 'b.c c.c main.c'
}

@test "each entry of compile_commands.json is the command that make runs" {
	need c++
	makefile . prog 'PROGS=app' PROG=given 'OBJS=given.o' 'SRCS_app=app.c b.cc' CFLAGS_app.o=-DONE \
		"CPPFLAGS_app=-DTEXT='\"a b\"'" BUILD_PROGS=gen
	for file in app.c given.c gen.c; do program $file 1; done
	put b.cc ''
	tool noting "printf '%s\\n' \"\$*\" >>'$WORK/calls'" 'exec "$@"'
	prepare
	mkdir build && cd build && ../configure -q CC='noting cc' CXX='noting c++'
	rm "$WORK/calls"
	mk -j2 compile_commands.json
	absent "$WORK/calls"
	mk
	equal "$(node -p 'require("./compile_commands.json").map((entry) => entry.arguments.slice(1).join(" ")).join("\n")' | sort)" \
		"$(grep -e ' -c ' "$WORK/calls" | sort)"
}
