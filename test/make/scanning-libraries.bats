# mkify --scan on a library: its package, its version, and other projects' code in it.

load ../support/make

setting() { sed -e ':a' -e '/\\$/{N;s/\\\n\t//;ba' -e '}' Makefile | sed -n "s/^$1=\t//p"; }
commit() { git add -A && git -c user.name=a -c user.email=a@example.org commit -q --allow-empty -m "$1" && git tag "$1"; }

@test "of a vendored project, only what the tree uses is built" {
	put api.h 'int api(void);'
	put api.c '#include "api.h"' '#include "zip.h"' 'int api(void) { return pack(); }'
	put third_party/zip/zip.h '#ifdef __cplusplus' 'extern "C"' '#endif' 'int pack(void);'
	put third_party/zip/zip.c '#include "zip.h"' 'int crc(void); int pack(void) { return crc(); }'
	put third_party/zip/wrapper.cpp '#include "zip.h"' 'int Zip::pack() { broken }'
	put third_party/zip/tool.c 'int main(void) { broken }'
	put third_party/zip/tests/all.c 'int main(void) { broken }'
	put third_party/zip/zip_unittest.c broken
	put third_party/zip/zip.1 '.TH ZIP 1'
	put deps/crc.c 'int crc(void) { return 0; }'
	put deps/unused/unused.c broken
	put vendor/unit/unit.c 'int expect(int is) { return !is; }'
	put tests/t.c '#include "api.h"' 'int expect(int); int main(void) { return expect(api() == 0); }'
	mkify --scan 2>"$WORK/notes"
	equal "$(setting SRCS)" 'api.c deps/crc.c third_party/zip/zip.c'
	equal "$(setting SRCS_t)|$(setting INCL)|$(setting MAN1)" 'tests/t.c vendor/unit/unit.c|api.h|'
	contains "$(cat "$WORK/notes")" 'deps/unused/: warning: left out'
	lacks "$(cat configure.in)" cxx
	mkconfigure configure.in -o configure && ./configure -q
	contains "$(mk check)" 'Tests: 1 passed, 0 failed'
}

@test "vendored C++ is built where the tree calls it" {
	put main.c 'int fast(void); int main(void) { return fast(); }'
	put external/x/plain.c 'int plain;'
	put external/x/fast.cc 'extern "C" int fast(void) { return 0; }'
	put external/x/wrapper.cc 'int X::slow() { return 0; }'
	mkify --scan 2>/dev/null
	equal "$(setting SRCS)" 'main.c external/x/fast.cc external/x/plain.c'
}

@test "a library gets a package, and the version of its own last tag" {
	need git
	put a.c 'int a;' && put inner/b.c 'int b;'
	git init -q && commit v0.9 && commit libxml2-1.7.19-rc1 && commit nightly
	mkify --scan --name=libdemo
	contains "$(cat configure.in)" 'VERSION(1.7.19-rc1)'
	equal "$(setting LIB_PACKAGE) $(setting LIB_VERSION)" 'libdemo 1.7.19'
	cd inner && mkify --scan
	contains "$(cat configure.in)" 'VERSION(0.1)'
	equal "$(setting LIB_PACKAGE)|$(setting LIB_VERSION)" 'inner|'
}
