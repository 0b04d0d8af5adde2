# An incremental build equals a clean one.

load ../support/make

# A cc that leaves half of its output and kills the whole build, once.
killing_compiler() {
	tool killer 'for word do [ "$last" != -o ] || output=$word; last=$word; done' \
		"if [ -f '$WORK/armed' ] && [ \"\$output\" = \"\$(cat '$WORK/armed')\" ]; then" \
		"rm '$WORK/armed'; : >\$output" \
		'case $output in *.o) printf "$output: mai" >${output%.o}.c.d ;; esac; kill -9 0; fi' \
		'exec cc "$@"'
}

killed_at() {
	echo "$1" >"$WORK/armed"
	run ! setsid -w "$MAKE_PROGRAM" "${@:2}"
	absent "$WORK/armed"
}

# bats test_tags=quick
@test "a step that was killed is done again" {
	need setsid
	killing_compiler
	makefile . prog PROG=app SRCS=main.c
	program main.c 0
	configured CC=killer
	number=0
	for shown in V=0 V=1; do
		for output in app main.o; do
			later && program main.c $((++number))
			killed_at "$output" "$shown"
			equal "$(staged) $("$WORK/stage/usr/local/bin/app")" "bin/app $number"
			equal "$(builds)" ''
		done
	done
}

@test "an edited template brings its output up to date, from any folder" {
	makefile . subdir SUBDIR=src
	makefile src prog PROG=app SRCS=main.c 'CFLAGS+=-I${TOP}'
	put v.h.in '#define V 1' && put config.h.in '#define C 10'
	program src/main.c 'V + C + N' '#include "v.h"' '#include "config.h"' \
		'#ifdef HAVE_UNISTD_H' '#define N 100' '#else' '#define N 0' '#endif'
	prepare 'SUBST_FILE(v.h)' 'CONFIG_HEADER(config.h, config.h.in)' && ./configure -q && mk
	later && put v.h.in '#define V 2' && mk
	equal "$(src/app)" 12
	later && put config.h.in '#define C 20' && mk -C src
	equal "$(src/app)" 22
	equal "$(builds)" ''
	tool mkconfigure "exec node '$ROOT/dist/mkconfigure.cjs' \"\$@\""
	later && echo '#undef HAVE_UNISTD_H' >>config.h.in && mk
	equal "$(src/app)" 122
}

@test "a header of the tree that passes for the system's is followed" {
	program main.c N '#include <n.h>'
	configured
	for flag in '-isystem inc' '-isystem${SRCDIR}/inc' '-idirafter inc'; do
		for variable in CPPFLAGS CFLAGS_main.o; do
			makefile . prog PROG=app SRCS=main.c "$variable+=$flag"
			put inc/n.h '#define N 1' && mk
			later && put inc/n.h '#define N 2' && mk
			equal "$(./app)" 2
		done
	done
}

@test "a file that a link's flags name is followed, and one that the link writes is not" {
	put x.c 'int x(void) { return 1; }' 'int y(void) { return 2; }'
	configured
	for line in LDFLAGS+=-Wl,--version-script=x.map 'LIBS+=-Wl,-z,now,--version-script,${SRCDIR}/x.map' \
		'CFLAGS+=-Xlinker --version-script -Xlinker x.map'; do
		makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes "$line" LDFLAGS+=-Wl,-Map=link.map
		put x.map '{ global: x; local: *; };' && mk
		equal "$(builds)" ''
		later && put x.map '{ global: y; local: *; };'
		equal "$(builds)" libx.so.1.0.0
		contains "$(nm -D libx.so)" ' T y'
	done
}

@test "a file of flags is followed" {
	makefile . prog PROG=app SRCS=main.c CFLAGS+=@flags.txt
	program main.c N
	configured
	for number in 1 2; do
		printf %s "-DN=$number" >flags.txt
		mk
		equal "$(./app)$(builds)" "$number"
	done
}

@test "another compiler behind the same name builds again" {
	need clang
	makefile . prog PROG=app SRCS=main.c
	program main.c N '#ifdef __clang__' '#define N 2' '#else' '#define N 1' '#endif'
	tool mycc 'exec gcc "$@"' && configured CC=mycc && mk
	./config.status
	equal "$(builds)" ''
	tool mycc 'exec clang "$@"' && ./config.status && mk
	equal "$(./app)" 2
}

