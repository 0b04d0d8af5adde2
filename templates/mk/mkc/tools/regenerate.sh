# Writing configure again after an edit of its sources. The plan comes here only then.

# Sets command to what the top Makefile runs for "make configure", without its files.
find_mkconfigure() {
	command=$(describe_folder "$build" 2>/dev/null && printf '%s\n' "$description" |
		sed -n 's/^mk:MKCONFIGURE=/1 /p; s/^mk:MKCONFIGURE_FLAGS=/2 /p' | sort -u | cut -c 3- |
		paste -s -d ' ' -)
	command=${command:-mkconfigure}
}

# Prints what this edit is known by, so that the next one brings a warning of its own.
print_edit() {
	sed -n '/^# rest: /q; s/^# input: [0-9]* [0-9]* //p; s/^# absent: //p' "$inputs/configure" |
		(cd "$inputs" && mc_print_record)
}

# warn_once REASON: fails, as nothing was written.
warn_once() {
	warned=$build/.mk/stale-configure
	[ "$(print_edit)" != "$(cat "$warned" 2>/dev/null)" ] || return
	echo "make: warning: $changed has changed, but $1; going on with the old configure" >&2
	{ mkdir -p "$build/.mk" && rm -f "$warned" && print_edit >"$warned"; } 2>/dev/null
	return 1
}

# regenerate BUILD_FOLDER SOURCE_FOLDER CHANGED: succeeds if it has written the script. Status 2
# says that mkconfigure has refused its input.
tool_regenerate() {
	build=$1 inputs=$2 changed=$3
	set -f
	! configure_is_edited "$inputs" ||
		warn_once 'so has configure itself, and "make configure" would undo that edit' || return
	[ -w "$inputs" ] || warn_once 'the sources are read-only' || return

	find_mkconfigure
	(cd "$inputs" && eval "set -- $command" && command -v "$1") >/dev/null ||
		warn_once "${command%% *} is not on the PATH" || return
	echo "make: $changed has changed, so mkconfigure is run" >&2
	input=$(sed -n '3s/^# input: [0-9]* [0-9]* //p; 3q' "$inputs/configure" | tr -d '\r')
	(cd "$inputs" && eval "$command \"\$input\" -o configure") </dev/null >/dev/null
	case $? in
	0) ;;
	126 | 127) warn_once "${command%% *} cannot be run" || return ;;
	*) exit 2 ;;
	esac
	# BSDBuild has a program of the same name, which writes only to its standard output.
	! configure_is_stale "$inputs" || warn_once "${command%% *} has not written the script"
}
