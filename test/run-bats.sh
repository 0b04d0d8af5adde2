#!/bin/sh
# Runs the Bats tests: those of the scripts, and beside them those of the makefiles under each make.

cd "$(dirname "$0")/.." || exit
bats='node_modules/bats/bin/bats --print-output-on-failure'
log=$(mktemp) || exit
trap 'rm -f "$log"' EXIT

# The scripts' tests send signals, which a background job would ignore; so they stay in front.
(
	status=0
	for make in make bmake; do
		echo "# Under $make"
		MAKE_PROGRAM=$make $bats test/make || status=1
	done
	exit $status
) >"$log" 2>&1 &
$bats test/script
status=$?
wait $! || status=1
cat "$log"
exit $status
