# For the tests that make git repositories.

# Nobody's own settings, and an author for the commits.
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_AUTHOR_NAME=a GIT_AUTHOR_EMAIL=a@example.invalid GIT_COMMITTER_NAME=a GIT_COMMITTER_EMAIL=a@example.invalid

# commit [PATH...]: commits those files, or all, in a repository that it makes here if need be.
commit() {
	need git
	[ -e .git ] || git init -q -b main
	git add -A -- "${@:-.}" && git commit -q --allow-empty -m change
}
