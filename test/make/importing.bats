# mkify --import, for project.conf and pmkfile.

load ../support/importing

@test "every type of target in a project.conf builds and installs" {
	put project.conf package=demo version=2.1 config=h,sh subdirs=src,tools,gone dist=README,Makefile 'colour=red' '[README]' 'install=$(PREFIX)/share/doc/$(PACKAGE)'
	put README ''
	put src/project.conf targets=libone,libtwo,plug,all.o includes=one.h 'cflags=-DOPTIONAL=1' 'cflags_force=-DFORCED=2' 'ldflags_force=-lsocket' \
		'[libone]' type=library soname=libone.so.3 sources=one.c 'cppflags=-DOWN=4' 'install=$(LIBDIR)' '[libtwo]' type=libtool sources=two.c \
		'[plug]' type=plugin sources=plug.c 'install=$(LIBDIR)/demo' '[all.o]' type=object sources=part.c '[one.h]' 'install=$(INCLUDEDIR)/demo'
	put src/one.h 'int one(void);'
	put src/one.c 'int one(void) { return OPTIONAL + FORCED + OWN; }'
	for name in two plug part; do put "src/$name.c" '#ifdef OWN' '#error' '#endif' "int $name;"; done
	put tools/project.conf targets=made.h,app,extra,note,hello 'cppflags_force=-I ../src' 'ldflags_force=-L$(OBJDIR)../src -lone' \
		'[app]' type=binary sources=main.c 'install=$(SBINDIR)' '[main.c]' 'depends=$(OBJDIR)made.h' '[extra]' type=binary sources=extra.c enabled=0 \
		'[made.h]' type=command 'command=echo "#define MADE 10" >made.h' '[note]' type=script script=./note.sh depends=note.sh install= \
		'[hello]' type=command 'command=@echo hello $(VERSION)' phony=1 enabled=0
	program tools/main.c 'one() + MADE + sizeof VERSION' '#include "../config.h"' '#include "made.h"' '#include "one.h"'
	program tools/extra.c 5
	put tools/note.sh '#!/bin/sh' 'case $* in *" -i "*) mkdir -p "$2" && cp note "$2" ;; *" -u "*) rm "$2/note" ;; -c*) ;; *) . ../config.sh && echo "$VERSION" >note ;; esac'
	chmod +x tools/note.sh
	sed -i 's/$/\r/' src/project.conf

	imported project.conf
	equal "$(cut -d' ' -f1 "$WORK/notes" | xargs)" 'project.conf:4: project.conf:6:'
	contains "$(cat Makefile)" '# project.conf:6: not carried over: colour=red'
	mk -j4 install
	equal "$(files_in "$WORK/root")" \
		'include/demo/one.h lib/demo/plug.so lib/libone.a lib/libone.so lib/libone.so.3 lib/libone.so.3.0.0 note sbin/app share/doc/demo/README'
	equal "$("$WORK/root/sbin/app") $(cat "$WORK/root/note")" '21 2.1'
	ls src/libtwo.a src/libtwo.so.0 src/all.o
	absent tools/extra
	equal "$(cd tools && mk -s hello extra >log && head -n 1 log && LD_LIBRARY_PATH=../src ./extra)" $'hello 2.1\n5'
	mk deinstall clean
	equal "$(files_in "$WORK/root")" ''
	absent src/plug.so src/plug.o src/all.o tools/extra tools/note tools/made.h
}

pmk_project() {
	tool demo-config 'case $1 in --version) echo 2.0 ;; --cflags) echo -DDEMO ;; esac'
	put Makefile.pmk 'all:' '	@echo @PACKAGE@ @MODE@ @SHELL_PATH@ @DEMO_FLAGS@ @Z_LIBS@ @LIBS@ @SHARED@ @STATIC@ @LATER@'
	put config.h.pmk @DEF__GLOB_H@ @DEF__GLOBFREE@ @DEF__NO_SUCH@ @DEF__SSIZE_T@ @DEF__EXTRA@ @DEF__STRUCT_TM_TM_YEAR@ @DEF__NOTHING_H@
	put pmkfile <<-'EOF'
		SETTINGS { TARGET = ("Makefile.pmk", "config.h.pmk") }
		DEFINE {
			PACKAGE = "demo"  # a comment
			LATER = "'\\$(NAME)$PACKAGE'"
		}
		SWITCHES { fast = FALSE }
		CHECK_BINARY(shell) { NAME = "sh" VARIABLE = "SHELL_PATH" }
		CHECK_HEADER(glob) { NAME = "glob.h" FUNCTION = ("no_such", "globfree") REQUIRED = FALSE }
		CHECK_HEADER(never) { NAME = "nothing.h" DEPEND = ("fast", "!glob") }
		CHECK_LIB(m) { NAME = "m" FUNCTION = "cbrt" DEFS = ("extra") COLOUR = "red" }
		CHECK_CONFIG(tool) { NAME = "demo-config" VERSION = "1.5" CFLAGS = "DEMO_FLAGS" LIBS = "UNUSED" }
		CHECK_PKG_CONFIG(z) { NAME = "zlib" VERSION = "1.0" LIBS = "Z_LIBS" }
		CHECK_TYPE(t) { NAME = "ssize_t" HEADER = "sys/types.h" }
		CHECK_TYPE(tm) { NAME = "struct tm" MEMBER = "tm_year" HEADER = "time.h" }
		CHECK_VARIABLE(v) { NAME = "PACKAGE" VALUE = "demo" }
		IF(glob) { DEFINE { MODE = "full" } }
		ELSE(glob) { DEFINE { MODE = "small" } }
		BUILD_LIB_NAME { NAME = "x" MAJOR = "1" MINOR = "2" VERSION = TRUE SHARED = "SHARED" STATIC = "STATIC" }
		CHECK_MOON(phase) {
			NAME = "full"
		}
	EOF
}

