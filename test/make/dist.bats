# make dist in a git checkout, and what a Makefile may add to it.

load ../support/releasing

# bats test_tags=quick
@test "dist packs what git tracks, and names what it leaves out and what is not committed" {
	makefile . prog PROG=app SRCS=main.c
	program main.c 1
	prepare
	for file in case.orig gone README internal/a docs/b docs/c.draft; do put $file ''; done
	put .gitignore /configure /mk/ secret
	put .gitattributes 'internal/ export-ignore' '*.draft export-ignore' '.git* export-ignore'
	commit
	for file in notes.txt secret mk/mkc/core.mk.orig scratch/{1..11}; do put "$file" ''; done
	rm gone && echo more >>README
	./configure -q && mk
	run -0 mk dist
	equal "$(packed)" 'Makefile README case.orig docs/b main.c'
	lacks "$(tar -t -f demo-1.0.tar.gz)" core.mk.orig
	equal "$output" "$(printf '%s\n' 'make: dist: left out, as git does not track them:' \
		'    '{mk/mkc/core.mk.orig,notes.txt,'scratch/ (11 files)',secret} \
		'make: dist: left out, as they have export-ignore:' '    '{.gitattributes,.gitignore,docs/c.draft,internal/a} \
		'make: dist: packed with these changes, which are not committed:' '     M README' '     D gone' \
		'  DIST     demo-1.0.tar.gz')"
}

@test "dist packs all that the build reads, the same before a build, after it and apart from it" {
	makefile . subdir 'SUBDIR=lib src' FILESETS=art "FILES_art=art/*.png 'read me.txt'" 'DEST_art=${DATADIR}' \
		'deploy: ; cat key.pem'
	makefile lib 'lib man' LIB=x SRCS=x.c INCL=x.h MAN3=x.3 LIB_INSTALL=Yes 'CPPFLAGS+=-I${SRCDIR}/include'
	makefile src prog PROG=app SRCS=main.c TESTS=t.sh 'include ${TOP}/src/rules.mk'
	put src/rules.mk 'SCRIPT=${mk_source}/gen.sh' 'main.o: made.h table.h' '.SUFFIXES: .def .h' '.def.h: ; cp $< $@' \
		'made.h: input.txt' $'\t@echo see notes.txt' $'\tsh ${SCRIPT} >$@'
	put lib/x.c '#include <deep.h>' '#ifdef _WIN32' '#include "win.h"' '#endif' 'int x;'
	put include/deep.h '#include "sub/deeper.h"'
	program src/main.c 1 '#include "made.h"'
	for file in lib/{x.h,x.3,win.h,unused.c} include/sub/deeper.h src/{gen.sh,input.txt,t.sh,table.def,notes.txt} \
		art/{a.png,b.xcf} 'read me.txt' key.pem x.in; do put "$file" ''; done
	put .gitignore '*.h' '*.pem'
	put .gitattributes 't.sh export-ignore'
	prepare 'SUBST_FILE(x)'
	commit Makefile src/t.sh
	mkdir build && (cd build && ../configure -q && mk dist)
	./configure -q
	run -0 mk dist
	contains "$output" $'as the build reads them, though git would not export them:\n    art/a.png\n'
	equal "$(packed)" "Makefile art/a.png include/deep.h include/sub/deeper.h $(echo lib/{Makefile,win.h,x.3,x.c,x.h}) \
read me.txt $(echo src/{Makefile,gen.sh,input.txt,main.c,rules.mk,t.sh,table.def}) x.in"
	cmp demo-1.0.tar.gz build/demo-1.0.tar.gz
	mk && mk -j2 dist
	cmp demo-1.0.tar.gz build/demo-1.0.tar.gz
}

@test "dist sees what the later steps of an imported Makefile read" {
	makefile . automake
	printf '%s\n' 'SUBDIR=. sub' 'all-local: made' 'made: input ; cp ${srcdir}/input $@' 'check-local: ; sh t.sh' >>Makefile
	put input '' && put t.sh '' && put sub/Makefile 'all: data' && put sub/data ''
	prepare && commit configure.in && ./configure -q && mk && mk dist
	equal "$(packed)" 'Makefile input sub/Makefile sub/data t.sh'
}

@test "dist packs submodules, and stops at one that is not checked out" {
	mkdir ../inner ../outer
	(cd ../inner && put i.c '' && commit)
	(cd ../outer && put o.c '' && put tests/t '' && put big '' && put .gitattributes 'tests export-ignore' && commit &&
		git -c protocol.file.allow=always submodule -q add "$WORK/inner" inner && commit)
	makefile . subdir
	put .gitattributes 'big export-ignore' '.git* export-ignore'
	prepare && commit
	git -c protocol.file.allow=always submodule -q add "$WORK/outer" 'third party' && commit
	./configure -q
	refused 'the submodule third party/inner is not checked out' dist
	absent demo-1.0.tar.gz
	git -c protocol.file.allow=always submodule -q update --init --recursive
	put 'third party/stray' ''
	GIT_DIR=$PWD/.git mk dist
	equal "$(packed)" 'Makefile third party/inner/i.c third party/o.c'
}

@test "an outer repository has a say only if it tracks the project" {
	makefile . prog PROG=app SRCS=main.c
	program main.c 1 && put README ''
	prepare
	(cd .. && put .gitignore /project/ && commit .gitignore)
	./configure -q && mk dist
	equal "$(packed)" 'Makefile README main.c'
	git add -f Makefile main.c
	mk dist
	equal "$(packed)" 'Makefile main.c'
}

