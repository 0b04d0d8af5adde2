# --output-cmake: the module gives the answers that the script gives.
# shellcheck disable=SC2016

load ../support/helpers
load ../support/cmake

# bats test_tags=quick
@test "a project builds both ways, from the same headers" {
	need /usr/include/zlib.h
	both 'VERSION(1.0)' 'CHECK(cc)' 'CHECK(byte_order)' 'CHECK(sys_types)' 'CHECK(math)' \
		'CHECK(zlib, 1.2)' 'CHECK(kqueue)' 'DISABLE(png)'
	put main.c <<-'EOF'
		#include <config/version.h>
		#include <config/have_zlib.h>
		#include <math.h>
		#include <stdio.h>
		#include <zlib.h>
		int main(int argc, char **argv) {
			printf("%s %s %c %g\n", VERSION, HAVE_ZLIB, *zlibVersion(), cbrt(argc * 8));
		}
	EOF
	lists C <<-'EOF'
		BB_Detect_Platform()
		BB_Save_Define_Value(VERSION 1.0)
		Check_Cc()
		Check_ByteOrder()
		Check_Sys_Types_h()
		Check_Math()
		Check_Zlib()
		Check_Kqueue()
		Disable_Png()
		if(HAVE_ZLIB AND NOT HAVE_KQUEUE AND LINUX AND UNIX_SYS AND NOT WINDOWS)
			add_executable(demo main.c)
		endif()
		target_include_directories(demo PRIVATE ${CMAKE_BINARY_DIR})
		target_link_libraries(demo ${ZLIB_LIBS} ${MATH_LIBS})
	EOF
	put Makefile 'include Makefile.config' 'demo: ; ${CC} -I. -o demo main.c ${ZLIB_LIBS} ${MATH_LIBS}'
	./configure
	make demo
	with_cmake
	cmake --build built
	equal "$(./demo)" '1.0 yes 1 2'
	equal "$(built/demo)" '1.0 yes 1 2'
	same_headers
	same_flags

	with_cmake
	contains "$(cmake --build built)" 'no work to do'
}

# bats test_tags=quick
@test "every kind of probe answers as it does in the script" {
	need g++ perl pkg-config /usr/include/zlib.h
	tool demo-config 'case $1 in --cflags) echo -DDEMO ;; --libs) echo -lm ;; *) echo demo 2.10 ;; esac'
	own kinds <<-'EOF'
		CHECK_HEADER(stdio.h, absent.h)
		CHECK_FUNC(puts, absent, cbrt, revoke)
		CHECK_FUNC(sqrt, lang=c++, headers=cmath, libs=-lm)
		CHECK_DECL(EOF, optarg, absent)
		CHECK_TYPE(size_t, optarg, struct absent)
		CHECK_MEMBER(struct stat.st_mtim.tv_sec, struct stat.absent)
		CHECK_SIZEOF(long, "char[1234]", struct absent)
		CHECK_LIB(m, cbrt)
		CHECK_LIB(rt, puts)
		CHECK_FUNC_IN(zlibVersion, absent, z)
		CHECK_FUNC(deflate)
		CHECK_PKG(Z, zlib >= 1)
		CHECK_PKG(FUTURE, zlib >= 99)
		CHECK_CONFIG_TOOL(DEMO, demo-config, 2.9)
		CHECK_CONFIG_TOOL(NEWER, demo-config, 2.10.0)
		HDEFINE(VERSION_OK, $MK_VERSION_OK)
		CHECK_LIBRARY(MISFIT, deflate, headers=zlib.h, pkg="zlib >= 99", try=-lz)
		CHECK_PROG(FOUND, absent, demo-config)
		CHECK_COMMAND(HAVE_GREP, "grep -q 'a b'", code=a b)
		CHECK_PERL_MODULE(File::Find, Absent::Module)
		CHECK_CFLAG(-Wshadow, -Wno-unused, -Wno-absent, -fabsent, -fno-rtti)
		CHECK_LDFLAG("-Wl,-z,now", "-Wl,-z,absent")
		HDEFINE(FLAGS, "$CFLAGS|$LDFLAGS|$LIBS|$FOUND")
		CHECK_RUN(HAVE_RUN, headers=stdio.h, code='int main(void) { return puts("#define SAID \"a;[b\"") < 0; }')
		CHECK_RUN(HAVE_FAILURE, code='int main(void) { return 1; }')
	EOF
	both 'TEST_DIR(macros)' 'CHECK(kinds)'
	lists 'C CXX' 'Check_Kinds()'
	./configure CFLAGS=
	with_cmake
	same_headers
	same_flags
	cd built
	defined SIZEOF_CHAR_1234_ 1234
	defined HAVE_DEFLATE '"yes"'
	defined SAID '"a;[b"'
}

