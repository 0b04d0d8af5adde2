# CONFIG_HEADER, CONFIG_ALIAS and SUBST_FILE.

load ../support/helpers

# macros HEADER [COMPILER]: what it defines, as the preprocessor sees it.
macros() { comm -13 <("${2:-cc}" -dM -E - </dev/null | sort) <("${2:-cc}" -dM -E "$1" | sort) | sed 's/^#define //; s/ $//'; }

like_autoconf() {
	need autoconf "$2"
	mkdir theirs && cp "$ROOT/test/data/mixed.ac" theirs/configure.ac
	(cd theirs && use_gnu_utilities && autoreconf -i && ./configure -q "${@:3}") 2>"$WORK/log" || fail "$(cat "$WORK/log")"
	cp theirs/config.h.in .
	[ "$(grep -cE '^#undef (HAVE|SIZEOF)_' config.h.in)" -ge 60 ]
	put configure.in 'PACKAGE(Demo Tool)' 'VERSION(1.2)' 'CONFIG_HEADER(config.h, config.h.in)'
	run -0 mkconfigure configure.in -o configure
	equal "$output" ''
	./configure -q "${@:3}"
	diff <(macros theirs/config.h "$2" | grep -vE "$1") <(macros config.h "$2" | grep -vE "$1")
}

@test "an autoheader template gets Autoconf's answers" {
	like_autoconf '^$' gcc
	exported LIBS=-lm
}

@test "the same in a cross build for 32-bit PowerPC" {
	like_autoconf '^$' powerpc-linux-gnu-gcc --host=powerpc-linux-gnu --build=x86_64-linux-gnu
	contains "$(cat config.h)" $'\n#  define WORDS_BIGENDIAN 1\n'
	contains "$(cat config.h)" '#define _FILE_OFFSET_BITS 64'
}

HEADERS='sys/epoll.h sys/event.h netinet/in.h mach-o/dyld.h unistd.h pthread_np.h windows.h'
FUNCTIONS='strlcpy fork kqueue getrandom pipe2 setproctitle'
name_of() { tr -c 'A-Z0-9\n' _ <<<"HAVE_${1^^}"; }

@test "a CMake template gets CMake's answers" {
	need cmake
	local item
	put CMakeLists.txt 'cmake_minimum_required(VERSION 3.20)' 'project(demo C)' 'set(PACKAGE_VERSION 1.2)' \
		'include(CheckIncludeFile)' 'include(CheckFunctionExists)' 'include(CheckTypeSize)' 'include(CheckStructHasMember)' \
		'check_type_size(long SIZEOF_LONG)' 'check_type_size("void *" SIZEOF_VOID_P)' 'check_type_size(__int64 SIZEOF___INT64)' \
		'check_struct_has_member("struct stat" st_mtim.tv_nsec sys/stat.h HAVE_STRUCT_STAT_ST_MTIM_TV_NSEC)'
	put config.h.cmake '#define SIZEOF_LONG @SIZEOF_LONG@' '#  cmakedefine SIZEOF_VOID_P ${SIZEOF_VOID_P}' '#cmakedefine SIZEOF___INT64 @SIZEOF___INT64@' \
		'#cmakedefine HAVE_STRUCT_STAT_ST_MTIM_TV_NSEC' '#cmakedefine PACKAGE_VERSION "@PACKAGE_VERSION@"' '#undef NOT_A_QUESTION'
	for item in $HEADERS; do
		echo "check_include_file($item $(name_of "$item"))" >>CMakeLists.txt
		echo "#cmakedefine $(name_of "$item") 1" >>config.h.cmake
	done
	for item in $FUNCTIONS; do
		echo "check_function_exists($item $(name_of "$item"))" >>CMakeLists.txt
		echo "#cmakedefine01 $(name_of "$item")" >>config.h.cmake
	done
	echo 'configure_file(config.h.cmake config.h)' >>CMakeLists.txt
	cmake -B theirs
	generate 'VERSION(1.2)' 'CONFIG_HEADER(config.h, config.h.cmake)'
	./configure
	diff <(macros theirs/config.h) <(macros config.h)
	contains "$(cat config.h)" $'\n#undef NOT_A_QUESTION\n'
}

