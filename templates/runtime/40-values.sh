# CHECK_SIZEOF, CHECK_INT and CHECK_BYTE_ORDER. The answer is spelt out in an object file, so
# nothing runs.
#
# Needs: items batches

mc_code_sizeof() {
	mc_code_type
	mc_spell_number "sizeof($mc_q_item)" 1000000000 ''
}

# The digits are followed by M for a number below zero, and else by P.
mc_code_int() {
	mc_top=''
	mc_body="static char mc_is_constant[($mc_q_item) ? 1 : 2]; mc_data = mc_is_constant;"
	mc_values_number="(unsigned long long)($mc_q_item)"
	mc_spell_number "(($mc_q_item) < 0 ? -$mc_values_number : $mc_values_number)" \
		10000000000000000000 "(char)(($mc_q_item) < 0 ? 'M' : 'P'), "
}

# mc_spell_number EXPRESSION FIRST_UNIT LAST_CHARACTERS: adds to mc_body.
mc_spell_number() {
	mc_values_unit=$2 mc_values_digits=''
	while [ -n "$mc_values_unit" ]; do
		mc_values_digits="$mc_values_digits(char)('0' + $1 / ${mc_values_unit}U % 10), "
		mc_values_unit=${mc_values_unit%?}
	done
	mc_body="$mc_body {
	static const struct { char name[sizeof \"mc_value_$mc_q_name=\"], digits[22]; } mc_size =
		{ \"mc_value_$mc_q_name=\", { $mc_values_digits$3';' } };
	mc_data = &mc_size; }"
}

# Sets mc_value_NAME for each such text in the object. Two that differ, as in a fat binary, give
# "mixed".
mc_read_values() {
	for mc_values_entry in $(mc_print_values <"$mc_here/$mc_product"); do
		mc_get "${mc_values_entry%=*}"
		case $mc_value in
		'' | "${mc_values_entry#*=}") mc_store "${mc_values_entry%=*}" "${mc_values_entry#*=}" ;;
		*) mc_store "${mc_values_entry%=*}" mixed ;;
		esac
	done
}

mc_print_values() {
	tr -cd 'A-Za-z0-9_=;' | tr ';' '\n' |
		sed -n 's/.*\(mc_value_[A-Za-z0-9_]*=\)0*\([0-9A-Z][0-9A-Z]*\)$/\1\2/p'
}

# mc_read_answer NAME: sets mc_answer, and fails if the object showed no one value.
mc_read_answer() {
	mc_copy "mc_value_$1" mc_answer
	[ -n "$mc_answer" ] && [ "$mc_answer" != mixed ]
}

mc_ask_sizeof() {
	mc_item_source "$mc_q_kind" && mc_cc compile "${mc_gnu:+$mc_plain -fno-lto}" || return
	mc_read_values
	mc_read_answer "$mc_q_name" ||
		mc_cannot_tell "the object file shows no one answer; pass $mc_q_result=VALUE"
}

mc_ask_int() { mc_ask_sizeof; }

mc_take_int() {
	case $mc_answer in
	P) mc_answer=0 ;;
	*P) mc_answer=${mc_answer%P} ;;
	*M) mc_answer=-${mc_answer%M} ;;
	esac
	mc_values_lacking=$mc_lacking
	mc_report "the value of $mc_q_item"
	[ "$mc_answer" != no ] || return 0
	# Unlike a size, 0 is an answer like any other.
	mc_lacking=$mc_values_lacking
	mc_set "$mc_q_name" "$mc_answer"
}

mc_batch_sizeof() { mc_plan_job mc_share_sizes "$*"; }

# mc_share_sizes NAME...: a job, like mc_share.
mc_share_sizes() {
	mc_open_batch compile "$@" || return 0
	mc_plain=${mc_gnu:+$mc_plain -fno-lto}
	mc_narrow || return 0
	mc_read_values
	for mc_values_name in $mc_batch_open; do
		mc_load "$mc_values_name"
		if mc_read_answer "$mc_q_name"; then
			mc_record_shared "$mc_answer" '(exit 0)'
		fi
	done
}

mc_take_sizeof() {
	case $mc_answer in
	no) mc_answer=0 ;;
	*[!0-9]*) mc_die "$mc_q_name is a number, not '$mc_answer'" ;;
	esac
	mc_report "the size of $mc_q_item"
	[ "$mc_probe_cache" = - ] || mc_def_tokens "$mc_q_name" "$mc_answer"
	mc_set "$mc_q_name" "$mc_answer"
}

# Of the two arrays, the one that is in the host's order reads as text.
mc_ask_order() {
	if [ -n "$mc_q_known" ]; then
		mc_answer=$mc_q_known
		mc_note 'Given with --byte-order.'
		return
	fi
	mc_pick_cc || return
	mc_source "#define BE(a, b) (unsigned short)(a * 256 + b)
#define LE(a, b) BE(b, a)
#define TEXT(P) P(';', 'm'), P('c', '_'), P('v', 'a'), P('l', 'u'), P('e', '_'), P('X', '=')
unsigned short mc_big[] = { TEXT(BE), BE('B', 'E'), BE(';', ';') };
unsigned short mc_little[] = { TEXT(LE), LE('L', 'E'), LE(';', ';') };"
	mc_cc compile "${mc_gnu:+-fno-lto}" && mc_read_values && mc_read_answer X && return
	mc_cannot_tell 'the object file shows no one byte order; pass --byte-order=LE or BE'
}

mc_take_order() {
	mc_report "$mc_q_item"
	mc_set "$mc_q_name" "$mc_answer"
}
