#!/bin/sh
# Takes the place of the test driver that Automake would have put here.

case ${0##*/} in tap-*) set -- --tap "$@" ;; esac
exec sh "$(dirname "$0")/@TOP@/mk/mkc/driver.sh" "$@"
