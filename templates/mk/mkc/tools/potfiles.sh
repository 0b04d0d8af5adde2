# The sources that make update-po reads.

# potfiles SOURCE_FOLDER SRC POTFILES COMMAND FIND: prints the sources that may hold messages.
#
# They are those that the command prints, or else those that POTFILES lists, or else all in SRC.
tool_potfiles() {
	root=$2 list=$3 command=$4 find=$5
	CDPATH='' cd -P "$1" || exit
	if [ -n "$command" ]; then
		CDPATH='' cd -P "$root" && eval "$command"
	elif [ -f "$list" ]; then
		cat "$list"
	else
		$find "$root" -name .mk -prune -o \( -name '*.c' -o -name '*.cc' -o -name '*.cpp' \
			-o -name '*.cxx' -o -name '*.m' \) -print | LC_ALL=C sort
	fi
}
