# mkify compat: the fallbacks themselves, and how they are vendored.

load ../support/helpers

ALL=(strlcpy strlcat strndup strsep memmem asprintf getline reallocarray strtonum explicit_bzero err)
STRICT=(-std=c99 -pedantic -Wall -Wextra -Wmissing-prototypes -Wconversion -Wshadow -Werror -O2)
SANITIZE=(-g -O1 '-fsanitize=address,undefined' -fno-sanitize-recover=all -fno-builtin)

# The flags that give every fallback another name, so that a sanitizer's own version is not called.
renamed() {
	local name
	for name in "${ALL[@]}" vasprintf getdelim errx verr verrx warn warnx vwarn vwarnx; do echo "-D$name=our_$name"; done
}

# transcript PROGRAM: all that use.c says, and its status, by each way out.
transcript() {
	local how
	for how in '' e v w; do echo abc,x4210 | "$1" ${how:+"$how"} 2>&1 || echo "status $?"; done
}

stop_servers() { [ -z "$WINEPREFIX" ] || wineserver -k || true; }

# built_with ARGUMENT...: use.c, with what configure finds missing.
built_with() {
	put Makefile 'TOP=.' 'include ${TOP}/Makefile.config' PROG=use 'SRCS=use.c ${COMPAT_SRCS}' \
		"CFLAGS+=${STRICT[*]}" 'include ${TOP}/mk/build.prog.mk'
	cp "$ROOT/test/data/compat/use.c" .
	mkify prog compat "${ALL[@]}"
	generate "REPLACE_FUNC($(IFS=, && echo "${ALL[*]}"))"
	./configure -q "$@"
	mk
}

SAID='use: abc-l 421 0
use: file 1: No such file or directory
use: No such file or directory
use: 
use: plain
use: with cause: No such file or directory
use: last words: No such file or directory'

@test "each fallback does what the real function does, under sanitizers" {
	need /usr/include/bsd/string.h
	mkify compat "${ALL[@]}"
	mapfile -t names < <(renamed)
	cc "${SANITIZE[@]}" "${names[@]}" -c compat/*.c
	cc "${SANITIZE[@]}" -w "$ROOT/test/data/compat/compare.c" ./*.o -lbsd -o compare
	ASAN_OPTIONS=allocator_may_return_null=1:intercept_memmem=0 ./compare

	mkdir ours theirs
	cc "${SANITIZE[@]}" "${names[@]}" -I. "$ROOT/test/data/compat/use.c" ./*.o -o ours/use
	cc -I. "$ROOT/test/data/compat/use.c" -lbsd -o theirs/use
	equal "$(transcript ours/use)" "$(transcript theirs/use)"
	contains "$(transcript ours/use)" "$SAID"$'\nstatus 3'
}

@test "they compile without a warning, and the header serves C++ and fortified builds" {
	need clang c++ clang++ tcc
	mkify compat "${ALL[@]}"
	local compiler
	for compiler in cc clang; do
		$compiler "${STRICT[@]}" -c compat/*.c
		$compiler "${STRICT[@]}" -D_GNU_SOURCE -D_FORTIFY_SOURCE=2 -I. -c "$ROOT/test/data/compat/use.c"
	done
	put late.cc '#include "compat/compat.h"' '#include <err.h>' '#include <string>' \
		'int main() { char a[2]; return strlcpy(a, "xyz", sizeof a) != 3; }'
	for compiler in c++ clang++; do
		$compiler -Wall -Wextra -pedantic -Werror late.cc strlcpy.o && ./a.out
	done
	tcc -c compat/*.c
}

@test "musl gets the one that it lacks" {
	need musl-gcc
	built_with CC=musl-gcc
	exported "COMPAT_SRCS=$PWD/compat/strtonum.c"
	run -3 ./use <<<abc,x4210
	equal "$output" "$SAID"
}

@test "Windows gets nearly all, under Wine" {
	need x86_64-w64-mingw32-gcc wine
	export WINEPREFIX=$WORK/wine WINEDEBUG=-all
	wineboot >/dev/null 2>&1 3>&-
	built_with --host=x86_64-w64-mingw32
	exported HAVE_ERR=no HAVE_GETLINE=no HAVE_MEMMEM=no HAVE_STRSEP=no HAVE_STRLCPY=no
	run -3 wine ./use.exe <<<abc,x4210 3>&-
	equal "${output//$'\r'/}" "$SAID"

	./configure -q --host=x86_64-w64-mingw32 HAVE_ASPRINTF=no CPPFLAGS=-D_GNU_SOURCE
	mk
	run -3 wine ./use.exe <<<abc,x4210 3>&-
	equal "${output//$'\r'/}" "$SAID"
}

# bats test_tags=quick
@test "it vendors what is named, and the header declares only that" {
	mkify compat strlcpy warnx
	equal "$(files_in)" 'compat/compat.h compat/err.c compat/strlcpy.c'
	contains "$(cat "$WORK/mkify.out")" 'REPLACE_FUNC(strlcpy, err, dir=compat)'
	prints_no getline cat compat/compat.h
	mkify compat getline
	equal "$(sed '$d' "$WORK/mkify.out")" $'create compat/getline.c\nupdate compat/compat.h'
	equal "$(grep -c '(getline)\|(strlcpy)' compat/compat.h)" 2
	mkify compat
	equal "$(cat "$WORK/mkify.out")" 'compat/ is up to date'
}

@test "an upgrade keeps an edited copy, and leaves the author's own sources alone" {
	mkify subdir compat strlcpy strsep
	cp -R compat "$WORK/fresh"
	echo '/* edited */' >>compat/strlcpy.c
	put compat/strsep.c "/* Written by mkify (format 1, $(echo old | sha256sum | cut -c1-16)). */" old
	put compat/memmem.c mine
	mkify
	contains "$(cat "$WORK/mkify.out")" $'update compat/strlcpy.c (yours is kept as compat/strlcpy.c.orig)\nupdate compat/strsep.c\n'
	cmp compat/strlcpy.c "$WORK/fresh/strlcpy.c"
	cmp compat/strsep.c "$WORK/fresh/strsep.c"
	equal "$(tail -qn1 compat/*.orig compat/memmem.c)" $'/* edited */\nmine'
	mkify compat memmem
	equal "$(cat compat/memmem.c.orig)" mine
}

@test "-n and a wrong name write nothing" {
	mkify -n compat strsep
	equal "$(cat "$WORK/mkify.out")" $'would create compat/strsep.c\nwould create compat/compat.h'
	run -1 mkify prog compat strsep strlcyp
	equal "$output" 'mkify: error: there is no fallback for strlcyp; did you mean strlcpy?'
	run -1 mkify compat
	contains "$output" 'there are no fallbacks in compat/ to upgrade; name some of asprintf, err,'
	equal "$(ls -A)" ''
}
