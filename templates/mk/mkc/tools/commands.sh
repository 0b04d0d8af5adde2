# compile_commands.json.

# Prints each command's folder and words on lines of their own, and then an empty line.
# shellcheck disable=SC2120 # eval sets them.
split_commands() {
	while IFS= read -r line; do
		case $line in mk_in=*) line=${line#mk_in=} ;; *) continue ;; esac
		folder=${line%%:mk_run=*}
		cd "$folder" && eval "set -- ${line#*:mk_run=}" || exit
		printf '=%s\n' "$folder" "$@"
		echo
	done
}

# Whether the file has the form that the function below gives it.
is_command_list() { [ -f "$1" ] && sed -n '2p; 2q' "$1" | grep -q -e '^{"directory":"' -e '^]$'; }

# commands PLAN MAKE...: writes compile_commands.json.
#
# A dry run prints the command for every object, so each entry is the very one that make runs.
tool_commands() {
	! is_among dry "$1" || exit 0
	shift
	echo '  GEN      compile_commands.json'
	[ ! -s compile_commands.json ] || is_command_list compile_commands.json ||
		set_aside compile_commands.json
	printed=$("$@" -n mk-commands V=1 mk_listing=yes) || exit

	printf '%s\n' "$printed" | split_commands | LC_ALL=C awk '
		function json(text,    escaped) {
			while (match(text, /[\\"\t]/)) {
				escaped = escaped substr(text, 1, RSTART - 1) "\\"
				escaped = escaped (substr(text, RSTART, 1) == "\t" ? "t" : substr(text, RSTART, 1))
				text = substr(text, RSTART + 1)
			}
			return "\"" escaped text "\""
		}
		# A command ends with "-o OBJECT SOURCE".
		function entry(    i) {
			if (word[count] ~ /^"\.mk\// || seen[word[1], word[count - 1]]++)
				return
			printf "%s\n{\"directory\":%s,\"file\":%s,\"output\":%s,\"arguments\":[%s",
				entries++ ? "," : "", word[1], word[count], word[count - 1], word[2]
			for (i = 3; i <= count; i++)
				printf ",%s", word[i]
			printf "]}"
		}
		BEGIN { printf "[" }
		/^=/ { word[++count] = json(substr($0, 2)); next }
		{ entry(); count = 0 }
		END { print "\n]" }
	' >compile_commands.json.new && mv compile_commands.json.new compile_commands.json
}
