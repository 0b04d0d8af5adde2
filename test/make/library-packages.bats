# LIB_PACKAGE: the .pc file and the CMake package, as their users see them.

load ../support/make
load ../support/consuming

one_library() {
	makefile . lib LIB=x SRCS=x.c INCL=x.h LIB_PACKAGE=x "$@"
	put x.c 'int x(void) { return 7; }'
	put x.h 'int x(void);'
	program "$WORK/user/main.c" 'x()' '#include <x.h>'
}

asked() { PKG_CONFIG_PATH=$1:$PKG_CONFIG_PATH pkg-config "${@:2}" | sed 's/ *$//'; }

@test "the example serves pkg-config, Meson and CMake, shared and static" {
	need pkg-config meson cmake ninja /usr/include/zlib.h
	example squash
	mkdir build && cd build
	../configure -q --prefix=/nowhere
	mk -j3 check
	before=$(snapshot)
	prefix="$WORK/a prefix"
	mk install DESTDIR="$WORK/stage"
	unchanged "$before"
	mk install PREFIX="$prefix"
	run ! grep -r -F -e "$WORK/project" -e /nowhere "$prefix/lib/pkgconfig" "$prefix/lib/cmake"
	equal "$(asked "$prefix/lib/pkgconfig" --print-requires-private squash)" zlib
	put "$WORK/user/main.c" '#include <squash_text.h>' '#include <stdio.h>' 'int main(void) {' \
		'printf("%s %d\n", squash_linkage(), squash_text_shrinks("aaaaaaaaaaaaaaaaaaaaaaaaaa")); }'

	equal "$(LD_LIBRARY_PATH=$prefix/lib "$(by_pkg_config "$prefix" squash)")" 'shared 1'
	equal "$("$(by_pkg_config "$prefix" squash --static)")" 'static 1'
	folder=$(by_meson "$prefix" squash)
	equal "$("$folder/shared" && "$folder/static")" $'shared 1\nstatic 1'
	moved=$WORK/stage/nowhere
	equal "$("$(by_cmake "$moved" 'squash 1.2' squash::squash_text)")" 'shared 1'
	equal "$("$(by_cmake "$moved" squash squash::squash_text -Dsquash_USE_STATIC_LIBS=ON)")" 'static 1'

	mk uninstall PREFIX="$prefix"
	equal "$(files_in "$prefix")" ''
	absent "$prefix/lib/cmake/squash"
}

@test "CMake finds a moved multiarch package, and heeds versions and components" {
	need cmake ninja
	one_library LIB_SHARED=Yes VERSION=1.7.19
	configured --prefix=/usr --libdir="\${prefix}/lib/$(cc -print-multiarch)" --disable-static
	mk install DESTDIR="$WORK/stage"
	ln -s usr/lib "$WORK/stage/lib"
	equal "$("$(by_cmake "$WORK/stage" 'x 1.7.19 EXACT COMPONENTS x' x::x)")" 7
	for request in 'x 1.8' 'x 0.9' 'x 1.0...<1.7.19' 'x COMPONENTS y'; do
		run ! by_cmake "$WORK/stage/usr" "$request" x::x
	done
	contains "$output" 'x is installed without the library y'
	by_cmake "$WORK/stage/usr" 'x 0.9...1.7.19' x::x
	run ! by_cmake "$WORK/stage/usr" x x::x -Dx_USE_STATIC_LIBS=ON
	contains "$output" 'without its static libraries'
}

