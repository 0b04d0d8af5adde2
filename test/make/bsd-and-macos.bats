# The examples, configured and linked against the headers and libraries of FreeBSD, NetBSD and macOS.

load ../support/make
load ../support/zig

# installed_for HOST [MAKE_ARGUMENT...]: installs the examples in $WORK/stage, and enters the prefix.
# zig has no OpenGL for hello, and calc has a test of its own.
installed_for() {
	need file
	zig_for "$1"
	local name
	for name in words greet modules shapes atlas; do
		mkdir "$WORK/project/$name" && cd "$WORK/project/$name" || return
		example "$name"
		./configure --host="$1" --prefix=/opt
		mk install DESTDIR="$WORK/stage" "${@:2}"
		equal "$(builds "${@:2}")" ''
	done
	cd "$WORK/project/words"
	exported HAVE_ERR_H=yes HAVE_GETC_UNLOCKED=yes
	cd "$WORK/stage/opt"
}

# programs_are TEXT: what file(1) says of each.
programs_are() {
	local program
	for program in bin/{atlas,greet,notes,shapes,words} libexec/atlas-brief; do contains "$(file "$program")" "$1"; done
}

libraries() { files_in lib | sed 's, pkgconfig/.*,,'; }
dynamic() { readelf -d "$2" | sed -n "s/.*($1).*\[\(.*\)\]/\1/p" | xargs; }

# elf_libraries_hold LIBC
elf_libraries_hold() {
	equal "$(dynamic SONAME lib/libgreet.so)" libgreet.so.1
	contains "$(dynamic NEEDED bin/greet)" libgreet.so.1
	contains "$(dynamic NEEDED bin/greet)" "$1"
	contains "$(dynamic RUNPATH bin/greet)" /opt/lib
	prints_no "$WORK" dynamic RUNPATH bin/greet
	equal "$(nm -D --defined-only -j lib/libatlas.so | xargs)" 'atlas_area atlas_most_sides'
	contains "$(file lib/atlas/double.so)" 'shared object'
}

@test "FreeBSD" {
	installed_for "$FREEBSD"
	programs_are 'interpreter /libexec/ld-elf.so.1'
	equal "$(libraries)" \
		'atlas/double.so libatlas.a libatlas.so libatlas.so.2 libatlas.so.2.1.0 libgreet.a libgreet.so libgreet.so.1 libgreet.so.1.0.0'
	elf_libraries_hold libc.so.7
}

@test "NetBSD" {
	installed_for "$NETBSD"
	programs_are 'for NetBSD 10'
	equal "$(libraries)" \
		'atlas/double.so libatlas.a libatlas.so libatlas.so.3 libatlas.so.3.0 libgreet.a libgreet.so libgreet.so.1 libgreet.so.1.0.0'
	elf_libraries_hold libc.so.12
}

@test "what lex and yacc write builds for each system" {
	need flex bison file
	example calc
	local row
	for row in "$FREEBSD ld-elf.so.1" "$NETBSD ld.elf_so" "$MACOS Mach-O"; do
		zig_for "${row% *}"
		./configure --host="${row% *}"
		mk
		contains "$(file calc)" "${row#* }"
		mk distclean
	done
}

@test "macOS" {
	need llvm-objdump
	installed_for "$MACOS"
	programs_are 'Mach-O 64-bit arm64 executable'
	equal "$(libraries)" 'atlas/double.so libatlas.2.dylib libatlas.a libatlas.dylib libgreet.1.dylib libgreet.a libgreet.dylib'
	contains "$(file -L lib/libatlas.dylib)" 'Mach-O 64-bit arm64 dynamically linked shared library'
	contains "$(llvm-objdump --macho --dylibs-used bin/atlas)" $'\t/opt/lib/libatlas.2.dylib ('
}
