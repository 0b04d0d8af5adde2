# roff.sh OUTPUT SOURCE_FOLDER SOURCES MACROS ROFF...
#
# Sets the source named like the output, or else all of them.

output=$1 folder=$2 sources=$3 macros=$4
shift 4
for name in $sources; do [ "${name%.*}" != "${output%.*}" ] || sources=$name; done
# The suffix names the macro package, unless MACROS does.
case " $macros:$sources" in
*' -m'*:*) ;;
*.me) set -- "$@" -me ;;
*.mm) set -- "$@" -mm ;;
*.ms) set -- "$@" -ms ;;
esac
set -- "$@" "-T${output##*.}" "-I$folder"
for word in $macros $sources; do
	[ -f "$word" ] || [ "$word" != "${word#-}" ] || word=$folder/$word
	set -- "$@" "$word"
done
exec "$@" >"$output"
