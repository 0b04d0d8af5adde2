# test.sh run NAME RECORD pass|fail CROSS_COMPILING SOURCE_FOLDER ENVIRONMENT COMMAND...
# test.sh sum RECORD...
#
# Runs one test, and leaves RECORD.log and RECORD.result; or sums up the results. A failed test
# does not fail its own step, so that the others still run.

if [ "$1" = sum ]; then
	shift
	for record do
		cat "$record.result" || echo FAIL
	done | awk '
		{ count[$1]++ }
		END {
			failed = count["FAIL"] + count["XPASS"]
			printf "Tests: %d passed, %d failed, %d skipped", count["PASS"], failed, count["SKIP"]
			print count["XFAIL"] ? ", " count["XFAIL"] " failed as expected" : ""
			exit failed > 0
		}'
	exit
fi

name=$2 record=$3 expected=$4 environment=$7
export CROSS_COMPILING="$5" srcdir="$6"
shift 7
mkdir -p "${record%/*}" && rm -f "$record.result" || exit

# The command ends in the test's file. One that is no program of the build is a script.
run_test() {
	case $1 in
	--cannot-run) exit 77 ;;
	--script)
		script=$2
		shift 2
		case $script in /*) ;; *) [ -f "$script" ] && script=./$script || script=$srcdir/$script ;; esac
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

(run_test "$@") >"$record.log" 2>&1 </dev/null
status=$?
# Status 99 means that the test itself is broken, which is never expected.
case $expected:$status in
*:77) result=SKIP ;;
pass:0) result=PASS ;;
fail:0) result=XPASS ;;
pass:* | *:99) result=FAIL ;;
*) result=XFAIL ;;
esac
echo "$result" >"$record.result" || exit

# One write, so that tests which end together do not mix their lines.
case $result in
FAIL) report=$(echo "FAIL: $name (exit status $status)" && sed 's/^/    /' "$record.log") ;;
XPASS) report="XPASS: $name (it is in XFAIL_TESTS, but passed)" ;;
*) report="$result: $name" ;;
esac
printf '%s\n' "$report"