# bats test_tags=quick
@test "a pmkfile configures its own templates" {
	need pkg-config /usr/include/zlib.h
	pmk_project
	imported pmkfile
	equal "$(mk NAME=n)" "demo small $(command -v sh) -DDEMO -lz -lm libx.so.1.2 libx.a ndemo"
	equal "$(xargs <config.h)" "#define HAVE_GLOB_H 1 #define HAVE_GLOBFREE 1 #undef HAVE_NO_SUCH #define HAVE_SSIZE_T 1 \
#define HAVE_EXTRA 1 #define HAVE_STRUCT_TM_TM_YEAR 1 #undef HAVE_NOTHING_H"
	equal "$(head -n 2 configure.in)" '# pmkfile:10: not carried over: COLOUR = red in CHECK_LIB
# pmkfile:19: not carried over: CHECK_MOON(phase) { NAME = "full" }'
	run -1 ./configure --enable-fast
	contains "$output" 'nothing.h is required'
}

@test "a mistake in an imported file is shown at its place, and nothing is written" {
	put pmkfile 'DEFINE {' '	A = "open' '}'
	run -1 mkify --import pmkfile
	contains "$output" 'pmkfile:2:6: error: this " is never closed'
	put project.conf 'targets=a' '[a'
	run -1 mkify --import project.conf
	contains "$output" 'project.conf:2:1: error: expected key=value, or a [section]'
	equal "$(files_in)" 'pmkfile project.conf'
}

@test "a target that is not built by default is still installed" {
	put project.conf targets=note '[note]' type=command 'command=echo a >note' enabled=0 'install=$(DATADIR)'
	imported project.conf
	mk
	absent note
	mk install
	equal "$(files_in "$WORK/root")" share/note
}

