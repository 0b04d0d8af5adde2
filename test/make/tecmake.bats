# mkify --import config.mak.

load ../support/importing

@test "a program gets its sources, flags and libraries" {
	put config.mak <<-'EOF'
		APPNAME = demo   # the program
		APPTYPE = console
		SRCDIR = src
		PARTS = one \
		        two
		SRC = main.c $(addprefix parts/, $(PARTS:%=%.cpp))
		INCLUDES = include
		DEFINES = TEXT=\"a\#b\" $(LATE)
		LATE = NUMBER=2
		FLAGS = -DONLY_C
		CPPFLAGS = -DONLY_CXX
		LFLAGS = -Wl,--defsym=marker=0
		LDIR = ready
		LIBS = found
		SLIB = ready/libwhole.a
		OPT = Yes
	EOF
	put include/demo.h '#if defined ONLY_C == defined __cplusplus || defined ONLY_CXX != defined __cplusplus' '#error' '#endif' \
		'#if !defined NDEBUG || !defined __OPTIMIZE__ || !defined Linux || defined TEC_64 == defined TEC_32 || defined TEC_BIGENDIAN == defined TEC_LITTLEENDIAN' '#error' '#endif'
	for name in one two; do put "src/parts/$name.cpp" '#include "demo.h"' "extern \"C\" int $name() { return *new int(NUMBER); }"; done
	program src/main.c 'one() + two() + found() + whole() + (int)sizeof TEXT' '#include "demo.h"' 'int one(void), two(void), found(void), whole(void);'
	library ready found 'int found(void) { return 10; }'
	library ready whole 'int whole(void) { return 100; }'
	{ printf '\357\273\277' && sed 's/$/\r/' config.mak; } >saved && mv saved config.mak

	imported_apart config.mak
	equal "$(cat "$WORK/notes")" ''
	mk -j2 install
	equal "$("$WORK/root/bin/demo")" 118
	contains "$(nm demo)" marker
}

hosts_project() {
	put config.mak <<-'EOF'
		LIBNAME = demo
		SRC = common.c
		DEF_FILE = api.def
		ifneq ($(findstring Win, $(TEC_SYSNAME)), )
		  SRC += windows.c
		  LIBNAME := $(LIBNAME)w
		  DEFINES = SIGN=\"$$\"
		else ifeq "$(TEC_SYSNAME)" "SunOS"
		  SRC += sun.c
		  NO_DYNAMIC = Yes
		else
		  SRC += unix.c
		endif
		ifeq ($(TEC_SYSARCH), ppc)
		  ifeq ($(findstring AIX, $(TEC_UNAME)), )
		    SRC += power.c
		  endif
		endif
	EOF
	for name in common windows sun unix power; do put "$name.c" "int in_$name(void) { return 1; }"; done
	put api.def EXPORTS '  in_windows ; the one'
}

@test "conditions on the system become tests of the host" {
	hosts_project
	imported_apart config.mak
	mk install
	equal "$(files_in "$WORK/root/lib")" 'libdemo.a libdemo.so libdemo.so.1 libdemo.so.1.0.0'
	equal "$(nm -D libdemo.so | grep -o 'in_.*' | xargs)" 'in_common in_unix'
	for row in 'sparc-sun-solaris2.11 sun.c' 'powerpc-unknown-netbsd unix.c power.c' 'powerpc-ibm-aix7 unix.c' 'riscv64-unknown-elf unix.c'; do
		"$SOURCES/configure" -q --host="${row%% *}" CC=cc
		equal "$(sed -n 's/^HOST_SRCS=//p' Makefile.config | sed 's/\${[^}]*}//' | xargs)" "${row#* }"
	done
	"$SOURCES/configure" -q --host=sparc-sun-solaris2.11 CC=cc AR=ar RANLIB=ranlib
	equal "$(builds)" 'libdemo.a sun.o'
}

@test "a DLL links with Windows' libraries, and DEF_FILE limits what it exports" {
	need x86_64-w64-mingw32-gcc
	hosts_project
	put windows.c '#include <windows.h>' 'char is_dollar[sizeof SIGN == 2 ? 1 : -1];' 'int in_windows(void) { return DeleteObject(0); }'
	put api.def EXPORTS '  ; a comment' '  in_windows @2'
	imported config.mak --host=x86_64-w64-mingw32
	equal "$(cat "$WORK/notes")" 'api.def:3: warning: not carried over, but for the name: in_windows @2'
	mk
	equal "$(x86_64-w64-mingw32-objdump -p libdemow-1.dll | grep -o 'in_[a-z]*$' | sort -u)" in_windows
}

