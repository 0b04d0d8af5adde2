# Programs, pkg-config and config tools.

mkc_ask_prog() {
	eval "mkc_out=\$mkc_given_$mkc_stem"
	[ -z "$mkc_out" ] || { mkc_note 'Given by the builder.' && mkc_hand_over "$mkc_out" && return; }
	mkc_note "Looked for $mkc_item in $PATH"
	for mkc_word in $mkc_item; do mkc_which "$mkc_word" && mkc_hand_over "$mkc_out" && return; done
}

mkc_take_prog() {
	mkc_take "$1"
	eval "set -- \"\${1:-\${mkc_given_$mkc_stem:-\${mkc_item%% *}}}\""
	[ "$mkc_answer" = yes ] || set -- ''
	mkc_export "$mkc_stem" "$1"
	mkc_advice="Install it, or name it: ./configure $mkc_stem=PROGRAM"
}

mkc_ask_command() {
	mkc_files='' mkc_ext=txt
	[ -z "$mkc_code" ] || mkc_source "$mkc_code"
	mkc_defuse "$mkc_try" && mkc_run_tool "$mkc_out $mkc_files"
}

mkc_ask_perl() {
	[ -n "$mkc_tool" ] || { mkc_note 'There is no perl.' && return 1; }
	mkc_quote "$mkc_tool" && mkc_run_tool "$mkc_out -e 'require $mkc_item'"
}

mkc_take_perl() { mkc_take && mkc_advice="Install the Perl module $mkc_item."; }

# mkc_query COMMAND: like mkc_run_tool, but mkc_said is its output alone, on one line.
mkc_query() {
	mkc_run_tool "mkc_output_of $1" || return
	mkc_trace=${mkc_trace%"mkc_output_of "*}${mkc_trace##*"mkc_output_of "}
	mkc_replace "$mkc_said" "$mkc_nl" ' ' && mkc_said=${mkc_out%"${mkc_out##*[! ]}"}
}

mkc_output_of() { "$@" 2>/dev/null; }

# mkc_ask_flags COMMAND VERSION_OPTION [MODULES]: sets mkc_new_version, mkc_new_cflags and mkc_new_libs.
mkc_ask_flags() {
	mkc_new_version=''
	mkc_query "$1 --cflags$3" && mkc_new_cflags=$mkc_said && mkc_query "$1 --libs$3" && mkc_new_libs=$mkc_said || return
	[ "$mkc_kind:$mkc_version" != library: ] || return 0
	! mkc_query "$1 $2$3" || mkc_said=${mkc_said#"${mkc_said%%[0-9]*}"} mkc_new_version=${mkc_said%% *}
}

mkc_from_module() {
	[ -n "$PKG_CONFIG" ] || { mkc_note 'There is no pkg-config.' && return 1; }
	mkc_defuse "$PKG_CONFIG" && set -- "$mkc_out" "$1" && mkc_quote "$2"
	set -- "$1" " $mkc_out"
	mkc_ask_flags "$1" --modversion "$2" || { mkc_run_tool "$1 --print-errors --cflags$2" && false; }
}

# A cross build takes only the host's own tool, or one named by its path.
mkc_from_tool() {
	case $1 in */*) mkc_which "$1" ;; *) mkc_which_tool "$1" ;; esac || { mkc_note "There is no $1." && return 1; }
	mkc_quote "$mkc_out" && mkc_ask_flags "$mkc_out" --version
}

mkc_new_enough() {
	[ -z "$mkc_new_version" ] || mkc_at_least "$mkc_new_version" "$mkc_version" && return
	mkc_note "Version $mkc_new_version is older than $mkc_version."
	mkc_too_old=$mkc_new_version && mkc_hand_over '' '' "$mkc_new_version" && false
}

# Sets mkc_new_cflags and mkc_new_libs to the builder's own, and fails if there are no libraries among them.
mkc_from_builder() {
	eval "mkc_new_version='' mkc_new_cflags=\$mkc_given_${mkc_stem}_CFLAGS mkc_new_libs=\$mkc_given_${mkc_stem}_LIBS"
	[ -n "$mkc_new_libs" ]
}

mkc_hand_over_flags() { mkc_hand_over "$mkc_new_cflags" "$mkc_new_libs" "$mkc_new_version" "$1"; }

mkc_ask_pkg() {
	mkc_from_builder && mkc_note 'Given by the builder.' && mkc_hand_over_flags '' && return
	mkc_from_module "$mkc_item" && mkc_hand_over_flags ''
}

mkc_ask_tool() {
	mkc_from_builder && mkc_note 'Given by the builder.' && mkc_hand_over_flags '' && return
	mkc_from_tool "$mkc_item" && mkc_new_enough && mkc_hand_over_flags ''
}

# mkc_take_flags CFLAGS LIBS VERSION: an answer given as an argument comes with none.
mkc_take_flags() {
	mkc_take "$3"
	if [ "$mkc_answer" = yes ]; then
		[ $# -gt 0 ] || { mkc_from_builder; set -- "$mkc_new_cflags" "${mkc_new_libs:-${mkc_try%%\|*}}"; }
		mkc_export "${mkc_stem}_CFLAGS" "$1" && mkc_export "${mkc_stem}_LIBS" "$2"
	else
		mkc_clear "${mkc_stem}_CFLAGS" && mkc_clear "${mkc_stem}_LIBS"
		[ -z "$3" ] || MK_VERSION_OK=no
		case $mkc_version in '' | 0) ;; *) mkc_wanted="wanted $mkc_version or newer, found ${3:-none}" ;; esac
		mkc_advice="Install it, or point to it with PKG_CONFIG_PATH, or with ${mkc_stem}_CFLAGS and ${mkc_stem}_LIBS."
	fi
}

mkc_take_pkg() {
	mkc_take_flags "$@"
	[ "$mkc_answer" = yes ] || set -- '' '' ''
	mkc_export "${mkc_stem}_VERSION" "$3"
}

mkc_take_tool() { mkc_take_pkg "$@"; }
