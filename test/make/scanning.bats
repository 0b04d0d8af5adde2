# mkify --scan: what it writes must build as it stands.

load ../support/make

scanned() {
	mkify --scan "$@" 2>"$WORK/notes"
	mkconfigure configure.in -o configure
	./configure -q
	mk
}
noted() { contains "$(cat "$WORK/notes")" "$1" && contains "$(cat Makefile)" "# ${1/ warning:/}"; }

@test "one program, with its include folders, libraries, optional headers and manual page" {
	need /usr/include/zlib.h
	program src/main.c 'answer() + HAS + (VERSION[0] == 48)' '#include "deep/api.h"' '#ifdef HAVE_SYS_EPOLL_H' '#include <sys/epoll.h>' \
		'#define HAS 10' '#endif' '#if defined(HAVE_SYS_EVENT_H)' '#include <sys/event.h>' '#endif' '#ifdef _WIN32' '#include <windows.h>' '#endif'
	put include/deep/api.h '#include <math.h>' '#include <zlib.h>' 'int answer(void);'
	put lib/answer.c '#include <deep/api.h>' '#include "table.c"' '/* int main(void) { */' 'int answer(void) { return cbrt(cube) + crc32(0, 0, 0) + .5; }' \
		'#ifdef TEST' 'int main(void) { return 0; }' '#endif'
	put lib/table.c 'volatile double cube = 27;'
	put lib/win32.c 'broken'
	put 'lib/a b.c' 'broken'
	put examples/demo.c 'int main(void) { broken }'
	put doc/tool.1 '.TH TOOL 1'
	put NEWS.2 'Not a page'
	scanned
	equal "$(./project)" 14
	equal "$(sed 1,3d configure.in)" 'REQUIRE(cc)
REQUIRE(math)
REQUIRE(zlib)
MDEFINE(DEFS, "")
CHECK_HEADER(sys/epoll.h) && MAPPEND(DEFS, -DHAVE_SYS_EPOLL_H)
CHECK_HEADER(sys/event.h) && MAPPEND(DEFS, -DHAVE_SYS_EVENT_H)'
	noted 'lib/a b.c: warning: left out, as make cannot handle its name'
	noted 'examples/: warning: left out'
	mk install DESTDIR="$WORK/stage"
	equal "$(files_in "$WORK/stage")" 'usr/local/bin/project usr/local/man/man1/tool.1'
}

@test "several programs are named after their files, and share the rest with the tests" {
	need c++
	program one.c 'twice(1)' 'int twice(int);'
	put tools/two/main.c '#include <stdio.h>' 'int twice(int);' 'int' 'main(argc, argv)' 'char **argv;' '{ return printf("%d\n", twice(2)) < 0; }'
	put twice.cpp '#include <string>' 'extern "C" int twice(int n) { return std::string(n, 1).append(n, 1).size(); }' 'static_assert(__cplusplus > 202000);'
	put tests/check.cpp 'extern "C" int twice(int);' 'int main() { return twice(3) != 6; }'
	scanned --name=pair --std=c++20
	equal "$(./one && ./two)" $'2\n4'
	mk test
}

@test "with no main it is a library, and --lib and --pkg add to it" {
	need /usr/include/zlib.h pkg-config
	put src/a.c '#include "demo/a.h"' 'int a(void) { return 1; }'
	put include/demo/a.h 'int a(void);'
	scanned --name=libdemo --lib=m --pkg='zlib >= 1'
	contains "$(mk V=1 clean all)" '-lm -lz'
	mk install DESTDIR="$WORK/stage"
	contains "$(files_in "$WORK/stage/usr/local")" 'include/demo/a.h lib/libdemo.a lib/libdemo.so'
}

@test "a header that the old build made comes from its template or sample" {
	program src/main.c 'HAVE_FORK + SIZE' '#ifdef HAVE_CONFIG_H' '#include "config.h"' '#endif' '#include "../settings.h"'
	put config.h.in '#undef HAVE_FORK'
	put src/settings.def.h '#define SIZE 4'
	scanned
	equal "$(./project)" 5
}

@test "a folder of stand-ins for the compiler's headers hides nothing" {
	program main.c 'sizeof(size_t) > 0'
	put include/stddef.h '#error not this one'
	put test/uses.c '#include "stddef.h"' 'int main(void) { return 0; }'
	put testdir/input.y 'no grammar'
	scanned
	equal "$(./project)" 1
}

@test "it skips what git ignores, other builds, and link loops" {
	need git
	program main.c 1
	put old/CMakeCache.txt ''
	put old/id.c 'int main(void) { broken }'
	mkdir sub && ln -s .. sub/up && ln -s self.c self.c
	mkify --scan -n
	git init -q
	put .gitignore scratch.c
	put scratch.c 'int main(void) { broken }'
	scanned
	equal "$(./project)" 1
}

@test "nothing of the author's is replaced without --force, and -n writes nothing" {
	run -1 mkify --scan
	equal "$output" 'mkify: error: there are no sources to build in this folder'
	program main.c 1
	put Makefile 'mine'
	put GNUmakefile 'mine too'
	run -1 mkify --scan
	equal "$output" 'mkify: error: this would replace GNUmakefile, Makefile; with --force, each is kept as .orig'
	mkify --scan -n
	contains "$(cat "$WORK/mkify.out")" 'would update Makefile (yours is kept as Makefile.orig)'
	equal "$(files_in)" 'GNUmakefile Makefile main.c'
	scanned --force
	equal "$(cat Makefile.orig GNUmakefile.orig)" $'mine\nmine too'
}
