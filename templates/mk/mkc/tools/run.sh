# Running a program of the tree before it is installed.

# run FOLDERS COMMAND...: runs it against the libraries in those folders, which colons separate.
tool_run() {
	paths=''
	set -f
	IFS=:
	for folder in $1; do
		# The loader would split a full path at a colon.
		case $folder in /*) ;; *) [ "$PWD" != "${PWD#*:}" ] || folder=$PWD/$folder ;; esac
		paths=${paths:+$paths:}${folder%/.}
	done
	unset IFS
	shift

	export LD_LIBRARY_PATH="$paths${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
	export DYLD_LIBRARY_PATH="$paths${DYLD_LIBRARY_PATH:+:$DYLD_LIBRARY_PATH}"
	# macOS drops that one when it starts its shell, so the tool "test" sets it again.
	export mk_library_path="$DYLD_LIBRARY_PATH"
	# Windows looks for a DLL where it looks for programs.
	if [ "$1" = --windows ]; then
		shift
		WINEPATH=$(printf %s "$paths" | tr : \;)${WINEPATH:+;$WINEPATH}
		export WINEPATH PATH="$paths:$PATH"
	fi
	exec "$@"
}
