# Sizes and byte order. They are spelt out in an object file, so no program has to run.

mc_code_sizeof() {
	mc_code_type
	mc_out=''
	for mc_word in 1000000000 100000000 10000000 1000000 100000 10000 1000 100 10 1; do
		mc_out="$mc_out(char)('0' + sizeof($mc_item) / $mc_word % 10), "
	done
	mc_body="$mc_body {
	static const struct { char name[sizeof \"mc_value_$mc_name=\"], digits[11]; } mc_size =
		{ \"mc_value_$mc_name=\", { $mc_out';' } };
	mc_data = &mc_size; }"
}

# Sets mc_value_NAME for each such text in the object. Two that differ, as in a fat binary, give "mixed".
mc_read_values() {
	for mc_word in $(tr -cd 'A-Za-z0-9_=;' <"$mc_here/$mc_product" | tr ';' '\n' | sed -n 's/.*\(mc_value_[A-Za-z0-9_]*=\)0*\([0-9A-Z][0-9A-Z]*\)$/\1\2/p'); do
		eval "mc_out=\${${mc_word%=*}:-${mc_word#*=}}"
		[ "$mc_out" = "${mc_word#*=}" ] || mc_out=mixed
		eval "${mc_word%=*}=$mc_out"
	done
}

mc_answer_value() {
	mc_read_values && eval "mc_answer=\$mc_value_$mc_name"
	case $mc_answer in ''|mixed) mc_cannot_tell "the object file shows no one answer; pass $mc_name=VALUE";; esac
}

mc_ask_sizeof() { mc_program mc_code_sizeof && mc_cc compile "${mc_gnu:+$mc_plain -fno-lto}" && mc_answer_value; }

mc_take_sizeof() {
	case $mc_answer in no) mc_answer=0;; *[!0-9]*) mc_die "$mc_name is a number, not '$mc_answer'";; esac
	mc_report "the size of $mc_item"
	mc_def_tokens "$mc_name" "$mc_answer" && mc_set "$mc_name" "$mc_answer"
}

# Of the two arrays, the one that is in the host's order reads as text.
mc_ask_order() {
	mc_answer=$mc_known
	[ -z "$mc_known" ] || { mc_note 'Given with --byte-order.' && return; }
	mc_pick_cc || return
	mc_source "#define BE(a, b) (unsigned short)(a * 256 + b)$mc_nl#define LE(a, b) BE(b, a)
#define TEXT(P) P(';', 'm'), P('c', '_'), P('v', 'a'), P('l', 'u'), P('e', '_'), P('X', '=')
unsigned short mc_big[] = { TEXT(BE), BE('B', 'E'), BE(';', ';') };
unsigned short mc_little[] = { TEXT(LE), LE('L', 'E'), LE(';', ';') };"
	mc_cc compile "${mc_gnu:+-fno-lto}" && mc_read_values
	mc_answer=$mc_value_X
	case $mc_answer in LE|BE);; *) mc_cannot_tell 'the object file shows no one byte order; pass --byte-order=LE or BE';; esac
}

mc_take_order() { mc_report "$mc_item" && mc_set "$mc_name" "$mc_answer"; }
