# Sources that are made in .mk.

# The old header stays if nothing changed, since every object depends on it.
keep_header() { cmp -s "$1" "$header" || cp "$1" "$header" || exit; }

# Lets the sources include it by these names. The first to ask for a name keeps it.
offer_header() {
	for alias do
		[ -f ".mk/include/$alias" ] ||
			printf '#include "../%s"\n' "${header#.mk/}" >".mk/include/$alias" || exit
	done
}

need_tool() {
	command -v "$2" >/dev/null 2>&1 && return
	die "$name needs $2, which is not installed; install $3, or name it: make $1=PROGRAM"
}

# generate OUTPUT NAME INPUT TOOL...: makes a source in .mk from a grammar, a scanner, a header
# for moc, or a file to embed. NAME is the input as the Makefile has it.
tool_generate() {
	output=$1 name=$2 input=$3
	shift 3
	header=${output%.c}.h

	case $output in
	*.embed.c)
		symbol=$(printf '%s\n' "$name" | LC_ALL=C sed 's/[^A-Za-z0-9]/_/g; s/^[0-9]/_&/')
		printf '%s\n' '#include <stddef.h>' '#ifdef __cplusplus' 'extern "C" {' '#endif' \
			"extern const unsigned char ${symbol}[];" "extern const size_t ${symbol}_len;" \
			'#ifdef __cplusplus' '}' '#endif' >"$header.new" && keep_header "$header.new"
		offer_header "$symbol.h"
		od -A n -v -t u1 "$input" >"$output.bytes" || exit
		{
			printf '#include "%s"\nconst unsigned char %s[] = {\n' "${header##*/}" "$symbol"
			sed 's/[0-9][0-9]*/&,/g' "$output.bytes"
			printf '0 };\nconst size_t %s_len = sizeof %s - 1;\n' "$symbol" "$symbol"
		} >"$output"
		;;
	*.moc.cpp)
		need_tool MOC "$1" "Qt's moc"
		"$@" -o "$output" "$input"
		;;
	*.l.c)
		need_tool LEX "$1" flex
		"$@" -t "$input" >"$output"
		;;
	*.y.c)
		need_tool YACC "$1" 'bison or byacc'
		"$@" -d -b "${output%.c}" "$input" || exit
		keep_header "${output%.c}.tab.h"
		stem=${name##*/} && stem=${stem%.y}
		offer_header "$stem.tab.h" "$stem.h" y.tab.h
		mv "${output%.c}.tab.c" "$output"
		;;
	esac
}
