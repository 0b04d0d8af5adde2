# Sizes and byte order. They are spelt out in an object file, so no program has to run.

m_code_sizeof() {
	m_code_type
	mkc_out=''
	for mkc_word in 1000000000 100000000 10000000 1000000 100000 10000 1000 100 10 1; do
		mkc_out="$mkc_out(char)('0' + sizeof($mkc_item) / $mkc_word % 10), "
	done
	mkc_body="$mkc_body {
	static const struct { char name[sizeof \"mkc_value_$mkc_name=\"], digits[11]; } mkc_size =
		{ \"mkc_value_$mkc_name=\", { $mkc_out';' } };
	mkc_data = &mkc_size; }"
}

# Sets mkc_value_NAME for each such text in the object. Two that differ, as in a fat binary, give "mixed".
m_read_values() {
	for mkc_word in $(tr -cd 'A-Za-z0-9_=;' <"$mkc_here/$mkc_product" | tr ';' '\n' | sed -n 's/.*\(mkc_value_[A-Za-z0-9_]*=\)0*\([0-9A-Z][0-9A-Z]*\)$/\1\2/p'); do
		eval "mkc_out=\${${mkc_word%=*}:-${mkc_word#*=}}"
		[ "$mkc_out" = "${mkc_word#*=}" ] || mkc_out=mixed
		eval "${mkc_word%=*}=$mkc_out"
	done
}

m_answer_value() {
	m_read_values && eval "mkc_answer=\$mkc_value_$mkc_name"
	case $mkc_answer in ''|mixed) m_cannot_tell "the object file shows no one answer; pass $mkc_name=VALUE";; esac
}

m_ask_sizeof() { m_program m_code_sizeof && m_cc compile "${mkc_gnu:+$mkc_plain -fno-lto}" && m_answer_value; }

m_take_sizeof() {
	case $mkc_answer in no) mkc_answer=0;; *[!0-9]*) m_die "$mkc_name is a number, not '$mkc_answer'";; esac
	m_report "the size of $mkc_item"
	m_def_tokens "$mkc_name" "$mkc_answer" && m_set "$mkc_name" "$mkc_answer"
}

# Of the two arrays, the one that is in the host's order reads as text.
m_ask_order() {
	mkc_answer=$mkc_known
	[ -z "$mkc_known" ] || { m_note 'Given with --byte-order.' && return; }
	m_pick_cc || return
	m_source "#define BE(a, b) (unsigned short)(a * 256 + b)$mkc_nl#define LE(a, b) BE(b, a)
#define TEXT(P) P('m', 'k'), P('c', '_'), P('v', 'a'), P('l', 'u'), P('e', '_'), P('X', '=')
unsigned short mkc_big[] = { TEXT(BE), BE('B', 'E'), BE(';', ';') };
unsigned short mkc_little[] = { TEXT(LE), LE('L', 'E'), LE(';', ';') };"
	m_cc compile "${mkc_gnu:+-fno-lto}" && m_read_values
	mkc_answer=$mkc_value_X
	case $mkc_answer in LE|BE);; *) m_cannot_tell 'the object file shows no one byte order; pass --byte-order=LE or BE';; esac
}

m_take_order() { m_report "$mkc_item" && m_set "$mkc_name" "$mkc_answer"; }
