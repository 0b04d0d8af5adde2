# For the tests of mkify --import. Its notes are left in $WORK/notes.

load ../support/make

# converted FILE: configure, from a configure.in that --lint has nothing to say about.
converted() {
	mkify --import "$1" 2>"$WORK/notes" || fail "$(cat "$WORK/notes")" || return
	mkconfigure --lint configure.in
	mkconfigure configure.in -o configure
}

# imported FILE [ARGUMENT...]
imported() {
	converted "$1"
	./configure -q --prefix="$WORK/root" "${@:2}"
}

# imported_apart FILE [ARGUMENT...]: the same in a new build folder, which it enters.
imported_apart() {
	converted "$1"
	SOURCES=$PWD
	mkdir "$WORK/build"
	cd "$WORK/build" || return
	"$SOURCES/configure" -q --prefix="$WORK/root" "${@:2}"
}

# rejected FILE MESSAGE LINE...: the import fails with the message, and writes nothing.
rejected() {
	put "$1" "${@:3}"
	run -1 mkify --import "$1"
	# shellcheck disable=SC2154
	contains "$output" "$2"
	absent configure.in Makefile
}
