# Automake's standard targets, its objects and its test drivers, against the real ones.

load ../support/automake

# said FOLDER TARGET...: adds a rule for each, which says that it has run.
said() {
	for target in "${@:2}"; do
		printf '%s:\n\t@echo said %s $@\n' "$target" "$1" >>"$1/Makefile.am"
	done
}

# Prints what each target does, as far as both builds can agree on it.
try_targets() {
	local target folder stage=$PWD/stage
	"$@" >/dev/null 2>&1
	for target in installdirs install-exec install-data install-html uninstall; do
		rm -rf "$stage"
		[ $target != uninstall ] || "$@" install DESTDIR="$stage" >/dev/null 2>&1
		"$@" $target DESTDIR="$stage" >log 2>&1 || cat log
		echo "$target: $(grep '^said' log | paste -s -)"
		if [ $target = installdirs ]; then
			(cd "$stage" && find . -type d -empty | sort)
		else
			(cd "$stage" && find . -type f ! -name dir | sort)
		fi
		[ $target != install-data ] || grep -h Edition "$stage"/opt/demo/share/info/guide.info*
	done
	for target in installcheck check recheck fix recheck recheck; do
		[ $target = recheck ] && folder=t || folder=.
		(cd $folder && "$@" $target) >log 2>&1 && echo "$target succeeds" || echo "$target fails"
		grep -E -o '^(said .*|(PASS|FAIL|ERROR): [a-z]+)' log | sort
	done
	"$@" distdir >log 2>&1 || cat log
	cat demo-1.0/.tarball-version && rm -r demo-1.0
	"$@" dist-xz >log 2>&1 || cat log
	tar -t -f demo-1.0.tar.xz | grep -E 'made|guide|version|notes/.' | sort
	for target in mostlyclean clean maintainer-clean; do
		"$@" $target >log 2>&1 || cat log
		# Our maintainer-clean begins with clean, even where a folder has replaced that.
		[ $target = clean ] || sed -i '/^said own clean/d' log
		echo "$target: $(grep '^said' log | sort -u | paste -s -)"
		ls app app.o made.txt made.1 often seldom 2>/dev/null
	done
}

@test "the standard targets do what Automake's do, and a folder's own rules replace the same ones" {
	need autoreconf automake make makeinfo xz python3
	autoconf_file 'AC_SUBST([PYTHON], [python3])' 'AC_CONFIG_FILES([t/Makefile own/Makefile])'
	automake_file . <<-'EOF'
		SUBDIRS = own . t
		bin_PROGRAMS = app
		tooldir = $(datadir)/tools
		tool_PROGRAMS = tool
		dist_bin_SCRIPTS = script
		dist_sysconf_DATA = script
		dist_man_MANS = made.1
		moduledir = $(datadir)/modules
		module_PYTHON = module.py
		info_TEXINFOS = doc/guide.texi
		doc_guide_TEXINFOS = doc/part.texi
		AM_MAKEINFOFLAGS = --split-size=100
		EXTRA_DIST = made.txt notes
		MOSTLYCLEANFILES = often
		MAINTAINERCLEANFILES = made.txt made.1 seldom
		noinst_SCRIPTS = run
		made.txt made.1 often seldom: $(top_srcdir)/configure
		> echo text >$@
		all-local: often seldom
		dist-hook:
		> echo $(VERSION) >$(distdir)/.tarball-version
		fix:
		> touch t/fixed
	EOF
	said . install-exec-hook install-data-local installcheck-local mostlyclean-local \
		maintainer-clean-local installdirs-local html-local
	automake_file t 'TESTS = good bad broken' 'LOG_COMPILER = sh' 'EXTRA_DIST = $(TESTS)' \
		'check-local: check-TESTS' 'test: check' '> @echo said never'
	automake_file own <<-'EOF'
		dist_data_DATA = kept
		dist_sysconf_DATA = replaced
		check:
		> @echo said own check
	EOF
	said own uninstall clean install-data-am install-dist_sysconfDATA
	program app.c 1 && program tool.c 2
	for file in run script notes/a own/kept own/replaced module.py t/good; do put $file '# text'; done
	put t/bad 'test -f fixed' && put t/broken 'test -f fixed || exit 99'
	put doc/part.texi '@node Part' '@chapter Part' 'Edition @value{EDITION} of @value{UPDATED}.'
	put doc/guide.texi '\input texinfo' '@setfilename guide.info' '@include version.texi' '@node Top' \
		'@top Guide' 'Enough words to make the first part of this manual longer than its limit.' \
		'@include part.texi' '@bye'
	cp -R . "$WORK/autotools"
	touch -t 202003041200 doc/guide.texi "$WORK/autotools/doc/guide.texi"
	(
		cd "$WORK/autotools" && use_gnu_utilities && autoreconf -i && ./configure --prefix=/opt/demo
		try_targets make >"$WORK/theirs.txt" || :
	) >/dev/null 2>&1
	converted configure.ac
	./configure -q --prefix=/opt/demo
	try_targets mk >"$WORK/ours.txt" || :
	diff "$WORK/theirs.txt" "$WORK/ours.txt"
	contains "$(cat "$WORK/ours.txt")" 'Edition 1.0 of 4 March 2020.'
	[ -f Makefile ]
	./configure -q --prefix=/opt/demo && mk install-man DESTDIR="$PWD/pages"
	equal "$(find pages -type f)" pages/opt/demo/share/man/man1/made.1
	mk uninstall-man DESTDIR="$PWD/pages"
	equal "$(find pages -type f)" ''
	# A new configure alone is no reason to make the manual again.
	mk info
	touch -t 202101010000 doc/version.texi
	mk info MAKEINFO=false
}

