# Loaded by every Bats file. Each test starts in an empty folder of its own.

bats_require_minimum_version 1.5.0
ROOT=$(cd "${BASH_SOURCE[0]%/*}/../.." && pwd)
MAKE_PROGRAM=${MAKE_PROGRAM:-make}
load ../support/bsd

setup() {
	unset CC CXX CFLAGS CXXFLAGS CPPFLAGS LDFLAGS LIBS MAKEFLAGS MAKELEVEL MFLAGS
	WORK=$BATS_TEST_TMPDIR
	mkdir "$WORK/project" "$WORK/bin"
	cd "$WORK/project" || return
	PATH=$WORK/bin:$PATH
	need "$MAKE_PROGRAM"
	[ "$UTILITIES" != bsd ] || use_bsd_utilities
}

# A file whose tests leave a server running defines stop_servers.
teardown() {
	! declare -F stop_servers >/dev/null || stop_servers
	nothing_was_refused
}

mkconfigure() { node "$ROOT/dist/mkconfigure.cjs" "$@"; }
mkify() { node "$ROOT/dist/mkify.cjs" "$@" >"$WORK/mkify.out"; }
mk() { "$MAKE_PROGRAM" "$@"; }

fail() {
	printf '%s\n' "$@" >&2
	return 1
}

missing() {
	[ -z "$NO_SKIPS" ] || fail "this test needs $1"
	skip "needs $1"
}

# need PROGRAM|/FILE...
need() {
	local thing
	for thing; do
		[ -e "$thing" ] || command -v "$thing" >/dev/null || missing "$thing"
	done
}

# put PATH [LINE...]: writes the lines, or standard input.
put() {
	local path=$1
	shift
	mkdir -p "$(dirname "$path")"
	if [ $# -gt 0 ]; then printf '%s\n' "$@"; else cat; fi >"$path"
}

# tool NAME [LINE...]: a shell script on the PATH.
tool() {
	local path=$WORK/bin/$1
	shift
	put "$path.body" "$@"
	cat <(echo '#!/bin/sh') "$path.body" >"$path"
	chmod +x "$path"
}

# generate [LINE...]: configure, from the lines or standard input.
generate() {
	put configure.in "$@"
	mkconfigure configure.in -o configure
}

example() {
	cp -R "$ROOT/examples/$1/." .
	# shellcheck disable=SC2046
	mkify $(grep -rhoE 'build\.[a-z]+\.mk' --include=Makefile . | cut -d. -f2 | sort -u)
	mkconfigure <configure.in >configure
}

equal() { [ "$1" = "$2" ] || fail "expected: $2" "     got: $1"; }
contains() { [[ $1 == *"$2"* ]] || fail "expected to find: $2" "in: $1"; }
lacks() { [[ $1 != *"$2"* ]] || fail "did not expect: $2" "in: $1"; }
# prints_no TEXT COMMAND...: the command succeeds, and neither of its outputs has the text.
prints_no() {
	local said
	said=$("${@:2}" 2>&1) || fail "failed: ${*:2}" "$said" || return
	lacks "$said" "$1"
}
absent() {
	local path
	for path; do [ ! -e "$path" ] && [ ! -L "$path" ] || fail "$path exists" || return; done
}

# exported NAME=VALUE...: each is a line of Makefile.config.
exported() {
	local line
	for line; do
		grep -qxF -- "$line" Makefile.config ||
			fail "expected: $line" "     got: $(grep "^${line%%=*}=" Makefile.config)" || return
	done
}

# defined NAME VALUE
defined() { equal "$(cat "config/${1,,}.h")" "#ifndef $1"$'\n'"#define $1 $2"$'\n#endif'; }
undefined() { equal "$(cat "config/${1,,}.h")" "#undef $1"; }

# Every file and link below a folder, on one line.
files_in() { (cd "${1:-.}" && find . ! -type d | sed 's,^\./,,' | LC_ALL=C sort | paste -s -d ' ' -); }

# counting NAME PROGRAM: a wrapper that notes each call in $WORK/calls.
counting() { tool "$1" "echo \"\$*\" >>'$WORK/calls'" "exec $2 \"\$@\""; }

# library FOLDER NAME SOURCE: a static library.
library() {
	mkdir -p "$1"
	printf '%s\n' "$3" | "${4:-cc}" -fPIC -x c -c -o "$WORK/member.o" -
	ar rcs "$1/lib$2.a" "$WORK/member.o"
}

# bare_path PROGRAM...: prints a folder with those of the programs that are installed, and no others.
bare_path() {
	local program
	mkdir -p "$WORK/bare"
	for program; do
		! type -P "$program" >/dev/null || ln -sf "$(type -P "$program")" "$WORK/bare/$program"
	done
	echo "$WORK/bare"
}

# shellcheck disable=SC2034
POSIX_TOOLS='sh awk cat chmod cksum cmp cp cut dirname env find getconf grep kill ln ls mkdir mv od paste
	printf ps rm rmdir sed sleep sort test touch tr true uname xargs cc as ld ar ranlib'
