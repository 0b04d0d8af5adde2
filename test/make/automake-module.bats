# build.automake.mk, in what a comparison with Autotools does not show.

load ../support/make

# automake_makefile FOLDER MODULES LINE...
automake_makefile() { makefile "$1" "$2" 'include ${TOP}/mk/build.automake.mk' "${@:3}"; }

shared_and_user() {
	automake_makefile . 'prog lib' LIBRARIES=a LIB_INSTALL_liba=Yes PROGS=app USES_app=liba "$@"
	put liba.c 'int a(void) { return 7; }'
	program app.c 'a()' 'int a(void);'
}

@test "LIB_RELEASE, LIB_VERSION_INFO=none and LIB_EXPORTS_REGEX need no such module" {
	makefile . lib 'LIBRARIES=a b' LIB_SHARED=Yes LIB_INSTALL=Yes SRCS_liba=x.c SRCS_libb=x.c \
		LIB_RELEASE_liba=1.2 LIB_VERSION_INFO_libb=none "LIB_EXPORTS_REGEX_libb='^x_'"
	put x.c 'int x_data = 1, other = 2; int x_call(void) { return other; }'
	configured --disable-static
	equal "$(staged)" 'lib/liba-1.2.so.1 lib/liba-1.2.so.1.0.0 lib/liba.so lib/libb.so'
	equal "$(nm -D --defined-only -j libb.so)" $'x_call\nx_data'
	mk "LIB_EXPORTS_REGEX_libb=other" >/dev/null
	equal "$(nm -D --defined-only -j libb.so)" other
}

@test "a program runs in place, also through EXECUTE, and clean removes its copy to install" {
	shared_and_user 'peek: app' $'\t@${EXECUTE} head -c 4 ./app'
	configured --enable-shared
	before=$(files_in)
	mk >/dev/null
	equal "$(cd / && "$WORK/project/app")" 7
	equal "$(mk peek)" $'\177ELF'
	snapshot=$(snapshot)
	equal "$(staged)" 'bin/app lib/liba.a lib/liba.so lib/liba.so.0 lib/liba.so.0.0.0'
	unchanged "$snapshot"
	cmp .mk/to-install/app "$WORK/stage/usr/local/bin/app"
	mk clean >/dev/null
	equal "$(files_in)" "$before"
}

@test "-all-static links the archives, and a dry run writes nothing" {
	shared_and_user AM_LDFLAGS_app=-all-static 'SUBDIR=. sub'
	automake_makefile sub ''
	configured --enable-shared
	snapshot=$(snapshot)
	contains "$(mk -n install)" app.c
	unchanged "$snapshot"
	mk >/dev/null
	prints_no NEEDED readelf -d app
}

@test "for Windows, only a library with -no-undefined is a DLL" {
	need x86_64-w64-mingw32-gcc
	shared_and_user 'AM_LDFLAGS_liba=-no-undefined -release 1.2 -export-symbols-regex ^a' \
		LIBRARIES+=b LIB_INSTALL_libb=Yes SRCS_libb=liba.c 'PROGS=app${EXEEXT}'
	configured --enable-shared --host=x86_64-w64-mingw32
	equal "$(staged)" 'bin/app.exe bin/liba-1-2.dll lib/liba.a lib/liba.dll.a lib/libb.a'
}

@test "the builder's flags come after AM_CFLAGS" {
	automake_makefile . prog PROGS=app 'AM_CFLAGS=-UN -DN=1'
	program app.c N
	configured 'CFLAGS=-UN -DN=2'
	mk >/dev/null
	equal "$(./app)" 2
}

@test "a library that is switched off fails only the link that needs it" {
	automake_makefile . prog CHECK_PROGS=app LDADD=libgone.la EXTRA_PROGS=extra
	program app.c 1 && program extra.c 2
	configured
	equal "$(builds)" ''
	refused 'names libgone, which is no library of this tree' check
	equal "$(builds extra LDADD=)" 'extra extra.o'
}

@test "OWN_RULES leaves a recipe to the Makefile, and DEPENDENCIES come before the link" {
	automake_makefile . prog 'PROGS=app copy' SRCS_app=app.y SRCS_copy= 'OWN_RULES=.y.c copy' \
		DEPENDENCIES_app=more.txt AM_LDFLAGS_app=@more.txt \
		'.y.c:' $'\t@cp $< $@' 'copy: app' $'\t@cp app $@' 'more.txt:' $'\t@echo -lm >$@'
	program app.y 3
	configured
	equal "$(builds -j2)" 'app app.o'
	equal "$(./copy)" 3
}

@test "SERIAL_TESTS run in their order under -j" {
	automake_makefile . '' 'TESTS=a b' LOG_COMPILER=sh SERIAL_TESTS=Yes
	put a 'sleep 1; touch first' && put b 'test -f first'
	configured
	contains "$(mk -j2 check)" '2 passed, 0 failed'
}
