# LIB_VERSION, LIB_INCDIRS, dependencies in USES, LIB_VERSION_SCRIPT and LIB_SHARED_CPPFLAGS.

load ../support/make
load ../support/consuming
load ../support/zig

one_library() { makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes LIB_INSTALL=Yes "$@"; }

exports() { nm -D --defined-only "$1" | awk '$2 != "A" { print $3 }' | LC_ALL=C sort | paste -s -d ' ' -; }

@test "LIB_VERSION names the file, and its first number the soname" {
	put x.c 'int x;'
	one_library LIB_VERSION=2.7.19
	configured --disable-static
	equal "$(staged)" 'lib/libx.so lib/libx.so.2 lib/libx.so.2.7.19'
	contains "$(readelf -d libx.so)" '[libx.so.2]'
	one_library LIB_VERSION_INFO=9 LIB_VERSION_libx=3.4-2-gabc
	equal "$(staged)" 'lib/libx.so lib/libx.so.3 lib/libx.so.3.4'
	one_library LIB_VERSION=5:4:3 'LIB_VERSION_INFO=${LIB_VERSION}'
	equal "$(staged)" 'lib/libx.so lib/libx.so.2 lib/libx.so.2.3.4'
	one_library LIB_VERSION=1.x
	refused 'LIB_VERSION is numbers with dots, such as 1.7.19; not 1.x'
}

# bats test_tags=quick
@test "LIB_INCDIRS and LIB_PUBLIC_CFLAGS come with USES, before the builder's folders" {
	makefile . subdir 'SUBDIR=app libs/high libs/low'
	makefile libs/low lib LIB=low SRCS=low.c 'LIB_INCDIRS=${SRCDIR}/libs/low/api' LIB_PUBLIC_CFLAGS=-DMORE=1
	makefile libs/high lib LIBRARIES=high LIB_INCDIRS_libhigh=. USES=../low/liblow
	makefile app prog PROGS=app USES_app=../libs/high/libhigh
	put libs/low/api/low.h 'extern int low;'
	put libs/low/low.c '#include <low.h>' 'int low = MORE;'
	put libs/high/high.h '#include <low.h>' 'int high(void);'
	put libs/high/high.c '#include <high.h>' 'int high(void) { return low + 10; }'
	program app/app.c 'high() + MORE' '#include <high.h>'
	put "$WORK/old/low.h" '#error installed long ago'
	prepare
	mkdir build && cd build
	../configure -q CPPFLAGS="-I$WORK/old"
	mk -j3
	equal "$(app/app)" 12
	equal "$(builds)" ''
	later && sed -i 's/MORE=1/MORE=2/' ../libs/low/Makefile
	mk
	equal "$(app/app)" 14
}

@test "a dependency in USES reaches the compiler and the link, if it was found" {
	need pkg-config
	dependency pic 100
	makefile . 'lib prog' LIB=x SRCS=x.c 'USES_libx=PIC GONE' PROGS=app USES_app=libx
	put x.c '#include <config/have_pic.h>' '#ifdef HAVE_PIC' '#include <pic.h>' '#else' \
		'#define pic() 0' '#endif' 'int x(void) { return pic(); }'
	program app.c 'x()' 'int x(void);'
	prepare 'CHECK_LIBRARY(PIC, pic, headers=pic.h, pkg=pic)' 'CHECK_LIBRARY(GONE, gone, headers=gone.h, pkg=gone)'
	./configure -q
	mk GONE_LIBS=-lgone
	equal "$(./app)" 100
	later && ./configure -q HAVE_PIC=no
	prints_no deps mk V=1
	equal "$(./app)" 0
	refused 'names PICT, which is no library of this tree, and configure sets no HAVE_PICT' USES=PICT
}

@test "only LIB_SHARED_CPPFLAGS has the sources compiled twice" {
	put x.c '#ifdef X_DLL' 'int x_shared;' '#else' 'int x_static;' '#endif'
	one_library
	configured
	equal "$(builds)" 'libx.a libx.so.1.0.0 x.o'
	one_library LIB_SHARED_CPPFLAGS_libx=-DX_DLL
	equal "$(builds -j3)" '.mk/objects/libx/x.o libx.so.1.0.0'
	equal "$(exports libx.so)" x_shared
	prints_no x_shared nm libx.a
	mk clean
	absent x.o .mk/objects/libx/x.o
	./configure -q --disable-shared
	equal "$(builds)" 'libx.a x.o'
	prints_no x_shared nm libx.a
}

versioned_library() {
	put x.cc 'extern "C" { int x_data = 1, x_secret = 2, other = 3; int x_call() { return 4; } }' \
		'namespace ns { int shown(int) { return 5; } int hidden() { return 6; } }'
	put x.map '/* The first */ X_1 { global: x_*; absent; # comment' 'local: x_secret; *; };' \
		'X_2 { extern "C++" { "ns::shown(int)"; }; } X_1;'
	one_library SRCS=x.cc LIB_VERSION_SCRIPT=x.map
	prepare 'REQUIRE(cxx)'
	mkdir build && cd build || return
}

@test "a version script reaches the linker, and an edit links again" {
	need c++
	versioned_library
	../configure -q
	mk
	equal "$(exports libx.so)" '_ZN2ns5shownEi@@X_2 x_call@@X_1 x_data@@X_1'
	later && put ../x.map 'X_3 { global: other; local: *; };'
	equal "$(builds)" libx.so.1.0.0
	equal "$(exports libx.so)" other@@X_3
	refused 'LIB_VERSION_SCRIPT and LIB_EXPORTS both say what libx exports' LIB_EXPORTS=list
}

@test "a version script's names are the exports of a DLL" {
	need x86_64-w64-mingw32-g++
	versioned_library
	../configure -q --host=x86_64-w64-mingw32
	mk
	shown() { x86_64-w64-mingw32-objdump -p libx-1.dll | sed -n '/Name Pointer\] Table/,/^$/s/^\t\[.*\] //p' | xargs; }
	equal "$(shown)" '_ZN2ns5shownEi x_call x_data'
	later && put ../x.map '{ global: other; absent; local: *; };'
	mk
	equal "$(shown)" other
	later && put ../x.map '{' 'global: other' 'x_call; };'
	refused 'x.map:3: expected ; after other'
}

@test "a version script's names and patterns are listed for the linker of macOS" {
	zig_for "$MACOS"
	put x.c 'int x_one, x_two, named, other;'
	put x.map 'X_1 { global: x_*; named; local: *; };'
	one_library LIB_VERSION_SCRIPT=x.map LIB_VERSION=1.7.19.2
	configured --host="$MACOS"
	contains "$(mk V=1)" '-compatibility_version 1 -current_version 1.7.19 '
	# zig's linker takes no such list, so only the list is made.
	echo 'mk_options_CC+=-exported_symbols_list' >>Makefile.config
	mk .mk/libx.exports
	equal "$(cat .mk/libx.exports)" $'_x_*\n_name[d]'
}
