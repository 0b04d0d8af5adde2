# mkify --import of Makefile.am, against what Automake and libtool make of the same project.

load ../support/automake

@test "libraries get libtool's files, sonames and symbols" {
	need c++
	autoconf_file AC_PROG_CXX LT_INIT \
		'AC_SUBST([FROM_CONFIGURE], ["-no-undefined -version-info 7:1:2"])' \
		'AC_SUBST([API], [2.0])' 'AC_SUBST([OPTIONAL], [libextra.la])' 'AM_CONDITIONAL([OFF], [false])'
	automake_file . <<-'EOF'
		lib_LTLIBRARIES = libinfo.la libnumber.la librelease.la libboth.la libbare.la sub/libdeep.la \
		  libapi-@API@.la libarchive.la libplus.la $(OPTIONAL)
		EXTRA_LTLIBRARIES = libextra.la libnever.la libneeded.la
		pkglib_LTLIBRARIES = plain.la numbered.la
		noinst_LTLIBRARIES = sub/libinner.la
		if OFF
		lib_LTLIBRARIES += libbundled.la
		else
		noinst_LTLIBRARIES += libbundled.la
		endif
		lib_LIBRARIES = libold.a
		AM_DEFAULT_SOURCE_EXT = .c
		common = a.c b.c
		libinfo_la_SOURCES = $(common)
		libinfo_la_LDFLAGS = $(FROM_CONFIGURE) -export-symbols $(srcdir)/symbols
		libnumber_la_SOURCES = $(common)
		libnumber_la_LIBADD = sub/libinner.la
		libnumber_la_LDFLAGS = -version-number 3:4:5 -export-symbols-regex '^(a|inner)$$'
		librelease_la_SOURCES = a.c
		librelease_la_LDFLAGS = -release 1.2
		libboth_la_SOURCES =
		libboth_la_LIBADD = sub/libinner.la libbundled.la libneeded.la
		libboth_la_LDFLAGS = -release 1.2 -version-info 3:0:1
		libbare_la_SOURCES = a.c
		libbare_la_LDFLAGS = -avoid-version -shared
		libapi_@API@_la_SOURCES = b.c
		libarchive_la_SOURCES = b.c
		libarchive_la_LDFLAGS = -static
		libextra_la_SOURCES = a.c
		libextra_la_LDFLAGS = -rpath $(libdir)
		plain_la_SOURCES = a.c
		plain_la_LDFLAGS = -module -avoid-version
		numbered_la_SOURCES = b.c
		numbered_la_LDFLAGS = -module
		libplus_la_SOURCES = a.c plus.cc
		libplus_la_LDFLAGS = -export-symbols-regex '^a'
		libold_a_SOURCES = old.c
	EOF
	for name in a b old libbundled libneeded sub/libdeep; do put $name.c "int ${name#*/}(void) { return 1; }"; done
	put sub/libinner.c 'int inner(void) { return 2; }'
	put plus.cc 'int plus() { return 3; }'
	put symbols b
	both_ways_agree
	contains "$(cat "$WORK/ours.txt")" 'libboth-1.2.so.2.1.0'
}

