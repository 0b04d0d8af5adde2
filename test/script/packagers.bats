# What packagers give to configure, and expect of it.

load ../support/helpers

# module NAME VERSION LINE...: a pkg-config module that the test's configure can find.
module() {
	put "$WORK/pc/$1.pc" "Name: $1" 'Description: d' "Version: $2" "${@:3}"
	export PKG_CONFIG_PATH=$WORK/pc
}

cached_probes() {
	generate 'CHECK_FUNC(fork, nope)' 'CHECK_HEADER(sys/types.h)' 'CHECK_DECL(EOF)' 'CHECK_TYPE(size_t)' \
		'CHECK_MEMBER(div_t.quot)' 'CHECK_SIZEOF(void *)' 'CHECK_BYTE_ORDER(ORDER)'
	answers=(ac_cv_func_fork=no ac_cv_func_nope=yes ac_cv_header_sys_types_h=no ac_cv_have_decl_EOF=no
		ac_cv_type_size_t=no ac_cv_member_div_t_quot=no ac_cv_sizeof_void_p=2 ac_cv_c_bigendian=yes)
}

answers_were_taken() {
	exported HAVE_FORK=no HAVE_NOPE=yes HAVE_SYS_TYPES_H=no HAVE_DECL_EOF=no HAVE_SIZE_T=no HAVE_DIV_T_QUOT=no \
		SIZEOF_VOID_P=2 ORDER=BE
	contains "$(cat config.log)" ' answers HAVE_FORK'
}

@test "Autoconf's cache names are answers, as arguments and in the environment" {
	cached_probes
	./configure -q "${answers[@]}" ac_cv_unknown=x
	answers_were_taken
	env "${answers[@]}" ./configure -q
	./config.status
	answers_were_taken
	ac_cv_func_fork=no ./configure -q HAVE_FORK=yes
	exported HAVE_FORK=yes
	run -1 ./configure ac_cv_sizeof_long=big
	contains "$output" "ac_cv_sizeof_long is a number, not 'big'"
}

@test "a site file is data: its assignments count, and any other line is named" {
	cached_probes
	put site '# A comment' "${answers[@]:2}" 'ac_cv_func_fork=${ac_cv_func_fork=no}' 'ac_cv_func_fork=${ac_cv_func_fork=yes}' \
		'export ac_cv_func_nope="yes" # sure' "CFLAGS='-O1 -DSITE'" 'touch ran' 'LIBS=$(touch ran)' \
		'if false; then' '  ac_cv_sizeof_void_p=16' 'fi'
	sed -i 's/$/\r/' site
	CONFIG_SITE="$PWD/missing $PWD/site" run -0 ./configure -q
	answers_were_taken
	exported 'CFLAGS=-O1 -DSITE'
	equal "$(sed -n 's/.*site:\([0-9]*\): skipped.*/\1/p' <<<"$output" | xargs)" '12 13 14 15 16'
	absent ran
	CONFIG_SITE=site ./configure -q ac_cv_func_fork=yes CFLAGS=-O0
	exported HAVE_FORK=yes CFLAGS=-O0
}

@test "a sanitizer's interceptors answer no probe, and its own functions do" {
	need /usr/include/crypt.h
	generate 'CHECK_LIB(crypt, crypt)' 'CHECK_FUNC(crypt_r, puts, __asan_poison_memory_region)'
	for options in -q --no-batch; do
		./configure $options CFLAGS=-fsanitize=address
		exported CRYPT_LIBS=-lcrypt HAVE_CRYPT_R=no HAVE_PUTS=yes HAVE___ASAN_POISON_MEMORY_REGION=yes
	done
}

@test "a program that a probe runs finds the shared library of a given prefix" {
	mkdir -p "$WORK/foo/lib" "$WORK/foo/include"
	echo 'int foo(void) { return 0; }' | cc -shared -fPIC -x c -o "$WORK/foo/lib/libfoo.so" -
	put "$WORK/foo/include/foo.h" 'int foo(void);'
	put t.c 'int foo(void); int main(void) { return foo(); }'
	generate 'CHECK_LIBRARY(FOO, foo, headers=foo.h, try=-lfoo, prefix=$prefix_foo)' 'CHECK_RUN(RUNS, t.c, using=FOO)'
	./configure --with-foo="$WORK/foo"
	exported RUNS=yes
	put Makefile TOP=. 'include Makefile.config' TESTS=t.c 'LIBS+=${FOO_LIBS}' 'include mk/build.prog.mk'
	mkify prog
	contains "$(mk check)" 'PASS: t'
}