@test "a macro's shell means the same, and its text stays text" {
	own shell <<-'EOF'
		text='a;b ${HOME} $<x> @PATH@ "q" \n \; [[ # ??/ é'
		HDEFINE(TEXT, $text)
		HDEFINE(LITERAL, 'x;y ${z} "q" \')
		HDEFINE(KEYWORD, APPEND)
		path=/usr/lib/x.tar.gz empty=
		HDEFINE(CUTS, "${path#*/} ${path##*/} ${path%.*} ${path%%.*} ${path%[!a-y]} ${path#none}")
		HDEFINE(CHOICES, "${empty:-$path} ${path:-no} ${empty:+no} ${path:+yes}")
		for word in '' 'a b' skip "$text" stop never; do
			[ "$word" != skip ] || continue
			case $word in
			st?p | '*') break ;;
			a\ *) seen="$seen<blank>" ;;
			*) seen="$seen<$word>" ;;
			esac
		done
		HDEFINE(SEEN, $seen)
		if ! CHECK_HEADER(absent.h, stdio.h) && { false || test -d "$SRC"; }; then
			RESULT(yes, HAVE_SHELL)
		elif true; then
			HDEFINE(WRONG, 1)
		fi
		HDEFINE_IF(-n "$path" -o 1 -gt 2 -a -z "$path", PRECEDENCE)
		RESULT_IF(! -f "$SRC", IS_NO_FILE)
		HDEFINE_UNQUOTED(CHARACTER, ';')
		HDEFINE(ARGUMENTS, $1:$2)
		[ -z "$1" ] || return
		HDEFINE(UNREACHED, 1)
	EOF
	both 'TEST_DIR(macros)' 'CHECK(shell, 7, /opt)'
	lists C 'function(outer)' 'Check_Shell(7 /opt)' 'message(STATUS "<${TEXT}>")' 'endfunction()' 'outer()'
	./configure
	run -0 with_cmake
	contains "$output" '<a;b ${HOME} $<x> @PATH@ "q" \n \; [[ # ??/ é>'
	same_headers
	defined HAVE_SHELL '"yes"'
}

@test "the helpers write what they are given, into CONFIG_DIR" {
	both 'REQUIRE(cc)'
	lists NONE <<-'EOF'
		set(CONFIG_DIR "${CMAKE_BINARY_DIR}/a b/config")
		BB_Save_Define(ON_OFF)
		BB_Save_Undef(ON_OFF)
		BB_Save_Define(FLAG)
		BB_Save_Define_Value(TEXT "a;b \"c\" \\ \${d}")
		BB_Save_Define_Value_Bare(MODEL "(1 + 2)")
		BB_Save_MakeVar(PRICE "$5 #1")
	EOF
	with_cmake
	equal "$(make -s -f built/Makefile.config -f - <<<"all: ; @echo '\${PRICE}'")" '$5 #1'
	cd 'built/a b'
	undefined ON_OFF
	defined FLAG '"yes"'
	defined TEXT '"a;b \"c\" \\ ${d}"'
	defined MODEL '(1 + 2)'

	put config/flag.h '/* mine */'
	cd ../..
	run -1 with_cmake
	said 'flag.h is in the way of the header for FLAG'
}

