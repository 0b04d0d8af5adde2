# mkify --scan: what it writes must build as it stands.

load ../support/make

scanned() {
	mkify --scan "$@" 2>"$WORK/notes"
	mkconfigure configure.in -o configure
	./configure -q
	mk
}
noted() { contains "$(cat "$WORK/notes")" "$1" && contains "$(cat Makefile)" "# ${1/ warning:/}"; }

# bats test_tags=quick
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

@test "a program from an earlier build leaves its name free, but a script does not" {
	program main.c 7
	cc -o project main.c
	scanned
	equal "$(./project) $(./project.orig)" '7 7'
	rm project && put project 'echo mine'
	mkify --scan --force 2>"$WORK/notes"
	noted 'main.c: warning: its program is called project-app, as the name project is taken'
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
	files=$(files_in "$WORK/stage/usr/local")
	for file in include/demo/a.h 'lib/libdemo.a lib/libdemo.so' lib/pkgconfig/libdemo.pc; do contains "$files" "$file"; done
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

# The same build, apart from the sources and in parallel.
apart() {
	mk distclean
	mkdir "$WORK/build" && cd "$WORK/build"
	../project/configure -q
	mk -j4 "$@"
}

@test "a config.h in angle brackets is written, and another library's is not" {
	program src/main.c 'sizeof PACKAGE + HAS' '#include <config.h>' '#ifdef HAVE_UNISTD_H' '#define HAS 100' '#endif' \
		'#ifdef OTHER' '#include <other/config.h>' '#endif'
	put src/more.c '#if HAVE_CONFIG_H' '#include <config.h>' '#endif' 'const char *name = PACKAGE PACKAGE_STRING;'
	scanned
	equal "$(./project) $(grep CONFIG_HEADER configure.in)" '108 CONFIG_HEADER(config.h)'
	apart
	equal "$(./project)" 108
}

@test "every HAVE_ name that the sources test is answered, or reported" {
	put main.c <<-'END'
		#include <stdio.h>
		#include <stdlib.h>
		#include <string.h>
		#include "have.h"
		#ifndef HAVE_REALPATH
		static char *realpath(char *path) { return path; }
		#endif
		#if !defined(HAVE_FORK) || \
		    !HAVE_STRUCT_STAT_ST_MODE || defined HAVE_PLEDGE || defined(HAVE_LUCK) || HAVE_MMAP != 2
		#error a wrong answer
		#endif
		int main(void) {
		#ifdef HAVE_MEMRCHR
			return printf("%s %d\n", (char *)memrchr("abab", 'a', 4), HAVE_POLL) < 0;
		#endif
		}
	END
	put have.h '#ifndef HAVE_H' '#define HAVE_H' '#define HAVE_MMAP 2' '#ifndef HAVE_POLL' '#define HAVE_POLL 0' '#endif' '#endif'
	scanned
	equal "$(./project)" 'ab 1'
	noted 'main.c:9: warning: HAVE_LUCK is left undefined'
	equal "$(wc -l <"$WORK/notes")" 1
}

@test "a source that only replaces the C library's functions is built where they are missing" {
	program main.c 'getopt(0, 0, "") + error() + pledge() + strsep_too()' 'int getopt(int, char **, char *), error(void), pledge(void), strsep_too(void);'
	put getopt.c '#include <dos.h>' 'int optind = 1, opterr;' 'char *optarg;' 'static int help() { return strlwr(0); }' \
		'int' 'getopt(argc, argv, letters)' 'int argc;' 'char **argv, *letters;' '{ return help(); }'
	put src/compat-pledge.c 'extern int unused;' 'int pledge(void) { return 10; }'
	put extra.c 'char *strdup(const char *s) { return strlwr(s); }'
	put paths.c 'int dirname(int own) { return own; }' && put paths.h 'int dirname(int);'
	put error.c 'int error(void) { return 100; }'
	put strsep.c 'char *strsep(char **a, const char *b) { return 0; }' 'int strsep_too(void) { return 1000; }'
	mkify compat err strtonum
	scanned
	equal "$(./project)" 1109
	equal "$(sed 1,4d configure.in)" 'REPLACE_FUNC(vwarn, vwarnx, verr, verrx, warn, warnx, err, errx, source=compat/err.c)
REPLACE_FUNC(strtonum, dir=compat)
REPLACE_FUNC(strdup, source=extra.c)
REPLACE_FUNC(getopt, dir=.)
REPLACE_FUNC(pledge, source=src/compat-pledge.c)'
	absent getopt.o compat/err.o
}

@test "programs and tests that share nothing but a fallback each link it" {
	program one.c 'pledge()' 'int pledge(void);'
	put tests/two.c 'int pledge(void);' 'int main(void) { return pledge() != 7; }'
	put pledge.c 'int pledge(void) { return 7; }'
	scanned
	equal "$(./project)" 7
	mk check
}

@test "each test links the helpers that it needs, and a runner the cases that register themselves" {
	put lib.c 'int lib(void) { return 1; }'
	put tests/harness.h 'int same(int, int);' 'extern int cases;' '#define SAME(a, b) same(a, b)' '#define SUITE(name) int name(void)' \
		'#define CASE(name) __attribute__((constructor)) static void name(void)'
	put tests/support/harness.c 'int cases;' 'int same(int a, int b) { return a == b; }'
	put tests/runner.c '#include "harness.h"' 'int sums(void);' 'int main(void) { return !sums() || cases != 1; }'
	put tests/sums.c '#include "harness.h"' 'int lib(void);' 'SUITE(sums) { return SAME(lib(), 1); }'
	put tests/cases/itself.c '#include "../harness.h"' 'CASE(counts) { cases++; }'
	put tests/other/main.c '#include "inline.c"' 'int same(int, int);' 'int main(void) { return same(1, in) != 5; }'
	put tests/other/inline.c 'int in;'
	put tests/other/mock.c 'int same(int a, int b) { return 5; }'
	put tests/alone.c 'int main(void) { return 0; }'
	put tests/data/input.c 'not C'
	scanned
	run -0 mk check
	equal "$(grep -c '^ *PASS' <<<"$output")" 3
	equal "$(cat "$WORK/notes")" 'tests/data/input.c: warning: left out, as it has no main and no test uses it'
}

@test "a program that the old makefile runs to make a source is built for that, and not installed" {
	need bison
	put Makefile 'OBJS = main.o gram.tab.o names.o' 'TOOL = ./lister' 'project: $(OBJS)' '	cc -o $@ $(OBJS)' \
		'names.c: lister gram.tab.h \' '  data/words' "	@\$(TOOL) gram.tab.h <data/words | sed 's/X/Y/' >\$@" 'lister: lister.c' \
		'demo.c: project' '	./project >$@' 'demo: demo.o' 'CLEANFILES = demo.c gram.o'
	put gram.y '%{' 'int yylex(void) { return 0; } void yyerror(const char *s) {}' '%}' '%token FIRST 300' '%%' 'all: FIRST;'
	put data/words X
	put lister.c '#include <stdio.h>' '#include "gram.tab.h"' 'int main(int argc, char **argv) {' \
		'return !fopen(argv[1], "r") || printf("int names = %d + \047%c\047;\n", FIRST, getchar()) < 0; }'
	program main.c 'names - FIRST' '#include "gram.tab.h"' 'extern int names;'
	scanned --force
	equal "$(./project) $(staged) $(cat "$WORK/notes")$(builds)" '89 bin/project '
	cp Makefile "$WORK/first"
	mk clean
	absent names.c gram.tab.h lister lister.lister.c
	mkify --scan --force
	cmp Makefile "$WORK/first"
	apart
	equal "$(./project)" 89
}

@test "a generator in a folder with its own makefile runs there; a rule that is not understood is reported" {
	put src/Makefile 'table.h: tool table.txt' '	./tool table.txt' 'tool: tool.o util.o' 'inline.h: once.c' '	$(CC) -o once once.c && ./once >$@' '	-$(RM) once' '	-false' \
		'odd.h: odd' '	./odd $(shell date) >$@' 'odd: odd.c'
	put src/table.txt 4
	put src/tool.c '#include <stdio.h>' 'int twice(int);' \
		'int main(int c, char **v) { return fprintf(fopen("table.h", "w"), "#define N %d\n", twice(getc(fopen(v[1], "r")) - 48)) < 0; }'
	put src/util.c 'int twice(int n) { return 2 * n; }'
	program src/odd.c 1
	program src/once.c 5
	program src/main.c 'N + once' '#include "table.h"' 'int once =' '#include "inline.h"' ';' '#ifdef ODD' '#include "odd.h"' '#endif'
	scanned
	noted 'src/Makefile:8: warning: the rule for src/odd.h is not carried over, as it uses $(shell date)'
	apart
	equal "$(./project)" 13
}

@test "with no makefile, a generator is known by its name or by the file that it writes" {
	put tools/mksizes.c '#include <math.h>' '#include <stdio.h>' 'int three(void);' \
		'int main(void) { return printf("#define SIZE %.0f\n", cbrt(three() * 9)) < 0; }'
	put writer.c '#include <stdio.h>' 'int main(void) { return fputs("#define MORE 20\n", fopen("more.h", "w")) < 0; }'
	put gen_table.c '#include <stdio.h>' 'int main(void) { puts("const int table[] = {"); printf("%d,", 100); return puts("};") < 0; }'
	put gen.c '#include <stdio.h>' 'int main(void) { return puts("static int last = 1000;") < 0; }'
	put three.c 'int three(void) { return 3; }'
	program main.c 'SIZE + MORE + table[0] + last' '#include "rest.h"' '#include "sizes.h"' '#include "more.h"' 'extern const int table[];'
	program mkfs.c 1
	scanned
	equal "$(./project) $(staged)" '1123 bin/mkfs bin/project'
	apart
	equal "$(./project)" 1123
}

@test "a generated source that the tree keeps is never cleaned away" {
	put Makefile 'project: main.o table.o' 'table.c: mktable' '	./mktable >table.c'
	program mktable.c 1
	put table.c 'int table = 6;'
	program main.c table 'extern int table;'
	scanned --force
	noted 'mktable.c: warning: left out, as the tree already has table.c, which it makes'
	equal "$(./project)" 6
	mk distclean
	[ -f table.c ]
}
