load ../support/make

# packaged FILE: the library example, configured as that distribution does and staged.
packaged() {
	example greet
	mapfile -t arguments <"$ROOT/test/data/$1"
	run -0 ./configure -q "${arguments[@]}"
	equal "$output" ''
	mk install DESTDIR="$WORK/stage"
	run -1 grep -r '\${' config Makefile.config
	exported CROSS_COMPILING=no
	installed=$(files_in "$WORK/stage")
	equal "$(PKG_CONFIG_PATH=$WORK/stage$2/pkgconfig pkg-config --variable=libdir greet)" "$2"
}

with_libraries() {
	local file list='usr/bin/greet usr/bin/greet-config usr/include/greet.h'
	for file in "${@:2}" libgreet.so libgreet.so.1 libgreet.so.1.0.0 pkgconfig/greet.pc; do list="$list $1/$file"; done
	equal "$installed" "$list usr/share/man/man1/greet.1"
}

@test "Debian's arguments" {
	need pkg-config
	packaged debian.args /usr/lib/x86_64-linux-gnu
	with_libraries usr/lib/x86_64-linux-gnu libgreet.a
}

@test "Gentoo's arguments" {
	need pkg-config
	packaged gentoo.args /usr/lib64
	with_libraries usr/lib64
}

@test "RPM's arguments" {
	need pkg-config
	packaged rpm.args /usr/lib64
	with_libraries usr/lib64 libgreet.a
}

@test "other distributions' spellings" {
	need pkg-config
	packaged others.args /usr/lib
	with_libraries usr/lib libgreet.a
}

@test "a prefix and a DESTDIR with odd characters work, and their neighbours survive" {
	need pkg-config
	example greet
	put "$WORK/a" neighbour
	prefix="$WORK/a b'c#d&(e)"
	./configure --prefix="$prefix"
	mk install
	equal "$("$prefix/bin/greet")" 'Hello, world!'
	equal "$("$prefix/bin/greet-config" --prefix --version)" "$prefix"$'\n1.0'
	equal "$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags greet | xargs)" "-I$prefix/include"
	mk install DESTDIR="$WORK/a stage"
	equal "$(files_in "$WORK/a stage$prefix")" "$(files_in "$prefix")"
	put "$prefix/bin/other" theirs
	mk uninstall
	equal "$(files_in "$prefix")" bin/other
	equal "$(cat "$WORK/a")" neighbour
}

@test "a Makefile's own rule may copy config scripts to a BINDIR that does not exist" {
	makefile . 'common subdir' 'install: install-subdir install-config' 'install-config:' \
		$'\tfor F in ${AVAIL_CONFIGSCRIPTS}; do ${INSTALL_PROG} $$F ${DESTDIR}${BINDIR}; done'
	prepare 'CONFIG_SCRIPT(a-config, "-DA \
		-DB", -la)' 'CONFIG_SCRIPT(b-config, "$with_v", "")'
	./configure --prefix="$WORK/inst" --with-v="it's \$(x) \\"
	mk -j4 install
	equal "$(files_in "$WORK/inst")" 'bin/a-config bin/b-config'
	equal "$("$WORK/inst/bin/a-config" --cflags --static-libs)" $'-DA -DB\n-la'
	equal "$("$WORK/inst/bin/b-config" --cflags)" "it's \$(x) \\"
	run -1 "$WORK/inst/bin/a-config" --wrong
}

# bats test_tags=quick
@test "data and configuration files, where an edited one is kept" {
	makefile . prog DATAFILES=data/a.txt DATAFILES_SRC=b.txt CONF=demo.conf 'CONFDIR=${SYSCONFDIR}/demo'
	put data/a.txt a && put b.txt b && put demo.conf ours
	configured --prefix="$WORK/inst"
	mk install
	equal "$(files_in "$WORK/inst")" 'etc/demo/demo.conf share/a.txt share/b.txt'
	put "$WORK/inst/etc/demo/demo.conf" edited
	mk install && mk deinstall
	equal "$(files_in "$WORK/inst") $(cat "$WORK/inst/etc/demo/demo.conf")" 'etc/demo/demo.conf edited'
	mk install CONF_OVERWRITE=Yes
	equal "$(cat "$WORK/inst/etc/demo/demo.conf")" ours
	rm b.txt
	run ! mk install
	contains "$output" 'cannot install b.txt'
}

