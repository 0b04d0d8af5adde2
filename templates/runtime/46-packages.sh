# Programs, pkg-config and config tools.

m_ask_prog() {
	eval "mkc_out=\$mkc_given_$mkc_stem"
	[ -z "$mkc_out" ] || { m_note 'Given by the builder.' && m_hand_over "$mkc_out" && return; }
	m_note "Looked for $mkc_item in $PATH"
	for mkc_word in $mkc_item; do m_which "$mkc_word" && m_hand_over "$mkc_out" && return; done
}

m_take_prog() {
	m_take "$1"
	eval "set -- \"\${1:-\${mkc_given_$mkc_stem:-\${mkc_item%% *}}}\""
	[ "$mkc_answer" = yes ] || set -- ''
	m_set "$mkc_stem" "$1"
	mkc_advice="Install it, or name it: ./configure $mkc_stem=PROGRAM"
}

m_ask_command() {
	mkc_files='' mkc_ext=txt
	[ -z "$mkc_code" ] || m_source "$mkc_code"
	m_defuse "$mkc_try" && m_run_tool "$mkc_out $mkc_files"
}

m_ask_perl() {
	[ -n "$mkc_tool" ] || { m_note 'There is no perl.' && return 1; }
	m_quote "$mkc_tool" && m_run_tool "$mkc_out -e 'require $mkc_item'"
}

m_take_perl() { m_take && mkc_advice="Install the Perl module $mkc_item."; }

# m_query COMMAND: like m_run_tool, but mkc_said is its output alone, on one line.
m_query() {
	m_run_tool "m_output_of $1" || return
	mkc_trace=${mkc_trace%"m_output_of "*}${mkc_trace##*"m_output_of "}
	m_swap "$mkc_said" "$mkc_nl" ' ' && mkc_said=${mkc_out%"${mkc_out##*[! ]}"}
}

m_output_of() { "$@" 2>/dev/null; }

# m_ask_flags COMMAND VERSION_OPTION [MODULES]: sets mkc_new_version, mkc_new_cflags and mkc_new_libs.
m_ask_flags() {
	mkc_new_version=''
	m_query "$1 --cflags$3" && mkc_new_cflags=$mkc_said && m_query "$1 --libs$3" && mkc_new_libs=$mkc_said || return
	[ "$mkc_kind:$mkc_version" != library: ] || return 0
	! m_query "$1 $2$3" || mkc_said=${mkc_said#"${mkc_said%%[0-9]*}"} mkc_new_version=${mkc_said%% *}
}

m_from_module() {
	[ -n "$PKG_CONFIG" ] || { m_note 'There is no pkg-config.' && return 1; }
	m_defuse "$PKG_CONFIG" && set -- "$mkc_out" "$1" && m_quote "$2"
	set -- "$1" " $mkc_out"
	m_ask_flags "$1" --modversion "$2" || { m_run_tool "$1 --print-errors --cflags$2" && false; }
}

# A cross build takes only the host's own tool, or one named by its path.
m_from_tool() {
	case $1 in */*) m_which "$1";; *) m_which_tool "$1";; esac || { m_note "There is no $1." && return 1; }
	m_quote "$mkc_out" && m_ask_flags "$mkc_out" --version
}

m_new_enough() {
	[ -z "$mkc_new_version" ] || m_at_least "$mkc_new_version" "$mkc_version" && return
	m_note "Version $mkc_new_version is older than $mkc_version."
	mkc_too_old=$mkc_new_version && m_hand_over '' '' "$mkc_new_version" && false
}

# Sets mkc_new_cflags and mkc_new_libs to the builder's own, and fails if there are no libraries among them.
m_from_builder() {
	eval "mkc_new_version='' mkc_new_cflags=\$mkc_given_${mkc_stem}_CFLAGS mkc_new_libs=\$mkc_given_${mkc_stem}_LIBS"
	[ -n "$mkc_new_libs" ]
}

m_hand_over_flags() { m_hand_over "$mkc_new_cflags" "$mkc_new_libs" "$mkc_new_version" "$1"; }

m_ask_pkg() {
	m_from_builder && m_note 'Given by the builder.' && m_hand_over_flags '' && return
	m_from_module "$mkc_item" && m_hand_over_flags ''
}

m_ask_tool() {
	m_from_builder && m_note 'Given by the builder.' && m_hand_over_flags '' && return
	m_from_tool "$mkc_item" && m_new_enough && m_hand_over_flags ''
}

# m_take_flags CFLAGS LIBS VERSION: an answer given as an argument comes with none.
m_take_flags() {
	m_take "$3"
	if [ "$mkc_answer" = yes ]; then
		[ $# -gt 0 ] || { m_from_builder; set -- "$mkc_new_cflags" "${mkc_new_libs:-${mkc_try%%\|*}}"; }
		m_set "${mkc_stem}_CFLAGS" "$1" && m_set "${mkc_stem}_LIBS" "$2"
	else
		m_clear "${mkc_stem}_CFLAGS" && m_clear "${mkc_stem}_LIBS"
		[ -z "$3" ] || MK_VERSION_OK=no
		case $mkc_version in ''|0);; *) mkc_wanted="wanted $mkc_version or newer, found ${3:-none}";; esac
		mkc_advice="Install it, or point to it with PKG_CONFIG_PATH, or with ${mkc_stem}_CFLAGS and ${mkc_stem}_LIBS."
	fi
}

m_take_pkg() {
	m_take_flags "$@"
	[ "$mkc_answer" = yes ] || set -- '' '' ''
	m_set "${mkc_stem}_VERSION" "$3"
}

m_take_tool() { m_take_pkg "$@"; }
