# The atlas example, which has every kind of target, on each system that can run or link here.

load ../support/make

# atlas OPTION...: configured apart from the sources, tested and installed.
atlas() {
	example atlas
	mkdir "$WORK/build" && cd "$WORK/build"
	../project/configure -q --prefix="$WORK/inst" "$@"
	run -0 mk -j4 check
	contains "$output" "${RESULTS:-1 passed, 0 failed, 0 skipped, 1 failed as expected}"
	mk install
	equal "$(builds)" ''
}

stop_servers() { [ -z "$WINEPREFIX" ] || wineserver -k || true; }

@test "in the tree" {
	example atlas
	./configure -q --prefix="$WORK/inst"
	mk distcheck
	mk check install
	equal "$(files_in "$WORK/inst")" \
		'bin/atlas include/atlas/atlas.h lib/atlas/double.so lib/libatlas.a lib/libatlas.so lib/libatlas.so.2 lib/libatlas.so.2.1.0 libexec/atlas-brief'
	equal "$("$WORK/inst/bin/atlas") $("$WORK/inst/libexec/atlas-brief" "$WORK/inst/lib/atlas/double.so")" '2.5981 10.4'
}

@test "apart from the sources" {
	atlas
	equal "$("$WORK/inst/bin/atlas")" 2.5981
}

@test "statically" {
	need musl-gcc
	atlas CC=musl-gcc LDFLAGS=-static
	equal "$(files_in "$WORK/inst")" 'bin/atlas include/atlas/atlas.h lib/libatlas.a libexec/atlas-brief'
	equal "$("$WORK/inst/bin/atlas")" 2.5981
}

@test "for aarch64" {
	need aarch64-linux-gnu-gcc qemu-aarch64
	emulator='qemu-aarch64 -L /usr/aarch64-linux-gnu'
	atlas --host=aarch64-linux-gnu CROSS_EMULATOR="$emulator"
	equal "$($emulator "$WORK/inst/bin/atlas" "$WORK/inst/lib/atlas/double.so")" 10.3923
}

@test "for Windows, under Wine" {
	need x86_64-w64-mingw32-gcc wine
	export WINEPREFIX=$WORK/wine WINEDEBUG=-all
	wineboot >/dev/null 2>&1 3>&-
	atlas --host=x86_64-w64-mingw32 CROSS_EMULATOR=wine 3>&-
	cd "$WORK/inst"
	equal "$(files_in)" \
		'bin/atlas.exe bin/libatlas-2.dll include/atlas/atlas.h lib/atlas/double.dll lib/libatlas.a lib/libatlas.dll.a libexec/atlas-brief.exe'
	equal "$(wine bin/atlas.exe 'lib\atlas\double.dll' 3>&- | tr -d '\r')" 10.3923
	equal "$(x86_64-w64-mingw32-objdump -p bin/libatlas-2.dll | sed -n 's/^\t\[ *[0-9]*\] \([a-z_]*\)$/\1/p' | xargs)" \
		'atlas_area atlas_most_sides'
}

# A library, a private archive, a plug-in and a program, which need nothing of a C library.
freestanding() {
	makefile . 'lib prog' 'LIBRARIES=x inner' LIB_SHARED_libx=Yes LIB_INSTALL_libx=Yes USES_libx=libinner \
		LIB_EXPORTS=x.symbols PLUGINS=p PROGS=app USES_app=libx "$@"
	put x.c 'int inner(void); int x(void) { return inner(); }' && put inner.c 'int inner(void) { return 0; }'
	put p.c 'int in_program(void); int p(void) { return in_program(); }'
	put app.c 'int x(void); int main(void) { return x(); }'
	put x.symbols x
}

