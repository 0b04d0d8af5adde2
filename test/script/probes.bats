load ../support/helpers

# both ARGUMENT... -- NAME=VALUE...: the answers hold with and without batching.
both() {
	local arguments=()
	while [ "$1" != -- ]; do arguments+=("$1") && shift; done
	shift
	./configure -q "${arguments[@]}" && exported "$@" &&
		./configure -q --no-batch "${arguments[@]}" && exported "$@"
}

# bats test_tags=quick
@test "declarations, types, members and sizes" {
	generate <<'EOF'
CHECK_DECL(EOF, errno, printf, NO_SUCH, strlcpy, ssize_t)
CHECK_DECL(O_CLOEXEC, headers=fcntl.h)
CHECK_TYPE(ssize_t, struct stat, struct no_such, no_such_t, stdin, unsigned  long)
CHECK_MEMBER(struct stat.st_mtim, struct stat.st_mtim.tv_nsec, struct stat.no_such, struct no_such.x)
CHECK_MEMBER(struct iphdr.ihl, headers=netinet/ip.h)
CHECK_SIZEOF(char, void *, no_such_t, char[70000], int (*)(void))
CHECK_BYTE_ORDER(ORDER)
EOF
	both -- HAVE_DECL_EOF=yes HAVE_DECL_PRINTF=yes HAVE_DECL_NO_SUCH=no HAVE_DECL_STRLCPY=no HAVE_DECL_SSIZE_T=no \
		HAVE_DECL_ERRNO=no HAVE_DECL_O_CLOEXEC=yes HAVE_SSIZE_T=yes HAVE_STRUCT_STAT=yes HAVE_STRUCT_NO_SUCH=no \
		HAVE_NO_SUCH_T=no HAVE_STDIN=no HAVE_UNSIGNED_LONG=yes HAVE_STRUCT_STAT_ST_MTIM=yes \
		HAVE_STRUCT_STAT_ST_MTIM_TV_NSEC=yes HAVE_STRUCT_STAT_NO_SUCH=no HAVE_STRUCT_NO_SUCH_X=no \
		HAVE_STRUCT_IPHDR_IHL=yes SIZEOF_CHAR=1 SIZEOF_VOID_P=8 SIZEOF_NO_SUCH_T=0 SIZEOF_CHAR_70000_=70000 \
		SIZEOF_INT__P__VOID_=8 ORDER=LE
	defined SIZEOF_VOID_P 8
	defined HAVE_SSIZE_T '"yes"'
}

@test "the same in C++" {
	need g++ clang++
	generate <<'EOF'
CHECK_CXX_HEADER(vector, no_such)
CHECK_CXX_FUNC(fork, no_such_function)
CHECK_CXX_FUNC_OPTS("", -lm, cos)
CHECK_FUNC(strchr, std::terminate, nowhere, headers="string.h exception", lang=c++)
CHECK_DECL(std::abs, std::no_such, abs, EOF, headers="cstdlib cstdio", lang=c++)
CHECK_TYPE(std::vector<int>, std::no_such_t, bool, headers=vector, lang=c++)
CHECK_MEMBER(std::div_t.quot, std::div_t.no, headers=cstdlib, lang=c++)
CHECK_SIZEOF(bool, wchar_t, lang=c++)
CHECK_LIB(m, sin, lang=c++)
CHECK_CFLAG(-fno-rtti, -Wstrict-bogus, lang=c++)
CHECK_LINK(LAMBDAS, code="int main() { return [] { return 0; }(); }", lang=c++)
EOF
	for compiler in g++ clang++; do
		both CXX=$compiler -- HAVE_VECTOR=yes HAVE_NO_SUCH=no HAVE_FORK=yes HAVE_NO_SUCH_FUNCTION=no HAVE_COS=yes \
			HAVE_STRCHR=yes HAVE_STD__TERMINATE=yes HAVE_NOWHERE=no HAVE_DECL_STD__ABS=yes HAVE_DECL_STD__NO_SUCH=no \
			HAVE_DECL_ABS=yes HAVE_DECL_EOF=yes HAVE_STD__VECTOR_INT_=yes HAVE_STD__NO_SUCH_T=no HAVE_STD__DIV_T_QUOT=yes \
			HAVE_STD__DIV_T_NO=no SIZEOF_BOOL=1 SIZEOF_WCHAR_T=4 HAVE_LIBM=yes 'CXXFLAGS=-O2 -g -fno-rtti' LAMBDAS=yes
	done
}