@test "a library is found by prefix, by version, and by the builder's word" {
	local prefix="$WORK/my prefix"
	library "$prefix/lib" demo 'int demo(void) { return 0; }'
	put "$prefix/include/demo/demo.h" '#define DEMO_MAJOR 2' '#define DEMO_MINOR (10)' 'int demo(void);'
	own demo 'CHECK_LIBRARY(DEMO, demo, headers=demo.h, try=-ldemo, subdirs=demo, version_from="DEMO_MAJOR DEMO_MINOR")'
	both 'TEST_DIR(macros)' 'CHECK(demo, 2.9)'
	put main.c '#include <demo.h>' 'int main(void) { return demo(); }'
	lists C 'Check_Demo(${WANTED})' 'add_executable(main main.c)' \
		'target_compile_options(main PRIVATE ${DEMO_CFLAGS})' 'target_link_libraries(main ${DEMO_LIBS})'

	contains "$(with_cmake)" 'demo - no'
	contains "$(with_cmake "-DWANTED=2.11;$prefix")" 'demo - no'
	contains "$(with_cmake "-DWANTED=2.10;$prefix")" 'demo - yes (2.10)'
	cmake --build built
	contains "$(with_cmake -DWANTED= "-DCMAKE_PREFIX_PATH=$prefix")" 'demo - yes (2.10)'
	contains "$(with_cmake -DHAVE_DEMO=OFF)" 'demo - no'
	contains "$(with_cmake -DHAVE_DEMO= -DCMAKE_PREFIX_PATH= \
		"-DDEMO_CFLAGS=-I'$prefix/include/demo'" "-DDEMO_LIBS=-L'$prefix/lib' -ldemo")" 'demo - yes'
	cmake --build built
}

@test "probes see the project's flags, but not its warnings" {
	own seen 'CHECK_COMPILE(HAVE_SEEN, headers=mine.h, code="static int unused[FLAG + REQUIRED];")' \
		'CHECK_FUNC(crypt)'
	put include/mine.h ''
	both 'TEST_DIR(macros)' 'CHECK(seen)'
	lists C 'set(CMAKE_REQUIRED_DEFINITIONS -DREQUIRED=1)' \
		'set(CMAKE_REQUIRED_INCLUDES /absent ${CMAKE_SOURCE_DIR}/include)' 'Check_Seen()'
	with_cmake '-DCMAKE_C_FLAGS=-Wall -Werror -DFLAG=1 -fsanitize=address'
	cd built
	defined HAVE_SEEN '"yes"'
	undefined HAVE_CRYPT
}

@test "Check_OpenGL answers for GLU and GLX too, as BSDBuild's does" {
	need /usr/include/GL/glu.h /usr/include/GL/glx.h
	both 'CHECK(opengl)' 'CHECK(glu)' 'CHECK(glx, 1.4)'
	lists C 'Check_OpenGL()' 'message(STATUS "${HAVE_GLU} ${HAVE_GLX} ${OPENGL_LIBS}.")' \
		'Disable_OpenGL()' 'message(STATUS "${HAVE_GLU} ${HAVE_GLX} ${OPENGL_LIBS}.")'
	contains "$(with_cmake)" $'-- yes yes -lGLU;-lGL.\n-- no no .'
}

@test "Check_Agar answers for Agar's other libraries, with Makefiles and clang too" {
	need clang
	library "$WORK/agar/lib" ag 'void AG_InitGraphics(void) {} void M_InitSubsystem(void) {}'
	put "$WORK/agar/include/agar/core.h" 'void AG_InitGraphics(void), M_InitSubsystem(void);'
	put "$WORK/agar/include/agar/gui.h" ''
	put "$WORK/agar/include/agar/math/m.h" ''
	local name
	for name in agar agar-math; do
		tool $name-config "case \$1 in --cflags) echo -I$WORK/agar/include ;; --libs) echo -L$WORK/agar/lib -lag ;; esac"
	done
	both 'false && CHECK(agar-math)' 'false && CHECK(agar-au)'
	lists C 'Check_Agar()' 'message(STATUS "${CC_ID} ${HAVE_AGAR_AU} ${HAVE_AGAR_MATH} ${AGAR_MATH_LIBRARIES}")'
	contains "$(with_cmake -G 'Unix Makefiles' -DCMAKE_C_COMPILER=clang)" "-- clang no yes -L$WORK/agar/lib;-lag"
}

@test "a cross build agrees too, and guesses no program's result" {
	need x86_64-w64-mingw32-gcc
	own runs 'CHECK_RUN(HAVE_RUNS, code="int main(void) { return 0; }")'
	both 'TEST_DIR(macros)' 'CHECK(winsock)' 'CHECK(sndfile)' 'CHECK(byte_order)' 'CHECK(runs)'
	lists C 'Check_Winsock()' 'Check_Sndfile()' 'Check_ByteOrder()' 'Check_Runs()'
	./configure --host=x86_64-w64-mingw32 HAVE_RUNS=yes
	run -1 with_cmake -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc
	said 'the macro runs cannot tell HAVE_RUNS: a cross build cannot run it'
	with_cmake -DHAVE_RUNS=yes
	same_headers
	same_flags
	grep -qx PROG_GUI_FLAGS=-mwindows built/Makefile.config
}

