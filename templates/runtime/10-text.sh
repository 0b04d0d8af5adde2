# Text. A function that yields text leaves it in mc_out, which saves a process.

mc_lines() { printf '%s\n' "$@"; }
mc_sorted() { mc_lines "$1" | awk '{ for (i = 1; i <= NF; i++) print $i }' | sort -u; }

# Adds lines to mc_out.
mc_extend() { for mc_bit do mc_out=$mc_out$mc_bit$mc_nl; done; }

# mc_swap TEXT OLD NEW [OLD NEW]...
mc_swap() {
	mc_out=$1
	while [ $# -gt 2 ]; do
		mc_rest=$mc_out mc_out=''
		while case $mc_rest in *"$2"*);; *) false;; esac; do
			mc_out=$mc_out${mc_rest%%"$2"*}$3 mc_rest=${mc_rest#*"$2"}
		done
		mc_out=$mc_out$mc_rest && shift 2
	done
}

mc_quote() {
	case $1 in
	''|*[!A-Za-z0-9_=,./+:@%-]*) mc_swap "$1" \' "'\\''" && mc_out="'$mc_out'";;
	*) mc_out=$1;;
	esac
}

mc_quote_c() {
	mc_swap "$1" \\ \\\\ \" \\\" '??' '?\077' "$mc_nl" '\n' "$mc_cr" '\r'
	mc_out=\"$mc_out\"
}

# $() is nothing to make; it keeps a backslash or a first blank from being eaten.
mc_quote_make() {
	mc_out=$1
	case $1 in *[\$\#\\"$mc_nl"]*|[\ \	]*);; *) return 0;; esac
	mc_swap "$1" "$mc_nl" ' ' \$ \$\$ '\#' "\\\$()#" '#' '\#'
	case $mc_out in *\\) mc_out="$mc_out\$()";; esac
	case $mc_out in [\ \	]*) mc_out="\$()$mc_out";; esac
}

# Flags are shell words. This keeps their quoting, and escapes whatever a shell
# would expand or run. $$ is one $, as packagers write it for make.
mc_defuse() {
	mc_out=$1 mc_open=''
	case $1 in *[!A-Za-z0-9_=,./+:@%\ -]*);; *) return 0;; esac
	mc_swap "$1" "$mc_nl" ' ' \$\$ \$
	mc_rest=$mc_out mc_out=''
	while [ -n "$mc_rest" ]; do
		mc_bit=${mc_rest%%[\'\"\\\$\`\;\&\|\<\>\(\)\{\*\?\[\#]*}
		[ -n "$mc_bit" ] || mc_bit=${mc_rest%"${mc_rest#?}"}
		mc_rest=${mc_rest#"$mc_bit"}
		case $mc_open:$mc_bit in
		:\'|:\") mc_open=$mc_bit;;
		\':\'|\":\") mc_open='';;
		:\\|\":\\) mc_open=$mc_open\\;;
		*\\:*) mc_open=${mc_open%?};;
		:[\$\`\;\&\|\<\>\(\)\{\*\?\[\#]|\":[\$\`]) mc_bit=\\$mc_bit;;
		esac
		mc_out=$mc_out$mc_bit
	done
	[ -z "$mc_open" ] || mc_die "a quote or backslash is left open in these flags: $1"
}

# mc_name_of PREFIX ITEM: prints the name that takes the answer for an item.
mc_name_of() {
	printf %s "$1"
	mc_lines "$2" | tr '*\n' P_ | tr '[:lower:]' '[:upper:]' | awk '{ gsub(/[^A-Z0-9]/, "_"); sub(/_$/, ""); print }'
}

# mc_which PROGRAM...: the path of the first one that exists.
mc_which() {
	for mc_bit do
		case $mc_bit in */*) mc_rest=${mc_bit%/*}:;; *) mc_rest=$PATH:;; esac
		while [ -n "$mc_rest" ]; do
			mc_out=${mc_rest%%:*} mc_rest=${mc_rest#*:}
			mc_out=${mc_out:-.}/${mc_bit##*/}
			[ -f "$mc_out" ] && [ -x "$mc_out" ] && return
		done
	done
	mc_out=''
	return 1
}

# mc_at_least HAVE WANT: compares versions as pkg-config does, from their first digits.
# Runs of digits and of letters are compared in turn; a number outranks letters, and ~ sorts first.
mc_at_least() {
	set -- "${1#"${1%%[0-9]*}"}" "${2#"${2%%[0-9]*}"}"
	case $2 in ''|0) return 0;; esac
	awk 'function next_part(side,    part) {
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

# mc_clean_text FILE: prints it with no byte-order mark and with LF line ends, however it was saved.
mc_clean_text() {
	case $([ ! -f "$1" ] || od -An -N2 -tx1 <"$1") in *ff*fe*|*[!0\ ]*\ 00) iconv -f UTF-16LE -t UTF-8 <"$1";;
	*fe*ff*|*\ 00\ *) iconv -f UTF-16BE -t UTF-8 <"$1";; *) cat <"$1";; esac |
		awk 'NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) } { sub(/\r$/, ""); gsub(/\r/, "\n"); print }'
}