@test "programs are renamed as configure was told, through SUDO, unless PROG_INSTALL is No" {
	makefile . prog PROG=app SRCS=main.c
	program main.c 1
	counting as-root ''
	configured --prefix="$WORK/inst" --program-prefix=my- --program-suffix=2 '--program-transform-name=s/p$/e/'
	mk install PROG_INSTALL=No
	absent "$WORK/inst"
	mk install-prog SUDO=as-root
	equal "$(files_in "$WORK/inst")" bin/my-ape2
	contains "$(cat "$WORK/calls")" "app $WORK/inst/bin/my-ape2"
	mk deinstall-prog
	equal "$(files_in "$WORK/inst")" ''
}

@test "manual pages and their links" {
	need mandoc
	makefile . man MAN1=greet.1 MAN3=greet.3 '-include .manlinks.mk' 'MANLINKS+=greet.1:hello.6'
	cp "$ROOT/examples/greet/src/greet.1" .
	sed 's/GREET 1/GREET 3/; s/^.Op Ar name/.Ft int\n.Fn greet_all void/' greet.1 >greet.3
	configured --prefix="$WORK/inst"
	mk lint manlinks install
	equal "$(files_in "$WORK/inst/man")" 'man1/greet.1 man3/greet.3'
	./configure --prefix="$WORK/inst" --with-manlinks
	mk install
	cmp "$WORK/inst/man/man6/hello.6" greet.1
	cmp "$WORK/inst/man/man3/greet_all.3" greet.3
	mk deinstall
	./configure --prefix="$WORK/inst" --without-manpages
	mk install
	equal "$(files_in "$WORK/inst")" ''
	echo .Bogus >>greet.1
	run ! mk lint
}

@test "translations" {
	need msgfmt xgettext
	makefile . subdir SUBDIR=po
	makefile po po DOMAIN=demo POS=fr.po
	put main.c 'char *s = _("Hello"), *t = _("New");'
	put po/fr.po 'msgid ""' 'msgstr "Content-Type: text/plain; charset=UTF-8\n"' '' 'msgid "Hello"' 'msgstr "Bonjour"'
	configured --prefix="$WORK/inst"
	mk install
	absent "$WORK/inst"
	./configure --prefix="$WORK/inst" --enable-nls
	mk install
	contains "$(msgunfmt "$WORK/inst/share/locale/fr/LC_MESSAGES/demo.mo")" Bonjour
	mk -C po update-po
	contains "$(cat po/fr.po)" 'msgid "New"'
	mk uninstall clean
	absent po/fr.mo "$WORK/inst/share/locale/fr/LC_MESSAGES/demo.mo"
}

@test "roff documents" {
	need groff gropdf
	makefile . doc DOCSRC=guide.ms DOCPS=guide.ps DOCPDF=guide.pdf MACROS=names.tmac
	put names.tmac '.ds N Zebra'
	put guide.ms .LP '\*N'
	configured --prefix="$WORK/inst" --without-docs
	equal "$(builds)" ''
	./configure --prefix="$WORK/inst"
	mk install
	equal "$(head -c 4 "$WORK/inst/share/doc/demo/guide.pdf")" %PDF
	contains "$(cat guide.ps)" '(Zebra)'
	equal "$(builds)" ''
	mk clean
	absent guide.ps guide.pdf
}

@test "Perl scripts and modules" {
	need perl
	makefile . perl SCRIPTS=hello.pl MODULES=Demo/Name.pm
	put hello.pl '#!/nowhere/perl -w' "use lib '%MODULES_DIR%'; use Demo::Name; print Demo::Name::get();"
	put Demo/Name.pm 'package Demo::Name; sub get { "demo" } 1;'
	configured --prefix="$WORK/in&st"
	mk install
	equal "$("$WORK/in&st/bin/hello.pl")" demo
	mk uninstall
	equal "$(files_in "$WORK/in&st")" ''
}

@test "an apostrophe in the prefix is text in a DEST too" {
	makefile . prog PROG=app SRCS=main.c 'DEST_app=${LIBDIR}/x' FILESETS=x FILES_x=x.h 'DEST_x="${INCLDIR}/a b"'
	program main.c 1 && put x.h ''
	configured --prefix="/it's"
	mk install DESTDIR="$WORK/stage"
	equal "$(files_in "$WORK/stage")" "it's/include/a b/x.h it's/lib/x/app"
}
