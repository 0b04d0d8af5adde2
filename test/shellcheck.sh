#!/bin/sh
# ShellCheck on the project's shell. The tests check whole generated scripts.

set -e
cd "$(dirname "$0")/.."
shellcheck .ci/run test/*.sh templates/verify/*.sh
# Tests write shell and make text in single quotes, read variables that Bats sets, run under set -e,
# and call helpers whose arguments are optional.
shellcheck -s bash -e SC1003,SC2016,SC2154,SC2030,SC2031,SC2164,SC2119,SC2120 test/support/*.bash test/*/*.bats
# These files share variables, most of which are set and read by name.
shellcheck -s sh -e SC2034,SC2154,SC2015,SC2153 templates/runtime/*.sh
# These read variables that make sets. POSIX has had test -nt and -ef since 2024.
# The parts of a joined file share variables, so they are checked as a tree gets them.
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
mkify=$PWD/dist/mkify.cjs
(cd "$tree" && node "$mkify" prog lib man po doc perl automake >/dev/null)
shellcheck -s sh -e SC2154,SC2015,SC3013 "$tree"/mk/mkc/*.sh
