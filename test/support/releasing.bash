# For the tests of releases.

load ../support/make
load ../support/git

# packed [ARCHIVE]: its files on one line, but for configure, configure.in and mk/.
packed() {
	rm -rf "$WORK/unpacked" && mkdir "$WORK/unpacked"
	tar -x -f "${1:-demo-1.0.tar.gz}" -C "$WORK/unpacked" --strip-components=1 || return
	(cd "$WORK/unpacked" && rm -r configure configure.in mk && files_in)
}
