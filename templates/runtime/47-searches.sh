# CHECK_FUNC_IN: a function, and the library that LIBS needs for it.
#
# Needs: batches

mc_code_search() { mc_code_func; }

mc_ask_search() {
	mc_searches_rest="$mc_q_try|"
	mc_has "mc_needs_library_$mc_q_slot" || mc_searches_rest="|$mc_searches_rest"
	mc_item_source func || return
	while [ -n "$mc_searches_rest" ]; do
		mc_searches_libs=${mc_searches_rest%%\|*}
		mc_searches_rest=${mc_searches_rest#*\|}
		mc_cc link "$mc_plain" "$mc_searches_libs" && mc_hand_over "$mc_searches_libs" && return
	done
	return 1
}

# mc_batch_search SLOT...: most need no library, and a shared run tells which. A few are as quick
# one by one.
mc_batch_search() { [ $# -lt 3 ] || mc_plan_job mc_share_searches "$*"; }

# mc_share_searches SLOT...: a job. A no there says only that the libraries have to be tried.
mc_share_searches() {
	mc_share link "$@"
	# shellcheck source=/dev/null
	. "$mc_results"
	for mc_searches_slot do
		mc_equals "mc_answer_of_$mc_searches_slot" no || continue
		mc_lines "mc_answer_of_$mc_searches_slot= mc_needs_library_$mc_searches_slot=yes" \
			>>"$mc_results" || mc_no_room
	done
}

# mc_take_search LIBS: they go first, as they may need those that were found before them.
mc_take_search() {
	mc_take "$1"
	[ -z "$1" ] || mc_set LIBS "$1${LIBS:+ $LIBS}"
}
