# CONFIG_SUBDIR, and the place of the builder's flags in a build.

load ../support/make

# A shared library that uses a vendored one, which would install and test itself.
vendored() {
	mkdir -p vendor/x
	cd vendor/x
	makefile . lib LIB=x SRCS=x.c INCL=x.h LIB_SHARED=Yes LIB_INSTALL=Yes TESTS=fails.sh
	put x.c '#include <config/number.h>' 'int x(void) { return NUMBER; }'
	put x.h 'int x(void);'
	put fails.sh 'exit 1'
	prepare 'OPTION(--with-number, "The inner number", default=1)' 'HDEFINE_UNQUOTED(NUMBER, $with_number)' \
		'OPTION(--enable-extra, "An inner extra", default=no)'
	cd ../..
	makefile . 'lib prog' SUBDIR=vendor/x LIBRARIES=y LIB_SHARED=Yes LIB_INSTALL=Yes USES_liby=vendor/x/libx \
		PROGS=app USES_app=liby TESTS=app
	put y.c 'int x(void); int y(void) { return x(); }'
	program app.c 'y()' 'int y(void);'
	prepare "CONFIG_SUBDIR(vendor/x, --with-number=7, $1)"
}

@test "a private project is static, and is neither installed nor tested" {
	vendored private=yes
	mkdir build && cd build
	../configure -q --enable-shared --with-number=3
	mk check
	equal "$(mk run | tail -n 1)" 7
	absent vendor/x/libx.so
	equal "$(staged)" 'bin/app lib/liby.a lib/liby.so lib/liby.so.1 lib/liby.so.1.0.0'
	contains "$(nm "$WORK/stage/usr/local/lib/liby.a")" ' T x'
	mk distclean
	absent vendor/x/libx.a
}

@test "any other is installed, and there is one summary and one help for both" {
	vendored private=no
	run -0 ./configure --enable-extra
	lacks "$output" warning
	equal "$(grep -c '^Now type' <<<"$output")" 1
	equal "$(tail -n 4 <<<"$output" | tr -s ' \n' ' ')" \
		'In vendor/x, demo 1.0: --with-number 7 --enable-extra yes Now type: make && make install '
	contains "$(staged)" 'include/x.h lib/libx.a lib/libx.so'
	prints_no 'inner number' ./configure --help
	run -0 ./configure --help=recursive
	contains "$output" 'In vendor/x:'
	contains "$output" 'The inner number'
}

@test "the builder's -Wno-error wins, at configure and at make" {
	makefile . prog PROG=app SRCS=main.c
	put main.c 'int main(void) { int unused; return 0; }'
	prepare 'C_OPTION(-Wall)' 'CHECK_CFLAG(-Werror)'
	./configure -q
	refused 'unused variable'
	mk CFLAGS=-Wno-error
	./configure -q CFLAGS='-O1 -Wno-error'
	mk
	refused 'unused variable' CFLAGS=-O0
	mk CFLAGS='-O0 -Wno-error'
}
