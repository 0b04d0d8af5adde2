load ../support/helpers

@test "a mistake goes to standard error, with nothing on standard output" {
	put configure.in 'echo ok' '  CHEKC(cc)'
	run -1 --separate-stderr mkconfigure <configure.in
	equal "$output" ''
	equal "$stderr" $'configure.in:2:3: error: unknown directive CHEKC; did you mean CHECK?\n  CHEKC(cc)\n  ^'
}

# bats test_tags=quick
@test "-o writes a runnable script, and keeps the old one after a mistake" {
	generate 'echo ok'
	equal "$(./configure -q)" ok
	put configure.in 'CHECK('
	run -1 mkconfigure configure.in -o configure
	equal "$(./configure -q)" ok
	put configure.in 'echo new'
	run -1 mkconfigure configure.in -o configure.in
	equal "$(cat configure.in)" 'echo new'
}

@test "the same input gives the same bytes, however it is named" {
	generate 'CHECK(zlib)'
	mkconfigure --verbose <configure.in | cmp - configure
	(cd / && TZ=Asia/Tokyo mkconfigure "$WORK/project/configure.in") | cmp - configure
}

@test "on a terminal it reads configure.in and writes configure" {
	need script
	put configure.in 'echo ok'
	script -qec "node $ROOT/dist/mkconfigure.cjs" /dev/null
	equal "$(./configure -q)" ok
}

@test "--check fails if configure is out of date" {
	generate 'echo one'
	mkconfigure --check </dev/null
	put configure.in 'echo two'
	run -1 mkconfigure --check <configure.in
	contains "$output" 'configure is out of date'
}

@test "a missing input or an unwritable output gives one line" {
	run -1 mkconfigure nowhere.in
	equal "$output" 'mkconfigure: error: there is no nowhere.in'
	put configure.in ':'
	run -1 mkconfigure configure.in -o configure.in/x
	equal "$output" 'mkconfigure: error: cannot write configure.in/x: not a directory'
	run -1 bash -c "node '$ROOT/dist/mkconfigure.cjs' configure.in >/dev/full"
	equal "$output" 'mkconfigure: error: cannot write standard output: no space left on device'
}

# bats test_tags=quick
@test "mkify never overwrites the author's files" {
	put Makefile mine
	put configure.in mine
	put mk/build.prog.mk mine
	put mk/build.prog.mk.orig older
	put mk/notes.txt mine
	mkify prog
	equal "$(cat Makefile configure.in mk/build.prog.mk.orig mk/build.prog.mk.2.orig mk/notes.txt)" $'mine\nmine\nolder\nmine\nmine'
	absent main.c
	echo '# edited' >>mk/build.common.mk
	mkify
	equal "$(cat "$WORK/mkify.out")" 'update mk/build.common.mk (yours is kept as mk/build.common.mk.orig)'
	mkify
	equal "$(cat "$WORK/mkify.out")" 'mk/ is up to date'
}

@test "mkify replaces an untouched file of another release without a copy" {
	mkify subdir
	sum=$(echo 'old text' | sha256sum | cut -c1-16)
	put mk/build.subdir.mk "# Written by mkify (format 1, $sum). Anything." 'old text'
	mkify
	equal "$(cat "$WORK/mkify.out")" 'update mk/build.subdir.mk'
	absent mk/build.subdir.mk.orig mk/build.prog.mk
}

@test "mkify names mk/ once, and apart from that each file of the author's that it keeps" {
	mkify subdir
	rm mk/mkc/step.sh mk/mkc/gnu.mk
	echo '# edited' >>mk/build.common.mk
	cp mk/build.subdir.mk mk/mkc/core.mk
	cp mk/build.subdir.mk mk/mkc/old.mk
	mkify
	equal "$(sort "$WORK/mkify.out")" 'create 2 files, update 1 and remove 1 in mk/
update mk/build.common.mk (yours is kept as mk/build.common.mk.orig)'
}

@test "mkify -n and a wrong module write nothing" {
	mkify -n prog
	[[ $(grep mk/ "$WORK/mkify.out") =~ ^would\ create\ [0-9]+\ files\ in\ mk/$ ]]
	run -1 mkify prog porg
	equal "$output" 'mkify: error: unknown module porg; did you mean prog?'
	run -1 mkify
	contains "$output" 'no modules in mk/'
	equal "$(ls -A)" ''
}

@test "what BSDBuild has and this does not is refused plainly" {
	put configure.in 'REQUIRE(cc)'
	run -1 --separate-stderr mkconfigure --output-lua=file configure.in
	equal "$output$stderr" 'mkconfigure: error: --output-lua is not offered; --output-cmake serves IDEs'
	run -1 mkify www
	equal "$output" 'mkify: error: the www module is not offered'
}
