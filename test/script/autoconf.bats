# mkify --import of configure.ac, against what Autoconf makes of the same file.

load ../support/helpers

# The definitions as the compiler reads them, and the filled template.
answers() {
	cc -E -dM -undef -nostdinc config.h | sed 's/ *$//' | sort
	[ ! -f values ] || sed 's/  */ /g; s/ $//' values
}

# both_ways CASE: with no argument, and with those of each "# try:" line.
both_ways() {
	need autoreconf
	! grep -q '\bAX_' "$1" || need /usr/share/aclocal/ax_tls.m4
	mkdir theirs ours
	tee theirs/configure.ac <"$1" >ours/configure.ac
	touch theirs/values.in ours/values.in
	(cd theirs && use_gnu_utilities && autoreconf -i -Wnone)
	# A definition that nothing names may be left out.
	sed 1d theirs/config.h.in >ours/uses.h
	(cd ours && mkify --import configure.ac && mkconfigure configure.in -o configure && mkconfigure --lint configure.in)
	local arguments tool
	while read -r -a arguments; do
		for tool in theirs ours; do
			(
				[ $tool = ours ] || use_gnu_utilities
				cd $tool && ./configure CC=gcc "${arguments[@]}" </dev/null && answers >../$tool.txt
			)
		done
		diff theirs.txt ours.txt
	done < <(echo && sed -n 's/^# try: //p' "$1")
	grep -q 'define PACKAGE_NAME' ours.txt
}

for case in "$ROOT"/test/data/autoconf/*.ac; do
	bats_test_function --description "${case##*/} answers as under Autoconf" -- both_ways "$case"
done

@test "a macro that is installed outside the tree is read from there, with a note" {
	put "$WORK/aclocal/mine.m4" 'AC_DEFUN([MY_INSTALLED], [AC_SUBST([WHERE], [$1])])'
	put configure.ac 'AC_INIT(a, 1)' 'm4_ifdef([MY_INSTALLED], [MY_INSTALLED(outside)])' \
		'if false; then PKG_INSTALLDIR([/a]); else PKG_INSTALLDIR([/b]); fi' AC_OUTPUT
	ACLOCAL_PATH=$WORK/aclocal run -0 mkify --import configure.ac
	contains "$output" "configure.ac:2: warning: MY_INSTALLED is read from $WORK/aclocal/mine.m4"
	mkconfigure configure.in -o configure && ./configure -q
	exported WHERE=outside pkgconfigdir=/b
}

# Imports checks.ac, and enters a build folder.
imported_checks() {
	sed '/values.in/d' "$ROOT/test/data/autoconf/checks.ac" >configure.ac
	put values.in '@all@ @caches@ @LIBS@'
	mkify --import configure.ac
	mkconfigure configure.in -o configure
	mkdir build && cd build
}

@test "an imported script answers alike under every shell, apart from the sources" {
	imported_checks
	local shell
	for shell in dash bash 'busybox ash' mksh ksh93 yash posh zsh; do
		need "${shell% *}"
		$shell ../configure -q
		[ -f first ] || answers >first
		answers | diff first -
	done
}

@test "an imported script answers for Windows" {
	need x86_64-w64-mingw32-g++
	imported_checks
	# The script runs what it has linked, which must not wake Wine.
	sed 's,./conftest$EXEEXT,true,' ../configure.in >../cross.in
	(cd .. && mkconfigure cross.in -o configure)
	../configure --host=x86_64-w64-mingw32
	contains "$(cat values)" ' cross '
	grep -qx '#define SIZEOF_VOID_P 8' config.h
	grep -qx '/\* #undef HAVE_SYS_SOCKET_H \*/' config.h
}

# bats test_tags=quick
@test "a project's macro becomes one file, and its comments stay" {
	put m4/mine.m4 'AC_DEFUN([MY_MATH], [AC_CHECK_LIB([m], [$1], [AC_DEFINE(AS_TR_CPP([HAVE_$1]))])])'
	put configure.ac '# A licence' 'AC_INIT([a], [1])' 'dnl The functions' 'MY_MATH(cos)' 'MY_MATH(exp)' 'MY_MATH(nope)' AC_OUTPUT
	mkify --import configure.ac
	equal "$(grep . configure.in)" '# A licence
DIALECT(autoconf)
PACKAGE(a)
VERSION(1)
PACKAGE_INFO(a)
# The functions
REQUIRE(cc)
INCLUDE_EACH(checks/my_math.in, cos, exp, nope)
HUNDEF(PACKAGE, VERSION)'
	equal "$(cat checks/my_math.in)" '# From MY_MATH, in m4/mine.m4.
CHECK_FUNC(@1@, libs=-lm, name=ac_cv_lib_m_@1@) && CONFIG_DEFINE(HAVE_@1:NAME@)'
	mkconfigure configure.in -o configure
	./configure
	contains "$(grep ^DEFS= Makefile.config)" '-DHAVE_COS=1 -DHAVE_EXP=1 '
}

