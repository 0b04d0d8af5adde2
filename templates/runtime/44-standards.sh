# CHECK_STD: at least this version of the language, with a flag only if one is needed.
#
# Needs: compiler

# Each flag of try= is tried in the place that it would have in the build, where one of the
# builder's comes later and wins.
mc_ask_std() {
	mc_own_source || return
	mc_cc parse && return
	mc_copy "$mc_q_to" mc_standards_flags
	for mc_standards_flag in $mc_q_try; do
		mc_store "$mc_q_to" "$mc_standards_flags $mc_standards_flag"
		mc_pick_cc
		mc_cc parse && mc_hand_over "$mc_standards_flag" && return
	done
	return 1
}

# mc_take_std [FLAG]
mc_take_std() {
	mc_take "$1"
	[ -z "$1" ] || mc_add "$mc_q_to" "$1"
	mc_advice='Name a newer compiler: ./configure CC=PROGRAM CXX=PROGRAM'
	mc_get "mc_given_$mc_q_to"
	! mc_contains "$mc_value" -std= || mc_advice="Take the older -std= out of your $mc_q_to."
}
