# CHECK_PKG and CHECK_CONFIG_TOOL: flags from pkg-config, from a foo-config or from the builder.
#
# Others read and set:
#   mc_new_cflags, mc_new_libs, mc_new_version   what the last mc_from_ function found
#   mc_too_old   the version of one that was passed over
#
# Needs: questions

# mc_at_least HAVE WANT: compares versions as pkg-config does, from their first digits.
# Runs of digits and of letters are compared in turn; a number outranks letters, and ~ sorts first.
mc_at_least() {
	set -- "${1#"${1%%[0-9]*}"}" "${2#"${2%%[0-9]*}"}"
	case $2 in '' | 0) return 0 ;; esac
	awk '
		# The next part of one side, as text that sorts in that order.
		function next_part(side,    part) {
			if (!match(rest[side], /[0-9]+|[A-Za-z]+|~/)) return "1"
			part = substr(rest[side], RSTART, RLENGTH)
			rest[side] = substr(rest[side], RSTART + RLENGTH)
			if (part !~ /^[0-9]/) return part == "~" ? "0" : "2" part
			sub(/^0+/, "", part)
			return sprintf("3.%09d.", length(part)) part
		}
		BEGIN {
			rest[1] = ARGV[1]; rest[2] = ARGV[2]
			do { have = next_part(1); want = next_part(2) } while (have == want && have != "1")
			exit (have < want)
		}' "$1" "$2"
}