# bats test_tags=quick
@test "what is not carried over is named, stays as a comment, and sets the status" {
	put configure.ac 'AC_INIT([a], [1])' 'if true; then' '  AX_UNHEARD_OF([x], [y' 'z])' 'fi' 'echo $lt_cv_secret' \
		'm4_include([version.m4])' AC_OUTPUT
	run -2 mkify --import configure.ac
	equal "$output" 'configure.ac:3: error: AX_UNHEARD_OF is not known, so it is left out
configure.ac:6: error: the script reads $lt_cv_secret, which only the Autotools set
configure.ac:7: error: there is no file version.m4 to include; make it, and import again
mkify: the build may differ until 3 of these are mended'
	contains "$(cat configure.in)" $'\t# AX_UNHEARD_OF([x], [y\n\t# z])\n'
	mkconfigure configure.in -o configure
	./configure
}

@test "the import runs nothing, and a command's output arrives when configure runs" {
	put configure.ac 'AC_INIT([a], m4_esyscmd_s([touch ran; cat number]))' AC_OUTPUT
	run -0 mkify --import configure.ac
	contains "$output" 'configure.ac:1: warning: configure runs this'
	absent ran
	put number 4.2
	mkconfigure configure.in -o configure
	mkdir build && cd build
	../configure
	exported PACKAGE_VERSION=4.2
}

@test "a broken file writes nothing" {
	put configure.ac 'AC_INIT([a], [1])' 'AC_DEFUN([LOOP], [LOOP])' LOOP
	run -1 mkify --import configure.ac
	contains "$output" 'configure.ac:2:11: error: the expansion of LOOP does not end'
	equal "$(files_in)" configure.ac
}

# bats test_tags=quick
@test "an Autoconf file named configure.in is kept, and a nested project is configured too" {
	put configure.in 'AC_INIT([outer], [1])' 'AC_CONFIG_SUBDIRS([inner])' AC_OUTPUT
	put inner/configure.ac 'AC_INIT([inner], [2])' 'AC_PROG_CC' 'AC_ARG_ENABLE(x)' 'AC_SUBST(enable_x)' \
		'AC_CONFIG_FILES(seen)' AC_OUTPUT
	put inner/seen.in '@enable_x@ @prefix@ @CFLAGS@'
	cp configure.in ../before
	run -1 mkconfigure configure.in
	contains "$output" 'mkify --import configure.in converts'
	mkify --import configure.in
	cmp configure.in.orig ../before
	mkconfigure configure.in -o configure
	mkdir build && cd build
	CFLAGS=-O1 ../configure --enable-x=z --prefix=/p
	equal "$(cat inner/seen)" 'z /p -O1'
}

@test "--lint reports a result that the dialect only defines" {
	put configure.in 'DIALECT(autoconf)' 'CHECK_FUNC(fork)' 'test "$HAVE_FORK" = "$ac_cv_func_fork"'
	run -1 mkconfigure --lint configure.in
	contains "$output" "configure.in:3:7: warning: HAVE_FORK is read, but nothing sets it; in this dialect"
}

@test "comments that head nothing are dropped, and a macro that is called once takes no argument" {
	put configure.ac 'dnl Process this file with autoconf to produce a configure script.' 'AC_INIT([a], [1])' \
		'# The tools that every script has' AC_PROG_INSTALL '' 'm4_define([N], [1]) dnl a number' \
		'AC_DEFUN([MY_ONCE], [for a in 1 2; do' 'b=$1' 'c=yes' 'd=$a' 'e=$b' 'f=$c' 'done])' '# Stays' 'MY_ONCE(yes)' AC_OUTPUT
	mkify --import configure.ac
	equal "$(grep '^#' configure.in)" '# Stays'
	lacks "$(cat configure.in checks/* 2>/dev/null)" '@1@'
}

@test "after LT_OUTPUT a check can link with libtool's stand-in, which is then removed" {
	put configure.ac 'AC_INIT([a], [1])' AM_INIT_AUTOMAKE LT_INIT LT_OUTPUT 'echo "int a;" >conftest.c' \
		'for flag in -Wl,-z,now -Wl,--no-such; do' \
		'./libtool --mode=compile $CC -c -o conftest.lo conftest.c &&' \
		'./libtool --mode=link $CC -o libconftest.la conftest.lo -rpath /usr/lib $flag && takes="$takes$flag"' \
		'done' 'rm -f libconftest*' 'AC_SUBST(takes)' 'AC_CONFIG_FILES(Makefile)' AC_OUTPUT
	put Makefile.am
	mkify --import configure.ac
	mkconfigure configure.in -o configure
	./configure
	exported takes=-Wl,-z,now
	absent libtool conftest.c
}

