# step.sh LIB PLAN DIALECT MAKE MAKEFILE GOALS
#
# The shell of a recipe reads this before its command, and so keeps the build's report. A step that
# says nothing starts no program for it. The first make owns the report, and tells those below it:
#   mk_report       how the names of the report's files begin; tools.sh lists them
#   mk_report_job   its recipe that they belong to
#   mk_report_mark  a file that exists if bmake relays their output to a terminal
#   mk_report_top, _make, _makefile, _goals   how it was started

set +eu
mk_step_lib=$1 mk_step_plan=" $2 " mk_step_dialect=$3 mk_step_owns=''
case $mk_step_plan in *' owns:'*)
	mk_step_owns=${mk_step_plan#* owns:}
	mk_report=$PWD/${mk_step_owns%% *} mk_report_job=$$ mk_report_mark=''
	mk_report_top=$PWD mk_report_make=$4 mk_report_makefile=$5 mk_report_goals=$6
	case $mk_step_plan in *' relays '*) mk_report_mark=${TMPDIR:-/tmp}/mk.terminal.$PPID ;; esac
	;;
esac

# mk_tell_report TOOL ARGUMENT...
mk_tell_report() {
	mk_step_tool=$1
	shift
	mk_report_mark=$mk_report_mark sh "$mk_step_lib/tools.sh" "$mk_step_tool" "$mk_report" "$@"
}

# GNU make relays the output too, under -O.
mk_reaches_terminal() {
	[ -t 1 ] || [ -f "$mk_report_mark" ] && return
	case " $MAKEFLAGS" in *' -O'[lrt]*) [ -n "$MAKE_TERMOUT" ] ;; *) false ;; esac
}

# mk_step LABEL TARGET: shows the title, and holds the command's messages until it ends.
mk_step() {
	mk_step_target=$2 mk_step_file=$mk_report.step.$$
	[ -f "$mk_report.jobs" ] || mk_tell_report begin_report
	# A report that cannot be written must not stop the build.
	if ! echo "runs $mk_report_job" 2>/dev/null >>"$mk_report.jobs"; then
		printf '  %-8s %s\n' "$1" "$2"
		return
	fi
	if mk_reaches_terminal; then
		mk_show_progress "$1" "$2"
	else
		printf '  %-8s %s\n' "$1" "$2"
	fi
	# shellcheck disable=SC2094 # It is read only when the command has ended.
	exec 9>&2 2>>"$mk_step_file" 8<"$mk_step_file"
	trap 'mk_end_step $?' EXIT
	mk_write_journal began
}

# mk_write_journal WORD: an object's step keeps the journal here, which saves it two shells.
mk_write_journal() {
	case $mk_step_target in *.o) echo "$1 $mk_step_target" 2>/dev/null >>.mk/journal ;; esac
}

# mk_end_step STATUS
mk_end_step() {
	exec 2>&9
	[ "$1" -ne 0 ] || mk_write_journal ended
	if IFS= read -r mk_step_line <&8 || [ -n "$mk_step_line" ] || [ "$1" -ne 0 ]; then
		{ printf '%s\n' "$mk_step_line" && cat <&8; } |
			mk_tell_report report_step "$mk_folder" "$mk_step_target" "$1"
	fi
	[ -z "$mk_step_owns" ] || mk_end_job "$1"
}

# For a recipe of the first make that enters other folders.
mk_share_report() {
	export mk_report mk_report_job mk_report_mark
	export mk_report_top mk_report_make mk_report_makefile mk_report_goals
	trap 'mk_end_job $?' EXIT
}

# mk_end_job STATUS: make runs nothing after a failure or its last goal, so such a job
# ends the report.
mk_end_job() {
	[ -f "$mk_report.jobs" ] && echo "ended $$" 2>/dev/null >>"$mk_report.jobs" || return 0
	case $1:$mk_step_plan in 0:* | *' keep-going '*) ;; *) : >"$mk_report.over" ;; esac
	case " $mk_report_goals" in *" ${mk_step_target:-.mk}") : >"$mk_report.over" ;; esac
	[ ! -f "$mk_report.over" ] || mk_tell_report end_report
}

mk_end_make() {
	[ ! -f "$mk_report.jobs" ] || mk_tell_report end_report
	[ ! -f "$mk_report_mark" ] || rm -f "$mk_report_mark"
}

# The mark is outside the tree, as there may be nothing to build.
mk_mark_terminal() {
	rm -f "$mk_report_mark"
	set -C
	[ ! -t 1 ] || true 2>/dev/null >"$mk_report_mark" || true
}
