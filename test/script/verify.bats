# mkify --verify. Each test spoils an import in some way, and the comparison must name it.

load ../support/automake
load ../support/git

imported() {
	need autoreconf automake libtoolize git objdump
	autoconf_file LT_INIT 'AC_CONFIG_HEADERS([config.h])' 'AC_DEFINE([SIZE], [4], [The size])' \
		'AC_ARG_ENABLE([loud], [  --enable-loud], [AC_DEFINE([LOUD], [1], [Loud])])' 'AC_CONFIG_FILES([x.pc])'
	automake_file . 'lib_LTLIBRARIES = libx.la' 'libx_la_SOURCES = x.c' 'bin_PROGRAMS = app' 'app_LDADD = libx.la' \
		'app_CFLAGS = -fwrapv' 'data_DATA = x.pc notes' 'nodist_include_HEADERS = config.h' 'EXTRA_DIST = notes' 'TESTS = app'
	put x.c '#include "config.h"' '#include <assert.h>' 'int x(int n) { assert(n); return SIZE; }' \
		'#ifdef LOUD' 'int loud;' '#endif'
	put app.c 'int x(int);' 'int main(void) { return x(1) != 4; }'
	put x.pc.in 'Version: @VERSION@'
	put notes text
	git init -q . && git add .
	mkify --import configure.ac
	export TMPDIR=$WORK/tmp
	mkdir "$TMPDIR"
}

# The Autotools need GNU's utilities.
verify() (
	use_gnu_utilities
	node "$ROOT/dist/mkify.cjs" --verify "$@"
)

@test "a true import verifies, in a tree that is built, and nothing there changes" {
	imported
	contains "$(tail -n 1 "$WORK/mkify.out")" 'mkify --verify'
	mkconfigure configure.in -o configure && ./configure -q && mk
	before=$(snapshot)
	run -0 verify --with-tests -- --enable-loud
	contains "$output" "runs the project's own code"
	contains "$output" 'The two builds are the same (sources: 2; installed files: 8; tests: 1; the tarball builds)'
	contains "$output" $'You can now delete:\n  Makefile.am\n  configure.ac'
	unchanged "$before"
	equal "$(ls "$TMPDIR")" ''
}

@test "each kind of difference is named, with its file and its likely cause" {
	imported
	sed -i 's/SIZE, 4/SIZE, 5/; /CONFIG_DEFINE(LOUD/s/LOUD/QUIET/; s/^VERSION.*/VERSION(1.1)/' configure.in
	sed -i 's/-fwrapv/-O0/; s/ notes$//' Makefile
	run -1 verify --with-tests -- --enable-loud
	contains "$output" $'x.c: the preprocessed text differs\n  Likely cause: LOUD (1 with the Autotools, none with ours), SIZE (4 with the Autotools, 5 with ours)'
	contains "$output" $'app.c: the flags differ\n  Likely cause: only the Autotools have -fwrapv'
	contains "$output" $'libx.so.0.0.0: not the same exported symbols\n  Likely cause: only the Autotools have loud'
	contains "$output" '/usr/local/share/notes: only the Autotools install it'
	contains "$output" $'x.pc: the text differs\n  Likely cause: "Version: 1.0" with the Autotools, "Version: 1.1" with ours'
	contains "$output" $'config.h: not the same definitions\n  Likely cause: only the Autotools have '
	contains "$output" 'app: PASS with the Autotools, FAIL with ours'
	contains "$output" 'the version: 1.0 with the Autotools, 1.1 with ours'
}

@test "a build of ours that fails is a difference, and one of theirs is an error" {
	autoconf_file
	automake_file . 'noinst_PROGRAMS = app'
	put app.c 'int main(void) { return 0; }'
	need autoreconf automake
	export TMPDIR=$WORK
	run -1 verify
	contains "$output" 'run mkify --import configure.ac'
	mkify --import configure.ac
	run -1 env PATH="$(bare_path node sh git)" node "$ROOT/dist/mkify.cjs" --verify
	contains "$output" 'needs Autoconf'
	echo 'MSG_ERROR("not today")' >>configure.in
	run -1 verify
	contains "$output" $'configure: it fails with ours\n  Likely cause: configure: error: not today'
	echo 'm4_fatal([broken])' >>configure.ac
	run -1 verify
	contains "$output" "the project's own autoreconf failed"
}

