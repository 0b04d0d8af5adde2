# Programs, pkg-config and config tools.

mc_ask_prog() {
	eval "mc_out=\$mc_given_$mc_stem"
	[ -z "$mc_out" ] || { mc_note 'Given by the builder.' && mc_hand_over "$mc_out" && return; }
	mc_note "Looked for $mc_item in $PATH"
	for mc_word in $mc_item; do mc_which "$mc_word" && mc_hand_over "$mc_out" && return; done
}

mc_take_prog() {
	mc_take "$1"
	eval "set -- \"\${1:-\${mc_given_$mc_stem:-\${mc_item%% *}}}\""
	[ "$mc_answer" = yes ] || set -- ''
	mc_set "$mc_stem" "$1"
	mc_advice="Install it, or name it: ./configure $mc_stem=PROGRAM"
}

mc_ask_command() {
	mc_files='' mc_ext=txt
	[ -z "$mc_code" ] || mc_source "$mc_code"
	mc_defuse "$mc_try" && mc_run_tool "$mc_out $mc_files"
}

mc_ask_perl() {
	[ -n "$mc_tool" ] || { mc_note 'There is no perl.' && return 1; }
	mc_quote "$mc_tool" && mc_run_tool "$mc_out -e 'require $mc_item'"
}

mc_take_perl() { mc_take && mc_advice="Install the Perl module $mc_item."; }

# mc_query COMMAND: like mc_run_tool, but mc_said is its output alone, on one line.
mc_query() {
	mc_run_tool "mc_output_of $1" || return
	mc_trace=${mc_trace%"mc_output_of "*}${mc_trace##*"mc_output_of "}
	mc_swap "$mc_said" "$mc_nl" ' ' && mc_said=${mc_out%"${mc_out##*[! ]}"}
}

mc_output_of() { "$@" 2>/dev/null; }

# mc_ask_flags COMMAND VERSION_OPTION [MODULES]: sets mc_new_version, mc_new_cflags and mc_new_libs.
mc_ask_flags() {
	mc_new_version=''
	mc_query "$1 --cflags$3" && mc_new_cflags=$mc_said && mc_query "$1 --libs$3" && mc_new_libs=$mc_said || return
	[ "$mc_kind:$mc_version" != library: ] || return 0
	! mc_query "$1 $2$3" || mc_said=${mc_said#"${mc_said%%[0-9]*}"} mc_new_version=${mc_said%% *}
}

mc_from_module() {
	[ -n "$PKG_CONFIG" ] || { mc_note 'There is no pkg-config.' && return 1; }
	mc_defuse "$PKG_CONFIG" && set -- "$mc_out" "$1" && mc_quote "$2"
	set -- "$1" " $mc_out"
	case " $CC $CFLAGS $LDFLAGS " in *' -static '*|*' --static '*|*' -static-pie '*) set -- "$1 --static" "$2";; esac
	mc_ask_flags "$1" --modversion "$2" || { mc_run_tool "$1 --print-errors --cflags$2" && false; }
}

# A cross build takes only the host's own tool, or one named by its path.
mc_from_tool() {
	case $1 in */*) mc_which "$1";; *) mc_which_tool "$1";; esac || { mc_note "There is no $1." && return 1; }
	mc_quote "$mc_out" && mc_ask_flags "$mc_out" --version
}

mc_new_enough() {
	[ -z "$mc_new_version" ] || mc_at_least "$mc_new_version" "$mc_version" && return
	mc_note "Version $mc_new_version is older than $mc_version."
	mc_too_old=$mc_new_version && mc_hand_over '' '' "$mc_new_version" && false
}

# Sets mc_new_cflags and mc_new_libs to the builder's own, and fails if there are no libraries among them.
mc_from_builder() {
	eval "mc_new_version='' mc_new_cflags=\$mc_given_${mc_stem}_CFLAGS mc_new_libs=\$mc_given_${mc_stem}_LIBS"
	[ -n "$mc_new_libs" ]
}

mc_hand_over_flags() { mc_hand_over "$mc_new_cflags" "$mc_new_libs" "$mc_new_version" "$1"; }

mc_ask_pkg() { mc_ask_with_overrides mc_from_module; }
mc_ask_tool() { mc_ask_with_overrides mc_from_new_tool; }
mc_from_new_tool() { mc_from_tool "$1" && mc_new_enough; }

# mc_ask_with_overrides FUNCTION: the builder's X_CFLAGS and X_LIBS each replace that half of what the
# function finds for the item. X_LIBS is enough where it finds nothing.
mc_ask_with_overrides() {
	mc_from_builder
	set -- "$1" "$mc_new_cflags" "$mc_new_libs"
	[ -z "$2$3" ] || mc_note 'Given by the builder.'
	if [ -z "$2" ] || [ -z "$3" ]; then
		"$1" "$mc_item" || mc_from_builder || return
	fi
	mc_new_cflags=${2:-$mc_new_cflags} mc_new_libs=${3:-$mc_new_libs}
	mc_hand_over_flags ''
}

# mc_take_flags CFLAGS LIBS VERSION: an answer given as an argument comes with none.
mc_take_flags() {
	mc_take "$3"
	case $mc_answer:$3 in
	yes:*) mc_out="yes${3:+ ($3)}";;
	no:) mc_out='no (not found; config.log says why)';;
	*) mc_out="no (version $3 is too old)";;
	esac
	mc_list_library "${mc_running:-${mc_name#HAVE_}}" "$mc_out"
	if [ "$mc_answer" = yes ]; then
		[ $# -gt 0 ] || { mc_from_builder; set -- "$mc_new_cflags" "${mc_new_libs:-${mc_try%%\|*}}"; }
		mc_set "${mc_stem}_CFLAGS" "$1" && mc_set "${mc_stem}_LIBS" "$2"
	else
		mc_clear "${mc_stem}_CFLAGS" && mc_clear "${mc_stem}_LIBS"
		[ -z "$3" ] || MK_VERSION_OK=no
		case $mc_version in ''|0);; *) mc_wanted="wanted $mc_version or newer, found ${3:-none}";; esac
		mc_advice="Install it, or point to it with PKG_CONFIG_PATH, or with ${mc_stem}_CFLAGS and ${mc_stem}_LIBS."
	fi
}

mc_take_pkg() {
	mc_take_flags "$@"
	[ "$mc_answer" = yes ] || set -- '' '' ''
	mc_set "${mc_stem}_VERSION" "$3"
}

mc_take_tool() { mc_take_pkg "$@"; }