@test "dist stops at a configure that its sources do not give, also an inner project's" {
	makefile . subdir SUBDIR=inner
	mkdir inner && (cd inner && makefile . subdir && put part.in : && put linked '' &&
		prepare 'INCLUDE(part.in)' 'CONFIG_LINK(link, linked)')
	prepare 'CONFIG_SUBDIR(inner)' && commit Makefile && ./configure -q
	mk dist
	equal "$(packed | sed 's,inner/mk/[^ ]* ,,g')" "Makefile $(echo inner/{Makefile,configure,configure.in,linked,part.in})"
	echo '# more' >>inner/part.in
	refused 'inner/configure is stale, as part.in has changed' dist
	put inner/part.in : && echo '# more' >>configure
	refused './configure has been edited' dist
}

@test "dist stops where git cannot read the checkout" {
	makefile . subdir
	prepare && commit && ./configure -q
	echo broken >.git/index
	refused 'git must say which files are sources' dist
}

@test "any name of a file is packed, and the tree's own may be odd" {
	mkdir 'my tree' && cd 'my tree'
	makefile . subdir 'dist-hook: ; @rm ${distdir}/extra'
	for file in ./-T 'a b' ' lead' "it's" '"q"' 'back\nslash' $'new\nline' $'t\tab' 'é' '*' '$(x)' "$(printf 'long%.0s' {1..40})"; do
		put "odd/$file" "$file"
	done
	put ./-C '' && put extra '' && ln -s nowhere odd/link && chmod +x odd/é
	prepare && commit && ./configure -q
	equal "$(mk dist 2>&1)" '  DIST     demo-1.0.tar.gz'
	packed >/dev/null
	diff -r --no-dereference odd "$WORK/unpacked/odd"
	[ -x "$WORK/unpacked/odd/é" ] && [ -f "$WORK/unpacked/-C" ]

	need busybox
	bare=$(bare_path git "$MAKE_PROGRAM")
	for applet in $(busybox --list); do [ -e "$bare/$applet" ] || ln -s "$(type -P busybox)" "$bare/$applet"; done
	rm demo-1.0.tar.gz && PATH=$bare mk dist && packed >/dev/null
	diff -r --no-dereference odd "$WORK/unpacked/odd"
}

@test "DIST_FILES are built and packed from any folder, and each dist-hook has its own distdir" {
	makefile . subdir SUBDIR=doc 'DIST_FILES=ignored html' \
		'dist-hook: ; cat ${distdir}/doc/hooked >${distdir}/after && rm ${distdir}/README'
	makefile doc subdir "DIST_FILES=guide.txt *.pdf ../up 'a b'" CLEANFILES=guide.txt 'guide.txt: ; echo built >$@' \
		'dist-hook:: ; cat ${distdir}/guide.txt ${top_distdir}/README >${distdir}/hooked'
	put README readme && put .gitignore ignored
	prepare && commit
	for file in ignored html/a/index.html doc/x.pdf up 'doc/a b'; do put "$file" ''; done
	mkdir build && cd build && ../configure -q
	prints_no 'left out' mk -j2 dist
	equal "$(packed)" '.gitignore Makefile after doc/Makefile doc/a b doc/guide.txt doc/hooked doc/x.pdf html/a/index.html ignored up'
	equal "$(cat "$WORK/unpacked/after" ../README)" $'built\nreadme\nreadme'
	cd .. && ./configure -q && mk dist
	cmp demo-1.0.tar.gz build/demo-1.0.tar.gz
}

@test "a file that cannot be packed, or a hook that fails, leaves no archive" {
	makefile . subdir
	configured
	put ../outside ''
	refused 'DIST_FILES has ../outside, which is outside the tree' dist DIST_FILES=../outside
	refused 'has *.pdf, and there is no such file' dist 'DIST_FILES=*.pdf'
	makefile . subdir 'dist-hook: ; false'
	refused 'the dist-hook of ./Makefile failed' dist
	absent demo-1.0.tar.gz
}

@test "each of DIST_FORMATS has the same bytes each time, and distcheck follows" {
	need xz bzip2 zstd zip unzip
	makefile . subdir 'DIST_FORMATS=zip gz xz bz2 zst' DIST_FILES=made CLEANFILES=made 'made: ; echo >$@'
	configured
	contains "$(SOURCE_DATE_EPOCH=1709210096 mk distcheck)" 'demo-1.0.tar.zst is ready to ship'
	contains "$(TZ=UTC0 unzip -l demo-1.0.zip)" '2024-02-29 12:34   demo-1.0/made'
	sums=$(cksum demo-1.0.{zip,tar.{gz,xz,bz2,zst}})
	touch Makefile
	SOURCE_DATE_EPOCH=1709210096 TZ=Asia/Tokyo XZ_OPT=-0 mk dist
	equal "$(cksum demo-1.0.{zip,tar.{gz,xz,bz2,zst}})" "$sums"
}

@test "an unknown format or a missing compressor is named before any work" {
	makefile . subdir DIST_FILES=made 'made: ; echo >$@'
	configured
	refused 'DIST_FORMATS takes gz, xz, bz2, lz, zst and zip, not rar' dist DIST_FORMATS=rar
	# shellcheck disable=SC2086
	PATH=$(bare_path $POSIX_TOOLS tar gzip "$MAKE_PROGRAM") run ! "$MAKE_PROGRAM" dist 'DIST_FORMATS=gz xz zst'
	contains "$output" 'this needs xz and zstd'
	absent made demo-1.0.tar.gz
}
