# compile_commands.json: before the first build, and after a change.

load ../support/make

# listed: each entry's file and its -D flags.
listed() {
	node -p 'require("./compile_commands.json")
		.map((entry) => [entry.file, ...entry.arguments.filter((word) => /^-D/.test(word))].join("")).join(" ")'
}

two_folders() {
	makefile . subdir 'SUBDIR=lib src'
	makefile lib lib LIB=x SRCS=x.c
	makefile src prog PROG=app 'SRCS=*.c' USES=../lib/libx "$@"
	put lib/x.c 'int x;' && program src/main.c 1
}

@test "clangd finds configure's headers and the generated ones, and nothing is compiled" {
	need clangd
	two_folders EMBED=logo.txt SRCS_GENERATED=made.h $'made.h:\n\t@echo "#define MADE $$(ls ../lib | grep -c libx.a)" >$@'
	put src/logo.txt hello
	program src/main.c 'MADE + (int)sizeof(VERSION)' '#include <config/version.h>' '#include "made.h"' '#include "logo_txt.h"'
	prepare
	mkdir build && cd build && ../configure -q
	mk -j2 compile_commands.json
	equal "$(find . -name '*.o')" ''
	clangd --check=../src/main.c --compile-commands-dir=. --log=error
	# The header's rule counts on the folder before it.
	mk
	equal "$(src/app) $(builds)" '5 '
}

@test "it follows sources, flags and folders, even if the build fails" {
	two_folders
	configured && mk compile_commands.json && mk
	snapshot=$(snapshot) && mk install DESTDIR="$WORK/stage" && mk && unchanged "$snapshot"
	put src/new.c 'not C yet'
	run ! mk -C src
	equal "$(listed)" 'x.c main.c new.c'
	rm src/new.c && mk -j2 CPPFLAGS=-DX
	equal "$(listed)" 'x.c-DX main.c-DX'
	mk compile_commands.json && mk check
	equal "$(listed)" 'x.c-DX main.c-DX'
	makefile . subdir SUBDIR=lib && mk
	equal "$(listed)" x.c
}

@test "a build neither writes the file nor touches another tool's" {
	two_folders
	configured && mk
	absent compile_commands.json
	put compile_commands.json '[ "mine" ]' && mk CPPFLAGS=-DX
	equal "$(cat compile_commands.json)" '[ "mine" ]'
}