@test "an archive brings its private libraries, its dependencies and the runtime of C++" {
	need pkg-config cmake ninja c++
	dependency pic 100
	dependency snd 20
	makefile . subdir 'SUBDIR=x util base'
	makefile x lib LIB=x SRCS=x.c INCL=x.h LIB_PACKAGE=x 'USES=../util/libutil ../base/libbase' \
		'LIB_PUBLIC_CFLAGS=-DX_WORD="\"a b\""' 'LIBS+=-L${SRCDIR}/x -lm'
	makefile util lib LIB=util SRCS=util.cc 'USES=PIC'
	makefile base lib 'LIBRARIES=base low' LIB_PACKAGE_libbase=Base LIB_PKGCONFIG_libbase=libbase \
		LIB_INSTALL_liblow=Yes USES_libbase=liblow USES_liblow=SND LIB_CMAKE_TARGET=base
	put x/x.c 'int util(void), base(void); int x(void) { return util() + base(); }'
	put x/x.h 'int x(void);'
	put util/util.cc 'extern "C" {' '#include <pic.h>' 'int util() { return *new int(pic()); } }'
	put base/base.c 'int low(void); int base(void) { return low(); }'
	put base/low.c '#include <snd.h>' 'int low(void) { return snd(); }'
	program "$WORK/user/main.c" 'x() + (int)sizeof X_WORD' '#include <x.h>'
	prepare 'REQUIRE(cxx)' 'CHECK_LIBRARY(PIC, pic, headers=pic.h, pkg="pic >= 1.5")' \
		'CHECK_LIBRARY(SND, snd, headers=snd.h)'
	./configure -q --prefix="$WORK/inst" SND_CFLAGS="-I$WORK/deps/include" SND_LIBS="-L$WORK/deps/lib -lsnd"
	mk install
	modules=$WORK/inst/lib/pkgconfig
	equal "$(files_in "$modules")" 'libbase.pc x.pc'
	equal "$(asked "$modules" --print-requires-private x)" 'pic >= 1.5'
	contains "$(cat "$modules/libbase.pc")" "Libs.private: -L\${libdir} -llow -L$WORK/deps/lib -lsnd"
	run ! grep -r -F "$PWD" "$modules" "$WORK/inst/lib/cmake"
	equal "$("$(by_pkg_config "$WORK/inst" x)")" 124
	mv "$WORK/inst" "$WORK/moved"
	equal "$("$(by_cmake "$WORK/moved" x '${X_LIBRARIES} base')")" 124
}

@test "a package for MinGW has the DLL and its import library" {
	need x86_64-w64-mingw32-gcc cmake ninja
	one_library LIB_SHARED=Yes LIB_VERSION=1.7.19
	configured --host=x86_64-w64-mingw32
	mk install DESTDIR="$WORK/stage"
	windows=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc)
	program=$(by_cmake "$WORK/stage/usr/local" x x::x "${windows[@]}").exe
	contains "$(x86_64-w64-mingw32-objdump -p "$program")" libx-1.dll
	by_cmake "$WORK/stage/usr/local" x x::x "${windows[@]}" -Dx_USE_STATIC_LIBS=ON
	prints_no libx-1.dll x86_64-w64-mingw32-objdump -p "$program"
}

@test "a package's text stays text, and its headers keep their names" {
	need pkg-config
	one_library 'LIB_DESCRIPTION=It'\''s "C${mk_hash}", $${prefix} & `more`' \
		'LIB_URL="https://example.org/?a=1&b"' 'INCLDIR=${PREFIX}/include/x' LIB_INCDIRS=.
	configured --prefix=/opt
	mk install DESTDIR="$WORK/stage"
	modules=$WORK/stage/opt/lib/pkgconfig
	contains "$(asked "$modules" --list-all)" 'It'\''s "C#", ${prefix} & `more`'
	contains "$(cat "$modules/x.pc")" $'URL: https://example.org/?a=1&b\nVersion: 1.0\n'
	equal "$(asked "$modules" --define-variable=prefix=/p --cflags --libs x)" \
		'-I/p/include -I/p/include/x -L/p/lib -lx'
}

@test "a package that would be wrong is refused" {
	one_library 'LIB_PACKAGE=x y'
	configured
	refused 'LIB_PACKAGE is one name of letters, digits and _ . + -, not x y'
	one_library 'LIB_CMAKE_TARGET=x)'
	refused 'LIB_CMAKE_TARGET is one name such as x::core, not x)'
	one_library PCMODULES=x.pc
	refused 'x.pc and LIB_PACKAGE=x would both be installed' install DESTDIR="$WORK/stage"
	one_library LIBRARIES=low LIB_PACKAGE_liblow= 'LIBS_libx=-L. -llow'
	put low.c 'int low;'
	refused 'it needs liblow, which is not installed' install DESTDIR="$WORK/stage"
}