@test "a Meson template gets Meson's answers" {
	need meson
	local item
	put meson.build "project('demo', 'c')" "cc = meson.get_compiler('c')" 'answers = configuration_data()' \
		"answers.set('SIZEOF_SIZE_T', cc.sizeof('size_t'))" "answers.set_quoted('PACKAGE_VERSION', '1.2')"
	put config.h.meson '#mesondefine SIZEOF_SIZE_T' '#mesondefine PACKAGE_VERSION'
	for item in $HEADERS $FUNCTIONS; do
		printf '%s\n' "if cc.has_$([[ $item == *.h ]] && echo header || echo function)('$item')" "answers.set('$(name_of "$item")', 1)" endif >>meson.build
		echo "#mesondefine $(name_of "$item")" >>config.h.meson
	done
	echo "configure_file(input: 'config.h.meson', output: 'config.h', configuration: answers)" >>meson.build
	(use_gnu_utilities && meson setup theirs)
	generate 'VERSION(1.2)' 'CONFIG_HEADER(config.h, config.h.meson)'
	./configure
	diff <(macros theirs/config.h) <(macros config.h)
}

# bats test_tags=quick
@test "what configure.in sets wins, however it sets it" {
	put config.h.in '#undef HAVE_FORK' '#undef HAVE_STRLCPY' '#undef HAVE_UNISTD_H' '#undef HAVE_STDIO_H' '#undef GREETING' \
		'#undef LEVEL' '#undef HAVE_ZLIB' '#undef HAVE_PIPE' '#define WHERE "@GREETING@/@prefix@"' '#define ON @HAVE_STRLCPY@'
	generate 'CONFIG_HEADER(config.h, config.h.in)' 'HUNDEF(HAVE_FORK)' 'HAVE_STRLCPY=yes' 'LEVEL=3' 'DISABLE(zlib)' \
		'for h in unistd.h; do CHECK_HEADER($h, cflags=-include/nothing); done' 'HDEFINE(GREETING, $with_text)'
	./configure --with-text='a"\b' HAVE_PIPE=no
	equal "$(cat config.h)" '/* #undef HAVE_FORK */
#define HAVE_STRLCPY 1
/* #undef HAVE_UNISTD_H */
#define HAVE_STDIO_H 1
#define GREETING "a\"\\b"
#define LEVEL 3
/* #undef HAVE_ZLIB */
/* #undef HAVE_PIPE */
#define WHERE "a\"\\b//usr/local"
#define ON 1'
	contains "$(cat config.log)" 'config.h.in:4: HAVE_STDIO_H=yes'
}

@test "a name that cannot be worked out draws a warning, and only an argument defines it" {
	put config.h.in '#undef HAVE_IPV6' '/* Define if you have a working poll. */' '#undef HAVE_POLL' '#undef HAVE_X11_XLIB_H' \
		'#undef HAVE_STRUCT_SOCKADDR_ALG' '#undef HOME' '#undef HAVE_LIBXML_PARSER_H' '/*' '#undef HAVE_FORK' '*/'
	put configure.in 'CONFIG_HEADER(config.h, config.h.in)'
	run -0 mkconfigure configure.in -o configure
	equal "$(grep -o '^config.h.in:[0-9:]* warning: [A-Z0-9_]*' <<<"$output" | sed 's/ warning: //' | xargs)" \
		'config.h.in:1:8:HAVE_IPV6 config.h.in:3:8:HAVE_POLL config.h.in:4:8:HAVE_X11_XLIB_H config.h.in:5:8:HAVE_STRUCT_SOCKADDR_ALG config.h.in:6:8:HOME config.h.in:7:8:HAVE_LIBXML_PARSER_H'
	HAVE_POLL=yes ./configure HAVE_IPV6=yes
	equal "$(macros config.h)" 'HAVE_IPV6 1'
}

