# shellcheck shell=sh disable=SC2154
# Runs a GNU utility, unless the command would not work on macOS or on one of the BSDs.
#
# The wrappers that bsd.bash writes read this file, after they have set:
#   name     the utility
#   real     the program that does its work
#   options  its row of bsd-options.txt
#   log      a file for refusals, as the caller may hide a message and ignore a status

refuse() {
	printf '%s\n' "$name: not on macOS and every BSD: $1" >&2
	printf '%s\n' "$1, in: $command" >>"$log"
	exit 2
}

# check_pattern TEXT: a pattern of grep's or a script of sed's has none of GNU's escapes.
check_pattern() {
	rest=$1
	while [ "${rest#*\\}" != "$rest" ]; do
		rest=${rest#*\\}
		case $syntax:$rest in
		fixed:*) return ;;
		*:[bBsStwWx\<\>]* | basic:[+?\|]*) refuse "the escape \\${rest%"${rest#?}"}" ;;
		esac
		rest=${rest#?}
	done
}

check_options() {
	syntax=basic programs=0 pattern_given=''
	while getopts ":${options#-}" option; do
		case $name:$option in
		*:\?) refuse "the option -$OPTARG" ;;
		awk:f) programs=$((programs + 1)) ;;
		grep:E | sed:[Er]) syntax=extended ;;
		grep:F) syntax=fixed ;;
		grep:e | sed:e) pattern_given=yes && check_pattern "$OPTARG" ;;
		grep:f | sed:f) pattern_given=yes ;;
		esac
	done
	shift $((OPTIND - 1))
	[ "$programs" -le 19 ] || refuse 'more than 19 -f options'
	case $name in
	grep | sed) [ -n "$pattern_given" ] || check_pattern "$1" ;;
	paste) [ $# -gt 0 ] || refuse 'no file' ;;
	esac
}

check_ar() {
	case ${1#-} in
	*[!cdpqrstuvx]*) refuse "the keys $1" ;;
	*[qr]*) [ $# -gt 2 ] || refuse 'no member' ;;
	esac
	for word; do
		case $word in @*) refuse 'a file of arguments' ;; esac
	done
}

check_expr() {
	case $1 in index | length | match | substr) refuse "the operator $1" ;; esac
	syntax=basic
	[ "$2" != : ] || check_pattern "$3"
}

check_find() {
	case $1 in -[HL]) shift ;; esac
	case $1 in '' | -* | ! | \() refuse 'no folder' ;; esac
	while [ $# -gt 0 ]; do
		case $1 in
		-exec) until [ $# -eq 1 ] || [ "$1" = \; ] || [ "$1" = + ]; do shift; done ;;
		-[acm]min | -[acm]time | -group | -iname | -inum | -links | -maxdepth | -mindepth) shift ;;
		-name | -newer | -path | -perm | -size | -type | -user) shift ;;
		-a | -o | -delete | -depth | -empty | -print | -print0 | -prune | -xdev) ;;
		-*) refuse "the primary $1" ;;
		esac
		shift
	done
}

command="$name $*"
case $name in
ar | expr | find) "check_$name" "$@" ;;
*) check_options "$@" ;;
esac

# With POSIXLY_CORRECT an option after an operand is an operand, as on the BSDs, and sed drops its
# extensions. Utilities that run other programs would pass the variable on, so they go without.
case $name in
awk | find | install | xargs) ;;
*) export POSIXLY_CORRECT=1 ;;
esac
exec "$real" "$@"
