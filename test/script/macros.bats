load ../support/helpers

# A library "demo" in $WORK/opt, and a macro for it.
demo() {
	library "$WORK/opt/lib" demo 'int demo(void) { return 0; }'
	put "$WORK/opt/include/demo.h" 'int demo(void);' '#define DEMO_VERSION "1.10.2"'
	put macros/demo.in 'DESCRIBE("the demo library", url=https://example.org/, debian=libdemo-dev)' \
		'CHECK_LIBRARY(DEMO, demo, headers=demo.h, pkg=demo, tool=demo-config, try=-ldemo, version_from=DEMO_VERSION)'
	generate 'TEST_DIR(macros)' "${1:-CHECK}(demo, \${with_version}, \${prefix_demo})" 'MDEFINE(OK, $MK_VERSION_OK)'
}

demo_module() {
	put "$1/demo.pc" 'Name: demo' 'Description: demo' "Version: $2" "Cflags: -I$WORK/opt/include -DPC" "Libs: -L$WORK/opt/lib -ldemo"
}

@test "the built-in macros find their libraries" {
	need c++ /usr/include/zlib.h /usr/include/GL/gl.h
	generate 'CHECK(cxx)' 'CHECK(math)' 'CHECK(pthreads)' 'CHECK(zlib)' 'TEST(opengl)'
	./configure
	exported HAVE_CC=yes CC=cc HAVE_CC_GCC=yes HAVE_CC_CLANG=no HAVE_LONG_LONG=yes PICFLAGS=-fPIC HAVE_CXX=yes \
		MATH_LIBS=-lm ZLIB_LIBS=-lz OPENGL_LIBS=-lGL OPENGL_PC=gl HAVE_GLEXT=yes PTHREADS_LIBS=-pthread \
		HAVE_PTHREAD_MUTEX_RECURSIVE=yes HAVE_PTHREAD_T_POINTER=no
}

@test "a compiler that lacks one feature still has the others" {
	tool picky 'case $* in *-static-libgcc*) echo error >&2; exit 1 ;; esac' 'exec cc "$@"'
	generate 'REQUIRE(cc)'
	./configure CC=picky
	exported HAVE_LD_STATIC_LIBGCC=no HAVE_LD_NO_UNDEFINED=yes HAVE_FLOAT=yes HAVE_LONG_LONG=yes HAVE_CC_WARNINGS=yes HAVE_CC_ASM=yes
}

@test "pthread_t is a pointer under musl" {
	need musl-gcc
	generate 'CHECK(pthreads)'
	./configure CC=musl-gcc
	exported HAVE_PTHREAD_T_POINTER=yes HAVE_PTHREAD_MUTEX_T_POINTER=no
}

@test "DISABLE sets all that the macro sets, and runs no compiler" {
	generate 'DISABLE(opengl)'
	./configure CC=false OPENGL_LIBS=-lmine
	exported HAVE_OPENGL=no HAVE_GLEXT=no OPENGL_CFLAGS= OPENGL_LIBS= OPENGL_PC=
	undefined HAVE_GLEXT
}

# bats test_tags=quick
@test "a library is looked for in the builder's flags, pkg-config, its tool and plain -l, in that order" {
	need pkg-config
	demo
	./configure
	exported HAVE_DEMO=no DEMO_LIBS= DEMO_PC=
	export CPPFLAGS=-I$WORK/opt/include LDFLAGS=-L$WORK/opt/lib
	./configure
	exported HAVE_DEMO=yes DEMO_LIBS=-ldemo DEMO_PC=
	tool demo-config 'case $1 in --cflags) echo -DTOOL ;; --libs) echo -ldemo ;; *) echo demo 1.10; esac'
	./configure
	exported DEMO_CFLAGS=-DTOOL
	demo_module "$WORK/pc" 1.10
	export PKG_CONFIG_PATH=$WORK/pc
	./configure
	exported "DEMO_CFLAGS=-I$WORK/opt/include -DPC" DEMO_PC=demo
	./configure DEMO_CFLAGS=-DMINE DEMO_LIBS='-ldemo -lm'
	exported DEMO_CFLAGS=-DMINE 'DEMO_LIBS=-ldemo -lm'
	./configure DEMO_LIBS=-lbroken
	exported DEMO_PC=demo
}

