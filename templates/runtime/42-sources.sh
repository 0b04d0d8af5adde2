# CHECK_COMPILE, CHECK_LINK and CHECK_CPP: the project's own sources.
#
# Needs: compiler

mc_ask_compile() { mc_own_source && mc_build_own compile; }
mc_ask_link() { mc_own_source && mc_build_own link; }

mc_build_own() {
	mc_cc "$1"
	set -- $?
	[ -z "$mc_q_messages" ] || mc_hand_over "$mc_said"
	return "$1"
}

mc_ask_cpp() {
	mc_own_source || return
	if [ -z "$mc_q_match" ]; then
		mc_cc preprocess
	else
		mc_cc preprocess "-o $mc_there/$mc_product"
		grep -E -e "$mc_q_match" "$mc_here/$mc_product" >/dev/null 2>&1
	fi
}

# mc_take_compile [MESSAGES]
mc_take_compile() {
	mc_take ''
	[ -z "$mc_q_messages" ] || printf %s "${1:+$1$mc_nl}" >"$mc_q_messages" ||
		mc_unwritten "$mc_q_messages"
	[ -n "$mc_q_output" ] && [ -f "$mc_work/$mc_q_slot.out" ] || return 0
	rm -f "$mc_q_output"
	mv "$mc_work/$mc_q_slot.out" "$mc_q_output" || mc_unwritten "$mc_q_output"
}

mc_take_link() { mc_take_compile "$@"; }