# bats test_tags=quick
@test "libraries and plug-ins are targets of their own, linked through USES" {
	put project.conf subdirs=src,plugins
	put src/project.conf targets=app,libtop,libbase,libextra \
		'[libbase]' type=library sources=value.c cppflags=-DVALUE=1 'install=$(LIBDIR)/demo' \
		'[libtop]' type=library soname=libtop.so.2 sources=value.c 'cppflags=-DVALUE=2 -Dvalue=top' 'install=$(LIBDIR)' \
		'[libextra]' type=library sources=value.c cppflags=-DVALUE=3 enabled=0 \
		'[app]' type=binary sources=main.c 'ldflags=-L$(OBJDIR). -L$(OBJDIR).libs -ltop -lbase' 'install=$(BINDIR)'
	put src/value.c 'int value(void) { return VALUE; }'
	program src/main.c 'top() * 10 + value()' 'int top(void), value(void);'
	put plugins/project.conf targets=a,b 'ldflags_force=-L$(OBJDIR)../src -lbase' \
		'[a]' type=plugin sources=a.c 'install=$(LIBDIR)/plugins' '[b]' type=plugin sources=a.c cflags=-DB
	put plugins/a.c 'int value(void); int a(void) { return value(); }'

	imported_apart project.conf
	contains "$(cat "$WORK/notes")" 'src/project.conf:17: warning: libextra is built and installed only with configure --enable-libextra'
	contains "$(cat "$SOURCES/plugins/Makefile")" $'USES=\t../src/libbase'
	prints_no -L cat "$SOURCES"/*/Makefile
	mk -j4 install
	equal "$("$WORK/root/bin/app")" 21
	equal "$(files_in "$WORK/root/lib")" "demo/libbase.a demo/libbase.so demo/libbase.so.0 demo/libbase.so.0.0.0 \
libtop.a libtop.so libtop.so.2 libtop.so.2.0.0 plugins/a.so"
	ls plugins/b.so
	absent src/libextra.a
	"$SOURCES/configure" -q --enable-libextra
	mk
	ls src/libextra.a
}

@test "scripts, commands and flags in backquotes work apart from the sources, and leave them alone" {
	put project.conf package=demo version=3 config=sh subdirs=data,src
	put data/project.conf targets=demo.pc,sub/copy dist=Makefile,demo.pc.in,extra,man/demo.1 \
		'[demo.pc]' type=script script=./fill.sh depends=../config.sh install= \
		'[sub/copy]' type=command 'command=cat extra >$(OBJDIR)sub/copy' '[man/demo.1]' 'install=$(DATADIR)' mode=0600
	put data/fill.sh '#!/bin/sh' '. "${0%/fill.sh}/../config.sh"' \
		'case $* in -c*) ;; *" -i "*) mkdir -p "$2" && cp demo.pc "$2" ;; *) sed "s/@V@/$VERSION/" demo.pc.in >demo.pc ;; esac'
	put data/demo.pc.in 'Version: @V@'
	put data/extra more
	put data/man/demo.1 ''
	put src/project.conf targets=app,count 'cppflags_force=`../flags.sh`' dist=own.h '[app]' type=binary sources=main.c \
		'[count]' type=command 'command=grep -c main main.c >count'
	put flags.sh '#!/bin/sh' 'echo -DFLAG=4'
	put src/own.h '#define OWN 3'
	program src/main.c 'FLAG + OWN' '#include "own.h"'
	chmod +x data/fill.sh flags.sh

	imported_apart project.conf
	before=$(cd "$SOURCES" && snapshot)
	mk install
	equal "$(cat "$WORK/root/demo.pc" data/sub/copy src/count | xargs) $(src/app)" 'Version: 3 more 1 7'
	equal "$(stat -c %a "$WORK/root/share/man/demo.1")" 600
	mk cleandir
	equal "$(files_in)" ''
	(cd "$SOURCES" && unchanged "$before")

	cd "$SOURCES"
	./configure -q
	mk
	mk cleandir
	ls data/fill.sh data/extra src/main.c
}

@test "a script deep in the tree finds the config.sh above its own folder" {
	put project.conf targets=out '[out]' type=script script=scripts/doc/make.sh
	put scripts/config.sh WORD=found
	put scripts/doc/make.sh '#!/bin/sh' '. "${0%/make.sh}/../config.sh" && echo "$WORD" >out'
	chmod +x scripts/doc/make.sh
	imported_apart project.conf
	mk
	equal "$(cat out)" found
}

@test "a pmkfile gets the host's values of pmk's own variables" {
	need x86_64-w64-mingw32-gcc
	put facts.pmk '@KIND@ @OS_ARCH@ @HW_BYTEORDER@ @WHERE@ @BIN_AR@'
	put pmkfile <<-'EOF'
		SETTINGS { TARGET = ("facts.pmk") }
		CHECK_VARIABLE(linux) { REQUIRED = FALSE NAME = "OS_NAME" VALUE = "Linux" }
		CHECK_VARIABLE(path) { REQUIRED = FALSE NAME = "PATH_INC" }
		IF(linux) { DEFINE { KIND = "penguin" } }
		ELSE(linux) { DEFINE { KIND = "other" } }
		DEFINE { WHERE = "$OS_NAME:$OS_VERSION" }
	EOF
	imported pmkfile
	contains "$(cat facts)" "penguin $(uname -m) LITTLE_ENDIAN Linux:$(uname -r) /"
	equal "$(cat "$WORK/notes")" "pmkfile:3: warning: not carried over: pmk's value of PATH_INC; only the builder can now give it one"
	./configure -q --host=x86_64-w64-mingw32
	equal "$(cat facts)" "other x86_64 LITTLE_ENDIAN MINGW32_NT: $(command -v x86_64-w64-mingw32-ar)"
}

@test "a file of no known format is refused with the list of formats" {
	put SConstruct ''
	run -1 mkify --import SConstruct
	contains "$output" 'SConstruct is named like none of these: configure.ac (Autoconf), pmkfile (pmk), config.mak (Tecmake), vfnmake.conf (vfnmake), project.conf'
}

@test "an archive that a project.conf names stays a static link, and impossible targets are reported" {
	put project.conf 'targets=libone,app,a b,gopher' '[libone]' type=library sources=one.c \
		'[app]' type=binary sources=main.c 'ldflags=$(OBJDIR)libone.a' 'depends=$(OBJDIR)libone.a' \
		'[a b]' type=command command=true '[gopher]' type=binary sources=main.go
	put one.c 'int one(void) { return 1; }'
	program main.c 'one()' 'int one(void);'
	imported_apart project.conf
	contains "$(cat "$WORK/notes")" 'project.conf:11: warning: not carried over: the target a b, which has a name that'
	contains "$(cat "$WORK/notes")" 'project.conf:14: warning: not carried over: the target gopher, which has a source that'
	mk
	equal "$(./app)" 1
}
