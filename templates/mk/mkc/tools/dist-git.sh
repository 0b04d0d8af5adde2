# What make dist asks of git.

# Prints KIND and PATH for each file that git tracks here, and in the submodules below. The kind is
# tracked, deleted, or empty for a submodule that is not checked out.
list_tracked() (
	git ls-files --deleted -z | from_zero_ended | sed 's/^/deleted	/'
	git ls-files --stage -z | from_zero_ended |
		sed 's/^160000[^	]*/submodule/; s/^[0-9][^	]*/tracked/' |
		while IFS= read -r entry; do
			case $entry in
			submodule*) list_submodule "${entry#*	}" </dev/null ;;
			*) printf '%s\n' "$entry" ;;
			esac
		done | mark_unexported
)

list_submodule() (
	if [ -e "$1/.git" ] && cd "./$1" && inside=$(git rev-parse --show-prefix) &&
		[ -z "$inside" ] && [ "$(ls -A)" != .git ]; then
		list_tracked | prefix=$1/ awk '
			{ print $1 "\t" ENVIRON["prefix"] substr($0, length($1) + 2) }'
	else
		printf 'empty\t%s/\n' "$1"
	fi
)

# Changes the kind to unexported where a path, or a folder above it, has export-ignore.
mark_unexported() {
	entries=$(cat)
	{
		printf '%s\n' "$entries" | cut -f 2- | awk '
			{ for (path = $0; path != "" && !seen[path]++; sub("[^/]+/?$", "", path)) print path }
		' | to_zero_ended | git check-attr -z --stdin export-ignore | from_zero_ended
		printf '\n%s\n' "$entries"
	} | awk '
		!has_attributes && $0 == "" { has_attributes = 1; next }
		!has_attributes { path = $0; getline; getline; if ($0 == "set") is_marked[path]; next }
		/^(tracked|empty)/ {
			path = substr($0, index($0, "\t") + 1)
			while (path != "" && !(path in is_marked))
				sub("[^/]+/?$", "", path)
			if (path != "")
				sub(/^[a-z]*/, "unexported")
		}
		/./'
}

# A tarball that is unpacked in a folder which some repository ignores is no part of that one.
is_ignored_by_outer_repository() {
	[ ! -e .git ] && [ "$(git check-ignore configure.in Makefile | wc -l)" -eq 2 ]
}

# Leaves git's view of the sources in $work/git, and sets is_checkout if it tracks any of them.
ask_git() {
	# A hook has these set, and they would lead a submodule's commands to the wrong repository.
	unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_OBJECT_DIRECTORY
	is_checkout=''
	: >"$work/git"
	if ! git ls-files >"$work/index" 2>"$work/errors"; then
		[ -e .git ] || return 0
		die "dist: git must say which files are sources, and failed: $(cat "$work/errors")"
	elif is_ignored_by_outer_repository; then
		return 0
	elif [ -s "$work/index" ]; then
		is_checkout=yes
		list_tracked >"$work/git"
	else
		git ls-files --others --ignored --exclude-standard -z | from_zero_ended |
			sed 's/^/ignored	/' >"$work/git"
	fi
	empty=$(sed -n 's,^empty	\(.*\)/$,\1,p' "$work/git" | paste -s -d ' ' -)
	advice='run git submodule update --init --recursive'
	[ -z "$empty" ] || die "dist: the submodule $empty is not checked out; $advice"
}

name_uncommitted_changes() {
	changes=$(GIT_OPTIONAL_LOCKS=0 git -c color.status=false -c core.quotePath=false status \
		--short --no-branch --untracked-files=no --ignore-submodules=untracked -- .) || exit
	[ -n "$changes" ] || return 0
	echo 'make: dist: packed with these changes, which are not committed:' >&2
	printf '%s\n' "$changes" | sed 's/^/    /' >&2
}