# mc_query COMMAND: like mc_run_tool, but mc_said is its output alone, on one line.
mc_query() {
	mc_run_tool "mc_output_of $1" || return
	mc_trace=${mc_trace%"mc_output_of "*}${mc_trace##*"mc_output_of "}
	mc_swap "$mc_said" "$mc_nl" ' '
	mc_said=${mc_swapped%"${mc_swapped##*[! ]}"}
}

mc_output_of() { "$@" 2>/dev/null; }

# mc_query_flags COMMAND VERSION_OPTION [MODULES]
mc_query_flags() {
	mc_new_version=''
	mc_query "$1 --cflags$3" || return
	mc_new_cflags=$mc_said
	mc_query "$1 --libs$3" || return
	mc_new_libs=$mc_said
	# A search for a library has no use for the version unless it wants one.
	if [ "$mc_q_kind:$mc_q_version" != library: ] && mc_query "$1 $2$3"; then
		mc_said=${mc_said#"${mc_said%%[0-9]*}"}
		mc_new_version=${mc_said%% *}
	fi
}

# mc_from_module MODULES
mc_from_module() {
	[ -n "$PKG_CONFIG" ] || mc_refuse 'There is no pkg-config.' || return
	mc_defuse "$PKG_CONFIG"
	! mc_links_statically || mc_defused="$mc_defused --static"
	mc_quote "$1"
	set -- "$mc_defused" " $mc_quoted"
	mc_query_flags "$1" --modversion "$2" && return
	# Only for the log.
	mc_run_tool "$1 --print-errors --cflags$2"
	return 1
}

# mc_from_tool PROGRAM: a cross build takes only the host's own, or one named by its path.
mc_from_tool() {
	case $1 in
	*/*) mc_which "$1" ;;
	*) mc_which_tool "$1" ;;
	esac || mc_refuse "There is no $1." || return
	mc_quote "$mc_program"
	mc_query_flags "$mc_quoted" --version
}

mc_from_new_tool() { mc_from_tool "$1" && mc_new_enough; }

# Fails if there are no libraries among the builder's X_CFLAGS and X_LIBS.
mc_from_builder() {
	mc_new_version=''
	mc_copy "mc_given_${mc_q_stem}_CFLAGS" mc_new_cflags
	mc_copy "mc_given_${mc_q_stem}_LIBS" mc_new_libs
	[ -n "$mc_new_libs" ]
}

mc_new_enough() {
	[ -z "$mc_new_version" ] || mc_at_least "$mc_new_version" "$mc_q_version" && return
	mc_too_old=$mc_new_version
	mc_hand_over '' '' "$mc_new_version"
	mc_refuse "Version $mc_new_version is older than $mc_q_version."
}

# mc_hand_over_flags MODULE
mc_hand_over_flags() { mc_hand_over "$mc_new_cflags" "$mc_new_libs" "$mc_new_version" "$1"; }

mc_ask_pkg() { mc_find_with_overrides mc_from_module; }
mc_ask_tool() { mc_find_with_overrides mc_from_new_tool; }

# mc_find_with_overrides FUNCTION: the builder's X_CFLAGS and X_LIBS each replace that half of what
# the function finds for the item. X_LIBS is enough where it finds nothing.
mc_find_with_overrides() {
	mc_from_builder
	set -- "$1" "$mc_new_cflags" "$mc_new_libs"
	[ -z "$2$3" ] || mc_note 'Given by the builder.'
	if [ -z "$2" ] || [ -z "$3" ]; then
		"$1" "$mc_q_item" || mc_from_builder || return
	fi
	mc_new_cflags=${2:-$mc_new_cflags}
	mc_new_libs=${3:-$mc_new_libs}
	# The builder's own libraries may not be those of the module.
	if [ -n "$3" ]; then mc_hand_over_flags ''; else mc_hand_over_flags "$mc_q_item"; fi
}

# mc_take_flags CFLAGS LIBS VERSION: a yes from the builder comes with none of them.
mc_take_flags() {
	mc_take "$3"
	mc_packages_name=${mc_running:-${mc_q_name#HAVE_}}
	if [ "$mc_answer" != yes ]; then
		mc_take_no_flags "$3"
		return
	fi
	if [ $# -eq 0 ]; then
		mc_from_builder
		set -- "$mc_new_cflags" "${mc_new_libs:-${mc_q_try%%\|*}}"
	fi
	mc_set "${mc_q_stem}_CFLAGS" "$1"
	mc_set "${mc_q_stem}_LIBS" "$2"
	mc_list_library "$mc_packages_name" "yes${3:+ ($3)}"
}

# mc_take_no_flags VERSION: that of one which was too old, if any.
mc_take_no_flags() {
	mc_clear "${mc_q_stem}_CFLAGS"
	mc_clear "${mc_q_stem}_LIBS"
	mc_list_library "$mc_packages_name" 'no (not found; config.log says why)'
	if [ -n "$1" ]; then
		MK_VERSION_OK=no
		mc_list_library "$mc_packages_name" "no (version $1 is too old)"
	fi
	[ "${mc_q_version:-0}" = 0 ] || mc_wanted="wanted $mc_q_version or newer, found ${1:-none}"
	mc_advice='Install it, or point to it with PKG_CONFIG_PATH,'
	mc_advice="$mc_advice or with ${mc_q_stem}_CFLAGS and ${mc_q_stem}_LIBS."
}

mc_take_pkg() {
	if [ -n "$mc_probe_yes" ]; then
		mc_take_pkg_plainly "$@"
		return
	fi
	mc_take_flags "$@"
	[ "$mc_answer" = yes ] || set -- '' '' ''
	mc_set "${mc_q_stem}_VERSION" "$3"
	[ "$mc_q_kind" != pkg ] || mc_set "${mc_q_stem}_PC" "$4"
}

# With yes=1, flags that the script has set stay, and a no changes nothing.
mc_take_pkg_plainly() {
	if mc_has "${mc_q_stem}_CFLAGS" && mc_has "${mc_q_stem}_LIBS"; then
		mc_answer=yes
	fi
	mc_report "$mc_q_item" "$3"
	mc_export_for_make "${mc_q_stem}_CFLAGS" "${mc_q_stem}_LIBS"
	[ "$mc_answer" = yes ] || return 0
	mc_has "${mc_q_stem}_CFLAGS" || mc_store "${mc_q_stem}_CFLAGS" "$1"
	mc_has "${mc_q_stem}_LIBS" || mc_store "${mc_q_stem}_LIBS" "$2"
}

mc_take_tool() { mc_take_pkg "$@"; }
