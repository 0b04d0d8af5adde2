load ../support/helpers

@test "-Werror turns no yes into a no, and still reaches the build" {
	generate 'CHECK_FUNC(fork, memcpy)' 'CHECK_LIB(m, log)' 'CHECK_TYPE(ssize_t)' 'CHECK_SIZEOF(long)' 'CHECK_CFLAG(-Wshadow)' \
		'CHECK_COMPILE(SLOPPY, code="int f(int unused) { int idle; return 0; }")'
	./configure CFLAGS='-O2 -Wall -Wextra -Werror'
	exported HAVE_FORK=yes HAVE_MEMCPY=yes HAVE_LIBM=yes HAVE_SSIZE_T=yes SIZEOF_LONG=8 SLOPPY=yes 'CFLAGS=-Wshadow -O2 -Wall -Wextra -Werror'
}

@test "a strict compiler gives every macro the answers of a plain one" {
	need gcc
	for file in "$ROOT"/macros/*.in; do echo "CHECK($(basename "$file" .in))"; done | generate
	# The wrapper keeps these flags out of the script's sight.
	tool strict 'exec gcc -Werror=implicit-function-declaration -Werror=int-conversion -Werror=incompatible-pointer-types "$@"'
	./configure -q CC=gcc
	grep HAVE_ Makefile.config >"$WORK/plain"
	for compiler in strict 'gcc -std=gnu2x'; do
		./configure -q CC="$compiler"
		grep HAVE_ Makefile.config | diff "$WORK/plain" -
	done
}

@test "-flto hides no missing function" {
	need musl-gcc
	generate 'CHECK_FUNC(strlcpy, no_such_function, fork)'
	./configure CFLAGS='-O2 -flto' LDFLAGS=-Wl,--gc-sections
	exported HAVE_STRLCPY=no HAVE_NO_SUCH_FUNCTION=no HAVE_FORK=yes
	./configure CC=musl-gcc CFLAGS='-O2 -flto'
	exported HAVE_STRLCPY=yes HAVE_NO_SUCH_FUNCTION=no
}

@test "a built-in function is not one of the library's" {
	need x86_64-w64-mingw32-gcc
	generate 'CHECK_FUNC(stpcpy, strcpy)'
	./configure --host=x86_64-w64-mingw32 CFLAGS=-O2
	exported HAVE_STPCPY=no HAVE_STRCPY=yes EXECSUFFIX=.exe
}

@test "glibc's stubs are absent" {
	generate 'CHECK_FUNC(revoke, chflags)' 'CHECK_FUNC(revoke, headers=unistd.h, name=DECLARED)'
	./configure
	exported HAVE_REVOKE=no HAVE_CHFLAGS=no DECLARED=no
}

@test "a function must be declared in its headers" {
	generate 'CHECK_FUNC(reallocarray, headers=stdlib.h)'
	./configure CFLAGS=-std=c99
	exported HAVE_REALLOCARRAY=no
	./configure CFLAGS='-std=c99 -D_DEFAULT_SOURCE'
	exported HAVE_REALLOCARRAY=yes
}

@test "a header must compile by itself" {
	need /usr/include/jpeglib.h
	generate 'CHECK_HEADER(stdio.h, jpeglib.h)' 'MDEFINE(ALONE, $HAVE_JPEGLIB_H)' 'CHECK_HEADER(jpeglib.h, headers=stdio.h)'
	./configure
	exported ALONE=no HAVE_JPEGLIB_H=yes
}

@test "two headers that conflict are both found" {
	put a.h 'typedef int same;'
	put b.h 'typedef char same;'
	generate 'C_INCDIR(.)' 'CHECK_HEADER(a.h, b.h, stdio.h, stdlib.h, errno.h, limits.h, stddef.h)'
	./configure -j1
	exported HAVE_A_H=yes HAVE_B_H=yes
}

@test "a flag that the tool only warns of is not added" {
	need gcc clang tcc
	tool mute 'exec clang "$@" 2>/dev/null'
	generate 'CHECK_CFLAG(-Wbogus, -Wno-bogus, -Wall, -fbogus)' 'CHECK_LDFLAG("-Wl,-z,bogus")'
	for compiler in gcc clang tcc mute; do
		./configure CC=$compiler CFLAGS=
		exported CFLAGS=-Wall LDFLAGS=
	done
	generate 'CHECK_CFLAG(-Wformat-security, -Wformat, -Wformat-security, -Wno-switch, -fno-rtti)' 'CHECK_LDFLAG("-Wl,-z,now")'
	./configure CC=gcc CFLAGS=
	exported 'CFLAGS=-Wformat -Wformat-security -Wno-switch' LDFLAGS=-Wl,-z,now
}

@test "a flag is found beside one of the builder's that draws a warning" {
	need clang
	generate 'CHECK_CFLAG(-Wall, -Wbogus)'
	./configure CC=clang CFLAGS=-L/unused
	exported 'CFLAGS=-Wall -L/unused'
}

@test "sizes and byte order are right in a cross build, also with -flto" {
	need x86_64-w64-mingw32-gcc aarch64-linux-gnu-gcc
	generate 'CHECK_SIZEOF(long, void *)' 'CHECK_BYTE_ORDER(ORDER)'
	./configure --host=x86_64-w64-mingw32 CFLAGS='-O2 -flto'
	exported SIZEOF_LONG=4 SIZEOF_VOID_P=8 ORDER=LE
	./configure --host=aarch64-linux-gnu CFLAGS='-O2 -flto'
	exported SIZEOF_LONG=8 SIZEOF_VOID_P=8 ORDER=LE
	generate 'CHECK_BYTE_ORDER(ORDER, cflags="-mbig-endian -nostdinc")'
	./configure --host=aarch64-linux-gnu
	exported ORDER=BE
}

@test "byte order needs no system header" {
	generate 'CHECK_BYTE_ORDER(ORDER)'
	./configure CFLAGS=-nostdinc
	exported ORDER=LE
}

@test "a library that ships only a .pc file is found through PKG_CONFIG_PATH" {
	need pkg-config
	library "$WORK/odd" private 'int zlibVersion(void) { return 0; }'
	put "$WORK/odd/zlib.h" 'int zlibVersion(void);'
	put "$WORK/pc/zlib.pc" 'Name: z' 'Description: z' 'Version: 9' "Cflags: -I$WORK/odd" "Libs: -L$WORK/odd -lprivate"
	generate 'REQUIRE(zlib, 9)'
	./configure PKG_CONFIG_PATH="$WORK/pc"
	exported "ZLIB_LIBS=-L$WORK/odd -lprivate"
}
