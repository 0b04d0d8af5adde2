# What the generator may ask of the world. It keeps its questions in .mk/input, and the rules stand
# for as long as the answers do.

# matches FOLDER PATTERN: prints the files there that match.
matches() (
	CDPATH='' cd -P "$1" || exit
	set +f
	IFS=''
	for file in $2; do
		[ ! -f "$file" ] || printf '%s\n' "$file"
	done
)

# expansion WORD...: prints what the shell made of a flag in backquotes.
expansion() { printf '%s\n' "$@"; }

# text_of FILE: with a line end after its last line.
text_of() { [ ! -f "$1" ] || awk 1 <"$1"; }

# with_rules MAKEFILE...: prints those that may have a rule, or cannot be read.
with_rules() {
	awk '!is_continued && /^[^#=]*:([^=]|$)/ && !seen[FILENAME]++ { print FILENAME }
		{ is_continued = /\\$/ }' "$@" 2>/dev/null || printf '%s\n' "$@"
}

# Only a Makefile that seems to use the modules is read unasked. A stand-in names the real one.
uses_modules() {
	[ -f "$1/Makefile" ] &&
		grep -q -E '^TOP|Makefile\.config|mk/build\.|^mk_source=' "$1/Makefile"
}

# notes FOLDER...: prints their notes, or less if one is not fresh.
notes() {
	files=''
	for folder do
		if note_is_fresh "$folder"; then
			files=$files$folder/.mk/note$newline
		elif uses_modules "$folder"; then
			echo "$folder has to be asked"
			return
		fi
	done
	IFS=$newline
	# shellcheck disable=SC2086 # Each line is a file.
	[ -z "$files" ] || cat $files
	unset IFS
}

# note_is_fresh FOLDER: whether its note came from these assignments, and from today's makefiles.
note_is_fresh() {
	[ -f "$1/.mk/origin.sh" ] && [ -f "$1/.mk/note" ] || return
	origin_makefiles=''
	# shellcheck source=/dev/null
	. "$1/.mk/origin.sh"
	[ -n "$origin_makefiles" ] && [ "$origin_assignments" = "$plan_bearing" ] || return
	for makefile_read in $origin_makefiles; do
		case $makefile_read in /*) ;; *) makefile_read=$1/$makefile_read ;; esac
		[ -f "$makefile_read" ] && [ "$1/.mk/origin.sh" -nt "$makefile_read" ] || return
	done
}

fresh_folders() {
	for folder do
		! note_is_fresh "$folder" || printf '%s\n' "$folder"
	done
}

# describe_folder FOLDER: moves there. configure writes a GNUmakefile where GNU make needs one.
describe_folder() {
	[ -f "$1/Makefile" ] && CDPATH='' cd -P "$1" || return
	if [ "$plan_dialect" = gnu ] && [ -f GNUmakefile ] && read -r first_line <GNUmakefile &&
		[ "$first_line" = '# Written by configure.' ]; then
		describe GNUmakefile all ''
	else
		describe Makefile all ''
	fi
}

# note FOLDER: prints what other folders need to know of it, and writes nothing.
note() {
	if note_is_fresh "$1"; then
		exec cat "$1/.mk/note"
	fi
	describe_folder "$1" && generate -v purpose=note
}

# The same for a folder that nothing has claimed to be one of ours.
note_if_any() {
	if note_is_fresh "$1" || uses_modules "$1"; then
		note "$1" 2>/dev/null
	fi
}

# prepare FOLDER...: writes the rules of subfolders that are about to be entered, several at a time.
# It only saves time. Each is checked when its turn comes, and any mistake is told then.
prepare() {
	running=0
	for folder do
		! note_is_fresh "$folder" && uses_modules "$folder" || continue
		(describe_folder "$folder" && generate -v purpose=build -v writing=always) >/dev/null 2>&1 &
		running=$((running + 1))
		[ $((running % 8)) -ne 0 ] || wait
	done
	wait
}

# answer COMMAND: runs one of the functions above for the generator.
tool_answer() {
	set -f
	LC_ALL=$plan_locale
	find_bearing_assignments
	eval "$1"
}
