# mkconfigure --check and mkify --check.

load ../support/helpers

own_version() { mkconfigure --version; }

@test "mkconfigure --check names the version that wrote the script" {
	generate 'echo one'
	equal "$(mkconfigure --check)" "configure is what mkconfigure $(own_version) writes from configure.in"
	sed -i '2s/Version .*/Version 0.0.7./' configure
	run -1 mkconfigure --check
	contains "$output" "written by mkconfigure 0.0.7, and this is mkconfigure $(own_version);"
	sed -i '2s/ Version .*//' configure
	run -1 mkconfigure --check
	contains "$output" 'written by an earlier mkconfigure'
}

@test "mkconfigure --check leaves a hook's input unread, and still takes a script there" {
	generate 'echo one'
	put refs 'refs/heads/main 1 refs/heads/main 0'
	equal "$({ mkconfigure --check >/dev/null && cat; } <refs)" "$(cat refs)"
	equal "$(echo refs | { mkconfigure --check >/dev/null && cat; })" refs
	mkconfigure --check <configure.in
	put other.in 'echo two'
	run -1 mkconfigure --check <other.in
	run -1 mkconfigure --check - <<<'echo two'
	rm configure.in
	mkconfigure --check <<<'echo one'
}

@test "mkify --check fails on each file that this version would not write, and writes nothing" {
	check() { node "$ROOT/dist/mkify.cjs" --check; }
	mkify prog compat strlcpy
	rm .gitignore Makefile && put mk/own.mk ''
	run -0 check
	contains "$output" "vendored files are what mkify $(own_version) writes"$'\n'"mk/own.mk is the project's own"
	echo : >>compat/strlcpy.c
	rm mk/mkc/step.sh
	put mk/mkc/extra ''
	sed -i '1s/Version [^ ]*/Version 0.0.7./' mk/build.prog.mk
	sed -i "1s/, [0-9a-f]*)/, $(echo forged | sha256sum | cut -c 1-16))/; 1a forged"$'\n''2,$d' mk/mkc/core.mk
	before=$(cksum mk/*.mk mk/mkc/* compat/*)
	run -1 check
	contains "$output" "compat/strlcpy.c has been edited since it was written by mkify $(own_version)"
	contains "$output" 'mk/mkc/step.sh is missing'
	contains "$output" 'mk/mkc/extra is no file of this version'
	contains "$output" 'mk/build.prog.mk was written by mkify 0.0.7'
	contains "$output" "mk/mkc/core.mk names mkify $(own_version), which writes another text"
	equal "$(cksum mk/*.mk mk/mkc/* compat/*)" "$before"
	absent .gitignore Makefile
}
