load ../support/make

# bats test_tags=quick
@test "test prints a line for each, skips on 77, and fails if any does" {
	need c++
	makefile . lib LIB=x SRCS=x.c LIB_SHARED=Yes 'TESTS=t/good.c also.cc skips.sh bad.sh'
	put x.c 'int x(void) { return 0; }'
	put t/good.c 'int x(void); int main(void) { return x(); }'
	put also.cc 'int main() { delete new int; }'
	put skips.sh 'exit 77'
	put bad.sh 'echo the reason; [ -f "$srcdir/mended" ]'
	configured
	equal "$(builds)" 'libx.a libx.so.1.0.0 x.o'
	run ! mk test
	contains "$output" $'PASS: t/good\nPASS: also\nSKIP: skips.sh\nFAIL: bad.sh (exit status 1)\n    the reason'
	touch mended
	for target in check regress; do contains "$(mk -j4 $target)" '3 passed, 0 failed, 1 skipped'; done
}

@test "run passes ARGS, and a program may be named test" {
	makefile . prog PROG=test SRCS=main.c
	put main.c '#include <stdio.h>' 'int main(int c, char **v) { return printf("%d %s\n", c, v[2]) < 0; }'
	configured
	equal "$(mk run "ARGS=-- 'a b'" | tail -n 1)" '3 a b'
	equal "$(builds test)" ''
}

# bats test_tags=quick
@test "distclean gives back the tree as it was unpacked" {
	example greet
	put config/mine.h ''
	before=$(find . | sort)
	./configure
	mk test compile_commands.json
	mk -j4 distclean
	equal "$(find . | sort)" "$before"
}

@test "dist gives the same bytes from a built tree, a later one and a build folder" {
	example greet
	sources=$(files_in)
	./configure
	mk dist
	mv greet-1.0.tar.gz "$WORK/first.tar.gz"
	equal "$(tar -t -f "$WORK/first.tar.gz" | sed -n 's,^greet-1.0/\(.*[^/]\)$,\1,p' | paste -s -d ' ')" "$sources"
	mk test
	chmod go-r lib/greet.c && touch lib/greet.c
	mk dist && mk dist
	cmp greet-1.0.tar.gz "$WORK/first.tar.gz"
	mk distclean
	mkdir build && cd build && ../configure && mk all dist
	cmp greet-1.0.tar.gz "$WORK/first.tar.gz"
}

@test "dist leaves out what git ignores, but never configure or mk" {
	need git
	makefile . subdir
	configured
	git init -q
	put .gitignore configure mk/ secret
	put secret ''
	mk dist
	listing=$(tar -t -f demo-1.0.tar.gz)
	contains "$listing" $'demo-1.0/configure\n'
	contains "$listing" mk/mkc/rules.awk
	lacks "$listing" secret
	lacks "$listing" .git/
}

@test "distcheck fails on a file that uninstall or distclean leaves" {
	makefile . subdir 'install: extra' 'extra: ; mkdir -p ${DESTDIR}${BINDIR} && touch ${DESTDIR}${BINDIR}/stray'
	configured
	run ! mk distcheck
	contains "$output" 'uninstall left these'
	makefile . subdir 'all: ; touch stray'
	run ! mk distcheck
	contains "$output" 'distclean did not give back'
}

@test "compile_commands.json holds a command that works for each source" {
	example greet
	./configure 'CFLAGS=-DQ=\"a\ \\\\b\"'
	mk all compile_commands.json
	run -0 node -e '
		for (const { directory, file, arguments: [cc, ...args] } of require("./compile_commands.json")) {
			require("child_process").execFileSync(cc, args, { cwd: directory });
			console.log(file, args[0]);
		}'
	equal "$output" 'greet.c -DQ="a \\b"
main.c -DQ="a \\b"
truncates.c -DQ="a \\b"'
}

@test "configure regenerates the script; help and depend succeed" {
	makefile . subdir
	configured
	tool mkconfigure "exec node '$ROOT/dist/mkconfigure.cjs' \"\$@\""
	echo 'echo regenerated' >>configure.in
	mk configure depend
	equal "$(./configure -q)" regenerated
	contains "$(mk help)" distcheck
}

@test "the subdir targets enter the folders in order, and -ifexists passes over a missing one" {
	makefile . subdir 'SUBDIR=b gone a'
	for folder in a b; do put $folder/Makefile 'all clean cleandir install deinstall depend regress configure:' $'\t@echo '"$folder \$@"; done
	configured
	for step in all clean deinstall depend configure; do
		equal "$(mk $step-subdir-ifexists)" "==> b"$'\n'"b $step"$'\n==> a\n'"a $step"
	done
	for step in install regress cleandir; do contains "$(mk $step-subdir SUBDIR=a)" "a $step"; done
}

@test "a Makefile's own prerequisites and rules of reserved names run, and all stays the default" {
	makefile . 'subdir man' 'includes release install-includes cleandir-config: ; @echo $@' 'install: install-includes' \
		'clean: tidy' 'tidy: ; @echo tidy'
	configured
	equal "$(builds)" ''
	equal "$(mk includes release install)" $'includes\nrelease\ninstall-includes'
	equal "$(mk cleandir)" $'tidy\ncleandir-config'
}