@test "DBG builds for a debugger" {
	put config.mak APPNAME=demo SRC=main.c DBG=Yes OPT=Yes
	program main.c DEBUG '#if defined NDEBUG || defined __OPTIMIZE__' '#error' '#endif'
	imported config.mak
	mk
	equal "$(./demo)" 1
}

@test "Fortran sources build" {
	need gfortran
	put config.mak APPNAME=demo SRC=main.for
	put main.for '      PROGRAM DEMO' '      PRINT *, 42' '      END'
	imported config.mak
	mk
	equal "$(./demo | xargs)" 42
}

@test "the USE_ switches find Motif, GLUT and OpenGL" {
	need /usr/include/Xm/Xm.h /usr/include/GL/glut.h /usr/include/GL/glu.h
	put config.mak APPNAME=demo SRC=main.c USE_MOTIF=Yes USE_GLUT=Yes
	program main.c 'XmStringCreateLocalized && XtMalloc(1) && all[0] && all[1] && all[2]' '#include <Xm/Xm.h>' '#include <GL/glut.h>' \
		'void *volatile all[] = { glutInit, gluNewQuadric, XmStringFree };'
	imported config.mak
	mk
	equal "$(./demo)" 1
}

@test "SRCLUA runs where the sources include it, and follows the script" {
	need pkg-config /usr/include/lua5.4/lua.h
	put config.mak APPNAME=demo SRC=main.c SRCLUA=hello.lua SRCLUADIR=lua USE_LUA53=Yes NO_LUAOBJECT=Yes
	put lua/hello.lua 'print(6 * 7)'
	put main.c '#include <lauxlib.h>' '#include <lualib.h>' 'int main(void) { lua_State *L = luaL_newstate(); luaL_openlibs(L);' '#include "hello.lh"' '}'
	imported_apart config.mak
	mk
	equal "$(./demo)" 42
	later
	put "$SOURCES/lua/hello.lua" 'print(7)'
	mk
	equal "$(./demo)" 7
}

@test "what is not carried over is reported at its line" {
	put config.mak <<-'EOF'
		APPNAME = test
		SRC = main.c form.led $(shell ls *.c)
		LDIR = ../lib/$(TEC_UNAME)
		SLIB = $(CD)/lib/$(TEC_UNAME)/libcdpdf.a
		INCLUDES = $(MORE)
		USE_TELEPATHY = Yes
		ifeq ($(TEC_UNAME), Linux26)
		  DEFINES = OLD
		endif
		form.c: form.led
	EOF
	printf '\tledc a=b\n' >>config.mak
	put test/main.c ''
	put main.c 'char *name = TEC_UNAME;'
	converted config.mak
	diff - <(sed 's/ warning://' "$WORK/notes") <<-'EOF'
		config.mak:1: the program is called test-app, as the name test is taken
		config.mak:2: not carried over: $(shell ls *.c), which is taken as empty
		config.mak:2: not carried over: form.led, which is no source with a plain name
		config.mak:3: not carried over: the part of LDIR that holds TEC_UNAME or the like
		config.mak:4: libcdpdf.a lay in Tecmake's folder for one system; -lcdpdf is linked in its place
		config.mak:5: this file does not set MORE, so it is taken as empty
		config.mak:6: not carried over: USE_TELEPATHY = Yes
		config.mak:7: not carried over, as no host takes it: the branch of ifeq ($(TEC_UNAME), Linux26)
		config.mak:10: not carried over: form.c: form.led
		main.c:1: the macro TEC_UNAME is no longer defined
	EOF
}

@test "a mistake in a config.mak is shown at its place" {
	rejected config.mak 'config.mak:2:3: error: this condition has no endif' APPNAME=a '  ifdef B'
	rejected config.mak 'config.mak:1:1: error: this else belongs to no condition' else
	rejected config.mak 'config.mak:1:1: error: expected (a, b) or "a" "b" to compare' 'ifeq a b' endif
	rejected config.mak 'config.mak:2:1: error: SRC refers to itself' APPNAME=a 'SRC = $(SRC) a.c'
	rejected config.mak 'config.mak:2:1: error: a $( in this value is never closed' APPNAME=a 'SRC = $(A'
	rejected config.mak 'config.mak:1:1: error: there is neither APPNAME nor LIBNAME' SRC=a.c
	rejected config.mak 'config.mak:2:1: error: APPNAME is one name' SRC=a.c 'APPNAME = a;b'
	mapfile -t doublings < <(yes 'A := $(A) $(A)' | head -n 40)
	rejected config.mak 'error: this expands to too much text' A=a "${doublings[@]}"
}
