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
	local page link file
	for page in "$ROOT"/README.md "$ROOT"/docs/*.md; do
		while read -r link; do
			file=${page%/*}/${link%#*}
			[ "${link%#*}" ] || file=$page
			[ -f "$file" ] || fail "$page: $link"
			[[ $link != *#* ]] || grep -qix "#* $(tr - ' ' <<<"${link#*#}")" "$file" || fail "$page: $link"
		done < <(grep -oP '\]\(\K(?!http)[^)]+' "$page")
	done
}
