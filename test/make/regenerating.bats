# An edited configure.in takes effect, by its content.

load ../support/make

# A program in a subfolder, which prints the N of configure.in.
project() {
	makefile . subdir SUBDIR=src "$@"
	makefile src prog PROG=app SRCS=main.c
	program src/main.c N
	put more.in 'C_DEFINE(N=1)' && put probe.c 'int main(void) { return 0; }'
	put macros/mine.in 'CHECK_COMPILE(HAVE_MINE, ../probe.c)'
	prepare 'TEST_DIR(macros)' 'INCLUDE(more.in)' 'CHECK(mine)'
}

with_mkconfigure() { counting mkconfigure "'$(type -P node)' '$ROOT/dist/mkconfigure.cjs'"; }

# edit FILE LINE...: with a date that hides it.
edit() { put "$@" && touch -t 199001010000 "$1"; }

# bats test_tags=quick
@test "an edit with an old date is regenerated and configured, from any folder" {
	project && with_mkconfigure
	mkdir build && cd build && ../configure -q && mk
	edit ../more.in 'C_DEFINE(N=2)'
	snapshot=$(snapshot)
	contains "$(mk -n 2>&1)" 'more.in has changed; this dry run'
	unchanged "$snapshot"
	contains "$(cd src && mk -j2 2>&1)" 'more.in has changed, so mkconfigure is run'
	equal "$(src/app) $(builds)" '2 '
	cd .. && mkconfigure configure.in --check
}

@test "each kind of source counts, and MKCONFIGURE_FLAGS are passed" {
	project MKCONFIGURE_FLAGS=--verbose && with_mkconfigure
	./configure -q
	for file in configure.in macros/mine.in probe.c; do
		echo >>"$file"
		contains "$(mk 2>&1)" "make: $file has changed, so mkconfigure"
	done
	cp "$ROOT/macros/cc.in" macros/
	contains "$(mk 2>&1)" 'make: macros/cc.in has changed'
	equal "$(uniq -c "$WORK/calls" | xargs)" '4 --verbose configure.in -o configure'
}

@test "dates, line ends, encodings and a source that is left out are no edits" {
	project && with_mkconfigure
	./configure -q && mk
	sed -i 's/$/\r/' configure.in
	printf '\357\273\277C_DEFINE(N=1)' >more.in
	iconv -t UTF-16 probe.c >wide && mv wide probe.c
	touch -t 203701010000 configure.in
	rm -r macros
	equal "$(builds)" ''
	absent "$WORK/calls"
}

@test "without mkconfigure, make warns once for each edit and goes on" {
	project MKCONFIGURE=no-mkconfigure
	./configure -q && edit more.in 'C_DEFINE(N=2)'
	equal "$(mk -j2 2>&1 | grep -c 'warning: more.in has changed, but no-mkconfigure is not on the PATH')" 1
	equal "$(src/app) $(builds)" '1 '
	edit more.in 'C_DEFINE(N=3)'
	contains "$(mk 2>&1)" warning
	with_mkconfigure && mk MKCONFIGURE=mkconfigure
	equal "$(src/app)" 3
}

@test "a configure that was edited, written by hand or made from other text is left alone" {
	project && with_mkconfigure
	./configure -q
	echo '# A patch.' >>configure && cp configure before
	edit more.in 'C_DEFINE(N=2)'
	contains "$(mk 2>&1)" 'but so has configure itself'
	cmp configure before

	{ cat configure.in && echo 'C_DEFINE(M=1)'; } | mkconfigure >configure
	prints_no mkconfigure mk
	put configure '#!/bin/sh' 'exit 0'
	prints_no mkconfigure mk
	absent "$WORK/calls"
}

@test "a mistake in configure.in stops each build, but no clean" {
	project && with_mkconfigure
	./configure -q && cp configure before
	edit more.in 'C_DEFIN(N=2)'
	refused 'unknown directive C_DEFIN'
	refused 'mkconfigure failed'
	mk clean
	cmp configure before
}
