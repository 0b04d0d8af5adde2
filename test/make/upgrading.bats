# A tree that the last release built, which then gets today's mk/ or today's configure alone.

load ../support/make

RELEASE=e12a03b

setup_file() {
	git -C "$ROOT" cat-file -e "$RELEASE" 2>/dev/null || skip 'needs the history of the repository'
	cd "$BATS_FILE_TMPDIR"
	git -C "$ROOT" archive "$RELEASE" | tar -x
	ln -s "$ROOT/node_modules" .
	npm run build >/dev/null
}

# released_build FOLDER
released_build() {
	cp -R "$BATS_FILE_TMPDIR/examples/greet/." .
	node "$BATS_FILE_TMPDIR/dist/mkify.cjs" prog lib man >/dev/null
	node "$BATS_FILE_TMPDIR/dist/mkconfigure.cjs" configure.in -o configure
	mkdir -p "$1" && cd "$1"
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
	equal "$(find . -name '*.[oad]' -o -name '*.so*' -o -name .mk -o -name '*.test')" ''
}

@test "mk/ alone, which loses the files that it no longer needs" {
	released_build .
	mkify
	contains "$(cat "$WORK/mkify.out")" ' and remove '
	absent mk/mkc/gnu-objects.mk
	equal "$(find mk -name '*.orig' -o -name stamps.sh)" ''
	still_works
}

@test "mk/ alone, for a build apart from the sources" {
	released_build "$WORK/build"
	(cd ../project && mkify)
	still_works
}

@test "configure alone, through the old config.status" {
	released_build .
	mkconfigure configure.in -o configure
	./config.status
	still_works
}
