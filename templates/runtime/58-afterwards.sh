# What is done once the outputs are in place: CONFIG_LINK, AFTER_OUTPUT and the like.
#
# Others read mc_has_links: not empty if there is a link to make.

# mc_do_later COMMAND...
mc_do_later() {
	for mc_later_word do
		mc_quote "$mc_later_word"
		mc_afterwards="$mc_afterwards $mc_quoted"
	done
	mc_afterwards=$mc_afterwards$mc_nl
}

mc_link_later() {
	mc_has_links=yes
	mc_do_later mc_make_link "$@"
}

# mc_make_link OUTPUT FILE: the file is in the build folder, or else among the sources.
mc_make_link() {
	[ "$1" != "$2" ] || [ "$SRC" != "$BLD" ] || return 0
	if [ "$1" != "$2" ] && [ -e "$BLD/$2" ]; then
		set -- "$1" "$BLD/$2"
	else
		set -- "$1" "$SRC/$2"
	fi
	[ -e "$2" ] || mc_die "cannot link $1: there is no $2"
	# Through a link to a folder, the output may be the file itself.
	! mc_is_same_place "$1" "$2" || return 0
	case $1 in */*) mkdir -p "${1%/*}" ;; esac
	mc_clear_for_link "$1" "$2"
	ln -s "$2" "$1" 2>/dev/null || cp -R "$2" "$1" || mc_unwritten "$1"
	mc_list_output "${1#"$BLD"/}"
}

# mc_clear_for_link OUTPUT FILE: the last run's links are gone by now, unless they were changed or
# are outside the tree. The same link again, or a copy of the file, is no loss.
mc_clear_for_link() {
	[ -e "$1" ] || [ -h "$1" ] || return 0
	if [ "$(mc_lines "$1" | mc_print_links)" = "$1 -> $2" ] ||
		{ [ -f "$1" ] && [ -f "$2" ] && cmp -s "$1" "$2"; } ||
		grep -F -x -q -e "$1" "$mc_stage/intact" 2>/dev/null; then
		rm -f "$1" || mc_unwritten "$1"
	else
		mc_keep_aside "$1"
	fi
}
