# run.sh run PROGRAMS [EMULATOR...] -- ARGUMENT...
# run.sh test TESTS [EMULATOR...]
#
# Runs what was built, against the libraries of this tree.

step=$1 items=$2
shift 2
[ ! -f .mk/paths ] || read -r paths <.mk/paths
paths=${paths:-$PWD}
export LD_LIBRARY_PATH="$paths${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
export DYLD_LIBRARY_PATH="$paths${DYLD_LIBRARY_PATH:+:$DYLD_LIBRARY_PATH}"
# Windows looks for a DLL where it looks for programs.
case $items in *.exe*) WINEPATH=$(printf %s "$paths" | tr : \;) && export WINEPATH PATH="$PATH:$paths" ;; esac

if [ "$step" = run ]; then
	for program in $items; do break; done
	[ -n "$program" ] || { echo 'make: there is no PROG to run' >&2 && exit 1; }
	for word do
		shift
		[ "$word" = -- ] && [ -n "$program" ] && word=./$program program=''
		set -- "$@" "$word"
	done
	exec "$@"
fi

run_test() {
	if [ "$test" != "${test%.test*}" ] && [ -f "${test%.test*}.o" ]; then
		[ "$CROSS_COMPILING" != yes ] || [ $# -gt 0 ] || return 77
		"$@" "./$test"
		return
	fi
	script=./$test
	[ -f "$script" ] || script=$srcdir/$test
	[ -f "$script" ] || { echo "There is no file $test." && return 1; }
	if [ -x "$script" ]; then "$script"; else sh "$script"; fi
}

passed=0 failed=0 skipped=0
for test in $items; do
	run_test "$@" >.mk/test.log 2>&1 </dev/null
	status=$? name=${test%.test*}
	case $status in
	0) passed=$((passed + 1)) && echo "PASS: $name" ;;
	77) skipped=$((skipped + 1)) && echo "SKIP: $name" ;;
	*) failed=$((failed + 1)) && echo "FAIL: $name (exit status $status)" && sed 's/^/    /' .mk/test.log ;;
	esac
done
[ $((passed + failed + skipped)) -eq 0 ] || echo "Tests: $passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ]
