#!/bin/sh
# record COMPILER ARGUMENT..., or a link to it with the compiler's name: runs the compiler. For each
# source that it compiles, this leaves two files in the folder $MKIFY_RECORDS:
#   NAME.words   the folder, the source, and then the other arguments, one to a line
#   NAME.i       the preprocessed text, with the definitions

[ "${0##*/}" = record ] || set -- "${0##*/}" "$@"
# The real compiler is further along the PATH.
here=${0%/*}
while case :$PATH in *":$here:"*) ;; *) false ;; esac; do
	PATH=${PATH%%"$here:"*}${PATH#*"$here:"}
done

[ -n "$MKIFY_RECORDS" ] || exec "$@"
"$@" || exit

# The places and times that the preprocessor fills in are no difference between two builds.
preprocess() {
	for macro in __FILE__ __BASE_FILE__ __DATE__ __TIME__ __TIMESTAMP__; do
		set -- "$@" "-U$macro" "-D$macro=\"$macro\""
	done
	"$@" -w -E -P -dD "$source" 2>/dev/null </dev/null
}

# Leaves only the compiler and its flags as arguments.
newline='
'
sources='' is_value=''
for word do
	shift
	if [ -n "$is_value" ]; then
		[ "$is_value" = dropped ] || set -- "$@" "$word"
		is_value=''
		continue
	fi
	case $word in
	-E | -M | -MM) exit 0 ;;
	-o | -M[FTQ]) is_value=dropped ;;
	-include | -imacros | -D) is_value=kept && set -- "$@" "$word" ;;
	-c | -S | -MD | -MMD | -MP | -M[FTQ]* | -Wp,-M* | -o?*) ;;
	-*) set -- "$@" "$word" ;;
	*.[cCmsS] | *.sx | *.mm | *.cc | *.cpp | *.cxx | *.c++) sources=$sources$word$newline ;;
	*) set -- "$@" "$word" ;;
	esac
done

set -f
IFS=$newline
for source in $sources; do
	name=$(mktemp "$MKIFY_RECORDS/XXXXXXXX") || exit
	preprocess "$@" >"$name.i"
	printf '%s\n' "$(pwd -P)" "$source" "$@" >"$name.words" || exit
done
