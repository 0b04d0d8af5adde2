# What configure tells the makefiles of the compiler and its linker.

load ../support/helpers

# The linker is tried only in a tree that can build libraries.
generate_for_libraries() { generate "$@" && put mk/build.lib.mk ''; }

value_of() { sed -n "s/^$1=//p" Makefile.config; }
linker_options() { value_of "mk_options_${1:-CC}" | sed -n 's/.* -shared/-shared/p'; }

@test "a compiler's identity is the same in each run and folder" {
	need c++
	generate_for_libraries 'REQUIRE(cc)' 'REQUIRE(cxx)'
	mkdir one two
	(cd one && ../configure)
	cd two && ../configure CFLAGS=-O0 -j1
	[[ $(value_of mk_identity_CC) =~ ^[0-9]+$ && $(value_of mk_identity_CXX) =~ ^[0-9]+$ ]]
	equal "$(grep ^mk_identity Makefile.config)" "$(grep ^mk_identity ../one/Makefile.config)"
	equal "$(value_of mk_identity_CC_FOR_BUILD)" "$(value_of mk_identity_CC)"
}

@test "the identity changes when the same name leads to another compiler or target" {
	need gcc clang tcc x86_64-w64-mingw32-gcc
	generate_for_libraries 'REQUIRE(cc)'
	local compiler
	for compiler in gcc clang tcc x86_64-w64-mingw32-gcc; do
		tool mycc 'exec $REAL "$@"'
		case $compiler in *mingw*) set -- --host=x86_64-w64-mingw32 ;; esac
		REAL=$compiler ./configure CC=mycc "$@"
		value_of mk_identity_CC >>"$WORK/seen"
	done
	equal "$(sort -u "$WORK/seen" | grep -c .)" 4
	[ -n "$(value_of mk_identity_CC_FOR_BUILD)" ]
}

@test "the Fortran compiler has an identity too" {
	put mk/build.common.mk ''
	generate_for_libraries ''
	tool gfortran 'echo "gcc version 1.0" >&2'
	./configure
	local first
	first=$(value_of mk_identity_FC)
	tool gfortran 'echo "gcc version 2.0" >&2'
	./configure
	[ -n "$first" ] && [ "$(value_of mk_identity_FC)" != "$first" ]
}

@test "one link shows what GNU ld can do, whatever the builder's flags" {
	generate_for_libraries 'REQUIRE(cc)'
	counting mycc cc
	mkdir "$WORK/a,b"
	local argument
	for argument in -q LDFLAGS=-static 'LDFLAGS=-pie -Wl,-z,defs' "--testdir=$WORK/a,b"; do
		rm -f "$WORK/calls"
		./configure CC=mycc "$argument"
		equal "$(linker_options)" '-shared --version-script --undefined-version'
		equal "$(grep -c -e -shared "$WORK/calls")" 1
		exported mk_tried_linker=yes
		equal "$(value_of mk_shared)" ''
	done
}

@test "tcc links a shared library, with no version script" {
	need tcc
	generate_for_libraries 'REQUIRE(cc)'
	./configure CC=tcc
	equal "$(linker_options)" -shared
}

@test "WebAssembly gets static libraries" {
	need clang wasm-ld /usr/lib/wasm32-wasi/libc.a
	generate_for_libraries 'REQUIRE(cc)'
	run -0 ./configure --host=wasm32-wasi CC='clang --target=wasm32-wasi'
	lacks "$output" warning:
	equal "$(linker_options)" ''
	exported mk_tried_linker=yes mk_shared=no EXECSUFFIX=
	run -0 ./configure --host=wasm32-wasi CC='clang --target=wasm32-wasi' --enable-shared
	contains "$output" 'warning: --enable-shared: no shared library can be linked'
	exported mk_shared=no
}

@test "so does a compiler that ignores -shared" {
	tool mycc 'for word do shift; [ "$word" = -shared ] || set -- "$@" "$word"; done' 'exec cc "$@"'
	generate_for_libraries 'REQUIRE(cc)'
	./configure CC=mycc
	exported mk_shared=no
}

@test "zig cc gets right answers, though it fails with -fsyntax-only" {
	PATH=$PATH:$ROOT/.ci/tools/zig/bin
	need zig
	generate_for_libraries 'REQUIRE(cc)' 'CHECK_HEADER(sys/event.h, sys/epoll.h, unistd.h, stdio.h)' 'CHECK_TYPE(size_t, no_t)' \
		'CHECK_DECL(O_EXLOCK, O_NOTHING, headers=fcntl.h)'
	./configure --host=aarch64-apple-darwin CC='zig cc -target aarch64-macos'
	exported HAVE_SYS_EVENT_H=yes HAVE_SYS_EPOLL_H=no HAVE_SIZE_T=yes HAVE_NO_T=no HAVE_DECL_O_EXLOCK=yes HAVE_DECL_O_NOTHING=no
	equal "$(linker_options)" -shared
}

@test "a compiler is found under -static-pie, where a run path crashes a program" {
	generate 'REQUIRE(cc)' 'CHECK_FUNC(fork)'
	./configure -q LDFLAGS=-static-pie
	exported HAVE_FORK=yes
}
