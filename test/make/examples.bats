load ../support/make

# bats test_tags=quick
@test "mkify prog in an empty folder gives a program that builds" {
	mkify prog
	mkconfigure <configure.in >configure
	sh configure
	mk
	equal "$(./project)" 'Hello from project 0.1'
}

@test "the starter files build with any set of modules" {
	for modules in lib 'prog lib man' 'subdir po doc perl'; do
		mkdir "$WORK/$modules" && cd "$WORK/$modules"
		# shellcheck disable=SC2086
		mkify $modules
		mkconfigure <configure.in >configure
		./configure
		mk install DESTDIR="$PWD/stage"
	done
	contains "$(files_in "$WORK/prog lib man/stage")" 'usr/local/bin/prog-lib-man usr/local/lib/libprog-lib-man.a'
}

@test "any module brings build.subdir.mk" {
	mkify man
	[ -f mk/build.subdir.mk ]
}

@test "hello configures, builds, installs and runs with no Node, Perl, Python or bash" {
	need /usr/include/GL/gl.h
	example hello
	# shellcheck disable=SC2086
	bare=$(bare_path $POSIX_TOOLS "$MAKE_PROGRAM")
	env -i PATH="$bare" sh -ec "./configure --prefix='$WORK/inst' --enable-threads --enable-gui; $MAKE_PROGRAM; $MAKE_PROGRAM install"
	exported PROG_TYPE=GUI PERL=
	equal "$("$WORK/inst/bin/hello")" 'Hello from hello 1.0, on the second thread'
	later && ./configure --prefix="$WORK/inst"
	equal "$(mk run | tail -n 1)" 'Hello from hello 1.0, on the main thread'
	mk deinstall
	equal "$(files_in "$WORK/inst")" ''
}

installs_and_prints() {
	example "$1"
	./configure --prefix="$WORK/inst"
	mk distcheck
	mk install
	equal "$(echo "$3" | "$WORK/inst/bin/${4:-$1}")" "$2"
}

@test "hello passes distcheck" {
	need /usr/include/GL/gl.h
	installs_and_prints hello 'Hello from hello 1.0, on the main thread'
}

@test "words passes distcheck, and counts" { installs_and_prints words '3 words' 'one two  three'; }
# bats test_tags=quick
@test "greet passes distcheck, and greets" { installs_and_prints greet 'Hello, world!'; }

@test "modules passes distcheck, and fills its templates" {
	installs_and_prints modules $'notes 1.0, for 64-bit systems\nIt remembers 100 notes.' '' notes
	contains "$(cat "$WORK/inst/etc/notes.conf")" "folder = $WORK/inst/var/notes"$'\norder = newest'
}

@test "shapes passes distcheck, and adds up" {
	need c++
	installs_and_prints shapes 'Total area: 19'
}

@test "calc passes distcheck, and calculates" {
	need flex bison
	installs_and_prints calc 14 '2 * (3 + 4)'
}
