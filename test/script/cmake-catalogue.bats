# Every built-in macro, by the script and by the CMake module.

load ../support/helpers
load ../support/cmake

@test "both give the same headers and flags for every macro that has a CMake form" {
	need cmake ninja g++ pkg-config
	local all refused
	all=$(basename -a -s .in "$ROOT"/macros/*.in)
	# shellcheck disable=SC2086
	refused=$(printf 'CHECK(%s)\n' $all | mkconfigure --output-cmake=checks.cmake 2>&1 >/dev/null |
		sed -n 's/.*warning: the macro \([^ ]*\) .*/\1/p' | LC_ALL=C sort)
	equal "${refused//$'\n'/ }" 'Mail-SpamAssassin ada perl qt'

	all=$(grep -vxF "$refused" <<<"$all")
	# shellcheck disable=SC2086
	printf 'CHECK(%s)\n' $all | both
	# shellcheck disable=SC2086
	lists 'C CXX' 'include(CheckLanguage)' 'check_language(OBJC)' \
		'if(CMAKE_OBJC_COMPILER)' 'enable_language(OBJC)' 'endif()' \
		"$(printf 'Check_%s()\n' $all | tr .- __)"
	./configure
	with_cmake
	same_headers
	# Check_OpenGL adds GLU's flags to its own, on which GLX's build.
	diff <(flags_in . | grep -vE '^(OPENGL|GLX)_') <(flags_in built | grep -vE '^(OPENGL|GLX)_')
}