# bats test_tags=quick
@test "libraries, modules, config tools and programs" {
	need pkg-config
	put "$WORK/pc/demo.pc" 'Name: demo' 'Description: demo' 'Version: 1.10' 'Cflags: -DDEMO' 'Libs: -ldemo'
	tool demo-config 'case $1 in --cflags) echo -DTOOL; echo noise >&2 ;; --libs) echo -ltool ;; *) echo 2.9 ;; esac'
	generate <<'EOF'
CHECK_LIB(m, cos)
CHECK_LIB(rt, clock_gettime)
CHECK_LIB(no-such, no_such)
CHECK_PKG(NEW, "demo >= 1.9")
CHECK_PKG(OLD, "demo >= 1.11")
CHECK_CONFIG_TOOL(TOOL, demo-config, 2.1)
CHECK_CONFIG_TOOL(STALE, demo-config, 2.10)
CHECK_PROG(FIRST, no-such-program, demo-config, sh)
CHECK_PROG(NONE, no-such-program)
CHECK_PROG(MINE, sh)
EOF
	both PKG_CONFIG_PATH="$WORK/pc" MINE=/my/tool -- HAVE_LIBM=yes M_LIBS=-lm HAVE_LIBRT=yes RT_LIBS= HAVE_LIBNO_SUCH=no NO_SUCH_LIBS= \
		HAVE_NEW=yes NEW_CFLAGS=-DDEMO NEW_LIBS=-ldemo NEW_VERSION=1.10 HAVE_OLD=no OLD_LIBS= \
		HAVE_TOOL=yes TOOL_CFLAGS=-DTOOL TOOL_LIBS=-ltool TOOL_VERSION=2.9 HAVE_STALE=no STALE_LIBS= \
		HAVE_FIRST=yes "FIRST=$WORK/bin/demo-config" HAVE_NONE=no NONE= MINE=/my/tool
}

# bats test_tags=quick
@test "the author's sources are embedded, compiled, linked and run" {
	put t/unlinked.c 'int nowhere(void);' 'int main(void) { return nowhere(); }'
	put t/prints.c '#include <stdio.h>' "int main(void) { puts(\"#define SAID \\\"it's \$HOME\\\"\\nnoise\\n#define BARE\"); return 0; }"
	put t/crashes.c '#include <stdlib.h>' 'int main(void) { abort(); }'
	generate 'CHECK_COMPILE(COMPILES, t/unlinked.c)' 'CHECK_LINK(LINKS, t/unlinked.c)' 'CHECK_RUN(RUNS, t/prints.c)' 'CHECK_RUN(CRASHES, t/crashes.c)'
	rm -r t
	both -- COMPILES=yes LINKS=no RUNS=yes CRASHES=no
	defined SAID "\"it's \$HOME\""
	defined BARE ''
}

@test "a cross build runs a probe only through CROSS_EMULATOR" {
	need aarch64-linux-gnu-gcc qemu-aarch64
	put sign.c '#include <stdio.h>' 'int main(void) { return printf("#define CHAR_SIGNED %d\n", (char)-1 < 0) < 0; }'
	generate 'CHECK_RUN(FALLS_BACK, sign.c, cross=no)' 'CHECK_RUN(RUNS, sign.c)'
	run -1 ./configure --host=aarch64-linux-gnu
	contains "$output" 'set CROSS_EMULATOR, or pass RUNS=yes or RUNS=no'
	./configure --host=aarch64-linux-gnu RUNS=yes
	exported FALLS_BACK=no RUNS=yes
	./configure --host=aarch64-linux-gnu CROSS_EMULATOR='qemu-aarch64 -L /usr/aarch64-linux-gnu'
	exported FALLS_BACK=yes RUNS=yes
	defined CHAR_SIGNED 0
	run -1 ./configure --host=aarch64-linux-gnu CROSS_EMULATOR=no-such-emulator
	contains "$output" 'CROSS_EMULATOR runs no program'
}

