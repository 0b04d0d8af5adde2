# A release from its tag, and the proof that it is that tag.

load ../support/releasing

version() { sed -n 's/^VERSION=//p' Makefile.config; }

tally() {
	makefile . prog PROG=tally SRCS=main.c
	put main.c '#include <config/version.h>' '#include <stdio.h>' 'int main(void) { return puts(VERSION) < 0; }'
	generate 'PACKAGE(tally)' 'VERSION_FROM_GIT(0.0)' 'REQUIRE(cc)'
	mkify prog
	printf '%s\n' /configure /mk/ >>.gitignore
	commit
}

# block NUMBER: those commands of the manual's page.
block() { awk -v wanted="$1" '/^```/ { on = $0 == "```sh" && ++n == wanted; next } on' "$ROOT/docs/releasing.md"; }

@test "the manual's release is its tag plus what can be regenerated, and a changed one is found out" {
	local name
	for name in mkconfigure mkify; do tool "$name" "exec node '$ROOT/dist/$name.cjs' \"\$@\""; done
	tally && put notes.txt ''
	sh -ec "$(block 1 | sed "s/^make/$MAKE_PROGRAM/")"
	git clone -q . ../clone && mv tally-3.4.tar.gz ../clone && cd ../clone
	use_gnu_utilities
	sh -ec "$(block 2)"
	for name in configure mk/mkc/tools.sh main.c mk/extra; do
		rm -rf check
		run ! sh -ec "$(block 2 | sed "/^cd check/a echo : >>$name")"
		contains "$output" "${name##*/}"
	done
}

@test "the version follows commits and tags, while configure stays the same" {
	tally
	./configure -q
	equal "$(version) $(./configure --version)" '0.0 tally 0.0'
	later && git tag v3.4 && git tag nightly
	mk
	equal "$(./tally)" 3.4
	later && commit
	mk dist
	[ -f "tally-3.4-1-g$(git rev-parse --short=7 HEAD).tar.gz" ]
	mkconfigure --check
	git tag 'v4/$(x)' && touch -t 200001010000 .git/refs/tags
	refused 'the version is now that of tally 4---x-, not 3.4-1-g' dist
}

@test "a tarball keeps its version, in another repository and through another make dist" {
	tally && git tag -a -m release v3.4
	mkdir build && cd build && ../configure -q && mk dist
	tar -x -f tally-3.4.tar.gz && cd tally-3.4
	./configure -q && mk dist
	cmp tally-3.4.tar.gz ../tally-3.4.tar.gz
	commit && git tag v9
	./configure -q
	equal "$(version)" 3.4
}

@test "the fallback serves below another repository's top, and where git is missing" {
	tally && git tag v3.4
	mkdir inner && cp configure inner
	equal "$(GIT_DIR=$PWD/.git inner/configure --version)" 'tally 0.0'
	# shellcheck disable=SC2086
	PATH=$(bare_path $POSIX_TOOLS) run -0 ./configure -q
	equal "$output" "configure: warning: git cannot read $PWD/.git, so the version is taken to be 0.0"
	put configure.in 'VERSION_FROM_GIT("a b")'
	run -1 mkconfigure configure.in
	contains "$output" 'configure.in:1:18: error: the fallback is a version'
}
