# REPLACE_FUNC, COMPAT_SOURCE and CONFIG_DEFS.

load ../support/make

# A program two folders down, which needs two functions that no system has.
tree() {
	put compat/one.c 'int one(void) { return 1; }'
	put compat/strlen.c '#error the system has it'
	put port/two.c 'int two(void) { return 2; }'
	put port/more.in 'REPLACE_FUNC(two, dir=.)'
	program src/app/main.c 'one() + two()' 'int one(void), two(void);'
	makefile . subdir SUBDIR=src/app
	makefile src/app prog PROG=app 'SRCS=main.c ${COMPAT_SRCS}'
	prepare 'REPLACE_FUNC(one, strlen, dir=compat)' 'INCLUDE(port/more.in)' 'REPLACE_FUNC(one)'
}

@test "the missing functions' sources add up, and build from any folder, in the tree and apart" {
	tree
	mkdir ../build && cd ../build
	../project/configure -q
	exported "COMPAT_SRCS=$WORK/project/compat/one.c $WORK/project/port/two.c" HAVE_ONE=no HAVE_STRLEN=yes
	mk
	equal "$(src/app/app) $(find ../project -name '*.o')" '3 '
	cd ../project
	./configure -q
	mk
	equal "$(src/app/app)$(builds)" 3
}

@test "the tree's own path may hold a space" {
	mkdir 'a b' && cd 'a b'
	tree
	./configure -q
	mk
	equal "$(src/app/app)" 3
}

@test "COMPAT_SRCS is exported when it is empty, and never comes from the environment" {
	put compat/strlen.c ''
	generate 'if false; then REPLACE_FUNC(strlen); fi'
	COMPAT_SRCS=stray.c ./configure -q
	exported COMPAT_SRCS=
}

@test "one source for several functions, one with no check, and one from a macro" {
	put all.c '' && put lib/always.c '' && put tests/compat/late.c ''
	put tests/late.in 'REPLACE_FUNC(late)'
	generate 'set -eu' 'TEST_DIR(tests)' 'REPLACE_FUNC(strlen, one, two, source=all.c)' 'COMPAT_SOURCE(lib/always.c, all.c)' \
		'CHECK(late)' 'if REPLACE_FUNC(strlen, source=all.c); then MDEFINE(A, all); fi' \
		'if ! REPLACE_FUNC(one, strlen, source=all.c); then MDEFINE(B, some); fi'
	./configure -q
	exported "COMPAT_SRCS=$PWD/all.c $PWD/lib/always.c $PWD/tests/compat/late.c" A=all B=some
	rm lib/always.c
	run -1 ./configure -q
	contains "$output" "this system needs lib/always.c, which is missing from $PWD"
}

@test "it takes no more compiler runs than CHECK_FUNC" {
	local name
	for name in strlen strchr one two puts; do put "compat/$name.c" ''; done
	counting counted cc
	for name in CHECK REPLACE; do
		generate "${name}_FUNC(strlen, one)" "${name}_FUNC(strchr)" "${name}_FUNC(two, puts)"
		./configure -q CC=counted
		wc -l <"$WORK/calls" >"$name.count" && rm "$WORK/calls"
	done
	cmp CHECK.count REPLACE.count
	cp Makefile.config batched
	./configure -q CC=counted --no-batch
	diff batched Makefile.config
	[ "$(wc -l <"$WORK/calls")" -gt "$(cat REPLACE.count)" ]
}

@test "CONFIG_DEFS gives a template's answers as flags" {
	put configure.in 'CHECK_FUNC(puts)' \
		'CONFIG_DEFS(HAVE_PUTS, HAVE_REALPATH, HAVE_PLEDGE, HAVE_SYS_STAT_H, HAVE_DECL_NO_SUCH, HAVE_LUCK)'
	run -0 mkconfigure configure.in -o configure
	contains "$output" 'configure.in:2:88: warning: HAVE_LUCK is left undefined'
	DEFS=stray HAVE_LUCK=yes ./configure -q
	exported 'DEFS=-DHAVE_PUTS -DHAVE_REALPATH -DHAVE_SYS_STAT_H -DHAVE_DECL_NO_SUCH=0'
	./configure -q HAVE_LUCK=yes HAVE_REALPATH=no
	exported 'DEFS=-DHAVE_PUTS -DHAVE_SYS_STAT_H -DHAVE_DECL_NO_SUCH=0 -DHAVE_LUCK'
}