@test "a file of macros that configure.ac includes is read once" {
	put m4/own.m4 'm4_define([OUTER], INNER)' 'm4_define([INNER], [[a[0]]])' 'AC_DEFUN([MY_CHECK], [AC_SUBST([TEXT], ["OUTER"])])'
	put configure.ac 'AC_INIT(a, 1)' 'm4_include([m4/own.m4])' MY_CHECK AC_OUTPUT
	mkify --import configure.ac && mkconfigure configure.in -o configure && ./configure -q
	exported 'TEXT=a[0]'
}

@test "the text of acconfig.h and config.h.bot reaches the header" {
	put acconfig.h '#define ABOVE 1' @TOP@ '#undef NAMED' @BOTTOM@ '#define BELOW NAMED' && put config.h.bot '#define LAST 3'
	put configure.ac 'AC_INIT(a, 1)' 'AC_CONFIG_HEADER(config.h)' 'AC_DEFINE(NAMED, 2)' AC_OUTPUT
	mkify --import configure.ac && mkconfigure configure.in -o configure && ./configure -q
	equal "$(echo ABOVE BELOW LAST | cc -E -P -include config.h - | xargs)" '1 2 3'
}

@test "a macro's file keeps its copyright notice" {
	put m4/own.m4 '# What it does.' '#' '# Copyright (C) 2020 The project' '# Copying is permitted.' '' \
		'AC_DEFUN([MY_CHECK], [AC_CHECK_FUNCS([$1])' 'AC_CHECK_HEADERS([$1.h])])'
	put configure.ac 'AC_INIT(a, 1)' 'MY_CHECK(glob)' 'MY_CHECK(poll)' AC_OUTPUT
	mkify --import configure.ac
	equal "$(grep '^#' checks/my_check.in)" \
		$'# From MY_CHECK, in m4/own.m4.\n# Copyright (C) 2020 The project\n# Copying is permitted.'
}

@test "an Autotest suite finds its folders, and a file may have several templates" {
	need autom4te
	put configure.ac 'AC_INIT(a, 1)' 'AC_CONFIG_TESTDIR([t], [bin])' 'AC_CONFIG_FILES([bin/tool:head.in:tail.in])' AC_OUTPUT
	put head.in '#!/bin/sh' && put tail.in 'echo @PACKAGE_VERSION@' && put t/expected 1
	put t/package.m4 'm4_define([AT_PACKAGE_STRING], [a 1])' 'm4_define([AT_PACKAGE_BUGREPORT], [])'
	put t/suite.at AT_INIT 'AT_SETUP([tool])' 'AT_CHECK([tool | cmp - "$srcdir/expected"])' AT_CLEANUP
	mkify --import configure.ac && mkconfigure configure.in -o configure
	mkdir ../apart && cd ../apart && ../project/configure -q && chmod +x bin/tool
	use_gnu_utilities
	autom4te --language=autotest -I ../project/t ../project/t/suite.at -o t/suite
	run -0 t/suite -C t
	contains "$output" '1 test was successful'
}

@test "a project that uses gnulib verifies" {
	need autoreconf gnulib-tool
	use_gnu_utilities
	put configure.ac 'AC_INIT([demo], [1.0])' 'AC_CONFIG_MACRO_DIRS([m4])' 'AM_INIT_AUTOMAKE([foreign subdir-objects])' \
		'AC_CONFIG_HEADERS([config.h])' AC_PROG_CC gl_EARLY gl_INIT 'AC_CONFIG_FILES([Makefile lib/Makefile])' AC_OUTPUT
	put Makefile.am 'SUBDIRS = lib .' 'bin_PROGRAMS = demo' 'AM_CPPFLAGS = -I$(srcdir)/lib -Ilib' 'LDADD = lib/libgnu.a'
	put demo.c '#include <config.h>' '#include <string.h>' 'int main(void) { return strverscmp("1.9", "1.10") > 0; }'
	gnulib-tool --import strverscmp maintainer-makefile >/dev/null
	mkify --import configure.ac
	# With the preset, gnulib's own function is compiled.
	run -0 node "$ROOT/dist/mkify.cjs" --verify -- ac_cv_func_strverscmp=no
	contains "$output" 'The two builds are the same'
	[ -f GNUmakefile.orig ]
	mkconfigure configure.in -o configure && mkdir ../apart && cd ../apart
	../project/configure -q ac_cv_func_strverscmp=no && mk
	./demo
	contains "$(nm lib/libgnu.a)" ' T strverscmp'
}
