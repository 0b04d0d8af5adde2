# A build folder for each variant.

load ../support/make

@test "configure's VARIANT sticks, and undefined behaviour in a shared library fails a test" {
	makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes TESTS=t.c
	put x.c 'int next(int n) { return n + 1; }'
	put t.c 'int next(int); int main(void) { next(2147483647); return 0; }'
	prepare
	mkdir "$WORK/out" && cd "$WORK/out" && ../project/configure -q VARIANT=sanitize
	./config.status -q
	refused 'signed integer overflow' check
	contains "$(mk check VARIANT=)" '1 passed'
}

@test "make knows each variant that configure does, and configure refuses others" {
	makefile . prog PROG=app SRCS=main.c && program main.c 1
	prepare
	run -1 ./configure VARIANT=asan
	names=$(sed -n "s/.*VARIANT is \(.*\), not 'asan'/\1/p" <<<"$output")
	VARIANT=debug ./configure -q
	run ! grep VARIANT Makefile.config
	refused "VARIANT is $names, not asan" VARIANT=asan
	./configure -q VARIANT=thread
	mk
	contains "$(nm app)" __tsan_init
}

@test "a script that has a VARIANT of its own keeps it" {
	makefile . subdir
	prepare 'MDEFINE(EDITION, "$VARIANT")'
	./configure -q VARIANT=lite
	exported EDITION=lite
	mk
	prepare 'VARIANT=my-$VARIANT'
	./configure -q VARIANT=debug
	run ! grep ^VARIANT Makefile.config
}

@test "clean removes what coverage leaves, and no profile or file of the author's" {
	makefile . 'lib prog' LIB=x SRCS_libx=sub/x.c PROG=app SRCS=main.c TESTS=t/t.c
	put sub/x.c 'int x(void) { return 0; }' && program main.c 1
	put t/t.c 'int x(void); int main(void) { return x(); }'
	put t/sample.gcno '' && put t/sample.gcda ''
	configured VARIANT=coverage
	before=$(files_in)
	mk check
	[ -s sub/x.gcno ] && [ -s sub/x.gcda ]
	mk VARIANT=debug
	mk clean
	equal "$(files_in)" "$before"
	mk VARIANT= CFLAGS=-fprofile-generate && ./app
	mk clean
	[ -s main.gcda ]
}
