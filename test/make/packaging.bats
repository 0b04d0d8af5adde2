# What packagers rely on.

load ../support/make

@test "install replaces a program that is running" {
	makefile . prog PROG=app SRCS=main.c
	put main.c '#include <unistd.h>' 'int main(int c, char **v) { return c > 1 ? pause() : !v; }'
	configured --prefix="$WORK/inst"
	mk install
	"$WORK/inst/bin/app" wait 3>&- &
	until [ "/proc/$!/exe" -ef "$WORK/inst/bin/app" ]; do sleep 0.01; done
	run mk install INSTALL=
	kill $!
	equal "$status" 0
}

@test "an install by root leaves nothing of root's in the tree" {
	[ "$(id -u)" = 0 ] || missing root
	example atlas
	mkify perl
	makefile scripts perl SCRIPTS=a.pl && put scripts/a.pl '#!/bin/perl'
	sed -i 's/^SUBDIR=.*/& scripts/' Makefile
	./configure -q && mk
	chown -hR nobody .
	mk install DESTDIR="$WORK/stage" && mk install-strip DESTDIR="$WORK/stage" && mk uninstall DESTDIR="$WORK/stage"
	equal "$(find . -user root)" ''
}

@test "two builds are the same bytes" {
	example atlas
	for round in 1 2; do
		./configure -q
		mk -j$((round * round)) install DESTDIR="$WORK/$round"
		mk distclean
	done
	diff -r "$WORK/1" "$WORK/2"
}

@test "a copy of a built tree builds by itself" {
	chain
	program app/main.c 'b() + (int)sizeof VERSION' '#include <config/version.h>' 'int b(void);'
	configured && mk
	cp -pR . "$WORK/copy"
	before=$(snapshot)
	cd "$WORK/copy"
	equal "$(builds)" 'unexpected:make: this tree has moved, so config.status is run'
	later && put a/a.c 'int a(void) { return 11; }'
	mk
	equal "$(mk -C app run | grep -x '[0-9]*')" 16
	equal "$(cd ../project && snapshot)" "$before"
}

@test "the tree may be in a folder with any name" {
	mkdir "$WORK/a'b\$c\"d\`e#f" && cd "$WORK"/a?b*
	chain
	configured
	mk all compile_commands.json
	equal "$(mk -C app run | grep -x '[0-9]')" 2
}

@test "archives of link-time objects link" {
	chain
	configured --disable-shared CFLAGS='-O2 -flto'
	mk
	equal "$(app/app)" 2
}

@test "dist works with BusyBox's tools, and gives the same bytes twice" {
	need busybox
	example greet
	sources=$(files_in)
	bare=$(bare_path cc as ld "$MAKE_PROGRAM" ar ranlib)
	for applet in $(busybox --list); do [ -e "$bare/$applet" ] || ln -s "$(type -P busybox)" "$bare/$applet"; done
	env -i PATH="$bare" sh -ec "./configure; $MAKE_PROGRAM distcheck; mv greet-1.0.tar.gz ..; touch Makefile; $MAKE_PROGRAM dist"
	cmp greet-1.0.tar.gz ../greet-1.0.tar.gz
	equal "$(tar -t -f greet-1.0.tar.gz | sed -n 's,^greet-1.0/\(.*[^/]\)$,\1,p' | paste -s -d ' ')" "$sources"
}
