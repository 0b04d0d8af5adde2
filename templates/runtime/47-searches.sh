# CHECK_FUNC_IN: a function, and the library that LIBS needs for it.
#
# Needs: batches chains

mc_code_search() { mc_code_func; }

mc_ask_search() {
	mc_take_foreseen
	case $mc_foreseen in
	yes) return 0 ;;
	no) mc_searches_rest="$mc_q_try|" ;;
	*) mc_searches_rest="|$mc_q_try|" ;;
	esac
	mc_item_source func || return
	while [ -n "$mc_searches_rest" ]; do
		mc_searches_libs=${mc_searches_rest%%\|*}
		mc_searches_rest=${mc_searches_rest#*\|}
		mc_cc link "$mc_plain" "$mc_searches_libs" && mc_hand_over "$mc_searches_libs" && return
	done
	return 1
}

# Most need no library. Shared runs tell which, until the flags change.
mc_foresee_search() {
	[ "$mc_searches_key" != "$mc_flags_key" ] || ! mc_among "$1" "$mc_searches_shared" || return 0
	for mc_searches_name in $mc_searches_shared; do
		mc_store "mc_answer_of_$mc_searches_name" ''
	done
	mc_list_alike "$@"
	mc_searches_key=$mc_flags_key mc_searches_shared=$mc_alike
	# Fewer are as quick one by one.
	mc_searches_least=3
	! mc_has_several_libraries || mc_searches_least=5
	mc_with_words "$mc_alike" mc_share_searches
}

# mc_share_searches NAME...: the answers stay in this job, as a no is not yet the whole of one.
mc_share_searches() {
	[ $# -ge "$mc_searches_least" ] || return 0
	set -- "$mc_results" "$@"
	mc_results=$mc_work/searches.${1##*/}
	true >"$mc_results" || mc_no_room
	(shift && mc_share link "$@") || exit
	# shellcheck source=/dev/null
	. "$mc_results"
	mc_results=$1
}

# mc_add_search LIBS: they go first, as they may need those that were found before them.
mc_add_search() { [ -z "$1" ] || mc_set LIBS "$1${LIBS:+ $LIBS}"; }

mc_take_search() {
	mc_take "$1"
	mc_add_search "$1"
}
