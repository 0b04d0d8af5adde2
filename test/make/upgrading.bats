# A tree that a release built, which then gets today's mk/ or today's configure alone.

load ../support/make

RELEASES='e12a03b 523490d'

setup_file() {
	for release in $RELEASES; do
		git -C "$ROOT" cat-file -e "$release" 2>/dev/null || missing 'the history of the repository'
		mkdir "$BATS_FILE_TMPDIR/$release" && cd "$BATS_FILE_TMPDIR/$release"
		git -C "$ROOT" archive "$release" | tar -x
		ln -s "$ROOT/node_modules" .
		npm run build >/dev/null
	done
}

# released_build RELEASE FOLDER
released_build() {
	local released=$BATS_FILE_TMPDIR/$1
	# The releases' mk/ needs more of awk than the BSDs' gives.
	use_gnu_utilities
	cd "$WORK" && rm -rf project build inst && mkdir project && cd project
	cp -R "$released/examples/greet/." .
	node "$released/dist/mkify.cjs" prog lib man >/dev/null
	node "$released/dist/mkconfigure.cjs" configure.in -o configure
	mkdir -p "$2" && cd "$2"
	sh "$WORK/project/configure" -q --prefix="$WORK/inst"
	mk test install
	installed=$(files_in "$WORK/inst")
	rm -r "$WORK/inst"
	later
}

still_works() {
	sed -i 's/Hello/Howdy/' "$WORK/project/lib/greet.c"
	mk install
	equal "$(files_in "$WORK/inst") $("$WORK/inst/bin/greet")" "$installed Howdy, world!"
	equal "$(builds)" ''
	mk distclean
	equal "$(find . -name '*.[oad]' -o -name '*.so*' -o -name .mk -o -name '*.test' -o -name '*.orig')" ''
}

@test "mk/ alone, which loses the files that it no longer needs" {
	for release in $RELEASES; do
		released_build "$release" .
		mkify
		contains "$(cat "$WORK/mkify.out")" ' and remove '
		equal "$(cd mk/mkc && echo *)" \
			'bsd.mk core.mk describe.mk gnu.mk package-version.cmake package.cmake rules.awk step.sh tools.sh'
		equal "$(git init -q && git check-attr linguist-generated configure mk/mkc/core.mk | grep -c ': set$')" 2
		still_works
	done
}

@test "mk/ alone, for a build apart from the sources" {
	for release in $RELEASES; do
		released_build "$release" "$WORK/build"
		(cd ../project && mkify)
		still_works
	done
}

@test "mk/ alone, where the next goal is to clean" {
	released_build 523490d .
	echo '# mine' >>mk/mkc/ada.sh
	mkify
	mk distclean
	equal "$(find . -name '*.[oad]' -o -name '*.so*' -o -name .mk -o -name '*.test')" ''
	equal "$(tail -n 1 mk/mkc/ada.sh)" '# mine'
}

@test "configure alone, through the old config.status" {
	for release in $RELEASES; do
		released_build "$release" .
		mkconfigure configure.in -o configure
		./config.status
		still_works
	done
}

@test "an import that a release wrote and built" {
	use_gnu_utilities
	put configure.ac 'AC_INIT([x], [1])' 'AM_INIT_AUTOMAKE([foreign])' AC_PROG_CC LT_INIT \
		'AC_CONFIG_FILES([Makefile])' AC_OUTPUT
	put Makefile.am lib_LTLIBRARIES=libx.la libx_la_SOURCES=x.c bin_PROGRAMS=app app_LDADD=libx.la \
		TESTS=app 'LOG_DRIVER=$(SHELL) $(top_srcdir)/test-driver'
	put x.c 'int x(void) { return 1; }' && program app.c 'x()' 'int x(void);'
	node "$BATS_FILE_TMPDIR/523490d/dist/mkify.cjs" --import configure.ac >/dev/null
	node "$BATS_FILE_TMPDIR/523490d/dist/mkconfigure.cjs" configure.in -o configure
	./configure -q && mk check
	mkify
	later && put x.c 'int x(void) { return 2; }'
	contains "$(mk check)" '1 passed'
	equal "$(./app)" 2
	mk distclean
	absent app app.log app.orig .libs libx.so x.o
}
