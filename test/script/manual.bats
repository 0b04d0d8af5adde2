# The manual says what the commands do.

load ../support/helpers

fenced() { awk -v open="\`\`\`$1" '/^```/ { on = $0 == open; next } on' "$2"; }

# bats test_tags=quick
@test "the tutorial's commands print what it says" {
	local name line
	for name in mkconfigure mkify; do tool "$name" "exec node '$ROOT/dist/$name.cjs' \"\$@\""; done
	run -0 sh -ec "$(fenced sh "$ROOT/docs/tutorial.md")" </dev/null
	while read -r line; do contains "$output"$'\n' $'\n'"$line"$'\n'; done < <(fenced text "$ROOT/docs/tutorial.md")
	[ -x ../installed/bin/tally ]
}

# example PAGE NUMBER: that fenced block of the page, counted from 1.
example() { awk -v wanted="$2" '/^```/ { on = ++fences == 2 * wanted - 1; next } on' "$ROOT/docs/$1.md"; }

@test "the examples that open the reference pages build and install what they say" {
	need pkg-config /usr/include/zlib.h
	local name
	for name in language directives macros options; do example $name 1; done >configure.in
	for name in main client server; do put $name.c 'int main(void) { return 0; }'; done
	for name in util net src/x; do put $name.c "int ${name#*/};"; done
	for name in hello.1 include/x.h; do put $name ''; done
	mkify prog lib man
	mkconfigure configure.in -o configure
	run -1 ./configure --with-theme=blue
	equal "$output" "$(example options 2)"
	./configure -q --with-theme=dark --prefix="$WORK/root"
	defined THEME '"dark"'
	defined GREETING '"hello"'
	exported FLAVOUR=plain HAVE_ZLIB=yes

	for name in make modules libraries; do example $name 1 >Makefile && mk install; done
	put Makefile 'TOP=.' 'include ${TOP}/Makefile.config' "$(example programs 1)" 'include ${TOP}/mk/build.prog.mk'
	mk install
	cd "$WORK/root"
	ls bin/hello bin/client sbin/server man/man1/hello.1 include/x.h lib/libx.so.1.7.19 lib/pkgconfig/x.pc
}

@test "the manual pages pass mandoc, and have every option" {
	need mandoc
	local name option
	for name in mkconfigure mkify; do
		mandoc -Tlint "$ROOT/docs/man/$name.1"
		for option in $(node "$ROOT/dist/$name.cjs" --help | grep -oE -- '--[a-z-]+'); do
			contains "$(cat "$ROOT/docs/man/$name.1")" "Fl ${option#-}"
		done
	done
}

# bats test_tags=quick
@test "every link in the manual leads to a page and a heading" {
	local page link file anchor
	for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
		while read -r link; do
			file=${page%/*}/${link%#*} anchor=${link#*#}
			[ "${link%#*}" ] || file=$page
			[ -f "$file" ] || fail "$page: $link"
			[[ $link != *#* ]] || grep -qix "#* ${anchor//-/[- ]}" "$file" || fail "$page: $link"
		done < <(grep -oP '\]\(\K(?!http)[^)]+' "$page")
	done
}
