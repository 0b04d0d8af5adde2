# mkify --import vfnmake.conf.

load ../support/importing

@test "empty values are the defaults" {
	put vfnmake.conf '#version:  2.2.1' name: libs: pkgs: O: std: cflags: debug_cflags: lflags: src_directory: bin_directory: objs_directory: echo: asm: qt:
	program src/tool.c 'part()' 'int part(void);'
	put src/examples/part.c '#ifdef DEBUG' 'int part(void) { return 2; }' '#else' 'int part(void) { return 1; }' '#endif'
	put outside.c '#error'
	put src/unasked.s 'no assembly'
	imported_apart vfnmake.conf
	equal "$(cat "$WORK/notes")" ''
	mk install
	equal "$("$WORK/root/bin/tool")" 1
	mk VARIANT=debug
	equal "$(./tool)" 2
}

@test "every key takes effect" {
	need pkg-config /usr/include/zlib.h
	put vfnmake.conf 'name:  demo' 'libs: m own' 'pkgs: zlib' 'O: s' 'std: c++14' 'cflags: -DTEXT=\"a#b\"' 'debug_cflags: -DEXTRA=100' \
		'lflags: -Lready' 'src_directory: code/' 'bin_directory: out' 'objs_directory: o' 'echo: 1' 'colour: red'
	sed -i '1s/^/\xef\xbb\xbf/; s/$/\r/' vfnmake.conf
	put vfnmake.end 'more:'
	library ready own 'int own(void) { return 10; }'
	put code/part.c '#include <zlib.h>' 'int part(void) { return sizeof TEXT + !zlibVersion(); }'
	program code/main.cpp 'part() + own() + __OPTIMIZE_SIZE__ + (__cplusplus == 201402) + EXTRA' 'extern "C" int part(), own();' \
		'#ifndef EXTRA' '#define EXTRA 0' '#endif' '#ifndef __OPTIMIZE_SIZE__' '#define __OPTIMIZE_SIZE__ 0' '#endif'
	imported_apart vfnmake.conf
	equal "$(cut -d' ' -f1 "$WORK/notes" | xargs)" 'vfnmake.conf:11: vfnmake.end:1: vfnmake.conf:13:'
	contains "$(mk)" ' -std=c++14 '
	equal "$(out/demo)" 16
	equal "$(staged PREFIX=/usr/local)" bin/demo
	mk VARIANT=debug
	equal "$(out/demo)" 115
}

@test "asm gives every kind of assembly to nasm" {
	need nasm
	[ "$(uname -m)" = x86_64 ] || missing x86-64
	put vfnmake.conf 'asm: 64'
	put src/a.asm 'global a' 'a: mov eax, 1' ret
	put src/b.s 'global b' 'b: mov eax, 2' ret
	program src/sum.c 'a() + b()' 'int a(void), b(void);'
	imported_apart vfnmake.conf
	mk
	equal "$(./sum)" 3
}

@test "qt gives the _qt.hpp headers to moc" {
	need pkg-config moc
	put vfnmake.conf 'qt: 1' 'pkgs: QtCore QtGui' 'libs: pthread' 'O: 0'
	put thing_qt.hpp '#include <QObject>' 'class Thing : public QObject { Q_OBJECT };'
	put moc/moc_thing_qt.cpp '#error'
	put named.cpp '#include <cstdio>' '#include "thing_qt.hpp"' 'int main() { std::puts(Thing().metaObject()->className()); }'
	imported_apart vfnmake.conf
	mk
	equal "$(./named)" Thing
}

@test "a mistake in a vfnmake.conf is shown at its place" {
	rejected vfnmake.conf 'vfnmake.conf:2:1: error: there are no .c or .cpp files to build' 'O: 2' 'src_directory: gone'
	put main.c ''
	rejected vfnmake.conf 'vfnmake.conf:2:1: error: expected key: words' 'O: 2' 'name = a'
	rejected vfnmake.conf 'vfnmake.conf:1:1: error: asm is 0, 32 or 64, not 16' 'asm: 16'
	rejected vfnmake.conf 'vfnmake.conf:1:1: error: name is made of letters' 'name: a;b'
}
