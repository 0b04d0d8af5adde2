# Text. A function that yields text leaves it in mkc_out, which saves a process.

m_lines() { printf '%s\n' "$@"; }
m_sorted() { m_lines "$1" | awk '{ for (i = 1; i <= NF; i++) print $i }' | sort -u; }

# Adds lines to mkc_out.
m_extend() { for mkc_bit do mkc_out=$mkc_out$mkc_bit$mkc_nl; done; }

# m_swap TEXT OLD NEW [OLD NEW]...
m_swap() {
	mkc_out=$1
	while [ $# -gt 2 ]; do
		mkc_rest=$mkc_out mkc_out=''
		while case $mkc_rest in *"$2"*);; *) false;; esac; do
			mkc_out=$mkc_out${mkc_rest%%"$2"*}$3 mkc_rest=${mkc_rest#*"$2"}
		done
		mkc_out=$mkc_out$mkc_rest && shift 2
	done
}

m_quote() {
	case $1 in
	''|*[!A-Za-z0-9_=,./+:@%-]*) m_swap "$1" \' "'\\''" && mkc_out="'$mkc_out'";;
	*) mkc_out=$1;;
	esac
}

m_quote_c() {
	m_swap "$1" \\ \\\\ \" \\\" '??' '?\077' "$mkc_nl" '\n' "$mkc_cr" '\r'
	mkc_out=\"$mkc_out\"
}

# $() is nothing to make; it keeps a backslash or a first blank from being eaten.
m_quote_make() {
	mkc_out=$1
	case $1 in *[\$\#\\"$mkc_nl"]*|[\ \	]*);; *) return 0;; esac
	m_swap "$1" "$mkc_nl" ' ' \$ \$\$ '\#' "\\\$()#" '#' '\#'
	case $mkc_out in *\\) mkc_out="$mkc_out\$()";; esac
	case $mkc_out in [\ \	]*) mkc_out="\$()$mkc_out";; esac
}

# Flags are shell words. This keeps their quoting, and escapes whatever a shell
# would expand or run. $$ is one $, as packagers write it for make.
m_defuse() {
	mkc_out=$1 mkc_open=''
	case $1 in *[!A-Za-z0-9_=,./+:@%\ -]*);; *) return 0;; esac
	m_swap "$1" "$mkc_nl" ' ' \$\$ \$
	mkc_rest=$mkc_out mkc_out=''
	while [ -n "$mkc_rest" ]; do
		mkc_bit=${mkc_rest%%[\'\"\\\$\`\;\&\|\<\>\(\)\{\*\?\[\#]*}
		[ -n "$mkc_bit" ] || mkc_bit=${mkc_rest%"${mkc_rest#?}"}
		mkc_rest=${mkc_rest#"$mkc_bit"}
		case $mkc_open:$mkc_bit in
		:\'|:\") mkc_open=$mkc_bit;;
		\':\'|\":\") mkc_open='';;
		:\\|\":\\) mkc_open=$mkc_open\\;;
		*\\:*) mkc_open=${mkc_open%?};;
		:[\$\`\;\&\|\<\>\(\)\{\*\?\[\#]|\":[\$\`]) mkc_bit=\\$mkc_bit;;
		esac
		mkc_out=$mkc_out$mkc_bit
	done
	[ -z "$mkc_open" ] || m_die "a quote or backslash is left open in these flags: $1"
}

# m_name_of PREFIX ITEM: prints the name that takes the answer for an item.
m_name_of() {
	printf %s "$1"
	m_lines "$2" | tr '*\n' P_ | tr '[:lower:]' '[:upper:]' | awk '{ gsub(/[^A-Z0-9]/, "_"); sub(/_$/, ""); print }'
}

# m_which PROGRAM...: the path of the first one that exists.
m_which() {
	for mkc_bit do
		case $mkc_bit in */*) mkc_rest=${mkc_bit%/*}:;; *) mkc_rest=$PATH:;; esac
		while [ -n "$mkc_rest" ]; do
			mkc_out=${mkc_rest%%:*} mkc_rest=${mkc_rest#*:}
			mkc_out=${mkc_out:-.}/${mkc_bit##*/}
			[ -f "$mkc_out" ] && [ -x "$mkc_out" ] && return
		done
	done
	mkc_out=''
	return 1
}

# m_at_least HAVE WANT: compares versions, number by number.
m_at_least() {
	set -- "${1#"${1%%[0-9]*}"}" "${2#"${2%%[0-9]*}"}"
	[ -n "$2" ] || return 0
	set -- "$1" "$2" "${1%%[!0-9]*}" "${2%%[!0-9]*}"
	if [ "${3:-0}" -eq "$4" ]; then m_at_least "${1#"$3"}" "${2#"$4"}"; else [ "${3:-0}" -gt "$4" ]; fi
}

# m_clean_text FILE: prints it with no byte-order mark and with LF line ends, however it was saved.
m_clean_text() {
	case $([ ! -f "$1" ] || od -An -N2 -tx1 <"$1") in *ff*fe*|*[!0\ ]*\ 00) iconv -f UTF-16LE -t UTF-8 <"$1";;
	*fe*ff*|*\ 00\ *) iconv -f UTF-16BE -t UTF-8 <"$1";; *) cat <"$1";; esac |
		awk 'NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) } { sub(/\r$/, ""); gsub(/\r/, "\n"); print }'
}
