# The variables that BSDBuild's includes offer to a Makefile.

load ../support/make

@test "a Makefile's recipes can use the tools' names" {
	makefile . 'prog man' MAN1=a.1 MAN3=b.3 'show:' $'\t@${INSTALL_DESTDIR} ${DESTDIR}' \
		$'\t@${FIND} ${DESTDIR} | ${AWK} \'{ print $$1, "${LIBL} ${ADAPREP} ${CC_COMPILE}" }\'' $'\t@echo ${MANS}'
	configured
	equal "$(mk show DESTDIR=x/y)" $'x/y -ll gnatprep -c\na.1 b.3'
}

@test "INSTALL_DESTDIR makes a missing DESTDIR" {
	makefile . prog DATAFILES=Makefile 'INSTALL_DESTDIR=mkdir -m 700'
	configured
	equal "$(staged) $(stat -c %a "$WORK/stage")" 'share/Makefile 700'
}

@test "make configure passes MKCONFIGURE_FLAGS" {
	makefile . subdir 'MKCONFIGURE_FLAGS=--no-such-option'
	configured
	counting mkconfigure "node '$ROOT/dist/mkconfigure.cjs'"
	refused --no-such-option configure
	echo 'echo more' >>configure.in
	refused 'configure is out of date' configure MKCONFIGURE_FLAGS=--check
}

@test "LIBL, once set, is linked with a scanner, also through an archive" {
	need flex
	makefile . 'prog lib' "LIBL=-L$WORK/lex -llex" LIBRARIES=scan SRCS_libscan=up.l 'PROGS=up user' 'SRCS_up=up.l user.c' USES_user=libscan
	library "$WORK/lex" lex 'int yywrap(void) { return 1; }'
	put up.l '%%' 'a printf("A");'
	program user.c 'yylex()' 'int yylex(void);'
	configured
	mk
	equal "$(printf bar | ./up) $(printf a | ./user)" 'bAr0 A0'
	run ! mk up LIBL=
	contains "$output" yywrap
}

@test "LINKER_TYPE picks the linker, and CC_COMPILE the option that compiles" {
	need g++
	makefile . prog PROG=app SRCS=main.c LINKER_TYPE=CXX 'CC_COMPILE=-c -DN=3'
	program main.c N
	counting linker g++
	configured CXX=linker
	mk
	contains "$(cat "$WORK/calls") $(./app)" '-o app main.o 3'
}

@test "make depend writes tags with --with-ctags" {
	need ctags
	makefile . prog PROG=app SRCS=main.c CTAGSFLAGS=--languages=C
	program main.c 1
	configured
	mk depend
	absent tags
	./configure -q --with-ctags
	mk depend
	equal "$(grep -v '^!' tags | cut -f 1)" main
	mk clean
	absent tags
}

@test "ADAPREP and ADAPREPFLAGS prepare installed units" {
	need gnatprep
	makefile . lib LIB=one SRCS=one.ads LIB_INSTALL=Yes ADAPREPFILE=symbols ADAPREP=prep ADAPREPFLAGS=-DN=4 ADAFLAGS=-gnateDN=4
	put symbols ''
	put one.ads 'package One is X : Integer := $N; end One;'
	counting prep gnatprep
	configured --prefix="$WORK/root"
	mk install
	contains "$(cat "$WORK/root/include/one.ads")" ':= 4;'
	contains "$(cat "$WORK/calls")" '-DN=4 one.ads'
}

@test "ROFFFLAGS, the preprocessors, REFERDB and PS2PDF" {
	need groff refer
	makefile . doc DOCSRC=guide.ms DOCPS=guide.ps DOCPDF=guide.pdf ROFFFLAGS=-dN=Zebra REFERDB=books \
		"EQNFLAGS=-d'@@'" PS2PDF=convert PS2PDFFLAGS=-x
	put guide.ms .LP '\*N @alpha@' '.[' quilting '.]'
	put books '%A Jo Quill' '%T Quilting' '%D 1999'
	tool convert '{ echo "$1" && head -c 4 "$2"; } >"$3"'
	prepare
	mkdir "$WORK/build" && cd "$WORK/build"
	../project/configure -q
	mk
	contains "$(cat guide.ps)" Zebra
	contains "$(cat guide.ps)" 1999
	prints_no @alpha cat guide.ps
	equal "$(cat guide.pdf)" $'-x\n%!PS'
	mk clean
	run ! mk TBL=false
	absent guide.ps
}

@test "POTFILES, POTFILES_CMD, SRC and MSGMERGE_FLAGS" {
	need xgettext
	makefile po po DOMAIN=demo POS=fr.po SRC=../src MSGMERGE_FLAGS=--no-location
	for name in src/a src/b c; do put $name.c "char *s = _(\"${name#*/}\");"; done
	put po/fr.po 'msgid ""' 'msgstr "Content-Type: text/plain; charset=UTF-8\n"'
	configured
	messages() { mk -C po update-po "$@" >&2 && sed -n 's/^msgid "\(.\)"/\1/p' po/fr.po | paste -s -d ' ' -; }
	equal "$(messages)" 'a b'
	prints_no '#: ' cat po/fr.po
	put po/POTFILES b.c
	equal "$(messages)" b
	equal "$(messages "POTFILES_CMD=find . -name 'a.*'")" a
	run ! mk -C po update-po POTFILES_CMD=false
}

@test "SCRIPTS_SUBST, MODULES_SUBST and the perl module's DATAFILES" {
	need perl
	makefile . perl SCRIPTS=hello.pl MODULES=Demo/Name.pm DATAFILES=words 'SCRIPTS_SUBST=s,@LIB@,${MODULES_DIR},' \
		"MODULES_SUBST=s/NAME\$\$/'it works' } 1;/"
	put hello.pl '#!/nowhere/perl' "use lib '@LIB@'; use Demo::Name; print Demo::Name::get();"
	put Demo/Name.pm 'package Demo::Name; sub get { NAME'
	put words one
	configured --prefix="$WORK/inst"
	mk install
	equal "$("$WORK/inst/bin/hello.pl") $(cat "$WORK/inst/share/words")" 'it works one'
	mk uninstall
	equal "$(files_in "$WORK/inst")" ''
}
