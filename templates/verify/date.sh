#!/bin/sh
# Stands in for date. It repeats its first answer to the same arguments, so that a project which
# stamps its files with the time of the build stamps both builds alike.

here=${0%/*}
while case :$PATH in *":$here:"*) ;; *) false ;; esac; do
	PATH=${PATH%%"$here:"*}${PATH#*"$here:"}
done

answer=$here/dates/$(printf '%s\n' "$TZ" "$@" | cksum | tr ' ' -)
if [ ! -f "$answer" ]; then
	date "$@" >"$answer.$$" || exit
	mv -f "$answer.$$" "$answer"
fi
cat "$answer"
