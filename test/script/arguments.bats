load ../support/helpers

# bats test_tags=quick
@test "enable and with options set their variables" {
	generate 'MDEFINE(A, "$enable_a_b_c|$prefix_a_b_c|$with_d|$prefix_d|$enable_e|$with_f|$prefix_f|$enable_g")'
	enable_g=yes ./configure --enable-a-b.c --with-d=/x --disable-e --with-f=/y --without-f
	exported 'A=yes||/x|/x|no|no||'
}

@test "an argument is never run, and reaches a C string intact, also through config.status" {
	generate 'HDEFINE(V, $with_v)' 'MDEFINE(V, $with_v)' 'REQUIRE(cc)'
	value=$'it\'s $(touch x) `touch y` \\ \\\\ "q" ??/ #\\# ${CC} é\n# wrote main.c\n\\'
	put main.c '#include <stdio.h>' '#include "config/v.h"' 'int main(void) { return fputs(V, stdout) < 0; }'
	./configure --with-v="$value" 'CFLAGS=-DA=`>z` -DB=$(>z);>z'
	cc -trigraphs main.c
	equal "$(./a.out)" "$value"
	rm -r config
	./config.status
	./configure --with-v=other
	./configure --with-v="$value"
	cc main.c
	equal "$(./a.out)" "$value"
	absent x y z
}

@test "config.status replays the environment, and no other" {
	generate 'REGISTER_ENV_VAR(FLAVOUR, "The flavour")' 'MDEFINE(SEEN, "$FLAVOUR|$LDFLAGS")'
	FLAVOUR="a 'b'" CFLAGS=-O1 ./configure --prefix=/p
	cp Makefile.config before
	rm Makefile.config
	(cd / && LDFLAGS=-s CFLAGS=-O3 "$WORK/project/config.status")
	cmp before Makefile.config
	exported "SEEN=a 'b'|" CFLAGS=-O1
}

# bats test_tags=quick
@test "directories have their defaults, and may name each other" {
	generate 'PACKAGE(demo)'
	./configure
	exported PREFIX=/usr/local EXEC_PREFIX=/usr/local BINDIR=/usr/local/bin SBINDIR=/usr/local/sbin \
		MODULEDIR=/usr/local/lib DATADIR=/usr/local/share STATEDIR=/usr/local/var INCLDIR=/usr/local/include \
		MANDIR=/usr/local/man LOCALEDIR=/usr/local/share/locale DOCDIR=/usr/local/share/doc/demo
	./configure --prefix=/old --prefix /p/ '--bindir=${libdir}/b' '--libdir=$(exec_prefix)/l' \
		'--exec_prefix=${prefix}/e' --localstatedir=/var '--runstatedir=${localstatedir}/r' --sysc=/etc -mandir=/m
	exported PREFIX=/p BINDIR=/p/e/l/b LIBEXECDIR=/p/e/libexec STATEDIR=/var RUNSTATEDIR=/var/r SYSCONFDIR=/etc MANDIR=/m
	defined BINDIR '"/p/e/l/b"'
	./configure --prefix=/
	exported BINDIR=/bin
	./configure --host=aarch64-apple-darwin23
	exported MANDIR=/usr/local/share/man
}

# bats test_tags=quick
@test "a bad argument is named, and nothing is written" {
	generate ':'
	while IFS='|' read -r argument message; do
		run -1 ./configure "$argument"
		contains "$output" "configure: error: $message"
		equal "$(files_in)" 'configure configure.in'
	done <<'EOF'
--prefx=/a|unknown option --prefx; did you mean --prefix?
--frobnicate|unknown option --frobnicate; --help lists them
--data=/a|--data is ambiguous: datarootdir datadir
--prefix|--prefix needs a value
--prefix=here|--prefix needs an absolute path, not here
--prefix=/a$(touch x)|--prefix: make cannot handle this path: /a$(touch x)
--libdir=${libdir}/a|--libdir: make cannot handle this path
--enable-a;touch x|invalid argument: --enable-a;touch x
--disable-a=b|--disable-a takes no value
stray|invalid argument: stray
1A=b|invalid argument: 1A=b
HAVE_A=1|HAVE_A is yes or no, not '1'
SIZEOF_INT=big|SIZEOF_INT is a number, not 'big'
--jobs=0|--jobs needs a number above 0
--byte-order=middle|--byte-order is LE or BE
--host=a b|'a b' is no system triplet
--srcdir=nowhere|--srcdir: there is no folder nowhere
CFLAGS=-DA='b|a quote or backslash is left open in these flags
EOF
}