@test "a copy of a configured tree uses its own headers, and a copied build folder stops" {
	makefile . prog PROG=app SRCS=main.c 'CFLAGS+=-I${SRCDIR}/inc'
	program main.c N '#include "n.h"' && put inc/n.h '#define N 1'
	prepare && mkdir build && (cd build && ../configure -q && mk)
	cp -pR . "$WORK/apart"
	(cd "$WORK/apart/build" && refused 'run configure here again')
	rm -r build && ./configure -q && mk
	cp -pR . "$WORK/copy" && cd "$WORK/copy"
	put inc/n.h '#define N 2' && mk
	equal "$(./app)" 2
}

@test "a grammar may give way to a header that is written by hand" {
	need yacc
	makefile . prog PROG=app 'SRCS=main.c parse.y'
	put parse.y '%{' 'static int yylex(void) { return 0; }' 'static void yyerror(const char *s) { (void)s; }' '%}' \
		'%token WORD 300' %% 'all: WORD;'
	program main.c WORD '#include "parse.h"'
	configured && mk
	equal "$(./app)" 300
	rm parse.y && put parse.h '#define WORD 7' && makefile . prog PROG=app SRCS=main.c
	mk
	equal "$(./app)" 7
}

@test "a comment after a directory or after TOP is no part of it" {
	put x.h '' && put x.c 'int x;' && program app/main.c x 'extern int x;'
	put Makefile 'TOP=. # top' 'include ${TOP}/Makefile.config' 'INCLDIR=/usr/local/include/x # ours' \
		INCL=x.h LIB=x SRCS=x.c SUBDIR=app 'include ${TOP}/mk/build.lib.mk'
	put app/Makefile 'TOP=.. # up' 'include ${TOP}/Makefile.config' PROG=app SRCS=main.c USES=../libx \
		'include ${TOP}/mk/build.prog.mk'
	configured
	equal "$(staged)" 'bin/app include/x/x.h'
	is_gnu || return 0
	makefile . lib 'BASE=/opt # ours' 'INCLDIR=${BASE}/x' INCL=x.h
	refused 'cannot install in "/opt /x"' install DESTDIR="$WORK/stage"
}

@test "two sources may differ in their suffix alone" {
	need c++
	makefile . 'lib prog' LIB=x 'SRCS_libx=x.c x.cc' PROG=app SRCS=main.c USES=libx
	put x.c 'int c(void) { return 1; }' && put x.cc 'extern "C" int cc() { return 2; }'
	program main.c 'c() + cc()' 'int c(void), cc(void);'
	configured && mk
	equal "$(./app) $(ar t libx.a | sort -u | grep -c .)" '3 2'
}

@test "a comma in the prefix reaches the run path, and a colon is refused" {
	chain
	configured --prefix="$WORK/a,b"
	mk install
	equal "$("$WORK/a,b/bin/app")" 2
	./configure -q --prefix="$WORK/a:b"
	refused 'a run path cannot hold the colon'
	./configure -q --prefix="$WORK/a:b" --disable-rpath && mk install
}

@test "DESTDIR is text" {
	chain && configured
	stage=$WORK/'`touch ran` "a'\''b'
	mk install DESTDIR="$stage"
	[ -f "$stage/usr/local/bin/app" ]
	mk uninstall DESTDIR="$stage"
	equal "$(files_in "$stage")$(find . -name ran)" ''
}

@test "a tree builds in any folder, unless its flags bring a path that a command cannot hold" {
	for folder in 'a#b' 'a:b' 'a&b' 'a`touch ran`'; do
		mkdir "$WORK/$folder" && cd "$WORK/$folder"
		chain && put inc/n.h '#define N 1' && echo '#include "n.h"' >>app/main.c
		sed -i '3iCFLAGS+=-I${TOP}/inc' app/Makefile
		configured && mk
		equal "$(builds)$(mk -C app run | grep -x '[0-9]*')" 2
		sed -i 's/-I${TOP}/-I${SRCDIR}/' app/Makefile
		if [ "$folder" = 'a#b' ]; then
			mk && mk
		else
			refused "CFLAGS has the tree's full path, and cannot hold the \"${folder:1:1}\""
		fi
		mk clean
		equal "$(find . -name ran)" ''
	done
}
