# A run of tests, over all the folders that it enters.
#
# It belongs to the folder where make was started, which gets test-suite.log. The tool "enter" tells
# the makes below it: mk_suite is that folder, and mk_suite_member the one that is entered.
# Each test adds a line to .mk/tests/ran in its own folder. The files of the run are in .mk/suite:
#   ran       those lines, each led by its folder
#   matched   the words of ONLY that have selected a test
#   junit     the name that JUNIT gives
#   waits     it exists if end_tests is sure to follow, so that a failure need not stop the run

suite_heading='# Written by make check.'

remove_suite_log() {
	[ -f test-suite.log ] && read -r first_line <test-suite.log || return 0
	[ "$first_line" != "$suite_heading" ] || rm -f test-suite.log
}

# begin_tests GOALS JUNIT: the reports of the last run must not pass for this one's.
tool_begin_tests() {
	remove_suite_log
	[ ! -f .mk/tests/ran ] || rm -f .mk/tests/ran
	! is_suite_member || return 0
	rm -rf .mk/suite && mkdir -p .mk/suite && : >.mk/suite/ran && : >.mk/suite/matched || exit
	for goal in test check regress; do
		! is_among "$goal" "$1" || : >.mk/suite/waits
	done
	printf '%s' "$2" >.mk/suite/junit
	[ ! -f "$2" ] || ! sed 2q <"$2" | grep -q '^<testsuites ' || rm -f -- "$2"
}

write_suite_log() {
	remove_suite_log
	[ ! -e test-suite.log ] && [ ! -L test-suite.log ] || set_aside test-suite.log
	{ echo "$suite_heading" && run_task results -v test_format=log; } \
		<.mk/suite/ran >test-suite.log || die 'cannot write test-suite.log'
	(tool_end . test-suite.log '')
}

# Writes the reports and prints the totals. It fails if a test did.
report_suite() {
	junit=$(cat .mk/suite/junit)
	if [ -n "$junit" ]; then
		mkdir -p -- "$(dirname -- "$junit")" &&
			run_task results -v test_format=junit <.mk/suite/ran >"$junit" ||
			die "JUNIT: cannot write $junit"
	fi
	[ -s .mk/suite/ran ] || return 0
	write_suite_log
	run_task results -v test_format=totals <.mk/suite/ran || die "see $PWD/test-suite.log"
}

# sum_tests MATCHED: adds this folder's tests to the run.
tool_sum_tests() {
	here=$(pwd -P)
	is_suite_member || mk_suite=$here
	[ "$here" = "$mk_suite" ] && folder=. || folder=${here#"$mk_suite"/}
	[ -f .mk/tests/ran ] || return 0
	sort -n -u .mk/tests/ran | while IFS= read -r line; do
		printf '%s\t%s\n' "$folder" "$line"
	done >>"$mk_suite/.mk/suite/ran" && cd "$mk_suite" || exit
	printf '%s ' "$1" >>.mk/suite/matched
	[ -f .mk/suite/waits ] || report_suite
}

# end_tests ONLY
tool_end_tests() {
	! is_suite_member || return 0
	[ -s .mk/suite/ran ] && [ ! -f .mk/suite/waits ] || report_suite
	set -f
	for pattern in $1; do
		is_among "$pattern" "$(cat .mk/suite/matched)" ||
			die "ONLY: no test matches $pattern; give a whole name, or a pattern with *"
	done
}
