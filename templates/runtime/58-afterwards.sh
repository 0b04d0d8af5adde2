# What is done once the outputs are in place: CONFIG_LINK, CONFIG_SUBDIR and AFTER_OUTPUT.

# mc_do_later COMMAND...
mc_do_later() {
	for mc_later_word do
		mc_quote "$mc_later_word"
		mc_afterwards="$mc_afterwards $mc_quoted"
	done
	mc_afterwards=$mc_afterwards$mc_nl
}

mc_link_later() { mc_do_later mc_make_link "$@"; }

# mc_make_link OUTPUT FILE: the file is in the build folder, or else among the sources.
mc_make_link() {
	[ "$1" != "$2" ] || [ "$SRC" != "$BLD" ] || return 0
	if [ "$1" != "$2" ] && [ -e "$BLD/$2" ]; then
		set -- "$1" "$BLD/$2"
	else
		set -- "$1" "$SRC/$2"
	fi
	[ -e "$2" ] || mc_die "cannot link $1: there is no $2"
	case $1 in */*) mkdir -p "${1%/*}" ;; esac
	rm -f "$1" && { ln -s "$2" "$1" 2>/dev/null || cp -R "$2" "$1"; } || mc_unwritten "$1"
	case $1 in /* | ../* | */../*) ;; *) printf '# wrote %s\n' "$1" >>config.status ;; esac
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
