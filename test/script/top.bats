# A Makefile whose TOP ends in a blank, which GNU make keeps.

load ../support/helpers

project() {
	put mk/build.common.mk 'all: ; @echo "[${TOP}]"'
	put Makefile 'TOP=. # top' 'include ${TOP}/mk/build.common.mk'
	put a/Makefile $'TOP =\t..\t' 'include ${TOP}/mk/build.common.mk'
	put plain/Makefile 'TOP=..# a comment with blanks ' 'TOPIC=a b '
	generate ''
}

@test "a GNUmakefile trims TOP, in the tree and apart from it" {
	need make
	project
	mkdir build
	local folder
	for folder in build .; do
		(cd "$folder" && "$WORK/project/configure")
		equal "$(make -s -C "$folder")$(make -s -C "$folder/a")" '[.][..]'
		equal "$(head -n 1 "$folder/GNUmakefile")" '# Written by configure.'
		absent "$folder/plain/GNUmakefile"
	done
	put Makefile 'TOP=.'
	./configure
	absent GNUmakefile
}

@test "the author's own GNUmakefile or makefile is neither replaced nor hidden" {
	project
	put GNUmakefile mine
	put a/makefile mine
	./configure
	equal "$(cat GNUmakefile)" mine
	absent GNUmakefile.orig a/GNUmakefile
}