@test "each probe's REQUIRE twin stops the script when the answer is no" {
	while IFS='|' read -r directive message; do
		generate 'REQUIRE_HEADER(stdio.h)' "$directive" 'echo went on'
		run -1 ./configure -q
		contains "$output" "$message"
		contains "$output" 'is required, but was not found (configure.in:2)'
		lacks "$output" 'went on'
	done <<'EOF'
REQUIRE_HEADER(errno.h, stdlib.h, limits.h, no.h)|no.h: No such file or directory
REQUIRE_FUNC(fork, nope)|undefined reference to `nope'
REQUIRE_DECL(NOPE)|'NOPE' undeclared
REQUIRE_TYPE(nope_t)|'nope_t' undeclared
REQUIRE_MEMBER(struct stat.nope)|no member named 'nope'
REQUIRE_SIZEOF(nope_t)|the size of nope_t
REQUIRE_LIB(nope, nope)|cannot find -lnope
REQUIRE_PKG(NOPE, nope)|NOPE_CFLAGS and NOPE_LIBS
REQUIRE_CONFIG_TOOL(NOPE, nope-config)|nope-config
REQUIRE_PROG(NOPE, nope)|NOPE=PROGRAM
REQUIRE_CFLAG(-fnope)|-fnope
REQUIRE_LDFLAG("-Wl,--nope")|--nope
REQUIRE_COMPILE(NOPE, code="nope nope nope")|unknown type name
REQUIRE_LINK(NOPE, code="int x;")|undefined reference to `main'
REQUIRE_RUN(NOPE, code="int main(void) { return 1; }")|NOPE
EOF
}

@test "an answer given as an argument skips the probe; one in the environment does not" {
	counting logged cc
	generate 'CHECK_FUNC(fork, nope, pipe)' 'CHECK_SIZEOF(long)' 'CHECK(zlib)' 'CHECK_BYTE_ORDER(ORDER)'
	HAVE_PIPE=no ./configure --keep-conftest CC=logged HAVE_FORK=no HAVE_NOPE=yes SIZEOF_LONG=3 HAVE_ZLIB=yes --byte-order=BE
	exported HAVE_FORK=no HAVE_NOPE=yes HAVE_PIPE=yes SIZEOF_LONG=3 HAVE_ZLIB=yes ZLIB_LIBS=-lz ORDER=BE
	run -1 grep -rlE 'fork|nope|zlib' --include='*.c' conftest.d
}

@test "200 one-line directives, and macros among them, share compiler runs" {
	counting logged cc
	put macros/forks.in 'CHECK_FUNC(vfork)'
	{
		echo 'TEST_DIR(macros)'
		awk '{ print "CHECK_" ($1 == "header" ? "HEADER" : "FUNC") "(" $2 ")"; print "seen=$seen." } NR == 100 { print "CHECK(forks)" }' "$ROOT/bench/checks-200.txt"
	} | generate
	./configure -q -j2 CC=logged
	[ "$(wc -l <"$WORK/calls")" -le 30 ]
	contains "$(awk -v RS= '/HAVE_VFORK=yes/' config.log)" 'Shared a run'
	equal "$(grep -c '^HAVE_.*=no' Makefile.config)" 49
}

@test "-j sets how many probes run at a time" {
	tool watched "mkdir '$WORK/busy' 2>/dev/null || echo overlap >>'$WORK/overlaps'" 'sleep 0.2; cc "$@"; status=$?' "rmdir '$WORK/busy' 2>/dev/null; exit \$status"
	generate 'CHECK_LIB(m, cos)' 'CHECK_LIB(rt, fork)'
	./configure -q -j1 CC=watched
	absent "$WORK/overlaps"
	./configure -q -j4 CC=watched
	[ -f "$WORK/overlaps" ]
}

