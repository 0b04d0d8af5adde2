# For the tests of the make modules, which run once under each make.

load ../support/helpers

# makefile FOLDER MODULES LINE...
makefile() {
	local folder=$1 modules=$2 top=. module
	shift 2
	[ "$folder" = . ] || top=$(sed -E 's,[^/]+,..,g' <<<"$folder")
	{
		printf '%s\n' "TOP=$top" 'include ${TOP}/Makefile.config' "$@"
		for module in $modules; do echo "include \${TOP}/mk/build.$module.mk"; done
	} | put "$folder/Makefile"
}

# prepare [LINE...]: mk/ and configure. The usual ones are made once for each file of tests.
prepare() {
	local cache=$BATS_FILE_TMPDIR/prepared
	[ -d "$cache" ] || (
		mkdir "$cache" && cd "$cache" && touch Makefile &&
			generate 'PACKAGE(demo)' 'VERSION(1.0)' 'REQUIRE(cc)' && mkify prog lib subdir man po doc perl automake
	)
	cp -R "$cache/mk" "$cache/configure" "$cache/configure.in" .
	[ $# -eq 0 ] || generate 'PACKAGE(demo)' 'VERSION(1.0)' 'REQUIRE(cc)' "$@"
}

configured() { prepare && ./configure -q "$@"; }

# program FILE EXPRESSION [DECLARATION...]: a C program that prints a number.
program() { put "$1" '#include <stdio.h>' "${@:3}" "int main(void) { return printf(\"%d\\n\", $2) < 0; }"; }

# What a make builds, in sorted order.
builds() {
	local said
	said=$(mk "$@" 2>&1) || { echo "make failed: $said" && return; }
	awk '/^  (CC|CXX|AS|FC|ADA|AR|LD|GEN) / { print $2; next } NF && !/^==> |Nothing to be done|is up to date/ { print "unexpected:" $0 }' <<<"$said" |
		LC_ALL=C sort | paste -s -d ' ' -
}

is_gnu() { mk --version 2>/dev/null | grep -q GNU; }

# Lets a file that is changed next look newer: BSD make counts whole seconds.
later() { if is_gnu; then sleep 0.02; else sleep 1; fi; }

# unchanged SNAPSHOT
unchanged() { diff <(echo "$1") <(snapshot); }

# staged ARGUMENT...: the files that make install puts below the prefix.
staged() {
	rm -rf "$WORK/stage"
	mk install DESTDIR="$WORK/stage" "$@" >/dev/null
	files_in "$WORK/stage/usr/local"
}

# Every file and folder, with its date and size.
snapshot() { find . -printf '%p %T@ %s\n' | LC_ALL=C sort; }

# refused MESSAGE ARGUMENT...: make fails, and says this once.
refused() {
	run ! mk "${@:2}"
	equal "$(grep -c -F -- "$1" <<<"$output"): $1" "1: $1" || fail "$output"
}

# meeting NAME COMMAND: a tool that runs the command only once a second one has started beside it.
meeting() {
	tool "$1" "touch '$WORK'/met.\$\$" 'for try in $(seq 200); do' \
		"[ \$(ls '$WORK'/met.* | wc -l) -ge 2 ] && exec $2 \"\$@\"" 'sleep 0.1; done; exit 1'
}

# Library b uses library a, and the program uses b alone.
chain() {
	makefile . subdir 'SUBDIR=a b app'
	makefile a lib LIB=a SRCS=a.c LIB_SHARED=Yes LIB_INSTALL=Yes
	makefile b lib LIB=b SRCS=b.c LIB_SHARED=Yes LIB_INSTALL=Yes 'LIBS+=-L../a -la'
	makefile app prog PROG=app SRCS=main.c 'LIBS+=-L../b -lb'
	put a/a.c 'int a(void) { return 1; }'
	put b/b.c 'int a(void); int b(void) { return a() + 1; }'
	program app/main.c 'b()' 'int b(void);'
}
