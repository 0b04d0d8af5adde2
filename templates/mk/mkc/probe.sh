# probe.sh COMMAND: answers a question of the generator, with the functions of describe.sh or these.

set -f
LC_ALL=$plan_locale
# shellcheck source=templates/mk/mkc/describe.sh
. "$plan_lib/describe.sh"

# note FOLDER: prints what other folders need to know of it, and writes nothing.
note() {
	if note_is_fresh "$1"; then
		exec cat "$1/.mk/note"
	fi
	[ -f "$1/Makefile" ] && CDPATH='' cd -P "$1" || exit
	describe Makefile all '' && generate -v purpose=note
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
		(CDPATH='' cd -P "$folder" && describe Makefile all '' &&
			generate -v purpose=build -v writing=always) >/dev/null 2>&1 &
		running=$((running + 1))
		[ $((running % 8)) -ne 0 ] || wait
	done
	wait
}

find_bearing_assignments
eval "$1"