@test "a header or a flag that the author's shell changes between probes counts" {
	generate <<'EOF'
C_INCDIR(.)
CHECK_HEADER(stdio.h, stdlib.h, string.h, errno.h)
echo 'int made;' >made.h
CHECK_HEADER(made.h, limits.h)
for name in first second; do
	CHECK_HEADER(late.h, stddef.h)
	MAPPEND(LATE, $HAVE_LATE_H)
	: >late.h
done
again() { CHECK_HEADER(gone.h, ctype.h); }
touch gone.h; again; rm gone.h; again
CHECK_FUNC(fork, pipe)
LIBS=-lm
CHECK_FUNC(cos, sin)
mine=-DMINE
CHECK_DECL(MINE, cflags=$mine)
CHECK_HEADER(assert.h, time.h)
CPATH=inc
CHECK_HEADER(by-path.h, signal.h)
EOF
	put inc/by-path.h ''
	CPATH=/nowhere ./configure -q
	exported HAVE_MADE_H=yes 'LATE=no yes' HAVE_GONE_H=no HAVE_COS=yes HAVE_DECL_MINE=yes HAVE_BY_PATH_H=yes
}

@test "a function that links only thanks to another in the batch is not found" {
	library "$WORK/lib" base 'int base(void) { return 0; }'
	library "$WORK/lib" top 'int base(void); int top(void) { return base(); }'
	generate 'CHECK_FUNC(base, top, fork, nope)'
	both LIBS="-L$WORK/lib -lbase -ltop" -- HAVE_BASE=yes HAVE_TOP=no HAVE_FORK=yes HAVE_NOPE=no
}

@test "a function that its header renames, inlines or only declares" {
	put inc/odd.h 'int renamed(void) __asm__("fork");' 'static inline int inlined(void) { return 0; }' 'int declared(void);'
	generate 'CHECK_FUNC(renamed, inlined, declared, pipe, headers=odd.h, cflags=-Iinc)'
	both -- HAVE_RENAMED=yes HAVE_INLINED=yes HAVE_DECLARED=no HAVE_PIPE=no
}

@test "Perl modules and commands" {
	need perl
	generate 'CHECK_PERL_MODULE(File::Find, No::Such)' 'CHECK_COMMAND(A, "grep -q needle", code="a needle")' \
		'CHECK_COMMAND(B, "grep -q needle", code=hay)' 'CHECK_COMMAND(C, no-such-program)'
	./configure
	exported HAVE_FILE_FIND=yes HAVE_NO_SUCH=no A=yes B=no C=no
	generate 'REQUIRE_PERL_MODULE(No::Such)'
	run -1 ./configure
	contains "$output" 'Install the Perl module No::Such.'
}

@test "a probe that needs no compiler may come before those that do" {
	generate 'CHECK_PKG(A, no-such-module)' 'CHECK_HEADER(stdio.h, nothing.h)' 'CHECK(math)'
	./configure
	exported HAVE_A=no HAVE_STDIO_H=yes HAVE_NOTHING_H=no HAVE_MATH=yes
}

@test "nothing is asked twice, or in a branch that is not taken" {
	counting counted cc
	generate 'REQUIRE(cc)' 'CHECK(math, 0, $prefix_m)' 'CHECK(pthreads)' 'CHECK(getenv)' 'CHECK(strsep)' \
		'if [ "$with_z" = yes ]; then CHECK(zlib); elif [ "$HAVE_MATH" != yes ]; then CHECK(iconv); fi'
	./configure CC=counted
	equal "$(grep -o 'HAVE_[A-Z_]*\.c' "$WORK/calls" | sort | uniq -d)" ''
	run ! grep -E 'ZLIB|ICONV|GETENV' "$WORK/calls"
	exported HAVE_GETENV=yes HAVE_PTHREAD_MUTEX_RECURSIVE=yes
}

@test "a macro's shell has its effects once" {
	put m/loud.in 'echo shouted' 'count=$((count + 1))' 'CHECK_HEADER(stdio.h, name=HAVE_LOUD)' 'MAPPEND(LIST, $count)'
	generate 'TEST_DIR(m)' 'REQUIRE(cc)' 'CHECK_HEADER(stdlib.h)' 'CHECK(loud)'
	equal "$(./configure | grep -c shouted)" 1
	exported LIST=1 HAVE_LOUD=yes
}