@test "an option that the project does not know draws a warning" {
	generate 'REGISTER(--enable-threads, "x")' 'REGISTER(--with-db[45][=PREFIX], "x")' \
		'REGISTER(--with-<mode>-fp, "x")' ': "$enable_read" "${prefix_z}"'
	run -0 ./configure -q --disable-threads --with-db4=/a --with-quad-fp --enable-read --with-z=/b --enable-shared
	equal "$output" ''
	run -0 ./configure -q --enable-thraeds
	equal "$output" 'configure: warning: unknown option --enable-thraeds; did you mean --enable-threads?'
	run -0 ./configure -q --enable-thraeds --disable-option-checking
	equal "$output" ''
	run -1 ./configure --enable-thraeds --enable-option-checking=fatal
}

@test "help and version need no compiler and write nothing" {
	generate 'PACKAGE(demo)' 'VERSION(1.2)' 'RELEASE(Oak)' 'REQUIRE(cc)' 'REGISTER_SECTION("Extras:")' \
		'REGISTER(--enable-a, "Costs $5, `touch x` \"or\" more")' "REGISTER(--enable-b, don't)" 'REGISTER_ENV_VAR(FLAVOUR, "The flavour")'
	run -0 ./configure --help CC=false
	contains "$output" $'Extras:\n  --enable-a                  Costs $5, `touch x` "or" more'
	contains "$output" "don't"
	contains "$output" 'FLAVOUR                     The flavour'
	run -0 ./configure -V
	equal "$output" 'demo 1.2 (Oak)'
	equal "$(files_in)" 'configure configure.in'
}

@test "triplets are filled out, and only differing ones mean a cross build" {
	generate 'echo "$build $host $host_machine $CROSS_COMPILING"'
	while IFS='|' read -r arguments expected; do
		# shellcheck disable=SC2086
		equal "$(./configure -q $arguments)" "$expected"
	done <<'EOF'
--build=x86_64-linux-gnu --host=x86_64-pc-linux-gnu|x86_64-pc-linux-gnu x86_64-pc-linux-gnu x86_64 no
--build=amd64-freebsd14 --host=aarch64-linux|x86_64-pc-freebsd14 aarch64-unknown-linux-gnu aarch64 yes
--build=i686-linux-musl host_alias=c64|i686-pc-linux-musl c64 c64 yes
--build=x86_64-linux-gnu --host=x86_64-buildroot-linux-gnu|x86_64-pc-linux-gnu x86_64-buildroot-linux-gnu x86_64 yes
--build=arm64-apple-darwin23|aarch64-apple-darwin23 aarch64-apple-darwin23 aarch64 no
EOF
	equal "$(./configure -q "--host=$(uname -m)-suse-linux" | cut -d ' ' -f 4)" no
}

@test "the build system is guessed from uname" {
	generate 'echo "$build"'
	while IFS='|' read -r uname expected; do
		tool uname "echo '$uname'"
		equal "$(./configure -q)" "$expected"
	done <<'EOF'
Darwin 23.1.0 arm64|aarch64-apple-darwin23.1.0
OpenBSD 7.4 sparc64|sparc64-unknown-openbsd7.4
MINGW64_NT-10.0-19045 3.4.10.x86_64 x86_64|x86_64-w64-mingw32
CYGWIN_NT-10.0 3.4.9-1.x86_64 x86_64|x86_64-pc-cygwin
MSYS_NT-10.0-19045 3.4.10.x86_64 x86_64|x86_64-pc-msys
Linux 6.1.0-13-powerpc64le ppc64le|powerpc64le-unknown-linux-gnu
Linux 6.1.0-13-riscv64 riscv64|riscv64-unknown-linux-gnu
EOF
}

@test "the standard options set their variables" {
	generate 'MDEFINE(SEEN, "$byte_order|$SRC|$BLD|$PATH_SEPARATOR|$($ECHO_N a; $SH -c "echo b")")'
	./configure --enable-nls --without-manpages --with-manlinks --without-docs --byte-order=BE \
		--program-prefix=a- --program-suffix=-b --program-transform-name=s/x/y/ -C --cache-file=c \
		--with-libtool --x-includes=/x -j 3 --testdir="$WORK"
	exported ENABLE_NLS=yes NOMAN=yes NOMANLINKS=no NODOC=yes PROG_PREFIX=a- PROG_SUFFIX=-b PROG_TRANSFORM=s/x/y/ \
		"SEEN=BE|$PWD|$PWD|:|ab"
	defined ENABLE_NLS '"yes"'
}
