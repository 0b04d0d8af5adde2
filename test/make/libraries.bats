load ../support/make

one_library() {
	makefile . lib LIB=x SRCS=x.c LIB_INSTALL=Yes "$@"
	put x.c 'int x(void) { return 7; }'
}

# bats test_tags=quick
@test "a shared library has its soname and relative links, and outlives libx.so" {
	one_library LIB_SHARED=Yes LIB_CURRENT=3 LIB_REVISION=2 LIB_AGE=1 INCL=x.h USE_LIBTOOL=Yes
	put x.h 'int x(void);'
	configured
	equal "$(staged)" 'include/x.h lib/libx.a lib/libx.so lib/libx.so.3 lib/libx.so.3.2.1'
	cd "$WORK/stage/usr/local"
	equal "$(readlink lib/libx.so lib/libx.so.3)" $'libx.so.3.2.1\nlibx.so.3.2.1'
	program main.c 'x()' '#include <x.h>'
	cc -Iinclude main.c -Llib -lx
	rm lib/libx.so
	equal "$(LD_LIBRARY_PATH=lib ./a.out)" 7
}

@test "the shared and static options are honoured" {
	one_library
	configured
	equal "$(staged)" lib/libx.a
	./configure --enable-shared --disable-static
	equal "$(staged)" 'lib/libx.so lib/libx.so.1 lib/libx.so.1.0.0'
	one_library LIB_SHARED=Yes
	./configure --disable-shared --disable-static
	equal "$(staged)" lib/libx.a
	makefile . lib LIB=x SRCS=x.c DATAFILES=x.c
	./configure --enable-shared
	equal "$(staged)" share/x.c
}

@test "a plug-in goes to MODULEDIR, and loads" {
	one_library LIB_MODULE=Yes
	configured --moduledir='${libdir}/demo'
	equal "$(staged)" lib/demo/libx.so
	program main.c '((int (*)(void))dlsym(dlopen("./libx.so", RTLD_NOW), "x"))()' '#include <dlfcn.h>'
	cc main.c -ldl
	equal "$(./a.out)" 7
}

@test "an installed program finds its libraries, by no path of the build" {
	chain
	configured --prefix="$WORK/inst"
	mk install
	equal "$("$WORK/inst/bin/app")" 2
	prints_no "$PWD" readelf -d "$WORK/inst/bin/app" "$WORK/inst/lib/libb.so"
	./configure --prefix=/usr
	mk install DESTDIR="$WORK/stage"
	prints_no PATH readelf -d "$WORK/stage/usr/bin/app"
}

@test "programs and a library share a folder, with the modules in either order" {
	put x.c 'int x(void) { return 7; }'
	program one.c 'x()' 'int x(void);'
	program two.c 'x() + extra' 'int x(void); extern int extra;'
	put extra.c 'int extra = 1;'
	configured
	for modules in 'prog lib man' 'man subdir lib prog common'; do
		makefile . "$modules" LIB=x SRCS=x.c 'PROGS=one two' 'SRCS_two=two.c extra.c' 'LIBS_one=-L. -lx' LIBS_two=libx.a
		mk clean
		equal "$(builds -j4)" 'extra.o libx.a one one.o two two.o x.o'
		equal "$(./one && ./two)" $'7\n8'
		equal "$(builds)" ''
	done
}

@test "a MinGW build installs two DLLs, two import libraries and the program" {
	need x86_64-w64-mingw32-gcc file
	chain
	makefile app prog PROG=app SRCS=main.c 'LIBS+=-L../b -lb' 'PROG_TYPE="gui"' WINRES=app.rc
	put app/app.rc 'STRINGTABLE { 1, "hello" }'
	configured --host=x86_64-w64-mingw32
	equal "$(staged)" 'bin/app.exe bin/liba-1.dll bin/libb-1.dll lib/liba.a lib/liba.dll.a lib/libb.a lib/libb.dll.a'
	contains "$(file app/app.exe)" '(GUI)'
	contains "$(x86_64-w64-mingw32-objdump -x app/app.exe)" 'DLL Name: libb-1.dll'
	contains "$(x86_64-w64-mingw32-objdump -h app/app.exe)" .rsrc
	equal "$(builds)" ''
	./configure
	mk
}

@test "one source tree builds for two platforms at once, and stays untouched" {
	need aarch64-linux-gnu-gcc qemu-aarch64
	example greet
	ls -lR --time-style=full-iso >"$WORK/before"
	mkdir "$WORK/native" "$WORK/arm"
	(cd "$WORK/native" && ../project/configure -q && mk -j2 test install DESTDIR="$WORK/stage") 3>&- &
	cd "$WORK/arm"
	sh ../project/configure --srcdir=../project --host=aarch64-linux-gnu CROSS_EMULATOR='qemu-aarch64 -L /usr/aarch64-linux-gnu'
	run -0 mk test
	contains "$output" $'PASS: truncates\nSKIP: program.sh'
	equal "$(mk -C src run ARGS=arm | grep Hello)" 'Hello, arm!'
	wait $!
	contains "$(files_in "$WORK/stage")" usr/local/man/man1/greet.1
	equal "$(builds)" ''
	cd ../project
	diff "$WORK/before" <(ls -lR --time-style=full-iso)
}

@test "a build folder inside the sources sees their fragments, headers and changes" {
	makefile src prog 'include list.mk' PROG=app 'SRCS+=${SRCDIR}/common/n.c' 'CFLAGS+=-I${TOP}/include' 'SRCS_GENERATED=made.h' \
		$'made.h:\n\techo "#define MADE 1" >$@'
	makefile . subdir SUBDIR=src
	put src/list.mk SRCS=main.c
	put include/n.h 'extern int n;'
	put common/n.c 'int n = 1;'
	program src/main.c 'n + MADE' '#include <n.h>' '#include "made.h"'
	prepare
	before=$(files_in)
	mkdir build && cd build
	../configure && mk -j4
	later && put ../common/n.c 'int n = 2;'
	./config.status && mk
	equal "$(src/app)" 3
	mk distclean
	cd .. && equal "$(files_in)" "$before"
	./configure && cd build
	run -1 ../configure
	contains "$output" 'run make distclean there first'
}