@test "a release imports and verifies, and loses no file" {
	need autoreconf automake objdump
	autoconf_file 'AC_CONFIG_HEADERS([config.h])'
	automake_file . 'bin_PROGRAMS = app' 'data_DATA = users.m4'
	put users.m4 'AC_DEFUN([FOR_USERS])'
	put app.c '#include "config.h"' 'int main(void) { return sizeof VERSION != 4; }'
	(use_gnu_utilities && autoreconf -i 2>/dev/null)
	rm -r autom4te.cache
	cksum ./* >"$WORK/before"
	mkify --import configure.ac
	equal "$(cksum ./* 2>/dev/null | grep -c -F -x -f "$WORK/before")" "$(grep -c . "$WORK/before")"
	TMPDIR=$WORK run -0 verify
	equal "$(xargs <<<"${output##*delete:}")" \
		'Makefile.am Makefile.in aclocal.m4 compile config.h.in configure.ac depcomp install-sh missing'
}

@test "a project's own bootstrap, its time stamps and its helper programs are no difference" {
	need autoreconf automake objdump
	autoconf_file 'AC_REQUIRE_AUX_FILE([stamp])' 'AC_DEFINE_UNQUOTED([WHEN], ["`date +%s%N`"], [When])'
	put autogen.sh 'touch stamp && autoreconf -i'
	automake_file . 'bin_PROGRAMS = app' 'BUILT_SOURCES = helper' 'helper: helper.c' '> cc -o $@ $(srcdir)/helper.c' \
		'install-data-local:' '> mkdir -p $(DESTDIR)$(localstatedir)/spool' 'dist-hook:' '> false' \
		'app_LDFLAGS = -Wl,-z,now'
	put helper.c 'int main(void) { return 0; }'
	put app.c 'const char *when = WHEN __TIME__;' 'int main(void) { return 0; }'
	mkify --import configure.ac
	TMPDIR=$WORK run -0 verify
	contains "$output" 'Autotools: autogen.sh'
	contains "$output" '(sources: 2; installed files: 2; no tarball, as "make dist" fails with the Autotools too)'

	sed -i 's/-Wl,-z,now//; s/mkdir -p/: /' Makefile
	TMPDIR=$WORK run -1 verify
	contains "$output" 'app: not the same options of the linker'
	contains "$output" '/usr/local/var/spool/: only the Autotools install it'
}

@test "a submodule verifies, and no repository is written to, not even from a linked work tree" {
	need autoreconf automake git objdump
	mkdir "$WORK/inner" "$WORK/tmp"
	export TMPDIR=$WORK/tmp
	(cd "$WORK/inner" && autoconf_file && automake_file . 'bin_PROGRAMS = in' && program in.c 1 && commit)
	autoconf_file 'AC_CONFIG_SUBDIRS([inner])'
	automake_file . 'SUBDIRS = inner' 'bin_PROGRAMS = app'
	program app.c 2
	git init -q . && git -c protocol.file.allow=always submodule -q add "$WORK/inner" inner && commit
	git worktree add -q "$WORK/linked" && git -C "$WORK/linked" -c protocol.file.allow=always submodule -q update --init
	repositories() { find "$top/.git" -type f -exec cksum {} + | sort; }
	top=$PWD
	for tree in "$top" "$WORK/linked"; do
		cd "$tree"
		mkify --import configure.ac
		before=$(repositories)
		run -0 verify
		contains "$output" 'The two builds are the same (sources: 2; installed files: 2; the tarball builds)'
		equal "$(repositories)" "$before"
	done
}

@test "a link in the place of a submodule does not lead git out of the copy" {
	imported
	mkdir "$WORK/inner" && (cd "$WORK/inner" && put tracked '' && commit && put untracked '')
	git -c protocol.file.allow=always submodule -q add "$WORK/inner" inner
	rm -rf inner && ln -s "$WORK/inner" inner
	run -0 verify
	equal "$(git -C "$WORK/inner" status --short)" '?? untracked'
}