@test "objects get the flags that Automake and libtool give them, under whatever name" {
	autoconf_file LT_INIT AM_PROG_AS 'AC_CONFIG_HEADERS([config.h])' 'AC_CONFIG_FILES([t/Makefile])' \
		'CCASFLAGS="$CCASFLAGS -Dplain=assembled"' \
		'AC_SUBST([CHOSEN], ["libpic_la-chosen.lo arch/start.lo"])'
	automake_file . <<-'EOF'
		SUBDIRS = . t
		noinst_HEADERS = config.h.in pic.h
		lib_LTLIBRARIES = libpic.la libsame.la
		noinst_LTLIBRARIES = libinner.la
		libpic_la_SOURCES = pic.c
		libpic_la_CPPFLAGS = -DNAME=own_flags
		libpic_la_LIBADD = $(CHOSEN) libinner.la
		libpic_la_DEPENDENCIES = $(CHOSEN) libinner.la
		EXTRA_libpic_la_SOURCES = chosen.c never.c arch/start.S
		waiting = libpic_la-pic.lo
		$(waiting): made.h
		made.h:
		> sleep 1; echo 'int made;' >$@
		libsame_la_SOURCES = same.c
		libsame_la_LINK = $(LINK) -version-info 4:0:0
		bin_PROGRAMS = by-name tool by-object
		by_object_SOURCES = by-name.c
		by_object_LDADD = same.lo
		by_name_LDADD = -L. -lsame
		by_name_DEPENDENCIES = libsame.la
		tool_SOURCES = tool.c part.c
		tool_CFLAGS = -DPART=5
	EOF
	automake_file t 'bin_PROGRAMS = borrower' 'borrower_LDADD = ../tool-part.$(OBJEXT) -L../.libs -lsame' \
		'TESTS = run.sh' 'AM_TESTS_ENVIRONMENT = export LIBTOOL="$(LIBTOOL)";'
	put pic.h '#ifdef PIC' '#define FORM(name) name##_shared' '#else' '#define FORM(name) name' '#endif'
	put pic.c '#include "pic.h"' '#include "made.h"' 'int FORM(outer);'
	put libinner.c '#include "pic.h"' 'int FORM(inner);'
	put chosen.c 'int NAME;' && put never.c '#error' && put part.c 'int part = PART;'
	put arch/start.S .data '.globl plain' 'plain: .long 0' '.section .note.GNU-stack,""'
	put same.c '/* No PIC here. */ int same(void) { return 3; }'
	program by-name.c 'same()' 'int same(void);'
	program tool.c part 'extern int part;'
	program t/borrower.c 'part + same()' 'extern int part; int same(void);'
	put t/run.sh '#!/bin/sh' '$LIBTOOL --mode=execute ./borrower && ../libtool execute ./borrower'
	chmod +x t/run.sh
	both_ways_agree
	contains "$(cat "$WORK/ours.txt")" 'borrower prints 8'
	equal "$(find . -name 'same.o' | wc -l)" 1
}