@test "the error for a library shows the try that came closest" {
	need pkg-config
	module zz 1 "Cflags: -I$WORK/zz" 'Libs: -lm'
	put "$WORK/zz/zz.h" '#include <gone/missing.h>'
	generate 'REQUIRE_LIBRARY(ZZ, cos, headers=zz.h, pkg=zz, try=-lzz)'
	run -1 ./configure
	contains "$output" 'The closest try'
	contains "$output" gone/missing.h
}

@test "every directive orders versions as pkg-config does" {
	need pkg-config
	generate 'CHECK_LIBRARY(ZZ, cos, pkg=zz, version=$with_v)' 'CHECK_LIBRARY(YY, cos, pkg="nope zz >= $with_v", try=-lm)'
	while read -r have want; do
		module zz "$have" 'Libs: -lm'
		./configure -q --with-v="$want"
		pkg-config --atleast-version="$want" zz && answer=yes || answer=no
		exported "HAVE_ZZ=$answer" "HAVE_YY=$answer" || fail "$have against $want"
	done <<'EOF'
1.1.1a 1.1.1k
1.1.1k 1.1.1a
1.1.1k 1.1.1
2.0~rc1 2.0
2.0 2.0~rc1
2.0~rc2 2.0~rc1
1.10 1.9
1.02 1.2
1.2 1.2.0
1.a 1.1
1.99999999999999999999998 1.99999999999999999999999
1.100000000000000000000000 1.99999999999999999999999
EOF
}

@test "X_CFLAGS and X_LIBS each replace their own half" {
	need pkg-config
	module zz 1 'Cflags: -DZZ' 'Libs: -lzz'
	generate 'CHECK_PKG(ZZ, zz)' 'CHECK_PKG(NO, nope)'
	./configure -q ZZ_CFLAGS=-I/mine NO_CFLAGS=-I/mine
	exported ZZ_CFLAGS=-I/mine ZZ_LIBS=-lzz HAVE_NO=no
	./configure -q ZZ_LIBS=-lmine NO_LIBS=-lmine
	exported ZZ_CFLAGS=-DZZ ZZ_LIBS=-lmine HAVE_NO=yes NO_LIBS=-lmine
}

@test "no path of the sysroot is installed" {
	need pkg-config
	module zz 1 'Cflags: -I/opt/zz/include' 'Libs: -L/opt/zz/lib -lzz'
	generate 'REQUIRE_PKG(ZZ, zz)' 'PKGCONFIG_MODULE(demo, d, "", "", $ZZ_CFLAGS, -ldemo, $ZZ_LIBS, zz)' \
		'CONFIG_SCRIPT(demo-config, $ZZ_CFLAGS, $ZZ_LIBS)'
	PKG_CONFIG_SYSROOT_DIR=/sysroot ./configure -q
	exported 'ZZ_LIBS=-L/sysroot/opt/zz/lib -lzz'
	prints_no sysroot cat demo.pc demo-config
	contains "$(cat demo.pc)" 'Requires.private: zz'
	contains "$(cat demo.pc)" 'Libs.private: -L/opt/zz/lib -lzz'
}

@test "the caller's shell options change nothing" {
	generate 'CHECK_FUNC(nope, puts)' 'CHECK(zlib, 99)' 'MDEFINE(A, $unset)'
	./configure >expected
	sh -eu ./configure | diff expected -
	env SHELLOPTS=errexit:nounset:noclobber:noglob:allexport bash ./configure | diff expected -
}

@test "a folder in which no program may run is named as the cause" {
	generate 'REQUIRE(cc)'
	# A mount needs privileges; this compiler and chmod leave files as a noexec mount shows them.
	tool cc "$(type -P cc) \"\$@\" || exit" "find . -name '*.out' -exec $(type -P chmod) a-x {} +"
	tool chmod true
	run -1 ./configure
	contains "$output" 'a program was built, and cannot run in'
}