@test "no flags are believed until a program links" {
	need pkg-config
	demo
	demo_module "$WORK/pc" 1.10
	rm "$WORK/opt/lib/libdemo.a"
	PKG_CONFIG_PATH=$WORK/pc ./configure
	exported HAVE_DEMO=no DEMO_CFLAGS=
}

@test "with a prefix it looks only there" {
	need pkg-config /usr/include/zlib.h
	demo
	./configure --with-demo="$WORK/opt"
	exported HAVE_DEMO=yes "DEMO_CFLAGS=-I$WORK/opt/include" "DEMO_LIBS=-L$WORK/opt/lib -ldemo"
	demo_module "$WORK/opt/lib/pkgconfig" 1.10
	./configure --with-demo="$WORK/opt"
	exported DEMO_PC=demo
	generate 'CHECK(zlib, 0, $with_z)'
	./configure --with-z="$WORK/opt"
	exported HAVE_ZLIB=no
	./configure --with-z
	exported HAVE_ZLIB=yes
	./configure --with-z=/usr
	exported HAVE_ZLIB=yes
}

@test "a prefix with a space stays one word" {
	demo
	mv "$WORK/opt" "$WORK/my opt"
	./configure --with-demo="$WORK/my opt"
	exported HAVE_DEMO=yes "DEMO_CFLAGS=-I'$WORK/my opt/include'"
}

@test "a library that is too old is not found" {
	demo
	./configure --with-demo="$WORK/opt" --with-version=1.9
	exported HAVE_DEMO=yes OK=yes
	./configure --with-demo="$WORK/opt" --with-version=1.10.3
	exported HAVE_DEMO=no OK=no DEMO_LIBS=
	put "$WORK/opt/include/demo.h" 'int demo(void);'
	./configure --with-demo="$WORK/opt" --with-version=99
	exported HAVE_DEMO=yes
	demo_module "$WORK/opt/lib/pkgconfig" 1.10
	./configure --with-demo="$WORK/opt" --with-version=99
	exported HAVE_DEMO=no
}

# bats test_tags=quick
@test "a failed REQUIRE says what is missing, why, and how to mend it" {
	demo REQUIRE
	run -1 ./configure --with-version=2
	contains "$output" 'the demo library is required, but was not found (configure.in:2)'
	contains "$output" 'wanted 2 or newer, found none'
	contains "$output" 'demo.h: No such file or directory'
	contains "$output" '--with-demo=DIR'
	contains "$output" 'apt install libdemo-dev'
	contains "$output" https://example.org/
	run -1 ./configure --with-version=2 --with-demo="$WORK/opt"
	contains "$output" 'wanted 2 or newer, found 1.10.2'
}

@test "a macro's needs run once, unless they were disabled" {
	put macros/base.in 'echo base runs' 'RESULT_IF(1 = 1, HAVE_BASE)'
	put macros/top.in 'NEEDS(base)' 'RESULT_IF("$HAVE_BASE" = yes, _HAS_TOP)'
	generate 'TEST_DIR(macros)' '[ "$enable_base" != no ] || DISABLE(base)' 'CHECK(top)' 'CHECK(top)'
	run -0 ./configure -q
	equal "$output" 'base runs'
	exported HAVE_TOP=yes _HAS_TOP=yes
	absent config/have_top.h
	run -0 ./configure -q --disable-base
	equal "$output" ''
	exported HAVE_TOP=no
}

@test "a macro that is not found leaves a shared variable alone" {
	put macros/one.in 'CHECK_LIBRARY(ONE, cos, try=-lm, vars=BOTH)'
	put macros/two.in 'CHECK_LIBRARY(TWO, no_such, vars=BOTH)'
	generate 'TEST_DIR(macros)' 'CHECK(one)' 'CHECK(two)' 'DISABLE(two)'
	./configure
	exported HAVE_ONE=yes HAVE_TWO=no BOTH_LIBS=-lm
}

@test "a compiler that does not work stops the script" {
	generate 'CHECK_HEADER(stdio.h)'
	tool liar 'cc "$@"' 'exit 0'
	for compiler in no-such-cc false true liar; do
		run -1 ./configure CC=$compiler
		contains "$output" 'a C compiler is required'
	done
	run -1 ./configure CFLAGS=-fbogus
	contains "$output" "unrecognized command-line option '-fbogus'"
	run -1 ./configure --host=vax-dec-ultrix
	contains "$output" vax-dec-ultrix-gcc
	generate 'CHECK(cc)' 'CHECK_HEADER(stdio.h)'
	run -1 ./configure CC=false
	contains "$output" 'configure.in:2: cannot tell HAVE_STDIO_H: there is no working C compiler'
}

