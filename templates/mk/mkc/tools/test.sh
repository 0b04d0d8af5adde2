# Running tests.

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
			echo "There is no file $name."
			exit 99
		fi
		[ -x "$script" ] || set -- "$@" sh
		set -- "$@" "$script"
		;;
	esac
	eval "$environment \"\$@\""
}

# test RESULT NAME LOG pass|fail CROSS_COMPILING SOURCE_FOLDER ENVIRONMENT COMMAND...
#
# Runs one test, and writes the file RESULT. A failed test does not fail its own step, so that the
# others still run.
tool_test() {
	result_file=$1 name=$2 log=$3 expected=$4 environment=$7
	export CROSS_COMPILING="$5" srcdir="$6" DYLD_LIBRARY_PATH="$mk_library_path"
	shift 7
	mkdir -p "${log%/*}" "${result_file%/*}" && rm -f "$result_file" || exit

	(run_test "$@") >"$log" 2>&1 </dev/null
	status=$?
	# Status 99 means that the test itself is broken, which is never expected.
	case $expected:$status in
	*:77) result=SKIP ;;
	pass:0) result=PASS ;;
	fail:0) result=XPASS ;;
	pass:* | *:99) result=FAIL ;;
	*) result=XFAIL ;;
	esac
	echo ":test-result: $result" >"$result_file" || exit

	# One write, so that tests which end together do not mix their lines.
	case $result in
	FAIL) report=$(echo "FAIL: $name (exit status $status)" && sed 's/^/    /' "$log") ;;
	XPASS) report="XPASS: $name (it is in XFAIL_TESTS, but passed)" ;;
	*) report="$result: $name" ;;
	esac
	printf '%s\n' "$report"
}

# sum_tests COUNT
tool_sum_tests() {
	awk -v tests="$1" '
		BEGIN {
			for (number = 1; number <= tests; number++) {
				file = ".mk/tests/" number ".result"
				while ((status = (getline < file)) > 0)
					if (sub(/^[ \t]*:test-result:/, ""))
						count[$1]++
				if (status < 0)
					count["FAIL"]++
				close(file)
			}
			failed = count["FAIL"] + count["XPASS"] + count["ERROR"]
			printf "Tests: %d passed, %d failed, %d skipped", count["PASS"], failed, count["SKIP"]
			print count["XFAIL"] ? ", " count["XFAIL"] " failed as expected" : ""
			exit (failed > 0)
		}'
}