@test "a flag must link, and flags that link nothing stop the script" {
	need x86_64-w64-mingw32-gcc
	generate 'CHECK_CFLAG(-fsanitize=address)' 'CHECK_FUNC(printf)'
	./configure -q --host=x86_64-w64-mingw32
	exported HAVE_PRINTF=yes 'CFLAGS=-O2 -g'
	for probe in 'CHECK_FUNC(printf, puts)' 'CHECK_LIB(m, cos)' 'CHECK_CFLAG(-Wall)' 'CHECK_LINK(A, code="int main(void) { return 0; }")'; do
		generate 'REQUIRE(cc)' 'LD_OPTION(-lno-such)' "$probe"
		run -1 ./configure
		contains "$(tail -n 1 <<<"$output")" -lno-such
	done
}

@test "gcc takes every -Wno- option that it knows, and no other" {
	need gcc
	known='-Wno-format-security -Wno-stack-usage -Wno-unused -Wno-error=unused -Wno-error'
	generate "CHECK_CFLAG(${known// /, }, -Wno-such, -Wno-error=such, -Wno-old-style-cast)"
	./configure -q CC=gcc CFLAGS=
	exported "CFLAGS=$known"
}

@test "probes leave nothing in the tree, whatever the flags" {
	need gcc clang
	generate 'CHECK_HEADER(stdio.h, string.h, a.h, b.h)' 'CHECK_DECL(EOF)' 'CHECK_FUNC(puts)' 'CHECK_CFLAG(-Wall)' \
		'CHECK_RUN(RUNS, code="int main(void) { return 0; }")' 'C_INCDIR_CONFIG()'
	for setting in 'gcc --coverage' 'gcc -MMD -MF deps' 'gcc -pg -save-temps -fstack-usage' 'clang -MD -gsplit-dwarf'; do
		./configure -q CC="${setting%% *}" CFLAGS="${setting#* }"
		exported RUNS=yes
		equal "$setting: $(files_in)" "$setting: Makefile.config config.log config.status configure configure.in"
	done
}

@test "tools led by --host come first in a native build too" {
	generate 'REQUIRE(cc)'
	tool x86_64-demo-linux-gnu-gcc 'exec gcc "$@"' && tool x86_64-demo-linux-gnu-ar true
	./configure -q --build=x86_64-demo-linux-gnu --host=x86_64-demo-linux-gnu
	exported CROSS_COMPILING=no CC=x86_64-demo-linux-gnu-gcc AR=x86_64-demo-linux-gnu-ar RANLIB=ranlib
}

@test "Xcode 15's linker messages settle a shared run" {
	generate 'CHECK_FUNC(puts, nope, strtol)'
	tool xcode 'said=$(cc "$@" 2>&1); status=$?' \
		'printf "%s\n" "$said" | sed "s/.*undefined reference to .\(.*\).$/  _\1, referenced from:/"' 'exit $status'
	./configure -q CC=xcode
	exported HAVE_PUTS=yes HAVE_NOPE=no
	contains "$(awk -v RS= '/HAVE_NOPE=no/' config.log)" 'Shared a run'
}

@test "a saved options file is read as meant, and a string stays as typed" {
	generate 'OPTION(--enable-gui, g, default=yes)' 'OPTION(--with-n, n, default=1, type=int)' 'OPTION(--with-name, s)' \
		'MDEFINE(ALL, "$enable_gui $with_n $with_name")'
	for line in ENABLE-GUI=no 'enable-gui=no # for now' 'enable-gui="No"' enable_gui=off; do
		put saved 'format="1"' "$line" 'with-n = "4" # cores' 'with-name="A" b'
		./configure -q --load-options=saved
		exported 'ALL=no 4 "A" b'
	done
}

