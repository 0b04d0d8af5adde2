# Programs run where they were built, with the libraries of the tree.

load ../support/make

run_path() { readelf -d "$1" | sed -n 's/.*(R\(UN\)\{0,1\}PATH).*\[\(.*\)\]/\2/p'; }

# bats test_tags=quick
@test "a program loads the tree's libraries, and theirs, though older ones are installed" {
	chain
	configured --prefix="$WORK/inst" LDFLAGS="-Wl,--disable-new-dtags -Wl,-rpath,$WORK/inst/lib"
	mk -j2
	snapshot=$(snapshot)
	equal "$(mk install | grep -c -E '^  (CC|LD|AR) ')" 0
	unchanged "$snapshot"
	later && put a/a.c 'int a(void) { return 10; }' && mk
	equal "$(cd / && "$WORK/project/app/app") $("$WORK/inst/bin/app")" '11 2'
	equal "$(LD_LIBRARY_PATH=$WORK/inst/lib app/app)" 11
	equal "$(head -c 4 app/app)" $'\177ELF'
	prints_no ORIGIN readelf -d "$WORK/inst/bin/app" "$WORK/inst/lib/libb.so"

	cp -R . ../copy && rm a/liba.so* b/libb.so*
	equal "$(../copy/app/app)" 11
}

@test "two builds in other places give the same files, and no run path is installed under /usr" {
	chain && prepare
	for place in one deeper/two; do
		mkdir -p "$WORK/$place" && cd "$WORK/$place"
		"$WORK/project/configure" -q --prefix=/usr CFLAGS=-O1 && mk install DESTDIR="$PWD/stage"
		equal "$(app/app) $(run_path stage/usr/bin/app)$(run_path stage/usr/lib/libb.so)" '2 '
	done
	cmp app/app "$WORK/one/app/app"
	diff -r stage "$WORK/one/stage"
}

@test "tests, plug-ins and programs in a folder below run in place, and any list installs them" {
	makefile . 'lib prog' LIBRARIES=x LIB_SHARED=Yes PLUGINS=plug USES=libx 'PROGS=bin/host extra' \
		LIBS+=-ldl PROG_INSTALL_extra=No FILESETS=more FILES_more=extra 'DEST_more=${LIBEXECDIR}' TESTS=t.c
	put x.c 'int x(void) { return 7; }' && put plug.c 'int x(void); int plug(void) { return x() + 1; }'
	program bin/host.c 'x() * ((int (*)(void))dlsym(dlopen("plug.so", RTLD_NOW), "plug"))()' \
		'#include <dlfcn.h>' 'int x(void);'
	program extra.c 'x()' 'int x(void);' && cp extra.c t.c
	configured && mk check
	equal "$(bin/host) $(./extra) $(./t.test)" '56 7 7'
	equal "$(cd .mk/to-install && find . -type f ! -name '*.log' | LC_ALL=C sort | xargs)" \
		'./bin/host ./extra ./plug.so'
	equal "$(staged)" 'bin/host lib/plug.so libexec/extra'
	prints_no ORIGIN readelf -d "$WORK"/stage/usr/local/{bin/host,lib/plug.so,libexec/extra}

	strip extra
	contains "$(mk install DESTDIR="$WORK/stage" 2>&1)" 'extra has changed since its link'
	# The copy that the shared build left must not be installed after a static one.
	./configure -q --disable-shared && staged
	prints_no libx readelf -d "$WORK/stage/usr/local/bin/host"
}

@test "each linker takes the run path, and a static link has none" {
	need ld.lld tcc
	makefile . 'lib prog' LIB=x SRCS_libx=x.c LIB_SHARED=Yes PROG=sub/app SRCS=main.c USES=libx
	put x.c 'int x(void) { return 7; }' && program main.c 'x()' 'int x(void);'
	for choice in LDFLAGS=-fuse-ld=gold LDFLAGS=-fuse-ld=lld CC=tcc LDFLAGS=-static; do
		configured "$choice"
		mk
		equal "$choice $(sub/app)" "$choice 7"
	done
	equal "$(run_path sub/app)" ''
}

@test "a cross build runs in place under its emulator" {
	need aarch64-linux-gnu-gcc qemu-aarch64
	chain
	configured --host=aarch64-linux-gnu && mk
	equal "$(qemu-aarch64 -L /usr/aarch64-linux-gnu app/app)" 2
}

@test "a Windows program has the tree's DLLs beside it, which follow a change" {
	need x86_64-w64-mingw32-gcc
	chain
	configured --host=x86_64-w64-mingw32 && mk -j2
	later && put a/a.c 'int a(void) { return 10; }' && mk
	cmp a/liba-1.dll app/liba-1.dll
	cmp b/libb-1.dll app/libb-1.dll
	mk clean
	absent app/liba-1.dll app/libb-1.dll
}

@test "on macOS the tree's files go by @rpath, and the installed ones by their full paths" {
	load ../support/zig
	need llvm-objdump
	zig_for "$MACOS"
	chain
	makefile b lib LIB=b SRCS=b.c LIB_SHARED=Yes LIB_INSTALL=Yes LIBS+=../a/liba.dylib
	configured --host="$MACOS" --prefix=/opt && mk install DESTDIR="$WORK/stage"
	paths() { llvm-objdump --macho --dylibs-used --rpaths "$1" | awk 'NR > 1 && !/\/usr\/lib/ { print $1 }' | LC_ALL=C sort | xargs; }
	contains "$(paths app/app)" '@loader_path/../b/.mk/in-place @rpath/'
	lacks "$(paths app/app)" /opt
	equal "$(paths b/.mk/in-place/libb.1.dylib)" \
		'@loader_path/../../../a/.mk/in-place @rpath/liba.1.dylib @rpath/libb.1.dylib'
	equal "$(paths "$WORK/stage/opt/lib/libb.1.dylib")" '/opt/lib/liba.1.dylib /opt/lib/libb.1.dylib'
	contains "$(paths "$WORK/stage/opt/bin/app")" /opt/lib/libb.1.dylib
	lacks "$(paths "$WORK/stage/opt/bin/app")" @
}

@test "an imported library that is opened in .libs finds the one that it needs" {
	makefile . subdir 'SUBDIR=a b'
	makefile a lib LIB=a SRCS=a.c LIB_SHARED=Yes
	makefile b lib 'include ${TOP}/mk/build.automake.mk' LIBRARIES=b LIB_SHARED=Yes USES_libb=../a/liba
	put a/a.c 'int a(void) { return 1; }' && put b/libb.c 'int a(void); int b(void) { return a() + 1; }'
	program open.c '((int (*)(void))dlsym(dlopen("b/.libs/libb.so", RTLD_NOW), "b"))()' '#include <dlfcn.h>'
	configured && mk && cc open.c -ldl
	equal "$(./a.out)" 2
}

@test "make run puts WRAPPER before the program, but not a Makefile's own" {
	makefile . prog PROG=app SRCS=main.c WRAPPER=false
	program main.c 3
	configured && mk
	equal "$(mk run 'WRAPPER=echo "a  b"' ARGS=c)" 'a  b ./app c'
	equal "$(mk run)" 3
}