@test "what has no CMake form is a warning, and an error if called" {
	own odd 'RESULT(yes, HAVE_ODD)' 'system=$(uname)'
	own outer 'NEEDS(odd)' 'RESULT(yes, HAVE_OUTER)'
	run -0 both 'TEST_DIR(macros)' 'CHECK(outer)'
	equal "$output" 'macros/odd.in:2:1: warning: the macro odd has no CMake form, because of a command substitution; Check_Odd() will be an error
system=$(uname)
^
macros/outer.in:1:7: warning: the macro outer has no CMake form, because of the macro odd; Check_Outer() will be an error
NEEDS(odd)
      ^'
	lists NONE 'Disable_Odd()'
	with_cmake
	(cd built && undefined HAVE_ODD)
	lists NONE 'Check_Odd()'
	run -1 with_cmake
	said 'the macro odd has no CMake form, because of a command substitution'
}

@test "what only the project can give is asked for" {
	need g++
	own chosen 'RESULT_IF("$with_x" = yes, HAVE_CHOSEN)'
	own needy 'REQUIRE_HEADER(absent.h)'
	both 'TEST_DIR(macros)' 'CHECK(chosen)' 'CHECK(cxx)' 'CHECK(needy)'
	lists C 'cmake_language(CALL Check_${MACRO})'
	run -1 with_cmake -DMACRO=Chosen
	said 'the macro chosen reads with_x, which the configure script sets; set it before the call'
	with_cmake -Dwith_x=yes
	(cd built && defined HAVE_CHOSEN '"yes"')
	run -1 with_cmake -DMACRO=Cxx
	said 'add CXX to the languages of project()'
	run -1 with_cmake -DMACRO=Needy
	said 'the macro needy requires HAVE_ABSENT_H, which was not found'
}

@test "the script goes to standard output beside the module, and --check covers both" {
	put configure.in 'REQUIRE(cc)'
	# shellcheck disable=SC2002
	cat configure.in | mkconfigure --output-cmake=checks.cmake >configure
	equal "$(cat configure)" "$(mkconfigure configure.in)"
	grep -qx 'function(Check_Cc)' checks.cmake
	mkconfigure configure.in --check --output-cmake checks.cmake
	echo >>checks.cmake
	run -1 mkconfigure configure.in --check --output-cmake=checks.cmake
	contains "$output" 'checks.cmake is out of date'

	run -1 mkconfigure configure.in --output-cmake=configure.in
	contains "$output" 'configure.in is the input'
	run -1 mkconfigure configure.in -o new --output-cmake=./new
	contains "$output" 'cannot hold both the script and the CMake module'
	run -1 mkconfigure configure.in --output-cmake=
	contains "$output" '--output-cmake needs a file'
	absent new
}

@test "the module and the script agree on a table of probes" {
	local number=0 answer probe checks=() calls=() answers=()
	while IFS='|' read -r answer probe; do
		own "p$((++number))" "${probe//NAME/HAVE_P$number}"
		checks+=("CHECK(p$number)") calls+=("Check_P$number()") answers+=("HAVE_P$number=$answer")
	done <<'END'
yes|CHECK_DECL(EOF, headers=usual, name=NAME)
yes|CHECK_DECL(EDOM, headers="usual errno.h", name=NAME)
no|CHECK_DECL(EDOM, headers=usual, name=NAME)
yes|CHECK_TYPE(size_t, name=NAME)
no|CHECK_TYPE(stdin, name=NAME)
yes|CHECK_MEMBER(struct stat.st_size, headers=usual, name=NAME)
yes|CHECK_FUNC(fork, headers=usual, name=NAME)
no|CHECK_FUNC(no_such_function, name=NAME)
yes|CHECK_FUNC(cos, libs=-lm, name=NAME)
yes|CHECK_HEADER(errno.h, headers=usual, name=NAME)
yes|CHECK_HEADER(errno.h, headers="none.h? none.h|stdio.h", name=NAME)
yes|CHECK_COMPILE(NAME, headers=usual, code="int end = EOF;")
no|CHECK_COMPILE(NAME, code="int end = EOF;")
yes|CHECK_LINK(NAME, headers=usual, code="int main(void) { return getpid() < 0; }")
END
	both 'TEST_DIR(macros)' "${checks[@]}"
	./configure -q
	exported "${answers[@]}"
	lists C "${calls[@]}"
	with_cmake
	same_headers
}
