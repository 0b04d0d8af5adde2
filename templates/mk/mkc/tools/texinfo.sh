# An imported project's manuals in Texinfo.

# record_manual FILE...: as ours, so that make clean removes them.
record_manual() {
	first=$1
	shift
	(tool_end . "$first" '' "$@")
}

# texinfo OUTPUT INPUT TOOL...: the output is a file, perhaps with numbered parts, or a folder.
tool_texinfo() {
	output=$1 input=$2
	shift 2
	command -v "$1" >/dev/null 2>&1 ||
		die "$output needs $1, which is not installed; install Texinfo"
	folder=$(dirname "$output")
	# An attempt that fails must leave the last manual as it was.
	work=.mk/texinfo.$$
	trap 'rm -rf "$work"' EXIT
	mkdir -p "$work" "$folder" &&
		"$@" -I "$folder" -I "$(dirname "$input")" -o "$work/${output##*/}" "$input" || exit
	set --
	for made in "$work"/* "$work"/*/*; do
		[ -f "$made" ] || continue
		path=$folder/${made#"$work"/}
		mkdir -p "${path%/*}" && mv -f "$made" "$path" || exit
		set -- "$@" "${path#./}"
	done
	[ $# -gt 0 ] || die "nothing came of $input"
	touch "$output" && record_manual "$@"
}

# Prints the day when the file last changed, as "25 December 2026". Only ls can tell everywhere.
print_file_date() {
	# shellcheck disable=SC2012 # Only the date is read, which comes before the name.
	LC_ALL=C TZ=UTC0 TIME_STYLE=locale ls -L -n -d -- "$1" |
		awk -v now="$(TZ=UTC0 date '+%m %Y')" '{
			split("January February March April May June July August September October " \
				"November December", names)
			month = (index("JanFebMarAprMayJunJulAugSepOctNovDec", $6) + 2) / 3
			# For a file of the last six months, ls shows the time in place of the year.
			split(now, today)
			print $7 + 0, names[month], $8 ~ /:/ ? today[2] - (month > today[1] + 0) : $8
			exit
		}'
}

# texinfo_version OUTPUT MANUAL VERSION SOURCES: a file that is still right keeps its date. Else the
# builder of a release would need Texinfo to make the same manual again.
tool_texinfo_version() {
	day=$(print_file_date "$2") && mkdir -p "$(dirname "$1")" || exit
	text=$(printf '@set %s\n' "UPDATED $day" "UPDATED-MONTH ${day#* }" "EDITION $3" "VERSION $3")
	[ "$text" != "$(cat "$1" 2>/dev/null)" ] || return 0
	if [ "$text" = "$(cat "$4/$1" 2>/dev/null)" ]; then
		cp -p "$4/$1" "$1"
	else
		printf '%s\n' "$text" >"$1"
	fi && record_manual "$1"
}

# Keeps the menu of the folder's manuals, where the system has a program for that.
update_info_menu() {
	case $AM_UPDATE_INFO_DIR in n | no | NO) return 0 ;; esac
	[ -f "$destination$folder/$1" ] && command -v install-info >/dev/null 2>&1 || return 0
	(run_as_given install-info "--info-dir=$destination$folder" ${removing:+--remove} \
		"$destination$folder/$1") || :
}

# place_info FILE: for the tool "install". A long manual has numbered parts beside that file.
place_info() {
	manual=${1##*/}
	if [ -n "$removing" ]; then
		update_info_menu "$manual"
		set -- "$destination$folder/$manual"
	else
		! locate "$1" || set -- "$file"
	fi
	for part in "$1" "$1"-[0-9] "$1"-[0-9][0-9]; do
		[ -f "$part" ] || [ "$part" = "$1" ] || continue
		[ -z "$removing" ] || part=${part##*/}
		place "$part" "${part##*/}"
	done
	[ -n "$removing" ] || update_info_menu "$manual"
}

# place_html FILE: for the tool "install". It is one page, or a folder of them.
place_html() {
	locate "$1" || return 0
	[ -d "$file" ] || { place "$1" "${1##*/}" && return; }
	for page in "$file"/*; do
		place "$page" "${1##*/}/${page##*/}"
	done
	remove_if_empty "$destination$folder/${1##*/}"
}