@test "Mach-O is linked, with install names, versions and exports" {
	need clang llvm-ar
	PATH=$(dirname "$(realpath "$(type -P llvm-ar)")"):$PATH
	need ld64.lld llvm-otool
	put "$WORK/sdk/usr/lib/libSystem.tbd" '--- !tapi-tbd' 'tbd-version: 4' 'targets: [ arm64-macos ]' \
		'install-name: /usr/lib/libSystem.B.dylib' exports: '  - targets: [ arm64-macos ]' '    symbols: [ dyld_stub_binder ]' ...
	freestanding LIB_VERSION_INFO=5:4:3
	configured --host=arm64-apple-macos13 --prefix='/a b' AR=llvm-ar RANLIB=llvm-ranlib STRIP=llvm-strip \
		CC="clang --target=arm64-apple-macos13 -isysroot $WORK/sdk" LDFLAGS=-fuse-ld=lld
	mk install-strip DESTDIR="$WORK/stage"
	cd "$WORK/stage/a b"
	equal "$(files_in) $(readlink lib/libx.dylib)" 'bin/app lib/libx.2.dylib lib/libx.a lib/libx.dylib lib/p.so libx.2.dylib'
	contains "$(llvm-otool -L bin/app)" '/a b/lib/libx.2.dylib (compatibility version 6.0.0, current version 6.4.0)'
	contains "$(llvm-otool -hv lib/p.so)" BUNDLE
	equal "$(llvm-nm -gUj lib/libx.dylib)" _x
}

# names_hold: each line of standard input is a host, its compiler, LIB_VERSION_INFO or -, the name
# that a program asks for, and the installed files.
names_hold() {
	local host compiler version soname files
	freestanding LIB_CURRENT=3 LIB_REVISION=2 LIB_AGE=1 PLUGINS= PROG_INSTALL=No
	prepare
	while read -r host compiler version soname files; do
		./configure -q --host="$host" CC="$compiler" --disable-static
		equal "$host: $(staged LIB_VERSION_INFO="${version#-}")" "$host: $files"
		contains "$(objdump -p app app.exe 2>/dev/null | grep -E 'NEEDED|DLL Name')" " $soname"
		mk clean
	done
}

@test "each system names a shared library in its own way" {
	names_hold <<'EOF'
x86_64-unknown-freebsd14 cc - libx.so.3 lib/libx.so lib/libx.so.3 lib/libx.so.3.2.1
x86_64-unknown-openbsd7.6 cc - libx.so.3.2 lib/libx.so.3.2
x86_64-unknown-openbsd7.6 cc 5:4:3 libx.so.5.4 lib/libx.so.5.4
x86_64-unknown-netbsd10 cc 5:4:3 libx.so.5 lib/libx.so lib/libx.so.5 lib/libx.so.5.4
x86_64-linux-android24 cc 5:4:3 libx.so lib/libx.so
EOF
	./configure -q --host=arm64-apple-ios17 CC=cc
	contains "$(mk -n)" '-dynamiclib -install_name /usr/local/lib/libx.3.dylib'
}

@test "Cygwin's DLLs begin with cyg" {
	need x86_64-w64-mingw32-gcc
	names_hold <<<'x86_64-pc-cygwin x86_64-w64-mingw32-gcc 5:4:3 cygx-2.dll bin/cygx-2.dll lib/libx.dll.a'
}

@test "WASI has no shared libraries, and gets a static build" {
	need clang wasm-ld llvm-ar llvm-ranlib file /usr/lib/wasm32-wasi/libc.a
	need "$(clang --target=wasm32-wasi -print-libgcc-file-name)"
	example greet
	./configure --host=wasm32-wasi CC='clang --target=wasm32-wasi' AR=llvm-ar RANLIB=llvm-ranlib
	equal "$(staged)" 'bin/greet bin/greet-config include/greet.h lib/libgreet.a lib/pkgconfig/greet.pc man/man1/greet.1'
	contains "$(file -b "$WORK/stage/usr/local/bin/greet")" WebAssembly
	put run.mjs "import { WASI } from 'node:wasi'; import { readFileSync } from 'node:fs';" \
		"const wasi = new WASI({ version: 'preview1', args: ['greet'] });" \
		'const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), wasi.getImportObject());' \
		'wasi.start(instance);'
	equal "$(node --no-warnings run.mjs "$WORK/stage/usr/local/bin/greet")" 'Hello, world!'
}