@test "programs, data, scripts and pages go where their prefixes say, with their own flags" {
	autoconf_file 'AC_CONFIG_HEADERS([inc/config.h])' 'AC_DEFINE([BASE], [100], [A number])' \
		'AM_CONDITIONAL([ON], [true])' 'AM_CONDITIONAL([OFF], [false])' \
		'AC_LIBOBJ([no-such-function])' 'AC_SUBST([AM_CPPFLAGS], [-DGIVEN=1000])' \
		'AC_SUBST([two_CFLAGS], [-DN=2])' "AC_SUBST([scripts], ['\${scripts}'])"
	automake_file . <<-'EOF'
		AM_CPPFLAGS = @AM_CPPFLAGS@ -DMORE=10
		AM_CFLAGS = -DN=1
		bin_PROGRAMS = one two
		sbin_PROGRAMS =
		LDADD = $(LIBOBJS)
		SRCS = main.c
		one_SOURCES = $(SRCS) notes.txt
		two_SOURCES = $(SRCS)
		if OFF
		sbin_PROGRAMS += absent
		tools_three_CFLAGS = -DN=3
		else !OFF
		noinst_PROGRAMS = quiet
		endif
		quiet_SOURCES = main.c
		include $(srcdir)/tools/local.am
		nobase_include_HEADERS = inc/sub/x.h
		scripts = script
		EXTRA_SCRIPTS = script
		dist_bin_SCRIPTS = @scripts@
		extradir = $(pkgdatadir)/extra
		extra_DATA = notes.txt $(made)
		dist_man_MANS = one.1 api.3x
		man5_MANS = format.man
		$(made): notes.txt
		if ON
		if OFF
		> echo wrong >$@
		endif
		> $(AM_V_GEN)cat $< >$@
		endif
		> echo @PACKAGE@ @UNKNOWN@ >>$@
		made = made.txt
		install-data-hook: rename
		rename:
		> cd $(DESTDIR)$(extradir) && mv notes.txt renamed.txt
		> test -f $(srcdir)/main.c
		install-exec-local:
		> $(MKDIR_P) $(DESTDIR)$(sysconfdir)
		> $(INSTALL_DATA) $(srcdir)/notes.txt $(DESTDIR)$(sysconfdir)/demo.conf
		uninstall-local:
		> $(RM) $(DESTDIR)$(sysconfdir)/demo.conf $(DESTDIR)$(extradir)/renamed.txt
	EOF
	put tools/local.am 'libexec_PROGRAMS = %D%/three' '%C%_three_SOURCES = main.c'
	program main.c 'BASE + GIVEN + MORE + N + no_such_function()' '#include <config.h>' \
		'int no_such_function(void);' '#ifndef N' '#define N 0' '#endif'
	put no-such-function.c 'int no_such_function(void) { return N * 10000; }'
	for file in notes.txt inc/sub/x.h script one.1 api.3x format.man; do put $file "# $file"; done
	both_ways_agree
	equal "$(grep prints "$WORK/ours.txt" | paste -s -d ' ' -)" \
		'one prints 11111 two prints 11112 three prints 11110'
	mk uninstall DESTDIR="$WORK/ours" >/dev/null
	equal "$(files_in "$WORK/ours")" ''
}

@test "built sources, folders and own rules keep their order, and the tree's programs run in it" {
	need bison flex
	autoconf_file LT_INIT AC_PROG_YACC 'AC_PROG_LEX([noyywrap])' \
		'AC_CONFIG_FILES([lib/Makefile data/Makefile app/Makefile])'
	automake_file . <<-'EOF'
		SUBDIRS = lib . app data
		BUILT_SOURCES = gen/table.h
		noinst_PROGRAMS = maker
		gen/table.h: maker$(EXEEXT)
		> $(MKDIR_P) gen && echo "#define TABLE `./maker`" >$@
		lib_LTLIBRARIES = libtop.la
		libtop_la_LIBADD = lib/libbase.la
		all-local: seen
		seen:
		> ls lib/.libs/libbase.so >$@
	EOF
	automake_file lib 'lib_LTLIBRARIES = libbase.la' 'AM_CPPFLAGS = -I$(top_builddir)/gen' \
		'libbase_la_LIBADD = -lm'
	automake_file app <<-'EOF'
		bin_PROGRAMS = calc alone
		libs = $(top_builddir)/libtop.la
		AM_YFLAGS = -d
		BUILT_SOURCES = parse.h
		calc_SOURCES = parse.y scan.l
		calc_LDADD = $(libs)
		alone_LDADD = ../libtop.la
		alone_LDFLAGS = -static
	EOF
	automake_file data 'pkgdata_DATA = answer' 'answer: ../app/calc$(EXEEXT)' '> ../app/calc >$@'
	program maker.c 40
	put lib/libbase.c '#include "table.h"' 'int base(void) { return TABLE; }'
	put libtop.c 'int base(void); int top(void) { return base() + 1; }'
	program app/alone.c 'top()' 'int top(void);'
	put app/parse.y '%{' '#include <stdio.h>' 'int yylex(void), top(void);' \
		'void yyerror(const char *s) { puts(s); }' '%}' '%token ONE' '%%' \
		'all: ONE { printf("%d\n", top() + 1); };' '%%' \
		'void *yy_scan_string(const char *); int main(void) { yy_scan_string("1"); return yyparse(); }'
	put app/scan.l '%option noyywrap' '%{' '#include "parse.h"' '%}' '%%' '1 return ONE;'
	both_ways_agree
	equal "$(cat "$WORK/ours/opt/demo/share/demo/answer")" 42
	prints_no libtop readelf -d "$WORK/ours/opt/demo/bin/alone"
	contains "$(readelf -d "$WORK/ours/opt/demo/bin/calc")" libtop
	equal "$(builds)" ''
	absent "$SOURCES/app/parse.c"
	mk clean >/dev/null
	absent app/parse.c app/parse.h app/scan.c app/calc app/.libs/calc
}

