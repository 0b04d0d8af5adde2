# VERSION_FROM_GIT: the version that the project's own tags give.
#
# Needs: definitions

# mc_ask_git ARGUMENT...: a git hook's variables must not lead to another repository.
mc_ask_git() {
	(unset GIT_DIR GIT_WORK_TREE GIT_COMMON_DIR && cd "$SRC" && git "$@") 2>/dev/null
}

# Whether the sources are the top of a repository. One around them has another project's tags.
mc_is_own_repository() {
	[ ! -f "$SRC/.tarball-version" ] && [ -e "$SRC/.git" ] &&
		mc_version_below=$(mc_ask_git rev-parse --show-prefix) && [ -z "$mc_version_below" ]
}

# mc_print_version FALLBACK: make dist leaves the version in a tarball. That outranks any tag, as a
# packager may keep the unpacked files in a repository of their own.
mc_print_version() {
	mc_version_text=''
	if [ -f "$SRC/.tarball-version" ]; then
		read -r mc_version_text _ <"$SRC/.tarball-version"
	elif mc_is_own_repository; then
		mc_version_text=$(mc_ask_git describe --tags --abbrev=7 --match 'v[0-9]*' \
			--match '[0-9]*.[0-9]*')
	fi
	if [ -n "$mc_version_text" ]; then
		mc_lines "${mc_version_text#v}" | tr -d '\r' | sed 's/[^A-Za-z0-9._+-]/-/g'
	else
		mc_lines "$1"
	fi
}

mc_print_released_version() { [ -f "$SRC/.tarball-version" ] && cat "$SRC/.tarball-version"; }

# mc_keep_version VERSION: has make dist leave it in the tarball.
mc_keep_version() {
	mc_publish VERSION "$1"
	mc_set mk_git_version "$VERSION"
}

# mc_version_from_git FALLBACK
mc_version_from_git() {
	mc_keep_version "$(mc_print_version "$1")"
	if mc_is_own_repository; then
		mc_watch_repository
	elif [ -e "$SRC/.git" ] && [ ! -f "$SRC/.tarball-version" ]; then
		mc_warn "git cannot read $SRC/.git, so the version is taken to be $VERSION"
	fi
}

# Has make configure again after a commit, a checkout or a new tag, as it does for a template.
mc_watch_repository() {
	for mc_version_name in HEAD $(mc_ask_git symbolic-ref HEAD) refs/tags packed-refs reftable; do
		mc_version_path=$(mc_ask_git rev-parse --git-path "$mc_version_name")
		case $mc_version_path in '' | *[\ \	"$mc_nl"]*) continue ;; esac
		mc_templates=${mc_templates:+$mc_templates }$mc_version_path
	done
}
