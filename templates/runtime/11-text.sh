# Text. A function leaves its result in a variable, which saves a process.
#
# Others read: mc_nl, mc_cr, mc_esc; and the results mc_swapped, mc_quoted, mc_defused, mc_program.

mc_name_characters() {
	mc_text_three=$(printf '\n\r\033')
	mc_nl=${mc_text_three%??}
	mc_esc=${mc_text_three#??}
	mc_cr=${mc_text_three#?}
	mc_cr=${mc_cr%?}
}

mc_lines() { printf '%s\n' "$@"; }

# mc_sorted WORDS: prints each once.
mc_sorted() { mc_lines "$1" | awk '{ for (i = 1; i <= NF; i++) print $i }' | sort -u; }

mc_upper() { mc_lines "$1" | tr '[:lower:]' '[:upper:]'; }
mc_lower() { mc_lines "$1" | tr '[:upper:]' '[:lower:]'; }

# mc_contains TEXT PART
mc_contains() { case $1 in *"$2"*) ;; *) false ;; esac; }

# mc_among WORD WORDS
mc_among() { case " $2 " in *" $1 "*) ;; *) false ;; esac; }

# mc_swap TEXT OLD NEW [OLD NEW]...: sets mc_swapped.
mc_swap() {
	mc_swapped=$1
	while [ $# -gt 2 ]; do
		mc_text_rest=$mc_swapped
		mc_swapped=''
		# This is the script's busiest loop, so it calls no function.
		while case $mc_text_rest in *"$2"*) ;; *) false ;; esac; do
			mc_swapped=$mc_swapped${mc_text_rest%%"$2"*}$3
			mc_text_rest=${mc_text_rest#*"$2"}
		done
		mc_swapped=$mc_swapped$mc_text_rest
		shift 2
	done
}

# mc_quote TEXT: sets mc_quoted to one word for the shell.
mc_quote() {
	case $1 in
	*\'*)
		if [ "${#1}" -lt 400 ]; then mc_swap "$1" \' "'\\''"; else mc_escape_quotes "$1"; fi
		mc_quoted="'$mc_swapped'"
		;;
	'' | *[!A-Za-z0-9_=,./+:@%-]*) mc_quoted="'$1'" ;;
	*) mc_quoted=$1 ;;
	esac
}

# mc_escape_quotes TEXT: sets mc_swapped. To cut a long text with a pattern takes a shell quadratic
# time, and to split it does not. The dot keeps a last quote from being lost.
mc_escape_quotes() {
	set -- "$1." "$-" "${IFS-" 	$mc_nl"}"
	set -f
	IFS=\' mc_swapped='' mc_text_joint=''
	for mc_text_bit in $1; do
		mc_swapped=$mc_swapped$mc_text_joint$mc_text_bit mc_text_joint="'\\''"
	done
	mc_swapped=${mc_swapped%.} IFS=$3
	case $2 in *f*) ;; *) set +f ;; esac
}

# mc_quote_c TEXT: sets mc_quoted to a C string.
mc_quote_c() {
	mc_swap "$1" \\ \\\\ \" \\\" '??' '?\077' "$mc_nl" '\n' "$mc_cr" '\r'
	mc_quoted=\"$mc_swapped\"
}

# mc_quote_make TEXT: sets mc_quoted to a value for make. There $() is nothing; it keeps a
# backslash or a first blank from being eaten.
mc_quote_make() {
	mc_quoted=$1
	case $1 in *[\$\#\\"$mc_nl"]* | [\ \	]*) ;; *) return 0 ;; esac
	mc_swap "$1" "$mc_nl" ' ' \$ \$\$ '\#' "\\\$()#" '#' '\#'
	mc_quoted=$mc_swapped
	case $mc_quoted in *\\) mc_quoted="$mc_quoted\$()" ;; esac
	case $mc_quoted in [\ \	]*) mc_quoted="\$()$mc_quoted" ;; esac
}

# mc_defuse FLAGS: sets mc_defused. Flags are shell words: this keeps their quoting, and escapes
# whatever a shell would expand or run. $$ is one $, as packagers write it for make.
mc_defuse() {
	mc_defused=$1
	case $1 in *[!A-Za-z0-9_=,./+:@%\ -]*) ;; *) return 0 ;; esac
	mc_swap "$1" "$mc_nl" ' ' \$\$ \$
	mc_text_rest=$mc_swapped mc_text_open='' mc_defused=''
	while [ -n "$mc_text_rest" ]; do
		# A run of plain characters, or else one special one.
		mc_text_bit=${mc_text_rest%%[\'\"\\\$\`\;\&\|\<\>\(\)\{\*\?\[\#]*}
		[ -n "$mc_text_bit" ] || mc_text_bit=${mc_text_rest%"${mc_text_rest#?}"}
		mc_text_rest=${mc_text_rest#"$mc_text_bit"}
		case $mc_text_open:$mc_text_bit in
		:\' | :\") mc_text_open=$mc_text_bit ;;
		\':\' | \":\") mc_text_open='' ;;
		:\\ | \":\\) mc_text_open=$mc_text_open\\ ;;
		*\\:*) mc_text_open=${mc_text_open%?} ;;
		:[\$\`\;\&\|\<\>\(\)\{\*\?\[\#] | \":[\$\`]) mc_text_bit=\\$mc_text_bit ;;
		esac
		mc_defused=$mc_defused$mc_text_bit
	done
	[ -z "$mc_text_open" ] || mc_die "a quote or backslash is left open in these flags: $1"
}

# mc_name_of PREFIX ITEM: prints the name that takes the answer for an item.
# It is called for each item of a loop, so it starts no process.
mc_name_of() {
	mc_swap "$2" a A b B c C d D e E f F g G h H i I j J k K l L m M n N o O p P q Q r R s S t T \
		u U v V w W x X y Y z Z '*' P
	mc_text_name=$1
	while case $mc_swapped in *[!A-Z0-9_]*) ;; *) false ;; esac; do
		mc_text_name=$mc_text_name${mc_swapped%%[!A-Z0-9_]*}_
		mc_swapped=${mc_swapped#*[!A-Z0-9_]}
	done
	mc_lines "$mc_text_name$mc_swapped"
}

# mc_which PROGRAM...: sets mc_program to the path of the first that exists, or empties it.
mc_which() {
	for mc_text_name do
		case $mc_text_name in
		*/*) mc_text_rest=${mc_text_name%/*}: ;;
		*) mc_text_rest=$PATH: ;;
		esac
		while [ -n "$mc_text_rest" ]; do
			mc_program=${mc_text_rest%%:*}
			mc_program=${mc_program:-.}/${mc_text_name##*/}
			mc_text_rest=${mc_text_rest#*:}
			[ -f "$mc_program" ] && [ -x "$mc_program" ] && return
		done
	done
	mc_program=''
	return 1
}

# mc_clean_text FILE: prints it as UTF-8 with LF line ends, however it was saved.
mc_clean_text() {
	case $([ ! -f "$1" ] || exec od -An -N2 -tx1 <"$1") in
	*ff*fe* | *[!0\ ]*\ 00) iconv -f UTF-16LE -t UTF-8 <"$1" | mc_clean_lines ;;
	*fe*ff* | *\ 00\ *) iconv -f UTF-16BE -t UTF-8 <"$1" | mc_clean_lines ;;
	*) mc_clean_lines <"$1" ;;
	esac
}

mc_clean_lines() {
	awk '
		NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) }
		{ sub(/\r$/, ""); gsub(/\r/, "\n"); print }'
}
