# Several targets in a folder, each with its own sources, flags and settings.

load ../support/make

# bats test_tags=quick
@test "libraries, plug-ins and programs share a folder, each with its own settings" {
	makefile . 'prog lib' 'LIBRARIES=a b c' PLUGINS=x 'PROGS=one two' LIB_INSTALL=Yes \
		LIB_SHARED_liba=Yes LIB_CURRENT_liba=4 LIB_INSTALL_libc=No 'DEST_libb=${LIBDIR}/own' \
		'SRCS_libb=sub/*.c' 'DEST_one=${SBINDIR}' PROG_INSTALL_two=No 'USES_one=liba libb'
	put liba.c 'int a = 1;' && put sub/b1.c 'int b1 = 2;' && put sub/b2.c 'int b2 = 4;'
	put c.c 'int c;' && put x.c 'int x;'
	program one.c 'a + b1 + b2' 'extern int a, b1, b2;' && program two.c 2
	configured
	equal "$(staged -j4)" 'lib/liba.a lib/liba.so lib/liba.so.4 lib/liba.so.4.0.0 lib/own/libb.a lib/x.so sbin/one'
	equal "$(mk run | tail -n 1) $(./two) $(ar t libc.a)" '7 2 c.o'
	equal "$(builds)" ''
	mk uninstall DESTDIR="$WORK/stage"
	equal "$(files_in "$WORK/stage")" ''
}

@test "one source is compiled once for each set of flags, and a changed flag rebuilds only its users" {
	need c++
	makefile . prog 'PROGS=a b c d' 'SRCS_a=n.c' 'SRCS_b=n.c' 'SRCS_c=n.c' SRCS_d=d.cc \
		'CPPFLAGS_b=-DN=${B}' CFLAGS_c=-DN=3 CXXFLAGS_d=-DN=4 LDFLAGS_a=-s B=2
	program n.c N '#ifndef N' '#define N 1' '#endif' && program d.cc N
	configured
	mk -j4
	equal "$(./a)$(./b)$(./c)$(./d)" 1234
	equal "$(builds B=5)" '.mk/objects/b/n.o b'
	equal "$(./b)" 5
	equal "$(builds B=5 CXXFLAGS=-O0)" 'd d.o'
	equal "$(builds B=5 CXXFLAGS=-O0 LIBS_c=-lm)" c
	run -1 grep -q symtab a
}

@test "a pattern follows the files, and one that matches nothing is an error" {
	makefile . lib LIB=x 'SRCS=util/*.c'
	put util/a.c 'int a;'
	configured && mk
	put util/b.c 'int b;'
	equal "$(builds)" 'libx.a util/b.o'
	rm util/a.c
	mk
	equal "$(ar t libx.a)" b.o
	put 'util/c d.c' ''
	refused 'SRCS has util/c d.c, and make cannot handle that name'
	rm util/*.c
	refused 'SRCS has the pattern util/*.c, which matches nothing'
	mk clean
	absent libx.a util/a.o util/b.o
}

@test "two folders never share an object" {
	makefile . prog 'SUBDIR=a b' PROG=top 'SRCS=a/own.c common/u.c' CPPFLAGS+=-DN=3
	makefile a prog PROG=a 'SRCS=own.c ../common/u.c' CPPFLAGS+=-DN=1
	makefile b prog PROG=b 'OBJS=../a/own.o' 'SRCS=${SRCDIR}/common/u.c' CPPFLAGS+=-DN=2
	put a/own.c 'int own = 10 * N;'
	program common/u.c 'own + N' 'extern int own;'
	configured
	for round in 1 2; do
		mk -j4
		equal "$round: $(a/a) $(b/b) $(./top)" "$round: 11 22 33"
	done
	equal "$(builds)" ''
}

@test "a tool makes a header for its own folder, and is never installed" {
	makefile . prog PROG=app 'SRCS=main.c other.c' BUILD_PROGS=gen 'SRCS_gen=gen.c other.c' \
		CPPFLAGS_gen=-DSTEP=1 SRCS_GENERATED=made.h $'made.h: gen\n\t@./gen >$@'
	put gen.c '#include <stdio.h>' 'int main(void) { return printf("#define MADE %d\n", STEP + MORE) < 0; }'
	put other.c 'int other;'
	program main.c MADE '#include "made.h"' '#ifdef MORE' '#error' '#endif'
	configured CPPFLAGS_FOR_BUILD=-DMORE=4
	equal "$(staged -j4) $(./app)" 'bin/app 5'
	equal "$(builds)" ''
	later && sed -i 's/STEP +/2 * STEP +/' gen.c
	equal "$(builds -j4)" '.mk/objects/gen/gen.o app gen main.o'
	equal "$(./app)" 6
}

@test "file sets install anywhere, with their folders and modes" {
	makefile . subdir 'FILESETS=headers tools' 'FILES_headers=include/*/io.h include/top.h' BASE_headers=include \
		'DEST_headers=${INCLDIR}/demo' 'FILES_tools=bin/run made' 'DEST_tools=${LIBEXECDIR}' MODE_tools=750 \
		'made: ; @echo >$@'
	for file in include/net/io.h include/disk/io.h include/top.h bin/run; do put $file "$file"; done
	prepare
	mkdir build && cd build && ../configure -q
	equal "$(staged)" 'include/demo/disk/io.h include/demo/net/io.h include/demo/top.h libexec/made libexec/run'
	equal "$(stat -c %a "$WORK"/stage/usr/local/{libexec/run,include/demo/top.h} | xargs)" '750 644'
	mk uninstall DESTDIR="$WORK/stage"
	equal "$(files_in "$WORK/stage")" ''
	refused 'cannot install *.gone: nothing matches it' install DESTDIR="$WORK/stage" 'FILES_tools=*.gone'
	refused 'FILES_headers has bin/run, which is not below BASE_headers, include' FILES_headers=bin/run
	refused 'DEST_tools does not say where it goes' DEST_tools=
	refused 'MODE_tools is an octal mode such as 755, not rwx' MODE_tools=rwx
}

