#!/bin/sh
# run-bats.sh [TAG]: runs the Bats tests, or those with the tag.
#
# The scripts' tests run beside those of the makefiles, which run under each make. GNU make gets
# this system's utilities. The other passes get a PATH like that of the BSDs: see support/bsd.bash.

cd "$(dirname "$0")/.." || exit
tag=$1
logs=$(mktemp -d) || exit
trap 'rm -rf "$logs"' EXIT

# pass FOLDER MAKE UTILITIES
pass() {
	echo "# $1, with $2 and $3 utilities"
	files=$1
	# Bats takes seconds to read some of the files, even if it then runs none of their tests.
	[ -z "$tag" ] || files=$(grep -l "^# bats .*_tags=.*$tag" "$1"/*.bats)
	# shellcheck disable=SC2086 # No name has a space.
	MAKE_PROGRAM=$2 UTILITIES=$3 node_modules/bats/bin/bats --print-output-on-failure \
		${tag:+--filter-tags "$tag"} $files
}

# The scripts' tests send signals, which a background job would ignore; so they stay in front.
pass test/make make native >"$logs/make" 2>&1 &
gnu=$!
pass test/make bmake bsd >"$logs/bmake" 2>&1 &
bsd=$!
pass test/script make bsd
status=$?
wait $gnu || status=1
wait $bsd || status=1
cat "$logs/make" "$logs/bmake"
exit $status
