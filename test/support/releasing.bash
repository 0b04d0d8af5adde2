# For the tests of releases.

load ../support/make

# Nobody's own settings, and an author for the commits.
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_AUTHOR_NAME=a GIT_AUTHOR_EMAIL=a@example.invalid GIT_COMMITTER_NAME=a GIT_COMMITTER_EMAIL=a@example.invalid

# commit [PATH...]: commits those files, or all, in a repository that it makes here if need be.
commit() {
	need git
	[ -e .git ] || git init -q -b main
	git add -A -- "${@:-.}" && git commit -q --allow-empty -m change
}

# packed [ARCHIVE]: its files on one line, but for configure, configure.in and mk/.
packed() {
	rm -rf "$WORK/unpacked" && mkdir "$WORK/unpacked"
	tar -x -f "${1:-demo-1.0.tar.gz}" -C "$WORK/unpacked" --strip-components=1 || return
	(cd "$WORK/unpacked" && rm -r configure configure.in mk && files_in)
}
