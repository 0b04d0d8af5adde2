# Input as people save it, at its limits, and --lint.

load ../support/helpers

@test "a configure.in, an included file and a macro give the same script however they were saved" {
	local form file
	put clean/configure.in 'TEST_DIR(.)' 'HDEFINE(A, "é \' '  b")' 'INCLUDE(part.in)' 'cat <<EOF' 'CHECK(no)' EOF 'CHECK(own)'
	put clean/part.in 'MDEFINE(B, \' ' c)'
	put clean/own.in 'RESULT(yes, \' ' HAVE_OWN)'
	(cd clean && mkconfigure configure.in -o configure)
	for form in "sed 's/\$/\r/'" "tr '\n' '\r'" "sed '1s/^/\xef\xbb\xbf/'" 'iconv -f UTF-8 -t UTF-16' 'iconv -f UTF-8 -t UTF-16BE' 'head -c -1' \
		"sed 's/\\\\\$/& \t/'"; do
		for file in configure.in part.in own.in; do eval "$form" <"clean/$file" >"$file"; done
		mkconfigure <configure.in | cmp - clean/configure
	done
}

@test "too much input is refused at once, under a memory cap" {
	capped() { node --max-old-space-size=64 "$ROOT/dist/mkconfigure.cjs" "$@"; }
	run -1 capped - < <(yes 'echo a')
	equal "$output" 'mkconfigure: error: standard input takes the input over its limit of 16 MiB'
	put configure.in 'INCLUDE(/dev/zero)'
	run -1 capped configure.in
	equal "$output" 'mkconfigure: error: /dev/zero takes the input over its limit of 16 MiB'
	run -1 capped - < <(yes '(' | head -n 1000000)
	contains "$output" 'configure.in:65:1: error: more than 64 levels of nesting'
}

@test "a closed pipe or an unwritable output gives one line" {
	yes 'echo a line' | head -n 20000 >configure.in
	run -1 --separate-stderr mkconfigure configure.in -o /dev/full
	equal "$stderr" 'mkconfigure: error: cannot write /dev/full: no space left on device'
	mkconfigure configure.in 2>errors | true
	equal "$(cat errors)" 'mkconfigure: error: cannot write standard output: broken pipe'
}

@test "with nothing to read, configure is written even if the output goes to a log" {
	put configure.in 'PACKAGE(a)'
	true | mkconfigure >log
	mkconfigure --check </dev/null
	[ ! -s log ]
}

mistakes() {
	put part.in 'OPTION(--enable-used, "$HAVE_IN_HELP", default=no)' 'echo "$enable_used" "`date`"'
	put configure.in 'REGISTER(--with-idle, "x")' 'REGISTER(--with-z[=PREFIX], "x")' 'CHECK(zlib, 0,' '  $prefix_z); cd $ZLIB_LIBS || exit' \
		'INCLUDE(part.in)' 'echo "$enable_usde $HAVE_ZLBI $HAVE_ZLIB $host $nobody" # $HAVE_IN_COMMENT' \
		'C_OPTION(-fno-stack-protector)' 'C_DEFINE(_FORTIFY_SOURCE=0)' 'LD_OPTION("-Wl,-z,execstack -Wl,-z,noexecstack")'
}
findings() { grep -o '^[a-z.]*:[0-9]*:[0-9]*: warning: .*' <<<"$output" | sed 's/warning: .*\[\(SC[0-9]*\)\]/\1/; s/warning: //'; }

# bats test_tags=quick
@test "--lint reports at the author's lines, and knows what directives set" {
	need shellcheck
	mistakes
	run -1 mkconfigure --lint configure.in
	equal "$(findings)" 'configure.in:1:10: this option is registered, but with_idle is never read
configure.in:4:18: SC2086
configure.in:6:7: enable_usde is read, but --enable-usde is not registered; did you mean enable_used?
configure.in:6:20: HAVE_ZLBI is read, but nothing sets it; did you mean HAVE_ZLIB?
configure.in:6:48: SC2154
part.in:2:22: SC2006'
	absent configure
}

@test "without ShellCheck, --lint says so and does the rest; --security adds risky flags" {
	mistakes
	PATH=$(bare_path node) run -1 mkconfigure --lint --security configure.in
	contains "$output" 'ShellCheck is not installed'
	equal "$(findings | cut -d' ' -f1,2 | xargs)" "configure.in:1:10: this configure.in:6:7: enable_usde configure.in:6:20: HAVE_ZLBI \
configure.in:7:10: -fno-stack-protector configure.in:8:8: -D_FORTIFY_SOURCE=0 configure.in:9:16: -z,execstack"
}

@test "the examples have nothing to report" {
	need shellcheck
	local file
	for file in "$ROOT"/examples/*/configure.in; do mkconfigure --lint --security "$file"; done
	mkconfigure "$ROOT/examples/modules/configure.in" | shellcheck -s sh -
}

@test "a file that is piped in is not overwritten" {
	put other.in 'PACKAGE(a)'
	run -1 mkconfigure -o other.in < <(cat other.in)
	equal "$output" 'mkconfigure: error: other.in is the input; it is not overwritten'
	equal "$(cat other.in)" 'PACKAGE(a)'
}