@test "two files for one place are an error, in one folder or in two" {
	makefile . lib 'INCL=net/io.h disk/io.h'
	put net/io.h '' && put disk/io.h '' && put sub/io.h ''
	configured
	message='would both be installed as /usr/local/include/io.h; FILESETS'
	refused "net/io.h and disk/io.h $message" install DESTDIR="$WORK/stage"
	refused "disk/io.h and net/io.h $message" install DESTDIR="$WORK/stage" 'INCL=[dn]*/io.h'
	makefile . lib INCL=net/io.h SUBDIR=sub
	makefile sub lib INCL=io.h
	refused "net/io.h and sub/io.h $message" install DESTDIR="$WORK/stage"
	absent "$WORK/stage"
	later && makefile sub lib INCL=../net/io.h
	equal "$(staged)" include/io.h
}

@test "LIB_VERSION_INFO names the files as libtool does" {
	need libtool
	put x.c 'int x;'
	libtool --silent --tag=CC --mode=compile cc -c x.c -o theirs.lo
	configured
	for version in 0 5:4:3 2:1 7:0:7; do
		rm -rf .libs/libx.*
		libtool --silent --tag=CC --mode=link cc -o libx.la theirs.lo -rpath /x -version-info $version
		makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes LIB_VERSION_INFO=$version
		mk
		equal "$(echo libx.so*)" "$(cd .libs && echo libx.so*)"
		equal "$(objdump -p libx.so | grep SONAME)" "$(objdump -p .libs/libx.so | grep SONAME)"
	done
	refused 'LIB_VERSION_INFO is CURRENT:REVISION:AGE, with AGE no more than CURRENT; not 1:0:2' LIB_VERSION_INFO=1:0:2
}

@test "LIB_EXPORTS hides every other symbol, however the list was saved" {
	makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes LIB_EXPORTS=x.symbols
	put x.c 'int a, b, c;'
	printf '\357\273\277a\r\n\r\n# b\r\nc' >x.symbols
	configured && mk
	exports() { nm -D --defined-only libx.so | cut -d' ' -f3 | xargs; }
	equal "$(exports)" 'a c'
	later && put x.symbols b
	mk
	equal "$(exports)" b
	later && put x.symbols a 'b c'
	refused 'x.symbols:2: expected the name of one symbol, not b c'
}

@test "a Makefile's own names stay its own where it does not include their module" {
	makefile . prog PROG=app SRCS=main.c LIB=../elsewhere PLUGINS=none 'main.o: ; cc -DN=7 -c main.c'
	program main.c N
	configured && mk
	equal "$(./app)" 7
	put spare.c 'int spare;'
	equal "$(builds spare.o)" spare.o
}

@test "a setting that is neither yes nor no, and two targets for one file, are errors" {
	makefile . 'prog lib' PROG=app SRCS=main.c
	program main.c 1
	configured
	refused 'PROG_INSTALL is Yes or No, not maybe' PROG_INSTALL=maybe
	refused 'Two targets would both make app' BUILD_PROGS=app
}

@test "a list that is too long for one command builds and installs" {
	# Long names reach the system's limit of 128 KiB with few files.
	long=$(printf 'x%.0s' {1..230})
	mkdir -p "$long/$long/$long"
	for n in $(seq 200); do echo "int v$n = 1;" >"$long/$long/$long/f$n.c"; done
	list=$(echo "$long"/*/*/*.c)
	makefile . 'lib prog' LIB=x "SRCS=$list" "DATAFILES=$list" PROGS=app 'SRCS_app=app.c ${SRCS}'
	program app.c 'v1 + v200' 'extern int v1, v200;'
	configured CFLAGS=
	equal "$(staged -j2 | wc -w) $(./app) $(ar t libx.a | wc -l)" '201 2 200'
	equal "$(builds)" ''
	mk clean
	equal "$(find . -name '*.o')" ''
}
