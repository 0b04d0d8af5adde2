# A time limit for a command and all that it starts.
#
# POSIX has no timeout program, and a shell without a terminal may not make a process group. So the
# command's processes are found one by one.

# list_family PID...: those, and their descendants. Where /proc shows environments, the mark there
# also finds a process whose parent has ended.
list_family() {
	{
		printf '%s\n' "$@"
		grep -l -F "$limit_mark" /proc/[0-9]*/environ | cut -d / -f 3
		ps -A -o pid= -o ppid=
	} 2>/dev/null | awk '
		function take(pid,    list, count, i) {
			if (is_taken[pid]++)
				return
			print pid
			count = split(children[pid], list, " ")
			for (i = 1; i <= count; i++)
				take(list[i])
		}
		NF == 1 { is_known[$1] }
		NF == 2 { children[$2] = children[$2] " " $1 }
		END { for (pid in is_known) take(pid) }'
}

# Sends a signal to limit_family and its descendants. They are stopped first, so that none starts a
# process that the list lacks. One that cannot be stopped must not keep this from ending.
# shellcheck disable=SC2086 # It is a list of numbers.
signal_family() {
	for _ in 1 2 3 4 5 6 7 8 9; do
		limit_stopped=$limit_family
		kill -s STOP $limit_stopped
		limit_family=$(list_family $limit_stopped | sort -n)
		[ "$limit_family" != "$limit_stopped" ] || break
	done
	kill -s "$1" $limit_family
	kill -s CONT $limit_family
}

# The processes get a second in which to tidy up.
end_family() {
	: >"$limit_files.late"
	until [ -s "$limit_files.pid" ]; do sleep 1; done
	read -r limit_family <"$limit_files.pid"
	signal_family TERM
	sleep 1
	signal_family KILL
}

# run_marked COMMAND...: in a subshell, which is then the first of the family.
run_marked() {
	# ksh93 makes no process for a subshell until it must, as for a limit that is set.
	# shellcheck disable=SC3045 # Other shells may fail here.
	ulimit -S -f "$(ulimit -S -f 2>/dev/null)" 2>/dev/null
	sh -c 'echo $PPID' >"$limit_files.pid" && export "${limit_mark?}" && "$@"
}

# run_limited SECONDS STEM COMMAND...: sets limit_was_reached. 0 is no limit. The names of its
# files begin with STEM.
#
# The timer and the command are the two sides of a pipe, as a shell would have a background job
# ignore Ctrl-C. The timer tells its process ID, by which the other side ends it.
run_limited() {
	limit_seconds=$1 limit_files=$2 limit_mark=mk_limited_$$=yes limit_was_reached=''
	shift 2
	if [ "$limit_seconds" = 0 ]; then
		("$@")
		return
	fi
	rm -f "$limit_files.late" "$limit_files.pid"
	# shellcheck disable=SC2016 # The inner shell expands it.
	{
		sh -c 'echo $$ && exec sleep "$1"' sh "$limit_seconds" && end_family
	} 2>/dev/null | (
		read -r limit_timer
		(run_marked "$@") </dev/null
		limit_status=$?
		[ -f "$limit_files.late" ] || kill -s KILL "$limit_timer" 2>/dev/null
		# Not every shell waits for the first side of a pipe.
		read -r _
		exit "$limit_status"
	)
	limit_status=$?
	[ ! -f "$limit_files.late" ] || limit_was_reached=yes
	return "$limit_status"
}
