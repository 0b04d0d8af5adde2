#!/bin/sh
# Runs the Bats tests: those of the scripts, then those of the makefiles under each make.

cd "$(dirname "$0")/.." || exit
bats=node_modules/bats/bin/bats
status=0
$bats --print-output-on-failure test/script || status=1
for make in make bmake; do
	echo "# Under $make"
	MAKE_PROGRAM=$make $bats --print-output-on-failure test/make || status=1
done
exit $status