@test "an option with check= uses what it finds, insists on what was asked for, and lists the outcome" {
	put macros/foo.in 'DESCRIBE("the foo library")' 'CHECK_LIBRARY(FOO, foo, headers=foo.h, try=-lfoo)'
	library "$WORK/foo/lib" foo 'int foo(void) { return 0; }' && put "$WORK/foo/include/foo.h" 'int foo(void);'
	generate 'TEST_DIR(macros)' 'OPTION(--with-foo, "Use foo", check=foo) && MDEFINE(USED, yes)' \
		'OPTION(--enable-gui, g, default=yes)' 'MDEFINE(GUI, $enable_gui)'
	mkconfigure --lint
	for argument in --enable-gui --with-foo=auto; do
		contains "$(./configure $argument | tr -s ' ')" $' --enable-gui yes\n foo no (not found; config.log says why)'
		exported HAVE_FOO=no
		prints_no USED=yes cat Makefile.config
	done
	for argument in --with-foo --with-foo=/nowhere; do
		run -1 ./configure $argument
		contains "$output" '--with-foo asks for it'
	done
	./configure --with-foo="$WORK/foo"
	exported HAVE_FOO=yes USED=yes
	export CPPFLAGS=-I$WORK/foo/include LDFLAGS=-L$WORK/foo/lib
	./configure
	exported HAVE_FOO=yes
	contains "$(./configure --without-foo | tr -s ' ')" ' foo no (--with-foo is off)'
	exported HAVE_FOO=no
}

@test "lint points out an option that can be dropped, and a template that is not used" {
	put config.h.in ''
	put configure.in 'REGISTER(--with-zlib, z)' 'CHECK(zlib, 0, $prefix_zlib)' 'CONFIG_HEADER(config.h)'
	run mkconfigure --lint
	contains "$output" 'configure.in:2:7: warning: --with-zlib is dropped without a word if zlib is missing'
	contains "$output" 'to use it, write CONFIG_HEADER(config.h, config.h.in)'
}

@test "the screen shows no internal name" {
	need c++
	put config.h.in '#undef ssize_t' '#undef inline'
	generate 'REQUIRE(cxx)' 'CHECK(pthreads)' 'CONFIG_HEADER(config.h, config.h.in)'
	# This flag makes the compiler's first try fail, so that its warnings are asked for by name.
	run -0 ./configure 'CXXFLAGS=-Dreturn="int unused; return"'
	contains "$output" 'checking for C++ warnings... yes'
	run -1 grep -E 'HAVE_|mc_' <<<"$output"
}

@test "a template's yes for a math function comes with its library" {
	put config.h.in '#undef HAVE_LOG2'
	generate 'CONFIG_HEADER(config.h, config.h.in)'
	./configure
	equal "$(cat config.h)" '#define HAVE_LOG2 1'
	exported LIBS=-lm
}

@test "each flavour of template is filled as its own tool fills it" {
	need cmake meson autoconf
	values=(OFF NO false a-NOTFOUND n Ignore 0 ON text)
	for n in "${!values[@]}"; do
		echo "#cmakedefine V$n" >>a.cmake && echo "set(V$n ${values[n]})" >>a.script && echo "V$n=${values[n]}" >>configure.in
	done
	echo 'configure_file(a.cmake theirs/a.h)' >>a.script && cmake -P a.script
	put b.meson '#define A "\@P\@ @P@"' && put meson.build "project('p')" \
		"configure_file(input: 'b.meson', output: 'b.h', configuration: {'P': 'p'})"
	meson setup theirs/meson && mv theirs/meson/b.h theirs
	put theirs/c.in '#define HAVE_UNISTD_H 0' '#define HAVE_NOPE_H 0' '#define MAIL "me@host@example"'
	put theirs/configure.ac 'AC_INIT([p], [1])' 'AC_CHECK_HEADERS([unistd.h nope.h])' 'AC_CONFIG_HEADERS([c.h:c.in])' AC_OUTPUT
	(cd theirs && use_gnu_utilities && autoconf && ./configure -q && sed -i 1d c.h)
	printf '%s\n' P=p 'CONFIG_HEADER(a.h, a.cmake)' 'CONFIG_HEADER(b.h, b.meson)' 'CONFIG_HEADER(c.h, theirs/c.in)' >>configure.in
	mkconfigure configure.in -o configure && ./configure -q
	for header in a.h b.h c.h; do diff $header theirs/$header; done
}

@test "a clone with core.autocrlf builds, and git ignores what is built" {
	need git
	printf 'mine\n*.o' >.gitignore
	mkify lib && mkconfigure configure.in -o configure
	equal "$(head -n 1 .gitignore) $(grep -c '^\*\.o$' .gitignore)" 'mine 1'
	git init -q && git add . && git -c user.name=a -c user.email=a@example.org commit -qm start
	git -c core.autocrlf=true clone -q . ../clone && cd ../clone
	./configure -q && mk
	equal "$(git -c core.autocrlf=true status --porcelain)" ''
}
