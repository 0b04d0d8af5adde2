load ../support/make

# prints EXPECTED: built in parallel, out of tree; then nothing is left to do, and nothing after clean.
prints() {
	prepare
	mkdir "$WORK/build" && cd "$WORK/build"
	../project/configure -q
	before=$(files_in)
	mk -j4
	equal "$(./app | tr -d ' ')" "$1"
	equal "$(builds)" ''
	mk clean
	equal "$(files_in)" "$before"
}

@test "C++ beside C" {
	need g++
	makefile . prog PROG=app 'SRCS=main.c a.cc sub/b.cpp c.cxx'
	program main.c 'a() + b() + c()' 'int a(void), b(void), c(void);'
	put a.cc '#include <string>' 'extern "C" int a() { return std::string(20, 0).size(); }'
	put sub/b.cpp 'extern "C" int b() { try { throw 2; } catch (int n) { return n; } }'
	put c.cxx 'extern "C" int c() { return 3; }'
	prints 25
}

@test "Objective-C" {
	need "$(gcc -print-prog-name=cc1obj)"
	makefile . prog PROG=app SRCS=main.m
	program main.m '[Answer value]' '#include <objc/Object.h>' '@interface Answer : Object' '+ (int)value;' '@end' \
		'@implementation Answer' '+ (int)value { return 42; }' '@end'
	prints 42
}

@test "assembly, for the compiler and for nasm" {
	need nasm
	makefile . prog PROG=app 'SRCS=main.c a.S b.s c.asm'
	program main.c 'a + b + c' 'extern int a, b, c;'
	put a.c 'int a = 100;'
	put one.h '#define ONE 1'
	put a.S '#include "one.h"' .data '.globl a' 'a: .long ONE' '.section .note.GNU-stack,""'
	put b.s .data '.globl b' 'b: .long 2' '.section .note.GNU-stack,""'
	put four.inc '%define FOUR 4'
	put c.asm '%include "four.inc"' 'section .data' 'global c' 'c: dd FOUR' 'section .note.GNU-stack noalloc noexec nowrite progbits'
	prints 7
}

# bats test_tags=quick
@test "lex and yacc, whose header goes by any of its usual names" {
	need flex bison
	makefile . prog PROG=app 'SRCS=main.c src/scan.l src/parse.y'
	put src/near.h 'int yylex(void); void yyerror(const char *);'
	put src/parse.y '%{' '#include "near.h"' '%}' '%token WORD 300' '%%' 'all: WORD;' '%%' 'void yyerror(const char *s) { (void)s; }'
	put src/scan.l '%option noyywrap' '%{' '#include "y.tab.h"' '%}' '%%' '. return WORD;'
	program main.c WORD '#include "parse.h"'
	prints 300
	mk
	later && sed -i 's/all: WORD/all: WORD WORD/' ../project/src/parse.y
	equal "$(builds)" '.mk/src/parse.y.c .mk/src/parse.y.o app'
	later && sed -i s/300/301/ ../project/src/parse.y
	mk -j4
	equal "$(./app)" 301
}

@test "Fortran, with a module" {
	need gfortran
	makefile . prog PROG=app 'SRCS=values.f90 main.f90 old.f older.for'
	put values.f90 'module values' 'integer :: n = 20' 'end module'
	put old.f '      SUBROUTINE TWICE(N)' '      N = 2 * N' '      END'
	put older.for 'C     FIXED FORM' '      SUBROUTINE NEXT(N)' '      N = N + 1' '      END'
	put main.f90 'program main' 'use values' 'call twice(n)' 'call next(n)' 'print *, n' 'end program'
	prints 41
}

@test "Ada, with a package and C" {
	need gnatbind
	makefile . prog PROG=app 'SRCS=app.adb sums.ads sums.adb limits.ads base.c'
	put base.c 'int base = 40;'
	put limits.ads 'package Limits is Step : Integer := 2; end Limits;'
	put sums.ads 'package Sums is function Total return Integer; end Sums;'
	put sums.adb 'with Limits; package body Sums is Base : Integer; pragma Import (C, Base);' \
		'function Total return Integer is begin return Base + Limits.Step; end Total; end Sums;'
	put app.adb 'with Ada.Text_IO, Sums;' "procedure App is begin Ada.Text_IO.Put_Line (Integer'Image (Sums.Total)); end App;"
	prints 42
}

@test "Qt's moc" {
	need pkg-config /usr/lib/qt5/bin/moc
	makefile . prog PROG=app SRCS=main.cpp MOC_HDRS=thing.h MOC=/usr/lib/qt5/bin/moc \
		"CXXFLAGS=-fPIC $(pkg-config --cflags Qt5Core)" "LIBS+=$(pkg-config --libs Qt5Core)"
	put thing.h '#include <QObject>' 'class Thing : public QObject { Q_OBJECT };'
	put main.cpp '#include <cstdio>' '#include "thing.h"' 'int main() { std::puts(Thing().metaObject()->className()); }'
	prints Thing
}

@test "EMBED links any file in, with its length" {
	makefile . prog PROG=app SRCS=main.c 'EMBED=data/init.lua empty'
	mkdir data
	printf 'a\0\377"\n' >data/init.lua
	: >empty
	program main.c '(int)(data_init_lua_len * 1000 + data_init_lua[2] + empty_len)' '#include "data_init_lua.h"' '#include "empty.h"'
	prints 5255
}

@test "a Makefile's own OBJS, generated sources and rules" {
	makefile . prog PROG=app OBJS='main.o blob.o' SRCS_GENERATED=made.c CLEANFILES=note 'made.c: ; echo "int made = 2;" >$@' \
		'all: note' 'note: ; touch $@'
	program main.c 'made + blob' 'extern int made, blob;'
	echo 'int blob = 1;' | cc -x c -c -o blob.o -
	configured
	mk -j4
	equal "$(./app)" 3
	mk clean
	absent main.o made.c made.o note
	[ -f blob.o ]
}

@test "an installed Ada library serves another tree" {
	need gnatbind
	makefile . lib LIB=twice SRCS=twice.adb LIB_INSTALL=Yes ADAPREPFILE=symbols ADAFLAGS=-gnateDFACTOR=2
	put symbols 'FACTOR := 2'
	put twice.ads 'function Twice (N : Integer) return Integer;'
	put twice.adb 'function Twice (N : Integer) return Integer is begin return $FACTOR * N; end Twice;'
	configured --prefix="$WORK/root"
	mk install
	equal "$(files_in "$WORK/root")" 'include/twice.adb include/twice.ads include/twice.ali lib/libtwice.a'
	contains "$(cat "$WORK/root/include/twice.adb")" 'return 2 * N'
	mkdir ../user && cd ../user
	makefile . prog PROG=main SRCS=main.adb "CFLAGS+=-I$WORK/root/include" "LIBS+=-L$WORK/root/lib -ltwice"
	put main.adb 'with Ada.Text_IO, Twice; procedure Main is begin Ada.Text_IO.Put_Line (Twice (21)'"'"'Img); end Main;'
	configured
	mk
	equal "$(./main)" ' 42'
	(cd ../project && mk deinstall)
	equal "$(files_in "$WORK/root")" ''
}
