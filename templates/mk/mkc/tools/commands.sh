# compile_commands.json. A dry run prints the command for every object, so each entry is the very
# one that make runs. The file has an entry on each line.

# Prints each command's folder and words on lines of their own, and then an empty line.
# shellcheck disable=SC2120 # eval sets them.
split_commands() {
	while IFS= read -r line; do
		case $line in mk_in=*) line=${line#mk_in=} ;; *) continue ;; esac
		folder=${line%%:mk_run=*}
		cd -P "$folder" && eval "set -- ${line#*:mk_run=}" || exit
		printf '=%s\n' "$PWD" "$@"
		echo
	done
}

# print_entries OLD_LIST: from the lines that split_commands gives. With the list of a folder above,
# they take the place only of its entries for this folder and for those below.
print_entries() {
	old_list=$1 here=$(pwd -P) LC_ALL=C awk '
		function json(text,    escaped) {
			while (match(text, /[\\"\t]/)) {
				escaped = escaped substr(text, 1, RSTART - 1) "\\"
				escaped = escaped (substr(text, RSTART, 1) == "\t" ? "t" : substr(text, RSTART, 1))
				text = substr(text, RSTART + 1)
			}
			return "\"" escaped text "\""
		}
		function is_from_here(entry,    lead) {
			lead = "{\"directory\":" json(ENVIRON["here"])
			return index(entry, lead) == 1 || (sub(/"$/, "/", lead) && index(entry, lead) == 1)
		}
		# A command ends with "-o OBJECT SOURCE".
		function print_entry(    i, entry) {
			if (word[count] ~ /^"\.mk\// || seen[word[1], word[count - 1]]++)
				return
			entry = "{\"directory\":" word[1] ",\"file\":" word[count] ",\"output\":" \
				word[count - 1] ",\"arguments\":[" word[2]
			for (i = 3; i <= count; i++)
				entry = entry "," word[i]
			if (ENVIRON["old_list"] == "" || is_from_here(entry))
				print entry "]}"
		}
		/^=/ { word[++count] = json(substr($0, 2)); next }
		count > 0 { print_entry(); count = 0 }
		END {
			while (ENVIRON["old_list"] != "" && (getline < ENVIRON["old_list"]) > 0)
				if (sub(/},?$/, "}") && !is_from_here($0))
					print
		}'
}

# write_command_list FILE OLD_LIST: from the dry run in "printed". An editor reads the file again
# whenever its date changes.
write_command_list() {
	words=$(printf '%s\n' "$printed" | split_commands) || return
	{
		echo '['
		printf '%s\n\n' "$words" | print_entries "$2" | LC_ALL=C sort | sed '$!s/$/,/'
		echo ']'
	} >"$1.$$" && { cmp -s "$1.$$" "$1" || mv -f "$1.$$" "$1"; }
	status=$?
	rm -f "$1.$$"
	return "$status"
}

# Whether the file has the form that the function above gives it.
is_command_list() { [ -f "$1" ] && sed -n '2p; 2q' "$1" | grep -q -e '^{"directory":"' -e '^]$'; }

# commands PLAN GOALS MAKE...: writes compile_commands.json, and the headers that its sources need.
tool_commands() {
	! is_among dry "$1" || exit 0
	! is_among reuse "$1" || export mk_reuse=yes
	goals=$2
	shift 2
	echo '  GEN      compile_commands.json'
	[ ! -s compile_commands.json ] || is_command_list compile_commands.json ||
		set_aside compile_commands.json
	printed=$("$@" -n mk-commands V=1 EXPLAIN=0 mk_listing=yes) || exit
	write_command_list compile_commands.json '' || exit

	# Another goal may be making the same headers just now.
	[ "$goals" = compile_commands.json ] || exit 0
	mk_current_list=$PWD/compile_commands.json "$@" -k mk-commands mk_listing=headers ||
		echo 'make: warning: some generated headers will be missing until the tree is built' >&2
}

# early_headers SOURCE_FOLDER HEADERS MAKE...: has the Makefile's own rules make those that are
# missing. A rule may count on a folder that is not built yet, so the first build runs it again.
tool_early_headers() {
	source=$1 headers=$2 missing=''
	shift 2
	for header in $headers; do
		[ -e "$header" ] || [ -e "$source/$header" ] || missing="$missing $header"
	done
	# shellcheck disable=SC2086 # It is a list of words.
	[ -z "$missing" ] || { write_journal early $missing && "$@" $missing; }
}

# lock_list FILE: under -j, several folders may come to it at once. A killed one leaves its lock.
lock_list() {
	for attempt in 1 2 3 4 5 6 7 8 9 10; do
		mkdir "$1.lock" 2>/dev/null && return
		sleep "0.$attempt" 2>/dev/null || sleep 1
	done
}

# relist MAKEFILE LIST...: brings this folder's entries in those lists up to date; see the plan.
# A mistake in a Makefile is left for the build to tell.
tool_relist() {
	makefile=$1 printed=''
	shift
	for list do
		is_command_list "$list" && ! [ "$list" -ef "${mk_current_list:-/}" ] || continue
		[ -n "$printed" ] || printed=$(print_dry_run 2>/dev/null && echo .) || exit 0
		lock_list "$list"
		case $list in ./compile_commands.json) old_list='' ;; *) old_list=$list ;; esac
		write_command_list "$list" "$old_list"
		rmdir "$list.lock" 2>/dev/null
	done
	rm -f .mk/listed && : >.mk/listed
}

print_dry_run() {
	unset MAKEFLAGS MFLAGS GNUMAKEFLAGS
	set -f
	IFS=$newline
	# shellcheck disable=SC2086 # Each line is an argument.
	set -- $plan_assignments
	unset IFS
	# shellcheck disable=SC2086 # It is a list of words.
	"$plan_make" -n $plan_options -f "$makefile" mk-commands "$@" V=1 EXPLAIN=0 mk_listing=yes \
		</dev/null
}
