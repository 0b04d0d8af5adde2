# CHECK_PROG, CHECK_COMMAND and CHECK_PERL_MODULE.
#
# Needs: compiler

mc_ask_prog() {
	mc_get "mc_given_$mc_q_stem"
	if [ -n "$mc_value" ]; then
		mc_note 'Given by the builder.'
		mc_hand_over "$mc_value"
		return
	fi
	mc_note "Looked for $mc_q_item in $PATH"
	for mc_tools_name in $mc_q_item; do
		mc_which "$mc_tools_name" && mc_hand_over "$mc_program" && return
	done
}

# mc_take_prog PATH: a yes from the builder comes with none.
mc_take_prog() {
	mc_take "$1"
	mc_get "mc_given_$mc_q_stem"
	if [ "$mc_answer" = yes ]; then
		mc_set "$mc_q_stem" "${1:-${mc_value:-${mc_q_item%% *}}}"
	else
		mc_set "$mc_q_stem" ''
	fi
	mc_advice="Install it, or name it: ./configure $mc_q_stem=PROGRAM"
}

mc_ask_command() {
	mc_files='' mc_ext=txt
	[ -z "$mc_q_code" ] || mc_source "$mc_q_code"
	mc_defuse "$mc_q_try"
	mc_run_tool "$mc_defused $mc_files"
}

mc_ask_perl() {
	[ -n "$mc_q_tool" ] || mc_refuse 'There is no perl.' || return
	mc_quote "$mc_q_tool"
	mc_run_tool "$mc_quoted -e 'require $mc_q_item'"
}

mc_take_perl() {
	mc_take ''
	mc_advice="Install the Perl module $mc_q_item."
}
