# Whether configure is what its sources would give. Dates say nothing of that after a checkout, so
# mkconfigure leaves checksums at the top of the script:
#   # input: CHECKSUM SIZE PATH   configure.in, or a file that it reads
#   # absent: PATH                a macro of the project's that would hide a built-in one
#   # rest: CHECKSUM SIZE         the script's own text below this line

# Prints a file as mkconfigure reads it, whatever an editor or git's core.autocrlf has made of it.
print_as_read() {
	fresh_start=$(od -A n -N 2 -t x1 "$1" | tr -d ' \t\n')
	case $fresh_start in
	fffe | feff) iconv -f UTF-16 -t UTF-8 ;;
	??00) iconv -f UTF-16LE -t UTF-8 ;;
	00??) iconv -f UTF-16BE -t UTF-8 ;;
	*) cat ;;
	esac <"$1" | LC_ALL=C awk '
		NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) }
		{ sub(/\r$/, ""); gsub(/\r/, "\n"); print }'
}

# configure_is_stale [FOLDER]: succeeds if a source of that folder's configure has changed, and sets
# fresh_changed to its path from there. The usual folder is the top of the sources.
#
# A script with no checksums is not stale. Nor is one whose tarball has left a source out.
configure_is_stale() {
	fresh_top=${1:-$plan_lib/../..} fresh_record='' fresh_number=0
	[ -f "$fresh_top/configure" ] || return
	set --
	while IFS= read -r fresh_line; do
		fresh_line=${fresh_line%[[:cntrl:]]}
		case $((fresh_number += 1)):$fresh_line in
		[12]:*) ;;
		*':# input: '*)
			fresh_line=${fresh_line#*: }
			fresh_changed=${fresh_line#* * }
			[ -f "$fresh_top/$fresh_changed" ] || continue
			set -- "$@" "$fresh_top/$fresh_changed"
			fresh_sum=${fresh_line%" $fresh_changed"}
			fresh_record="$fresh_record$fresh_sum $fresh_top/$fresh_changed$newline"
			;;
		*':# absent: '*)
			fresh_changed=${fresh_line#*: }
			[ ! -f "$fresh_top/$fresh_changed" ] || return 0
			;;
		*) break ;;
		esac
	done <"$fresh_top/configure"
	[ $# -gt 0 ] && command -v cksum >/dev/null || return

	# One process usually settles it, as an idle make comes here too.
	[ "$(cksum -- "$@")$newline" != "$fresh_record" ] || return
	for fresh_path do
		fresh_changed=${fresh_path#"$fresh_top"/}
		case $newline$fresh_record in
		*"$newline$(print_as_read "$fresh_path" | cksum) $fresh_path$newline"*) ;;
		*) return 0 ;;
		esac
	done
	return 1
}

# configure_is_edited FOLDER: whether the script has changed since mkconfigure wrote it.
configure_is_edited() {
	[ "$(print_as_read "$1/configure" | LC_ALL=C sed '1,/^# rest: /d' | cksum)" != \
		"$(print_as_read "$1/configure" | LC_ALL=C sed -n 's/^# rest: //p' | sed 1q)" ]
}
