# A PATH like that of macOS and the BSDs. UTILITIES=bsd gives it to every test.

# use_bsd_utilities: for the programs that the test starts. Its own commands still get GNU's.
use_bsd_utilities() {
	[ ! -d "$WORK/bsd" ] || return 0
	local name options real
	mkdir "$WORK/bsd"
	while read -r name options; do
		[[ $name != '#'* ]] || continue
		hash "$name" 2>/dev/null || continue
		real=${BASH_CMDS[$name]}
		eval "$name() { '$real' \"\$@\"; }"
		[ "$name" != awk ] || real=$(type -P original-awk || type -P awk)
		printf '%s\n' '#!/bin/sh' "name=$name real='$real' options=$options log='$WORK/refusals'" \
			". '$ROOT/test/support/bsd-utility.sh'" >"$WORK/bsd/$name"
	done <"$ROOT/test/support/bsd-options.txt"
	chmod +x "$WORK"/bsd/*
	if real=$(type -P bsdtar); then
		eval "tar() { '$(type -P tar)' \"\$@\"; }"
		ln -s "$real" "$WORK/bsd/tar"
	fi
	PATH=${PATH/"$WORK/bin:"/"$WORK/bin:$WORK/bsd:"}
}

# use_gnu_utilities: for other people's programs, which may rely on GNU's options or try them out.
use_gnu_utilities() { PATH=${PATH/"$WORK/bsd:"/}; }

nothing_was_refused() {
	[ ! -s "$WORK/refusals" ] || fail 'Not on macOS and every BSD:' "$(sort -u "$WORK/refusals" | cut -c 1-300)"
}
