# The wrappers of support/bsd.bash. If they let everything through, the tests that use them prove nothing.

load ../support/helpers

@test "what only GNU's utilities take is refused, and recorded even if the caller hides it" {
	use_bsd_utilities
	local command
	while read -r command; do
		sh -c "$command" </dev/null >/dev/null 2>&1 || true
		run ! nothing_was_refused
		contains "$output" "in: ${command%% *} "
		rm "$WORK/refusals"
	done <<-EOF
		sed -i s/a/b/ file
		sed 's/a\\+/b/'
		sed -n -e p -e 's/\\s//'
		grep -P a
		grep 'a\\|b'
		cp --parents a b
		ln -sr a b
		find . -printf %p
		find -name a
		xargs -d ,
		expr length a
		paste -s
		ar rc libempty.a
		ar rcD liba.a a.o
		awk $(printf -- '-f /dev/null %.0s' {1..20})
	EOF
}

@test "portable commands go through, and an option after an operand is an operand" {
	use_bsd_utilities
	put file 'a+\s'
	equal "$(sh -c "sed -E 's/a\\+\\\\s/b/' file; grep -F '\\s' file; find . -name file -exec ls -d {} +")" $'b\na+\\s\n./file'
	run -1 sh -c 'rm nothing -f'
}

@test "the test's programs get the original awk and bsdtar, and the test itself GNU's utilities" {
	need original-awk bsdtar
	use_bsd_utilities
	contains "$(sh -c 'tar --version')" bsdtar
	contains "$(sh -c 'awk "{" 2>&1')" 'source line'
	contains "$(sed --version)" GNU
}