# bats test_tags=quick
@test "make check builds its own programs, and gives Automake's results" {
	autoconf_file 'AC_CONFIG_AUX_DIR([aux])' 'AC_REQUIRE_AUX_FILE([tap-driver.sh])' AC_PROG_RANLIB \
		'AC_CONFIG_FILES([t/Makefile])'
	automake_file . 'SUBDIRS = . t' 'check_LIBRARIES = libhelp.a'
	automake_file t <<-'EOF'
		check_PROGRAMS = unit
		LDADD = ../libhelp.a
		check_SCRIPTS = made.sh
		TESTS = second.sh $(check_PROGRAMS) made.sh skip.sh known.sh parts.tap plain
		XFAIL_TESTS = known.sh
		TEST_EXTENSIONS = .sh .tap
		AM_TESTS_ENVIRONMENT = WORD='a b'; export WORD;
		SH_LOG_COMPILER = $(SHELL)
		AM_SH_LOG_FLAGS = -e
		LOG_COMPILER = env WRAPPED=yes
		TAP_LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/aux/tap-driver.sh
		TAP_LOG_COMPILER = cat
		second.log: made.log
		made.sh:
		> echo 'sleep 1; touch first' >$@
		check-local:
		> @./unit >/dev/null && echo 'PASS: local'
	EOF
	put libhelp.c 'int help(void) { return 1; }'
	program t/unit.c 'help()' 'int help(void);'
	put t/second.sh 'test -f first' 'test "$WORD" = "a b"' 'test -f "$srcdir/second.sh"'
	put t/skip.sh 'exit 77' && put t/known.sh false true
	put t/parts.tap 1..3 'ok 1 - a' 'not ok 2 - b # TODO' 'ok 3 # SKIP'
	put t/plain '#!/bin/sh' 'test "$WRAPPED" = yes' && chmod +x t/plain
	both_ways_agree
	equal "$(grep -c -E '^(PASS|SKIP|XFAIL):' "$WORK/ours.txt")" 10
	mk clean >/dev/null
	equal "$(builds)" ''
	put "$SOURCES/t/parts.tap" 1..2 'ok 1'
	refused 'ERROR: parts.tap - it planned 2 results, and printed 1' check
}

@test "a Makefile keeps the author's comments and order, in our variables" {
	autoconf_file LT_INIT 'AM_CONDITIONAL([FAST], [true])'
	automake_file . <<-'EOF'
		## Process this file with automake to produce Makefile.in
		EXTRA_DIST = Makefile.in
		# The library
		lib_LTLIBRARIES = libx.la
		libx_la_SOURCES = x.c
		if FAST
		libx_la_SOURCES += fast.c
		endif

		bin_PROGRAMS = app
		app_LDADD = libx.la -lm
	EOF
	converted configure.ac
	equal "$(tail -n +5 Makefile | tr '\t' ' ')" '# The library
LIBRARIES= x
LIB_INSTALL_libx= Yes
SRCS_libx= x.c
SRCS_libx${IF_FAST}+= fast.c

PROGS= app
USES_app= libx
LIBS_app= -lm

include ${TOP}/mk/build.prog.mk
include ${TOP}/mk/build.lib.mk'
}

