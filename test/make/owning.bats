# make removes or replaces only what it made.

load ../support/make

@test "install and uninstall leave a source alone, however its path is spelt" {
	makefile . lib LIB=x SRCS=x.c LIB_INSTALL=Yes 'INCL=include/api.h src/more.h'
	put x.c 'int x;' && put include/api.h '/* api */' && put src/more.h '/* more */'
	ln -s project "$WORK/link"
	for prefix in "$PWD" "$WORK/link" "$PWD/src/.."; do
		configured --prefix="$prefix"
		mk install
		equal "$(cat include/more.h)" '/* more */'
		put src/more.h '/* edited */' && mk install clean
		equal "$(cat include/more.h)" '/* edited */'
		mk uninstall
		equal "$(cat include/api.h)" '/* api */'
		absent include/more.h lib/libx.a
		put src/more.h '/* more */'
	done
}

@test "install does not write over another source of that name" {
	makefile . lib INCL=src/api.h
	put src/api.h '/* one */' && put include/api.h '/* another */'
	configured --prefix="$PWD"
	refused "cannot install $PWD/include/api.h" install
	mk uninstall
	equal "$(cat include/api.h)" '/* another */'
}

@test "a prefix in a folder of the tree is installed in, and loses nothing" {
	makefile . lib INCL=api.h
	put api.h one && put sub/include/api.h mine
	configured --prefix="$PWD/sub"
	mk install
	put api.h two && mk install clean
	equal "$(cat sub/include/api.h sub/include/api.h.orig)" $'two\nmine'
	mk uninstall
	equal "$(files_in sub)" include/api.h.orig
}

@test "a DESTDIR in the tree needs no record" {
	makefile . lib INCL=api.h
	for text in one two; do
		put api.h "$text"
		configured && mk install DESTDIR=debian/tmp && mk clean
		equal "$(cat debian/tmp/usr/local/include/*)" "$text"
		absent .mk
	done
}

@test "the tree's own links survive an install onto them" {
	makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes LIB_INSTALL=Yes INCL=src/x.h
	put x.c 'int x;' && put src/x.h '' && mkdir include && ln -s ../src/x.h include/x.h
	configured --prefix="$PWD" --libdir="$PWD"
	mk install && mk uninstall
	equal "$(readlink include/x.h) $(readlink libx.so)" '../src/x.h libx.so.1.0.0'
}

@test "what stands in the place of an object, an archive or a list of commands is kept" {
	makefile . lib LIB=x SRCS=x.c
	put x.c 'int x;' && put x.o mine && put compile_commands.json mine
	library "$WORK" x 'int prebuilt;'
	configured
	refused 'cannot make x.o'
	mv x.o x.txt && mk all compile_commands.json
	equal "$(cat compile_commands.json.orig)" mine
	later && cp x.txt x.o && cp "$WORK/libx.a" .
	mk clean
	cmp x.o x.txt
	cmp libx.a "$WORK/libx.a"
}

# bats test_tags=quick
@test "a file of the author's where a product belongs is kept, and named when it is in the way" {
	makefile . prog PROG=app SRCS=main.c TESTS=t.c
	program main.c 1 && program t.c 2 && put t.test '# mine'
	configured
	mk && mk clean && mk
	refused 'cannot make t.test: a file that make did not write is in the way' check
	refused 'cannot make t.test' -j2 check
	mk clean
	equal "$(cat t.test)" '# mine'
	mv t.test mine.test
	contains "$(mk check)" '1 passed'
}

@test "a program that is named like a source or any other text stops the build" {
	program main.c 1 && put README 'Read me'
	configured
	makefile . prog PROGS=main.c
	refused 'The program main.c would take the place of a source'
	mk clean
	makefile . prog PROG=app SRCS=main.c && mk
	makefile . prog PROG=README SRCS=main.c
	refused 'cannot make README'
	refused 'cannot make README'
	mk clean
	equal "$(cat README) $(grep -c printf main.c)" 'Read me 1'
}