@test "a cross compiler without --host is refused" {
	need x86_64-w64-mingw32-gcc
	generate 'REQUIRE(cc)'
	run -1 ./configure CC=x86_64-w64-mingw32-gcc
	contains "$output" 'pass --host'
}

@test "a project may go on without a C++ compiler" {
	generate 'CHECK(cxx)' 'CHECK_CXX_HEADER(vector)'
	./configure CXX=false
	exported HAVE_CXX=no HAVE_VECTOR=no
}

@test "a cross build takes none of the build machine's libraries" {
	need aarch64-linux-gnu-gcc pkg-config /usr/include/zlib.h
	tool demo-config 'echo 1.0'
	generate 'CHECK(zlib)' 'CHECK_PKG(Z, zlib)' 'CHECK_CONFIG_TOOL(DEMO, demo-config)'
	./configure --host=aarch64-linux-gnu
	exported HAVE_ZLIB=no HAVE_Z=no HAVE_DEMO=no CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar CXX=aarch64-linux-gnu-g++
}

@test "the builder's HAVE_NAME wins where a macro's result has another name, in a batch too" {
	generate 'REQUIRE(cc)' 'CHECK(getenv)' 'CHECK(signal)' 'CHECK(limits_h)'
	./configure HAVE_SIGNAL=no
	exported HAVE_GETENV=yes HAVE_SIGNAL=no _MK_HAVE_SIGNAL=no HAVE_LIMITS_H=yes
}

@test "DISABLE lines in a row each act, and only in their own branch" {
	generate <<'EOF'
CHECK(glob); CHECK(setenv); CHECK(nanosleep); CHECK(getpwuid)
DISABLE(glob)
DISABLE(setenv)
false &&
DISABLE(nanosleep)
DISABLE(getpwuid)
EOF
	./configure
	exported HAVE_GLOB=no HAVE_SETENV=no HAVE_NANOSLEEP=yes HAVE_GETPWUID=no
}

@test "a macro of one probe has a result, an alias and a way to be disabled" {
	put macros/mine.in 'CHECK_FUNC(puts, name=GOT_PUTS)'
	generate 'TEST_DIR(macros)' 'if [ "$enable_mine" = no ]; then DISABLE(mine); else CHECK(mine); fi' \
		'MDEFINE(ALIAS, $HAVE_MINE)'
	./configure
	exported GOT_PUTS=yes ALIAS=yes
	./configure --disable-mine CC=false
	exported GOT_PUTS=no ALIAS=no
	undefined GOT_PUTS
}

@test "an early BSDBuild project gets the headers of its day" {
	put demo.h 'int demo(void);'
	generate 'if CHECK(cc); then echo found; fi' 'CHECK(iconv)' 'C_INCPREP(include, demo)'
	run -0 ./configure
	contains "$output" $'\nfound\n'
	cd include/demo
	[ -f demo.h ]
	grep -q 'define HAVE_NONNULL_ATTRIBUTE' config/have_nonnull_attribute.h
	grep -q 'define HAVE_IEEE754' config/have_ieee754.h
	grep -q 'undef HAVE_ICONV_CONST' config/have_iconv_const.h
	grep -q 'undef _MK_HAVE_UNSIGNED_TYPEDEFS' config/_mk_have_unsigned_typedefs.h
}

@test "HAVE_ICONV_CONST follows the header's prototype" {
	put old/iconv.h '#include <stddef.h>' 'typedef void *iconv_t;' \
		'iconv_t iconv_open(const char *, const char *);' \
		'size_t iconv(iconv_t, const char **, size_t *, char **, size_t *);'
	generate 'CHECK(iconv)'
	./configure CPPFLAGS="-I$PWD/old"
	grep -qx HAVE_ICONV_CONST=yes Makefile.config
}

@test "the digests are found only where a program links with no more flags" {
	[ -f /usr/include/rmd160.h ] || missing libmd-dev
	generate 'CHECK(md5)' 'CHECK(sha1)' 'CHECK(rmd160)'
	./configure
	equal "$(grep -cE '^HAVE_(MD5|SHA1|RMD160)=no' Makefile.config)" 3
	./configure LIBS=-lmd
	equal "$(grep -cE '^HAVE_(MD5|SHA1|RMD160)=yes' Makefile.config)" 3
}
