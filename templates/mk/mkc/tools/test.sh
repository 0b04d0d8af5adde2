# Running one test.

# The command ends in the test's file. One that is no program of the build is a script.
run_test() {
	case $1 in
	--cannot-run) exit 77 ;;
	--script)
		script=$2
		shift 2
		case $script in
		/*) ;;
		*) [ -f "$script" ] && script=./$script || script=$srcdir/$script ;;
		esac
		if [ ! -f "$script" ]; then
			echo "There is no file $test_name." >&2
			exit 99
		fi
		[ -x "$script" ] || set -- "$@" sh
		set -- "$@" "$script"
		;;
	esac
	# A make that the test starts has a run of its own.
	unset mk_suite_member
	eval "$test_before \"\$@\" $test_after"
}

# Prints the result that the exit status stands for.
judge_status() {
	# Status 99 means that the test itself is broken, which is never expected.
	[ "$test_status:$test_broken" != 99: ] || test_status=1
	case $test_expected:$test_status in
	*:77) echo SKIP ;;
	pass:0) echo PASS ;;
	fail:0) echo 'XPASS (it is in XFAIL_TESTS, but passed)' ;;
	*:99) echo "$test_broken (exit status 99)" ;;
	pass:*) echo "FAIL (exit status $test_status)" ;;
	*) echo XFAIL ;;
	esac
}

# Prints a result for each part of a test that speaks TAP.
judge_parts() {
	[ -z "$test_ignores_status" ] || test_status=0
	if [ "$test_status:$test_is_strict" = 77: ] && [ ! -s "$test_output" ]; then
		echo SKIP
	else
		export tap_comment="$test_comment"
		run_task tap -v tap_expected="$test_expected" -v tap_status="$test_status" \
			-v tap_is_strict="$test_is_strict" <"$test_output"
	fi
}

# record_results RESULTS: each of its lines is a word such as FAIL, and what there is to add.
record_results() {
	test_report='' test_has_failed=''
	while read -r test_word test_detail; do
		if [ "$test_word" = '#' ]; then
			test_report="$test_report$newline# $test_name: $test_detail"
			continue
		fi
		printf '%s\n' ":test-result: $test_word${test_detail:+ $test_detail}" >&3 || exit
		test_report="$test_report$newline$test_word: $test_name${test_detail:+ $test_detail}"
		case $test_word in FAIL | ERROR) test_has_failed=yes ;; esac
	done 3>"$test_result" <<END
$1
END
	if [ -n "$test_has_failed" ] && [ -s "$test_log" ]; then
		test_report=$test_report$newline$(export LC_ALL=C &&
			tr '\000' '?' <"$test_log" | sed 's/^/    /')
	fi
	# One write, so that tests which end together do not mix their lines.
	printf '%s\n' "${test_report#?}"
}

# test RESULT NAME LOG CROSS_COMPILING SOURCE_FOLDER OPTION... -- COMMAND...
#
# Runs one test, and writes the file RESULT. A failed test does not fail its own step, so that the
# others still run. The options:
#   before=TEXT, after=TEXT   shell text around the command
#   timeout=SECONDS           expected=fail
#   broken=WORD     the result for exit status 99; with none, that is a failure like any other
#   tap             it prints its results; then also:
#   merge           on standard error too
#   ignore-exit     its exit status does not count
#   strict          its results must come in order, and all on one side of the plan
#   comment=TEXT    the lines that begin so are shown
tool_test() {
	test_result=$1 test_name=$2 test_log=$3 test_output=$3 test_expected=pass test_timeout=0
	test_before='' test_after='' test_merges='' test_ignores_status='' test_is_strict=''
	test_broken=FAIL test_comment=''
	export CROSS_COMPILING="$4" srcdir="$5" DYLD_LIBRARY_PATH="$mk_library_path"
	shift 5
	while [ "$1" != -- ]; do
		case $1 in
		before=*) test_before=${1#*=} ;;
		after=*) test_after=${1#*=} ;;
		timeout=*) test_timeout=${1#*=} ;;
		expected=*) test_expected=${1#*=} ;;
		tap) test_output=$test_result.tap ;;
		broken=*) test_broken=${1#*=} ;;
		comment=*) test_comment=${1#*=} ;;
		strict) test_is_strict=yes ;;
		merge) test_merges=yes ;;
		ignore-exit) test_ignores_status=yes ;;
		esac
		shift
	done
	shift
	mkdir -p "${test_log%/*}" "${test_result%/*}" && rm -f "$test_result" &&
		: >"$test_log" && : >"$test_output" || exit

	[ -n "$test_merges" ] && test_errors=$test_output || test_errors=$test_log
	run_limited "$test_timeout" "$test_result" run_test "$@" \
		>>"$test_output" 2>>"$test_errors" </dev/null
	test_status=$?
	[ "$test_output" = "$test_log" ] || cat "$test_output" >>"$test_log"
	if [ -n "$limit_was_reached" ]; then
		record_results "FAIL (timed out after $test_timeout s)"
	elif [ "$test_output" = "$test_log" ]; then
		record_results "$(judge_status)"
	else
		record_results "$(judge_parts)"
	fi
}

# has_failed RESULT LOG: whether the test's last run failed, or was cut short.
tool_has_failed() {
	[ -f "$2" ] || return
	[ ! -s "$1" ] ||
		grep -q -E '^[ 	]*:(test-result:[ 	]*(FAIL|XPASS|ERROR)|recheck:[ 	]*yes)' "$1"
}

# limit_driver RESULT NAME LOG SECONDS COMMAND...: for a test whose driver writes RESULT.
tool_limit_driver() {
	test_result=$1 test_name=$2 test_log=$3 test_timeout=$4
	shift 4
	export DYLD_LIBRARY_PATH="${mk_library_path:-$DYLD_LIBRARY_PATH}"
	run_limited "$test_timeout" "$test_result" "$@"
	test_status=$?
	[ -n "$limit_was_reached" ] || exit "$test_status"
	record_results "FAIL (timed out after $test_timeout s)"
}
