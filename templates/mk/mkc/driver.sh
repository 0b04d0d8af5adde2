# driver.sh [--tap] OPTION... -- COMMAND...
#
# Runs one test, with the options that Automake's manual gives a test driver. With --tap, the test
# prints a result for each of its parts, in the Test Anything Protocol.

lib=$(dirname "$0")
name='' log='' record='' expected=pass is_tap='' minds_status=yes merges=''
while [ $# -gt 0 ]; do
	option=${1%%=*} argument=${1#*=}
	case $1 in
	--) shift && break ;;
	--*=*) ;;
	--test-name | --*-file | --color-tests | --expect-failure | --enable-hard-errors | \
		--collect-skipped-logs | --diagnostic-string)
		argument=$2
		shift
		;;
	esac
	shift
	case $option in
	--test-name) name=$argument ;;
	--log-file) log=$argument ;;
	--trs-file) record=$argument ;;
	--expect-failure) [ "$argument" != yes ] || expected=fail ;;
	--tap) is_tap=yes ;;
	--ignore-exit) minds_status='' ;;
	--merge) merges=yes ;;
	esac
done
case $log in */*) ;; *) log=./$log ;; esac
case $record in */*) ;; *) record=./$record ;; esac

if [ -z "$is_tap" ]; then
	export mk_library_path="${mk_library_path:-$DYLD_LIBRARY_PATH}"
	exec sh "$lib/tools.sh" test "$record" "$name" "$log" "$expected" "$CROSS_COMPILING" \
		"${srcdir:-.}" '' "$@"
fi

if [ -n "$merges" ]; then
	"$@" >"$record.tap" 2>&1 </dev/null
else
	"$@" >"$record.tap" 2>"$log" </dev/null
fi
status=$?
[ -n "$minds_status" ] || status=0
[ -z "$merges" ] || : >"$log"
cat "$record.tap" >>"$log"
awk -v name="$name" -v record="$record" -v expected="$expected" -v status="$status" \
	-f "$lib/tap.awk" "$record.tap" && rm -f "$record.tap"
