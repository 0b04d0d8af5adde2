# report.sh REPORT begin
# report.sh REPORT note FOLDER TARGET STATUS   shows a step's messages, and notes what they tell
# report.sh REPORT end                         sums them up, unless a job still runs
#
# REPORT is .mk/report.PID.N, in the first make's folder. Its files are:
#   .jobs    "runs PID" and "ended PID"      .over     no more steps are expected
#   .noted   each warning and error          .told.N   N of those have been summed up
#   .step.*  one step's messages             .colours  which compilers can colour theirs
#   .last, .counter, .foreseen, .total       for progress.sh

report=$1 name=${1##*/} lib=${0%/*}

wants_colours() {
	[ -z "$NO_COLOR" ] && [ "${TERM:-dumb}" != dumb ] && { [ -t 2 ] || [ -f "$mk_report_mark" ]; }
}

# The reports of makes that have ended go.
begin() {
	mkdir -p "${report%/*}" && cd "${report%/*}" || return
	for jobs in report.*.jobs; do
		[ -f "$jobs" ] && [ "$jobs" != "$name.jobs" ] || continue
		make=${jobs#report.}
		make=${make%%.*}
		[ "report.$make" != "${name%.*}" ] && kill -0 "$make" || remove "${jobs%jobs}*"
	done
}

# remove PATTERN: there may be more files than one command can name.
remove() { find "${report%/*}/." ! -name . -prune -name "$1" -exec rm -f {} +; }

note() {
	messages=$(cat)
	[ -z "$messages" ] || printf '%s\n' "$messages" >&2
	printf '%s\n' "$messages" | folder=$1 target=$2 LC_ALL=C awk -v status="$3" \
		-f "$lib/rules/text.awk" -f "$lib/rules/paths.awk" -f "$lib/messages.awk" >>"$report.noted"
}

end() {
	[ -f "$report.jobs" ] && true 2>/dev/null >"$report.over" || return 0
	awk '{ is[$2] = $1 } END { for (job in is) if (is[job] == "runs") exit 1 }' "$report.jobs" ||
		return 0
	# Jobs that end together all come here, and one of them tells.
	if [ -s "$report.noted" ] &&
		(set -C && : >"$report.told.$(grep -c '' "$report.noted")") 2>/dev/null; then
		wants_colours && colours=yes || colours=''
		LC_ALL=C sort "$report.noted" | awk -v colours="$colours" -f "$lib/summary.awk" >&2
	fi
	remove "$name.step.*" 2>/dev/null
	return 0
}

case $2 in
begin) begin 2>/dev/null ;;
note) note "$3" "$4" "$5" ;;
end) end ;;
esac