@test "translations are built from LINGUAS, and git is told to keep the new files" {
	need git msgfmt
	autoconf_file 'AM_GNU_GETTEXT([external])' 'AC_CONFIG_FILES([po/Makefile.in])'
	automake_file . 'SUBDIRS = po' 'LOG_DRIVER = $(top_srcdir)/aux/test-driver'
	put po/Makevars 'DOMAIN = other' && put po/LINGUAS '# Only these' de
	for language in de fr; do put po/$language.po 'msgid "a"' 'msgstr "b"'; done
	put .gitignore Makefile '*.in' aux/ && put po/.gitignore /Makefile
	converted configure.ac
	git init -q
	equal "$(git check-ignore Makefile po/Makefile configure.in aux/test-driver aux/other)" aux/other
	./configure -q
	equal "$(staged)" share/locale/de/LC_MESSAGES/other.mo
}

@test "only a loss that could change the build fails the import" {
	autoconf_file
	automake_file . 'dist-hook:' '> cp $(DISTFILES) $(distdir)'
	converted configure.ac
	contains "$(cat "$WORK/notes")" 'Makefile.am:1: warning: there is no DISTFILES'
	automake_file . '' 'lisp_LISP = a.el'
	run ! mkify --force --import configure.ac
	contains "$output" 'Makefile.am:2: error: lisp_LISP is not carried over'
	contains "$(cat Makefile)" '# lisp_LISP = a.el'
}

@test "odd names, and what configure and a Makefile.am both add to" {
	autoconf_file LT_INIT 'AC_SUBST([MORE], [-lm])' 'AC_SUBST([GREETING], [hello])'
	automake_file . <<-'EOF'
		export GREETING=@GREETING@
		noinst_LTLIBRARIES = libone.la
		libone_la_SOURCES = one.c
		MORE += libone.la
		how = -static
		bin_PROGRAMS = app++
		app___SOURCES = main.c
		app___LDADD = $(MORE)
		app___LDFLAGS = $(how)
		man1dir = $(mandir)/fr/man1
		man_MANS = app.1
		data_DATA = said
		said:
		> echo $$GREETING >$@
	EOF
	put one.c 'int one(void) { return 1; }'
	program main.c 'one()' 'int one(void);'
	put app.1 .TH
	both_ways_agree
	contains "$(readelf -d app++)" NEEDED
}

@test "a program's own -mwindows counts, and so do a project's compilers and inner arguments" {
	need x86_64-w64-mingw32-gcc
	put configure.ac 'AC_INIT(demo, 1)' 'AM_INIT_AUTOMAKE(foreign)' 'AC_PROG_CC([no-such mine gcc])' \
		'ac_configure_args="$ac_configure_args --with-inner=yes"' 'AC_CONFIG_SUBDIRS(in)' 'AC_OUTPUT(Makefile)'
	put in/configure.ac 'AC_INIT(in, 1)' 'AC_SUBST(SEEN, $with_inner)' AC_OUTPUT
	automake_file . 'bin_PROGRAMS = app' 'app_LDFLAGS = -mwindows'
	program app.c 1
	tool x86_64-w64-mingw32-mine 'exec x86_64-w64-mingw32-gcc "$@"'
	imported_apart configure.ac --host=x86_64-w64-mingw32
	exported CC=x86_64-w64-mingw32-mine
	grep -x SEEN=yes in/Makefile.config
	mk
	contains "$(x86_64-w64-mingw32-objdump -p app.exe)" 'Windows GUI'
}
