# The snippets of docs/how-do-i.md, each with the few sources that it names.

load ../support/make

# section HEADING: the text below it.
section() { awk -v heading="## $1" '/^## / { on = $0 == heading } on' "$ROOT/docs/how-do-i.md"; }

# The lines of each snippet of the section go in $WORK/snippets/PATH, and its commands in $WORK/commands.
split_snippets() {
	awk -v folder="$WORK/snippets/" -v commands="$WORK/commands" '
		/^```/ { file = $0 == "```console" ? commands : ""; is_first = $0 != "```" && !file; next }
		is_first { file = folder $2; is_first = 0; system("mkdir -p \"$(dirname " file ")\""); next }
		file { print >file }'
}

module_for() {
	if grep -q '^PROG=' "$1"; then echo prog
	elif grep -q '^LIB=' "$1"; then echo lib
	elif grep -q '^POS=' "$1"; then echo po
	else echo subdir
	fi
}

# follow HEADING: sets up the section's project, builds it, and runs its commands.
follow() {
	local snippet own
	: >"$WORK/commands"
	section "$1" | split_snippets
	while read -r snippet; do
		makefile "$(dirname "${snippet#./}")" "$(module_for "$WORK/snippets/$snippet")" "$(cat "$WORK/snippets/$snippet")"
	done < <(cd "$WORK/snippets" && find . -name Makefile)
	own=$(cat "$WORK/snippets/configure.in" 2>/dev/null || :)
	if [[ $own == VERSION* ]]; then generate 'PACKAGE(demo)' "$own" 'REQUIRE(cc)'
	else generate 'PACKAGE(demo)' 'VERSION(1.2.3)' 'REQUIRE(cc)' "$own"
	fi
	mkify prog lib po
	[ ! -d .git ] || { git add . && git commit -q -m sources; }
	./configure -q
	mk
	[ "$MAKE_PROGRAM" = make ] || tool make "exec $MAKE_PROGRAM \"\$@\""
	sh -e "$WORK/commands"
}

demo_library() {
	put "$1/demo.h" 'int demo(void);'
	put "$1/demo.c" '#include "demo.h"' 'int demo(void) { return 7; }'
}

@test "every section of the page is tested here" {
	local heading
	while read -r heading; do
		grep -q "follow '${heading#\#\# }'" "$BATS_TEST_FILENAME" || fail "$heading"
	done < <(grep '^## ' "$ROOT/docs/how-do-i.md")
}

@test "a library" {
	demo_library .
	follow 'Build a library'
	files=$(staged)
	for file in include/demo.h lib/libdemo.a lib/libdemo.so.1.2.3 lib/pkgconfig/demo.pc lib/cmake/demo/; do
		contains "$files" "$file"
	done
}

@test "folders" {
	demo_library lib
	program app/main.c 'demo()' '#include <demo.h>'
	follow 'Split a project into folders'
	equal "$(app/app)" 7
}

@test "a dependency" {
	need pkg-config /usr/include/zlib.h
	program main.c '*zlibVersion() == *ZLIB_VERSION' '#include <config/have_zlib.h>' '#ifdef HAVE_ZLIB' \
		'#include <zlib.h>' '#endif'
	follow 'Use a dependency'
	equal "$(./app)" 1
}

@test "a vendored copy" {
	demo_library vendor/tiny
	(cd vendor/tiny && makefile . lib LIB=tiny SRCS=demo.c LIB_INCDIRS=. LIB_INSTALL=Yes LIB_SHARED=Yes && prepare)
	program main.c 'demo()' '#include <demo.h>'
	follow 'Use a vendored copy'
	equal "$(./app) $(staged)" '7 bin/app'
}

@test "SIMD flags" {
	local has=$'#ifdef __AVX2__\n#define HAS 1\n#else\n#define HAS 0\n#endif' accepted=0
	put fast.c "$has" 'int fast = HAS;'
	program main.c 'fast * 10 + HAS' "$has" 'extern int fast;'
	follow 'Give one file SIMD flags'
	! cc -mavx2 -c fast.c -o /dev/null || accepted=10
	equal "$(./app)" $accepted
}

@test "a generated source" {
	put mktable.c '#include <stdio.h>' 'int main(void) { return puts("int table = 5;") < 0; }'
	program main.c table 'extern int table;'
	follow 'Generate a source'
	equal "$(./app)" 5
}

@test "tests" {
	demo_library .
	for name in parse write; do put test_$name.c '#include "demo.h"' 'int main(void) { return demo() != 7; }'; done
	put smoke.sh 'exit 0'
	follow 'Run tests'
	contains "$(cat results.xml)" test_parse
	lacks "$(cat results.xml)" test_write
}

@test "translations" {
	need msgfmt xgettext
	put main.c '#include <libintl.h>' 'int main(void) { return !gettext("Good morning"); }'
	put po/fr.po 'msgid ""' 'msgstr "Content-Type: text/plain; charset=UTF-8\n"'
	follow 'Translate messages'
	contains "$(cat po/fr.po)" 'Good morning'
	equal "$(staged)" 'bin/app share/locale/fr/LC_MESSAGES/demo.mo'
}

@test "a release" {
	need git xz
	export GIT_AUTHOR_NAME=test GIT_AUTHOR_EMAIL=test@example.org GIT_COMMITTER_NAME=test \
		GIT_COMMITTER_EMAIL=test@example.org
	git init -q
	program main.c 1
	follow 'Make a release'
	contains "$(tar tzf demo-3.4.tar.gz)" demo-3.4/configure
	[ -s demo-3.4.tar.xz ]
}
