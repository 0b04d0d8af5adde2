# The build's report: each step's messages, and their sum. step.sh runs these tools.
#
# REPORT is .mk/report.PID.N, in the first make's folder. Its files are:
#   .jobs    "runs PID" and "ended PID"      .over     no more steps are expected
#   .found   each warning and error          .told.N   N of those have been summed up
#   .step.*  one step's messages             .colours  which compilers can colour theirs
#   .last, .counter, .foreseen, .total       for the count of steps

wants_colours() {
	[ -z "$NO_COLOR" ] && [ "${TERM:-dumb}" != dumb ] && { [ -t 2 ] || [ -f "$mk_report_mark" ]; }
}

# begin_report REPORT: the reports of makes that have ended go.
tool_begin_report() {
	report=$1 name=${1##*/}
	exec 2>/dev/null
	mkdir -p "${report%/*}" && cd "${report%/*}" || return
	for jobs in report.*.jobs; do
		[ -f "$jobs" ] && [ "$jobs" != "$name.jobs" ] || continue
		make=${jobs#report.}
		make=${make%%.*}
		[ "report.$make" != "${name%.*}" ] && kill -0 "$make" || remove_reports "${jobs%jobs}*"
	done
}

# remove_reports PATTERN: there may be more files than one command can name.
remove_reports() { find "${report%/*}/." ! -name . -prune -name "$1" -exec rm -f {} +; }

# report_step REPORT FOLDER TARGET STATUS: shows the messages on standard input, and counts them.
tool_report_step() {
	export folder="$2" target="$3"
	messages=$(cat)
	[ -z "$messages" ] || printf '%s\n' "$messages" >&2
	printf '%s\n' "$messages" | run_task messages -v status="$4" >>"$1.found"
}

# end_report REPORT: prints the sum, unless a job still runs.
tool_end_report() {
	report=$1 name=${1##*/}
	[ -f "$report.jobs" ] && true 2>/dev/null >"$report.over" || return 0
	awk '{ is[$2] = $1 } END { for (job in is) if (is[job] == "runs") exit 1 }' "$report.jobs" ||
		return 0
	# Jobs that end together all come here, and one of them tells.
	if [ -s "$report.found" ] &&
		(set -C && : >"$report.told.$(grep -c '' "$report.found")") 2>/dev/null; then
		wants_colours && colours=yes || colours=''
		LC_ALL=C sort "$report.found" | run_task summary -v colours="$colours" >&2
	fi
	remove_reports "$name.step.*" 2>/dev/null
	return 0
}
