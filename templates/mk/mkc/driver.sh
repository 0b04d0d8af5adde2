# driver.sh [--tap] OPTION... -- COMMAND...
#
# Runs one test, with the options that Automake's manual gives a test driver. With --tap, the test
# prints a result for each of its parts, in the Test Anything Protocol.

lib=$(dirname "$0")
name='' log='' record='' options='' broken=ERROR merge='' comments='' mark='#'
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
	--expect-failure) [ "$argument" != yes ] || options="$options expected=fail" ;;
	--enable-hard-errors) [ "$argument" != no ] || broken='' ;;
	--tap | --ignore-exit) options="$options ${option#--}" ;;
	--merge) merge=merge ;;
	--no-merge) merge='' ;;
	--comments) comments=yes ;;
	--no-comments) comments='' ;;
	--diagnostic-string) mark=$argument ;;
	esac
done
case $log in */*) ;; *) log=./$log ;; esac
case $record in */*) ;; *) record=./$record ;; esac

export mk_library_path="${mk_library_path:-$DYLD_LIBRARY_PATH}"
# shellcheck disable=SC2086 # It is a list of words.
exec sh "$lib/tools.sh" test "$record" "$name" "$log" "$CROSS_COMPILING" "${srcdir:-.}" \
	$options $merge strict "broken=$broken" "comment=${comments:+$mark}" -- "$@"
