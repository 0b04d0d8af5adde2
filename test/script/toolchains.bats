load ../support/helpers

# The names that share a beginning catch a message that is cut short.
probes() {
	generate <<'EOF'
CHECK_HEADER(stdio.h, no/such.h, broken.h, stdlib.h, linux/no.h, string.h, cflags=-I.)
CHECK_FUNC(memset, memset_nope, strtol, strtol_nope, _exit, exit_nope, nope)
CHECK_FUNC(puts, undeclared, declared_only, headers="stdio.h mine.h", cflags=-I.)
CHECK_DECL(EOF, NOPE, fopen, fopen_nope)
CHECK_TYPE(size_t, nope_t, struct nope)
CHECK_MEMBER(div_t.quot, div_t.nope)
CHECK_SIZEOF(short, nope_t, long long)
CHECK_BYTE_ORDER(ORDER)
EOF
	put broken.h 'not C at all'
	put mine.h 'int declared_only(void);'
}

answers_hold() {
	./configure -q "$@"
	exported HAVE_STDIO_H=yes HAVE_NO_SUCH_H=no HAVE_BROKEN_H=no HAVE_STDLIB_H=yes HAVE_LINUX_NO_H=no HAVE_STRING_H=yes \
		HAVE_MEMSET=yes HAVE_MEMSET_NOPE=no HAVE_STRTOL=yes HAVE_STRTOL_NOPE=no HAVE__EXIT=yes HAVE_EXIT_NOPE=no HAVE_NOPE=no \
		HAVE_PUTS=yes HAVE_UNDECLARED=no HAVE_DECLARED_ONLY=no HAVE_DECL_EOF=yes HAVE_DECL_NOPE=no HAVE_DECL_FOPEN=yes \
		HAVE_DECL_FOPEN_NOPE=no HAVE_SIZE_T=yes HAVE_NOPE_T=no HAVE_STRUCT_NOPE=no HAVE_DIV_T_QUOT=yes HAVE_DIV_T_NOPE=no \
		SIZEOF_SHORT=2 SIZEOF_NOPE_T=0 SIZEOF_LONG_LONG=8 ORDER=LE
}

# filtered COMPILER FILTER: the tool "filtered" has its messages sent through the filter.
filtered() {
	tool filtered "said=\$($1 \"\$@\" 2>&1 >&3); status=\$?" "[ -z \"\$said\" ] || printf '%s\n' \"\$said\" | $2 >&2" 'exit $status'
	sed -i '1a exec 3>&1' "$WORK/bin/filtered"
}

@test "the answers hold with gcc, clang, tcc and musl-gcc" {
	need gcc clang tcc musl-gcc
	probes
	for compiler in gcc clang tcc musl-gcc; do
		answers_hold CC=$compiler
		contains "$(awk -v RS= '/HAVE_NOPE=no/' config.log)" 'Shared a run'
	done
	answers_hold CC=gcc CFLAGS='-std=c99 -pedantic-errors -Wfatal-errors'
	answers_hold CC=clang CFLAGS='-O2 -flto' LDFLAGS=-fuse-ld=lld
}

@test "the answers hold with MinGW" {
	need x86_64-w64-mingw32-gcc
	probes
	answers_hold --host=x86_64-w64-mingw32
}

@test "the answers hold with aarch64 gcc" {
	need aarch64-linux-gnu-gcc
	probes
	answers_hold --host=aarch64-linux-gnu
}

@test "the answers hold with the bfd, gold and lld linkers" {
	need ld.bfd ld.gold ld.lld
	probes
	for linker in bfd gold lld; do
		answers_hold LDFLAGS=-fuse-ld=$linker
		contains "$(awk -v RS= '/HAVE_NOPE=no/' config.log)" 'Shared a run'
	done
}

@test "the answers hold when the messages are missing" {
	probes
	filtered cc 'cat >/dev/null'
	answers_hold CC=filtered
}

@test "the answers hold when the messages are translated" {
	probes
	filtered cc "sed 's/error/Fehler/g; s/undefined reference to/Nicht definierter Verweis auf/; s/undeclared/nicht deklariert/'"
	answers_hold CC=filtered
}

@test "the answers hold when the messages are coloured" {
	need clang ld.lld
	probes
	answers_hold CFLAGS=-fdiagnostics-color=always
	answers_hold CC=clang CFLAGS=-fcolor-diagnostics LDFLAGS='-fuse-ld=lld -Wl,--color-diagnostics'
	prints_no $'\033' cat config.log
}

@test "the answers hold when the messages are cut short" {
	need ld.lld
	probes
	for filter in 'head -n 2' 'head -c 150' "sed 's/_nope.*//'"; do
		filtered cc "$filter"
		answers_hold CC=filtered
		answers_hold CC=filtered LDFLAGS=-fuse-ld=lld
	done
}
