# make lint and make manlinks.

# man lint SOURCE_FOLDER PAGES MANDOC...: checks the pages.
# man links SOURCE_FOLDER PAGES: writes .manlinks.mk, with a link for each documented name.
tool_man() {
	step=$1 source=$2 pages=$3
	shift 3
	page=''
	for page in $pages; do
		if [ -f "$page" ]; then set -- "$@" "$page"; else set -- "$@" "$source/$page"; fi
	done
	[ -n "$page" ] || exit 0

	if [ "$step" = lint ]; then
		mandoc=$1 && shift
		exec "$mandoc" -T lint -W warning "$@"
	fi

	echo "  GEN      .manlinks.mk"
	LC_ALL=C awk -v pages=" $pages " '
		function link(name) {
			gsub(/[",]/, "", name)
			if (name !~ /^[A-Za-z_][A-Za-z0-9_-]*$/ || index(pages, " " name section " ")) return
			if (seen[name section]++) return
			print "MANLINKS+=" page ":" name section
		}
		FNR == 1 { page = section = FILENAME; sub(/.*\//, "", page); sub(/.*\./, ".", section) }
		$1 == ".Sh" { heading = $2 }
		$1 == ".Nm" && heading == "NAME" { link($2) }
		($1 == ".Fn" || $1 == ".Fo") && previous == ".Ft" { link($2) }
		match($0, /MANLINK\([^)]*\)/) { link(substr($0, RSTART + 8, RLENGTH - 9)) }
		{ previous = $1 }
	' "$@" >.manlinks.new && mv .manlinks.new "$source/.manlinks.mk"
}