@test "a script that takes a renamed program's name is kept, and packed" {
	program main.c 1
	configured
	for goal in all clean; do
		rm -f app && makefile . prog PROG=app SRCS=main.c && mk
		makefile . prog PROG=app-real SRCS=main.c && put app '#!/bin/sh'
		mk "$goal" && mk dist
		contains "$(tar -t -z -f demo-1.0.tar.gz)" $'demo-1.0/app\n'
		mk clean
		equal "$(cat app)" '#!/bin/sh'
		absent app-real main.o
	done
}

@test "a prebuilt library or object that replaces a built one is kept, whatever its date" {
	makefile . 'lib prog' LIB=x SRCS_libx=x.c PROG=app 'SRCS=main.c y.c' LIBS=libx.a
	put x.c 'int x(void) { return 1; }' && put y.c 'int y(void) { return 10; }'
	program main.c 'x() + y()' 'int x(void), y(void);'
	library "$WORK" y 'int y(void) { return 20; }' && mv "$WORK/member.o" "$WORK/y.o"
	library "$WORK" x 'int x(void) { return 2; }'
	configured && mk
	cp -p "$WORK/libx.a" "$WORK/y.o" . && rm x.c y.c
	makefile . 'lib prog' PROG=app SRCS=main.c OBJS=y.o LIBS=libx.a
	mk
	equal "$(./app)" 22
	mk clean
	cmp libx.a "$WORK/libx.a"
	cmp y.o "$WORK/y.o"
	absent app x.o x.c.d
}

@test "a program that the Makefile strips is still ours, and one from elsewhere is set aside" {
	makefile . prog PROG=app SRCS=main.c
	program main.c 1
	configured
	cp /bin/true app
	mk clean
	cmp app /bin/true
	contains "$(mk 2>&1)" 'is kept as app.orig'
	cmp app.orig /bin/true
	rm app.orig
	strip app
	later && program main.c 2 && mk
	strip app && mk clean
	absent app app.orig
}

@test "an archive that the Makefile adds to is kept aside like a prebuilt one, plain or thin" {
	use_gnu_utilities
	put x.c 'int x;' && put extra.c 'int extra;' && cc -c extra.c
	tool thin-ar 'exec ar --thin "$@"'
	makefile . lib LIB=x SRCS=x.c
	configured
	for archiver in ar thin-ar; do
		mk AR=$archiver && $archiver r libx.a extra.o
		later && touch x.c
		mk AR=$archiver
		mk clean
		absent libx.a
		grep -q extra.o libx.a.orig
		rm libx.a.orig
	done
}

@test "distclean keeps an output that is now written by hand" {
	makefile . prog
	put v.h.in '#define V "@VERSION@"' && put w.h.in '@VERSION@' && put compile_commands.json '[ "mine" ]'
	prepare 'SUBST_FILE(v.h)' 'SUBST_FILE(w.h)' && ./configure -q && mk
	put v.h '/* mine */'
	mk distclean
	equal "$(cat v.h compile_commands.json)" $'/* mine */\n[ "mine" ]'
	absent w.h config.status config
}

@test "no list and no setting of a target comes from the environment" {
	makefile . 'prog man' PROGS=app 'CFLAGS_app+=-DOWN=1' 'CFLAGS+=-DURL=${BASE_URL}'
	program app.c 'OWN + URL' '#ifdef LEAKED' '#error' '#endif'
	configured
	export SRCS_GENERATED=app.c PROG_INSTALL=No PROG_INSTALL_app=No SRCS_app=gone.c MAN1=gone.1 \
		CFLAGS_app=-DLEAKED PROG_CLI_FLAGS=--wrong DEST_app=/elsewhere CLEANDIRFILES=app.c BASE_URL=2
	equal "$(staged) $(./app)" 'bin/app 3'
	mk distclean
	[ -f app.c ]
}
