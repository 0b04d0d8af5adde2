# A path is text: it arrives as it is, or is refused with the cause.

load ../support/helpers

@test "an install directory reaches make, C and a config script as it was typed" {
	put Makefile 'include Makefile.config' 'all: ; @echo "${LIBDIR}"'
	generate 'CONFIG_SCRIPT(demo-config, "", "")'
	local prefix='/a,b#c:d&e'
	./configure "--prefix=$prefix"
	equal "$(mk)" "$prefix/lib"
	defined PREFIX "\"$prefix\""
	equal "$(./demo-config --prefix)" "$prefix"
}

@test "one that a recipe's shell would expand is refused, also from DEFAULT_DIR" {
	generate 'DEFAULT_DIR(DATADIR, $with_place/demo)'
	local text
	for text in '`b`' '$b' '"'; do
		run -1 ./configure "--libdir=/a$text"
		contains "$output" "--libdir: make cannot handle this path: /a$text"
		contains "$output" 'the shell would'
		run -1 ./configure "--with-place=/a$text"
		contains "$output" "DATADIR: make cannot handle this path: /a$text/demo"
	done
}

@test "apart from the sources, their path is refused with the character at fault" {
	generate ''
	mkdir build && cd build
	local mark
	for mark in '#' : '&' '`' '$' '"'; do
		mkdir "../a${mark}b" && cp ../configure "../a${mark}b"
		run -1 "../a${mark}b/configure"
		contains "$output" "make cannot handle the path of the sources"
		contains "$output" "It holds '$mark'"
	done
}
