# Setting documents.

# Sets word to where that file is. An option stays.
locate_word() { [ -f "$word" ] || [ "$word" != "${word#-}" ] || word=$folder/$word; }

# One at a time, as a pipeline would hide a failure.
filter_sources() {
	for word in $sources; do
		locate_word
		cat "$word" || exit
	done >"$text"
	filters="$filters | "
	while [ -n "$filters" ]; do
		eval "${filters%% | *}" <"$text" >"$text.next" && mv "$text.next" "$text" || exit
		filters=${filters#* | }
	done
	sources=$text
}

# roff OUTPUT SOURCE_FOLDER SOURCES MACROS FILTERS PS2PDF ROFF...
#
# Sets the source named like the output, or else all of them. FILTERS are the commands that the text
# goes through first, with " | " between them. With PS2PDF, a PDF is made by way of PostScript.
tool_roff() {
	output=$1 folder=$2 sources=$3 macros=$4 filters=$5 converter=$6
	shift 6
	device=${output##*.} text=.mk/${output##*/}.text
	[ "$device" = pdf ] || converter=''
	[ -z "$converter" ] || device='ps'

	for name in $sources; do [ "${name%.*}" != "${output%.*}" ] || sources=$name; done
	# The suffix names the macro package, unless MACROS or the flags do.
	case " $* $macros:$sources" in
	*' -m'*:*) ;;
	*.me) set -- "$@" -me ;;
	*.mm) set -- "$@" -mm ;;
	*.ms) set -- "$@" -ms ;;
	esac
	[ -z "$filters" ] || filter_sources
	set -- "$@" "-T$device" "-I$folder"
	for word in $macros $sources; do
		locate_word
		set -- "$@" "$word"
	done
	[ -n "$converter" ] || exec "$@" >"$output"
	"$@" >"$text.ps" && eval "$converter \"\$text.ps\" \"\$output\""
}
