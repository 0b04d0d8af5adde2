# An imported project whose makefile is written by hand, and calls config.status as Autoconf's allows.

load ../support/automake

# project [LINE...]: the lines are those of Makefile.in.
project() {
	put configure.ac 'AC_INIT([demo], [1.0])' AC_PROG_CC 'AC_LIBOBJ([x])' 'AC_CONFIG_HEADERS([config.h])' \
		'AC_CONFIG_FILES([Makefile sub/paths])' AC_OUTPUT
	put x.c 'int x;'
	put sub/paths.in '[@top_build_prefix@]'
	put Makefile.in "$@"
	sed -i 's/^> /\t/' Makefile.in
}

import() { mkify --import configure.ac && mkconfigure configure.in -o configure; }

@test "a makefile gets Autoconf's values, and renews itself once after each edit" {
	project 'LIBOBJDIR = lib/' 'all: Makefile' '> @echo "[@top_build_prefix@]" @LIBOBJS@ @LTLIBOBJS@' \
		'Makefile: Makefile.in config.status' '> @echo renewing; ./config.status Makefile' \
		'config.status: configure' '> @echo checking; ./config.status --recheck >/dev/null'
	import && ./configure -q
	equal "$(cat sub/paths)" '[../]'
	equal "$(make -s)" '[] lib/x.o lib/x.lo'
	touch -t 200101010000 Makefile config.status
	equal "$(make -s)" $'checking\nrenewing\n[] lib/x.o lib/x.lo'
	touch -t 200101010000 Makefile
	equal "$(make -s)" $'renewing\n[] lib/x.o lib/x.lo'
	equal "$(make -s)" '[] lib/x.o lib/x.lo'
	equal "$(./config.status --config)" -q
}

@test "apart from the sources, a makefile sees an edit of its template" {
	project 'VPATH = @srcdir@' 'all: Makefile' '> @echo one' 'Makefile: Makefile.in' '> ./config.status Makefile'
	import && ./configure -q
	rm Makefile config.status config.h sub/paths
	mkdir ../apart && cd ../apart && ../project/configure -q
	touch -t 200101010000 Makefile
	sed -i s/one/two/ ../project/Makefile.in
	equal "$(make -s)" two
}

@test "config.status fills other templates, several at once, and refuses what it cannot" {
	project 'all:'
	import && ./configure -q --prefix /opt
	put a.in '@prefix@'
	put b.in '@PACKAGE_VERSION@'
	./config.status --file=out/ab:a.in:b.in &
	CONFIG_FILES=a CONFIG_HEADERS='' ./config.status &
	./config.status --file b --header=config.h
	wait
	equal "$(cat out/ab a b)" $'/opt\n1.0\n/opt\n1.0'
	equal "$(echo '@prefix@' | ./config.status --prefix /usr --file=-)" /usr
	run -1 ./config.status nothing
	contains "$output" 'nothing is not an output, and there is no template nothing.in'
	run -1 ./config.status --header=other.h
	contains "$output" "other.h is not one of this project's headers"
}

@test "a script that ends with exit still answers config.status, and keeps its status" {
	project 'all:'
	echo 'exit ${LAST:-0}' >>configure.ac
	import && ./configure -q --prefix /opt
	put a.in '@prefix@'
	./config.status --file=a.tmp:a.in
	equal "$(cat a.tmp)" /opt
	run -1 ./config.status nothing
	LAST=3 run -3 ./configure -q
	[ ! -e .configure.tmp ]
}

@test "the rules that run the Autotools are taken out, and the import verifies" {
	need autoreconf git
	project 'all: Makefile x.o' 'x.o: x.c' '> @CC@ -c x.c' \
		'configure config.h.in: configure.ac \' '  aclocal.m4' '> autoconf' '# And then' '> autoheader' \
		'aclocal.m4: ; aclocal && touch aclocal.m4' \
		'Makefile: Makefile.in configure config.h.in configure.ac' '> ./config.status' \
		'release:' '> autoconf && tar cf x.tar configure' 'dist: aclocal.m4' '> cp aclocal.m4 out'
	put .gitignore configure Makefile
	put example/configure.ac 'AC_INIT([example], [1])'
	git init -q . && git add .
	cp Makefile.in "$WORK/before"
	mkify --import configure.ac 2>"$WORK/notes"
	contains "$(cat "$WORK/notes")" 'Makefile.in:12: warning: make release runs the Autotools'
	contains "$(cat "$WORK/notes")" 'make dist uses aclocal.m4, which only the Autotools need'
	cmp Makefile.in.orig "$WORK/before"
	run -1 git check-ignore configure
	git check-ignore -q Makefile.config

	run -0 eval '(use_gnu_utilities && TMPDIR=$WORK node "$ROOT/dist/mkify.cjs" --verify)'
	contains "$output" 'The two builds are the same (sources: 1; installed files: 0)'
	equal "${output##*delete:}" $'\n  Makefile.in.orig\n  configure.ac'
}