@test "the TAP driver judges as Automake's does" {
	need automake
	autoconf_file
	automake_file . 'LOG_DRIVER = $(top_srcdir)/tap-driver.sh'
	converted configure.ac
	verdicts() {
		# shellcheck disable=SC2086 # The options are words.
		sh "$1" --test-name t --log-file t.log --trs-file t.trs $options -- \
			sh -c "cat stream; echo 'not ok' >&2; exit $status" | grep -o -E '^([A-Z]+:|# t: .*)'
	}
	while IFS='|' read -r printed status options; do
		tr , '\n' <<<"$printed" | grep . >stream || :
		equal "$printed: $(verdicts ./tap-driver.sh)" \
			"$printed: $(use_gnu_utilities && verdicts "$(automake --print-libdir)/tap-driver.sh")"
	done <<-'EOF'
		1..3,ok,not ok 2 - b,ok 3x|0|
		ok 1,ok 2,1..2|0|
		1..2,ok 2,ok 1|0|
		1..2,ok 1,ok 1|0|
		1..1,ok 1,ok 2|0|
		1..3,ok 1|0|
		ok 1,1..2,ok 2|0|
		1..1,ok 1,1..1|0|
		1..0 # SKIP no network|0|
		1..0,ok|1|
		1..1 # comment,ok|0|
		|77|
		1..4,ok # skip,not ok # SKIP,ok # TODO: a,not ok #todo|0|
		1..4,ok # SKIPPED,not ok \# TODO,not ok \\# TODO,ok # TODO # SKIP|0|
		1..3,ok,not ok,not ok # SKIP|0|--expect-failure yes
		1..2,ok,  Bail out! why,ok|1|
		1..1,okay,  not ok,ok|3|--ignore-exit
		1..2,ok|0|--merge
		1..1,# hello,ok|0|--comments
		1..1,# hello,% there,ok|0|--comments --diagnostic-string %
	EOF
}

@test "a link command of the author's, a version in a file, and recipes that count on bash" {
	autoconf_file LT_INIT 'AC_SUBST([LINKER], [$CC])' "AC_SUBST([MORE], ['interface \\" "libx.c'])" \
		'AC_SUBST([STATIC], [-static])'
	automake_file . <<-'EOF'
		lib_LTLIBRARIES = libx.la
		libx_la_LDFLAGS = -version-info `grep -v '^\#' $(srcdir)/interface` -export-symbols "$(srcdir)/names"
		libx_la_SOURCES = libx.c libx.rc
		libx_la_CFLAGS = -shared
		bin_PROGRAMS = app partly
		partly_LDFLAGS = $(STATIC)
		man_MANS = x.3
		install-data-hook:
		> echo $(subdir) $(host_triplet) >$(DESTDIR)$(man3dir)/where
		app_LINK = $(LIBTOOL) --mode=link $(LINKER) -Wl,--defsym=number=7 -o $@
		data_DATA = shell $(MORE)
		shell:
		> $(top_srcdir)/missing --run echo $(SHELL) >$@
		-include $(top_srcdir)/git.mk
	EOF
	put interface '# current:revision:age' 3:1:2
	put libx.c 'int x, hidden;' && put names x && put x.3 .TH && put libx.rc
	program partly.c 'getauxval(AT_BASE) != 0' '#include <sys/auxv.h>'
	program app.c '(long)number != 0' 'extern char number[];'
	both_ways_agree
	contains "$(cat "$WORK/ours.txt")" libx.so.1.2.1
}

@test "a version that a command gave stays the same in the tarball" {
	put configure.ac 'AC_INIT([demo], m4_esyscmd_s([cat ../number]))' AM_INIT_AUTOMAKE 'AC_CONFIG_FILES(Makefile)' AC_OUTPUT
	put Makefile.am && put ../number 4.2
	imported configure.ac
	mk dist
	tar -x -f demo-4.2.tar.gz && cd demo-4.2
	./configure -q
	exported PACKAGE_VERSION=4.2
}

@test "the English catalogues with typographic quotes are made from the sources" {
	need xgettext
	autoconf_file 'AM_GNU_GETTEXT([external])' 'AC_CONFIG_FILES([po/Makefile.in])'
	automake_file . 'SUBDIRS = po'
	put po/LINGUAS 'en@quot en@boldquot' && put po/POTFILES.in app.c
	put app.c "_(\"don't open \`%s' or \\\"a\\\"\");"
	imported configure.ac
	mk
	# shellcheck disable=SC1111 # The curly quotes are the point.
	contains "$(msgunfmt po/en@quot.mo)" "don't open ‘%s’ or “a”"
	contains "$(msgunfmt po/en@boldquot.mo)" $'‘\e[1m%s\e[0m’'
}
