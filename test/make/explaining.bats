# make EXPLAIN=1.

load ../support/make

# why ARGUMENT...: the reasons, in sorted order. A make that fails has them too.
why() { mk EXPLAIN=1 "$@" 2>&1 | sed -n 's/^  WHY  *//p' | LC_ALL=C sort; }

# bats test_tags=quick
@test "it names the changed input or the changed flag, in a dry run too" {
	makefile . prog PROG=app 'SRCS=main.c other.c'
	program main.c N '#include "n.h"' && put n.h '#define N 1' && put other.c 'int other;'
	configured CFLAGS=-O1
	equal "$(why)" $'app: it does not exist\nmain.o: it does not exist\nother.o: it does not exist'
	equal "$(why)" ''
	later && put n.h '#define N 2'
	for dry in -n ''; do
		equal "$(why $dry)" $'app: main.o changed\nmain.o: n.h changed'
	done
	later
	for dry in -n -j2; do
		equal "$(why $dry "CFLAGS=-DS='\"a #\"'" | grep main.o:)" "main.o: its command gained -DS='\"a #\"', and lost -O1"
	done
	prints_no WHY mk
	equal "$(why LDFLAGS=-s)" 'app: its command gained -s'
}

@test "a reason waits for the make that builds its file, and ends there" {
	makefile . prog PROG=app SRCS=main.c TESTS=t.c
	program main.c 1 && program t.c 2
	configured && mk check
	./configure -q CPPFLAGS=-DX && mk
	equal "$(why check | grep t.o:)" 't.o: its command gained -DX'
	rm t.o
	equal "$(why check | grep t.o:)" 't.o: it does not exist'
	later && put main.c 'error' && run ! mk
	equal "$(why)" 'main.o: its last step failed or was stopped'
}

@test "it names a library of another folder, and another compiler" {
	chain
	tool mycc 'exec gcc "$@"'
	configured CC=mycc && mk
	later && touch b/b.c
	equal "$(why)" $'app: ../b/libb.so.1.0.0 changed\nb.o: b.c changed\nlibb.a: b.o changed\nlibb.so.1.0.0: b.o changed'
	need clang
	tool mycc 'exec clang "$@"' && ./config.status >/dev/null
	equal "$(why | grep a.o:)" 'a.o: the compiler changed'
}