# bats test_tags=quick
@test "a prefix, aliases, and a header with no template" {
	put in/config.h.in '#undef HAVE_FORK' '#undef FOO_HAVE_DECL_O_EXLOCK' '#undef USE_EPOLL' '#undef socklen_t' '#undef _GNU_SOURCE' '#undef BYTE_ORDER'
	generate 'CONFIG_HEADER(out/config.h, in/config.h.in, prefix=FOO_)' 'CONFIG_ALIAS(USE_EPOLL, HAVE_SYS_EPOLL_H)' \
		'CONFIG_HEADER(all.h)' 'CHECK_SIZEOF(char)' 'CHECK_FUNC(nothing)' 'C_INCDIR_CONFIG()'
	./configure
	equal "$(macros out/config.h | xargs)" 'FOO_BYTE_ORDER 1234 FOO_HAVE_DECL_O_EXLOCK 0 FOO_HAVE_FORK 1 FOO_USE_EPOLL 1 _GNU_SOURCE 1'
	local line
	for line in '#define SIZEOF_CHAR 1' '/* #undef HAVE_NOTHING */' '#define USE_EPOLL 1' '#define PREFIX "/usr/local"'; do grep -qxF "$line" all.h; done
	run ! grep mc_ all.h Makefile.config
}

@test "a missing type gets its fallback, and Windows its own answers" {
	need x86_64-w64-mingw32-gcc
	put config.h.in '#undef uid_t' "/* Define to \`unsigned short' if it is missing. */" '#undef nlink_t' '#undef ssize_t' '#undef SIZEOF_LONG' \
		'#undef HAVE_SOCKLEN_T' '#undef HAVE_FORK' '#undef HAVE_STRUCT_STAT_ST_MTIM'
	generate 'CONFIG_HEADER(config.h, config.h.in)'
	./configure --host=x86_64-w64-mingw32
	equal "$(macros config.h | xargs)" 'HAVE_SOCKLEN_T 1 SIZEOF_LONG 4 nlink_t unsigned short uid_t int'
}

@test "a function of a library that the project found is found there" {
	need /usr/include/zlib.h
	put config.h.in "/* Define to 1 if you have the \`gzopen' function. */" '#undef HAVE_GZOPEN' '#undef HAVE_LOG2' '#undef HAVE_TZNAME'
	generate 'REQUIRE(zlib)' 'CONFIG_HEADER(config.h, config.h.in)'
	./configure
	equal "$(macros config.h | xargs)" 'HAVE_GZOPEN 1 HAVE_LOG2 1 HAVE_TZNAME 1'
}

@test "SUBST_FILE carries any value once, with each awk" {
	need gawk mawk original-awk busybox
	local awk value=$'a&b/c\\1\\n @VERSION@ "$(touch x)"\nsecond'
	put sub/run.in '@with_v@|@VERSION@@VERSION@ me@example.org@VERSION@ @HOME@ @libdir@' '' ''
	chmod +x sub/run.in
	put sub/module.in 'SUBST_FILE(run)'
	generate 'VERSION(1.0)' 'REGISTER(--with-v, "")' 'INCLUDE(sub/module.in)' 'if false; then SUBST_FILE(never, sub/run.in); fi' 2>"$WORK/warnings"
	contains "$(cat "$WORK/warnings")" 'sub/run.in:1:53: warning: nothing sets HOME'
	mkdir build && cd build
	for awk in gawk mawk original-awk 'busybox awk'; do
		tool awk "exec $awk \"\$@\""
		../configure --with-v="$value"
		equal "$(cat sub/run && echo .)" "$value|1.01.0 me@example.org1.0 @HOME@ /usr/local/lib"$'\n\n\n.'
		[ -x sub/run ]
		rm sub/run
	done
	absent never x
}

@test "templates give the same however they were saved" {
	local form
	put clean '/* é */' '#undef HAVE_FORK' '@VERSION@'
	for form in cat "sed 's/\$/\r/'" "tr '\n' '\r'" "sed '1s/^/\xef\xbb\xbf/'" 'iconv -f UTF-8 -t UTF-16' 'head -c -1'; do
		eval "$form" <clean >template
		generate 'VERSION(2)' 'CONFIG_HEADER(a, template)' 'SUBST_FILE(b, template)'
		./configure
		equal "$(cat a b)" $'/* é */\n#define HAVE_FORK 1\n2\n/* é */\n#undef HAVE_FORK\n2'
	done
}
