# What is done once the outputs are in place: CONFIG_LINK, CONFIG_SUBDIR and AFTER_OUTPUT.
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

# mc_configure_nested FOLDER: with the builder's own arguments and variables.
mc_configure_nested() {
	if [ ! -f "$SRC/$1/configure" ]; then
		[ ! -f "$SRC/$1/configure.in" ] || mc_die "there is no $1/configure; run mkconfigure there"
		mc_warn "there is no project to configure in $1"
		return
	fi
	mc_say '' "Configuring in $1"
	mkdir -p "$1" && (cd "$1" && mc_run_nested "$SRC/$1") || mc_die "configure failed in $1"
}

mc_run_nested() {
	for mc_later_name in $mc_precious; do
		unset "$mc_later_name"
		mc_is_set "mc_given_$mc_later_name" || continue
		mc_get "mc_given_$mc_later_name"
		export "$mc_later_name=$mc_value"
	done
	mc_quote "$1"
	mc_later_words="$mc_replay --disable-option-checking --srcdir=$mc_quoted"
	mc_quote "$PREFIX"
	mc_with_words "$mc_later_words --prefix=$mc_quoted" "$SH" "$1/configure"
}
