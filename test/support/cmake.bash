# For the tests of --output-cmake.

# both [LINE...]: configure and checks.cmake, from the lines or standard input.
both() {
	put configure.in "$@"
	mkconfigure configure.in -o configure --output-cmake=checks.cmake
}

# lists LANGUAGES [LINE...]: a CMakeLists.txt that includes the module.
lists() {
	need cmake ninja
	local languages=$1
	shift
	put body.cmake "$@"
	put CMakeLists.txt 'cmake_minimum_required(VERSION 3.12)' "project(demo $languages)" \
		'include(checks.cmake)' "$(cat body.cmake)"
}

# with_cmake [ARGUMENT...]: configures into built/. A warning to the module's author is an error.
with_cmake() { CMAKE_GENERATOR=Ninja cmake -Werror=dev -S . -B built "$@"; }

# own NAME [LINE...]: a macro in TEST_DIR(macros).
own() {
	local name=$1
	shift
	put "macros/$name.in" "$@"
}

# Only the script has ENABLE_NLS and the directories, which no macro defines.
same_headers() {
	diff -r -x enable_nls.h -x prefix.h -x '*dir.h' config built/config
}

# flags_in FOLDER: the last value of each library's flags, less the quotes.
flags_in() {
	awk -F= '$1 ~ /_(CFLAGS|LIBS|PC|VERSION)$/ && $1 !~ /^mk_/ { last[$1] = $0 }
		END { for (name in last) print last[name] }' "$1/Makefile.config" |
		tr -d "\"'" | tr -s ' ' | sed 's/= /=/; s/ $//' | sort
}

same_flags() { diff <(flags_in .) <(flags_in built); }

# CMake folds a message over lines.
said() { contains "$(tr -s ' \n' ' ' <<<"$output")" "$1"; }
