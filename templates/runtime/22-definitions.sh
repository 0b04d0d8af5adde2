# Exports for Makefile.config, and definitions for the C headers. No mc_ name is either.
#
# Others read:
#   mc_exports, mc_symbols   their names, in the order in which they were set. The newest are in
#                            mc_recent_exports and mc_recent_symbols, until mc_gather_names
#   mc_symbol_NAME           what follows the name in its #define; empty for an #undef
# Others set: mc_silent_macros, whose definitions are dropped; mc_result_definer, for mc_result;
# mc_all_definitions, a listing that any new definition empties.

# dash takes longer to find a variable the more were set before it, and longest for one that is not
# set. So the ones that are read for each definition are set ahead of the project's thousands.
mc_set_busy_variables() {
	mc_silent_macros='' mc_result_definer=mc_define_result
	mc_all_definitions='' mc_has_conftest='' mc_litter=''
	mc_running='' mc_mark='' mc_recent_exports='' mc_recent_symbols=''
	mc_outputs_entry='' mc_outputs_name='' mc_outputs_text='' mc_outputs_old='' mc_outputs_line=''
	mc_outputs_changed='' mc_paths_line='' mc_paths_file='' mc_wrote_path=''
}

# mc_set NAME VALUE: MDEFINE.
mc_set() {
	mc_store "$1" "$2"
	case $1 in mc_*) return 0 ;; esac
	mc_recent_exports="$mc_recent_exports $1"
	[ "${#mc_recent_exports}" -lt 2000 ] || mc_gather_names
}

# A shell copies all of a list to add to it, so names are first collected in a short one.
mc_gather_names() {
	mc_exports=$mc_exports$mc_recent_exports mc_symbols=$mc_symbols$mc_recent_symbols
	mc_recent_exports='' mc_recent_symbols=''
}

# mc_add NAME WORDS: MAPPEND.
mc_add() {
	mc_get "$1"
	mc_set "$1" "${mc_value:+$mc_value }$2"
}

# mc_add_path NAME OPTION PATH: as for C_INCDIR.
mc_add_path() {
	mc_quote "$3"
	mc_add "$1" "$2$mc_quoted"
}

# Empties an export, unless something else sets it too.
mc_clear() {
	if mc_among "$1" "$mc_shared"; then
		mc_recent_exports="$mc_recent_exports $1"
	else
		mc_set "$1" ''
	fi
}

# mc_symbol NAME DEFINITION
mc_symbol() {
	case $1 in mc_*) return 0 ;; esac
	[ -z "$mc_running" ] || ! mc_among "$mc_running" "$mc_silent_macros" || return 0
	mc_store "mc_symbol_$1" "$2"
	mc_all_definitions=''
	mc_recent_symbols="$mc_recent_symbols $1"
	[ "${#mc_recent_symbols}" -lt 2000 ] || mc_gather_names
}

mc_undef() { mc_symbol "$1" ''; }

# mc_def NAME TEXT: HDEFINE, as a C string.
mc_def() {
	mc_store "$1" "$2"
	mc_quote_c "$2"
	mc_symbol "$1" " $mc_quoted"
}

# mc_def_tokens NAME TEXT: HDEFINE_UNQUOTED.
mc_def_tokens() {
	mc_store "$1" "$2"
	mc_swap "$2" "$mc_nl" ' '
	mc_symbol "$1" " $mc_swapped"
}

# mc_publish NAME TEXT: both a definition and an export.
mc_publish() {
	mc_def "$1" "$2"
	mc_set "$1" "$2"
}

# mc_result NAME yes|no: an export, and a definition only if it is yes.
mc_result() {
	mc_set "$1" "$2"
	"$mc_result_definer" "$1" "$2"
}

mc_define_result() { if [ "$2" = yes ]; then mc_symbol "$1" ' "yes"'; else mc_undef "$1"; fi; }

# mc_decide yes|no NAME...: RESULT. The builder's own answer wins.
mc_decide() {
	mc_decide_answer=$1
	shift
	for mc_decide_name do
		mc_get "mc_arg_$mc_decide_name"
		mc_result "$mc_decide_name" "${mc_value:-$mc_decide_answer}"
	done
}

# These four take NAME CONDITION..., where the condition is the inside of [ ].
mc_holds() {
	shift
	test "$@"
}

mc_def_if() { if mc_holds "$@"; then mc_def "$1" yes; else mc_undef "$1"; fi; }
mc_undef_if() { if mc_holds "$@"; then mc_undef "$1"; fi; }
mc_decide_if() { if mc_holds "$@"; then mc_decide yes "$1"; else mc_decide no "$1"; fi; }
