# What other systems' archivers and linkers ask of the rules.

load ../support/make

@test "a library with no sources still has a member" {
	makefile . 'lib prog' LIB=x PROG=app SRCS_app=main.c SRCS_libx=x.h USES=libx LIB_SHARED=Yes
	program main.c 1 && put x.h ''
	configured && mk
	equal "$(ar t libx.a) $(mk run | grep -x '[0-9]*')" 'empty.o 1'
}

@test "LIB_EXPORTS may name a symbol that this system lacks" {
	need ld.lld
	makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes LIB_EXPORTS=x.sym
	put x.c 'int shown, hidden;' && put x.sym shown elsewhere
	for linker in bfd gold lld; do
		configured LDFLAGS="-fuse-ld=$linker -Wl,--no-undefined-version" && mk
		equal "$(nm -D --defined-only libx.so | grep -o -E 'shown|hidden|elsewhere')" shown
	done
}

@test "a DLL's list may name one too" {
	need x86_64-w64-mingw32-gcc
	makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes LIB_EXPORTS=x.sym
	put x.c 'int shown(void) { return 1; }' 'int hidden(void) { return 1; }' && put x.sym shown elsewhere
	configured --host=x86_64-w64-mingw32 && mk
	equal "$(x86_64-w64-mingw32-nm libx.dll.a | grep -o -E ' T (shown|hidden|elsewhere)')" ' T shown'
}

# Emscripten is simulated, by a compiler that leaves a .wasm beside what it links.
@test "an Emscripten program is installed and cleaned with its .wasm" {
	makefile . prog PROG=app SRCS=main.c CC_ID=emcc
	program main.c 1
	tool emcc 'cc "$@" || exit' 'case " $* " in *" -o app "*) echo code >app.wasm ;; esac'
	configured CC=emcc
	equal "$(staged)" 'bin/app bin/app.wasm'
	mk clean
	absent app.wasm
}

imported_library() {
	put configure.ac 'AC_INIT([x], [1])' 'AM_INIT_AUTOMAKE([foreign])' AC_PROG_CC LT_INIT \
		'AC_CONFIG_FILES([Makefile x.txt])' AC_OUTPUT
	put Makefile.am lib_LTLIBRARIES=libx.la libx_la_SOURCES=x.c check_PROGRAMS=t t_LDADD=libx.la TESTS=t
	put x.c 'int x(void) { return 0; }' && put t.c 'int x(void);' 'int main(void) { return x(); }'
	put x.txt.in '@VERSION@'
	mkify --import configure.ac && mkconfigure configure.in -o configure
}

@test "an imported cross build tests against its own shared library" {
	need aarch64-linux-gnu-gcc qemu-aarch64
	imported_library
	./configure -q --host=aarch64-linux-gnu CROSS_EMULATOR='qemu-aarch64 -L /usr/aarch64-linux-gnu'
	contains "$(mk check)" '1 passed, 0 failed'
	contains "$(readelf -d t)" libx.so.0
}

@test "an imported project follows its templates, and minds no VARIANT of a make above" {
	imported_library
	./configure -q && mk VARIANT=prod
	later && put x.txt.in 'version @VERSION@' && mk VARIANT=prod
	equal "$(cat x.txt)" 'version 1'
}
