# make dist: asks each folder what its build reads, chooses the files, and stages a copy of them.
#
# Every path is from the top of the tree. A list in $work has one on each line, where the byte 1
# stands for a line break in a name.

from_zero_ended() { tr '\000\n' '\n\001'; }
to_zero_ended() { tr '\n\001' '\000\n'; }

# Prints the paths below the given ones that are no folders, and none that a tool keeps for itself.
list_below() {
	find "$@" \( -name .git -o -name .hg -o -name .svn -o -name CVS -o -name .mk -o \
		-name conftest.d \) -prune -o ! -type d -print0 | from_zero_ended | sed 's,^\./,,'
}

# Prints what configure and make have on record below this folder. "named" adds what the Makefiles
# list for cleaning.
list_products() {
	find . -name .git -prune -o \( -name .mk -o -name config.status \) -prune -print |
		while IFS= read -r state; do
			(cd "${state%/*}" && source=. && list_recorded "${state##*/}" "$1") 2>/dev/null |
				while IFS= read -r file; do printf '%s\n' "${state%/*}/$file"; done
		done | sed -e 's,^\./,,' -e ':up' -e 's,[^/.][^/]*/\.\./,,' -e 't up'
}

list_recorded() {
	[ "$1" = .mk ] || exec sed -n 's/^# wrote //p' config.status
	list_own_files | add_coverage_files
	list_companions
	[ "$2" != named ] || while read -r pattern; do
		for file in $pattern; do printf '%s\n' "$file"; done
	done <.mk/others
}

# facts KIND: prints the paths of that kind that the folders have told. See release/survey.awk.
facts() { sed -n "s/^$1	//p" "$work/facts"; }

# make_in FOLDER ARGUMENT...
make_in() (
	cd -P "$here/$1" || exit
	if [ "$1" = . ]; then shift && set -- -f "$makefile" "$@"; else shift; fi
	[ "$dialect" != gnu ] || set -- --no-print-directory "$@"
	exec "$make" "$@"
)

# Has make leave its rules and variables in $work/database. A Makefile that uses none of the modules
# may lack the goal. bmake shows only what leads to its goals, so those that get a make of their own
# are named too; and with -B it would stop too early.
save_database() {
	if [ "$dialect" = gnu ]; then
		make_in "$1" -n -p help >"$work/database" 2>"$work/errors" ||
			! grep -q 'mk/build\.' "$source/$1/Makefile"
	else
		MAKEFLAGS=$(printf '%s\n' " $MAKEFLAGS " | sed 's/ -B / /g') make_in "$1" -q -j 1 -dg2 \
			all install check test regress mk-here mk-check-products mk-check-here \
			install-mk-hooks dist-hook mk-dist-files >"$work/errors" 2>&1
		sed -n '/^#\*\*\* Input graph/,$p' "$work/errors" >"$work/database"
		[ -s "$work/database" ]
	fi
}

# survey FOLDER: adds to the facts those of the folders that it enters, and then its own.
survey() (
	[ -f "$here/$1/Makefile" ] || [ "$1" = . ] || exit 0
	! grep -q -F -x -e "$1" "$work/surveyed" || exit 0
	printf '%s\n' "$1" >>"$work/surveyed"
	save_database "$1" || die "dist: make cannot read $1/Makefile:$newline$(cat "$work/errors")"
	export dist_folder="$1"
	told=$(run_task survey <"$work/database") || exit
	printf '%s\n' "$told" | sed -n 's/^enters	//p' | while IFS= read -r folder; do
		survey "$folder" </dev/null || exit
	done || exit
	printf '%s\n' "$told" >>"$work/facts"
)

# A tarball's configure must be the one that its sources give.
check_script() {
	if configure_is_stale "$source/$1"; then
		die "dist: $1/configure is stale, as $fresh_changed has changed; run make configure"
	fi
	[ -n "$is_checkout" ] && command -v cksum >/dev/null &&
		grep -q -s '^# rest: ' "$source/$1/configure" || return 0
	! configure_is_edited "$source/$1" ||
		die "dist: $1/configure has been edited, so nobody can regenerate it; run make configure"
}

# Prints what a project's configure was compiled from, and the sources that it has linked to.
list_script_inputs() {
	[ ! -f "$source/$1/configure" ] || sed -n '/^# rest: /q; s/^# input: [0-9]* [0-9]* //p' \
		"$source/$1/configure" | while IFS= read -r input; do printf '%s\n' "$1/$input"; done
	sed -n 's/^# link .* -> //p' "$here/$1/config.status" | while IFS= read -r input; do
		printf '%s\n' "${input#"$source"/}"
	done
}

# Leaves the version of VERSION_FROM_GIT where the tarball's configure will find it.
stage_version() {
	configured=$(sed -n 's/^mk_git_version=//p' "$here/$1/Makefile.config")
	[ -n "$configured" ] || return 0
	said=$(cd "$source/$1" && sh ./configure --version)
	is_among "$configured" "$said" ||
		die "dist: the version is now that of $said, not $configured; run $1/config.status"
	mkdir -p "$stage/$1" && printf '%s\n' "$configured" >"$stage/$1/.tarball-version" || exit
}

# list_dist_entry FOLDER ENTRY: prints the files here that one word of that folder's DIST_FILES
# means, and sets has_found if there are any. A folder's files count unless in $work/recorded.
list_dist_entry() {
	base=./$1 entry=$2
	while [ "${entry#../}" != "$entry" ] && [ "${base%/.}" != . ]; do
		base=${base%/*} entry=${entry#../}
	done
	case $entry in /* | .. | ../*) die "dist: DIST_FILES has $2, which is outside the tree" ;; esac
	base=${base%/.} IFS=''
	# shellcheck disable=SC2086 # It may be a pattern.
	if [ -e "$base/$entry" ]; then set -- "$base/$entry"; else set -- "$base"/$entry; fi
	unset IFS
	for found do
		[ ! -e "$found" ] && [ ! -L "$found" ] || has_found=yes
		if [ -L "$found" ]; then
			# configure links some sources into a build folder.
			[ "$PWD" != "$source" ] && [ -e "$source/$found" ] || list_below "$found"
		elif [ -d "$found" ]; then
			list_below "$found" | grep -v -F -x -f "$work/recorded"
		elif [ -e "$found" ]; then
			printf '%s\n' "${found#./}"
		fi
	done
	return 0
}

# stage_dist_files FOLDER: builds and copies its DIST_FILES. What is built outranks a source.
stage_dist_files() {
	: >"$work/entries"
	mk_reuse=yes mk_dist_entries=$work/entries make_in "$1" mk-dist-files </dev/null || exit
	(cd "$here" && echo config.status && list_products) >"$work/recorded"
	: >"$work/given" && : >"$work/built" || exit
	while IFS= read -r word; do
		has_found=''
		cd "$source" && list_dist_entry "$1" "${word#*:}" >>"$work/given" || exit
		cd "$here" && list_dist_entry "$1" "${word#*:}" >>"$work/built" || exit
		case $has_found:$word in
		::*) die "dist: DIST_FILES of $1/Makefile has ${word#*:}, and there is no such file" ;;
		:\?:*) echo "make: dist: warning: $1/Makefile lists ${word#*:}, which is missing" >&2 ;;
		esac
	done <"$work/entries"
	[ "$source" = "$here" ] || copy_listed "$source" "$work/given"
	copy_listed "$here" "$work/built"
}

# Leaves in $work/chosen the other files to pack, and says how those differ from what git has.
choose_sources() {
	cd "$source" || exit
	list_below . >"$work/present"
	list_products named >"$work/products"
	{
		facts pattern | while IFS= read -r pattern; do matches . "$pattern"; done
		for_each_fact project list_script_inputs
	} | sed 's/^/reads	/' >"$work/more"
	(cd "$stage" && list_below .) >"$work/staged"
	run_task choose -v is_checkout="$is_checkout" </dev/null >&2 || exit
	[ -z "$is_checkout" ] || name_uncommitted_changes
}

# run_dist_hook FOLDER: its paths are relative, so that a blank in the tree's own cannot split them.
run_dist_hook() {
	up=$(printf '%s\n' "$1/" | sed 's,^\./,,; s,[^/]*/,../,g')
	top_distdir=$up.mk/dist/$name
	distdir=$top_distdir/$1
	mkdir -p "$stage/$1" || exit
	mk_reuse=yes make_in "$1" dist-hook "distdir=${distdir%/.}" "top_distdir=$top_distdir" \
		</dev/null || die "dist: the dist-hook of $1/Makefile failed"
}

# for_each_fact KIND FUNCTION
for_each_fact() {
	facts "$1" | awk '!seen[$0]++' | while IFS= read -r fact; do "$2" "$fact" || exit; done || exit
}

# dist PLAN DIALECT MAKE MAKEFILE SOURCE_FOLDER PACKAGE VERSION FORMATS
# The same sources give the same bytes. The format "folder" leaves the copy unpacked.
tool_dist() {
	! is_among dry "$1" || exit 0
	dialect=$2 make=$3 makefile=$4 name=${6%% *}-${7%% *} formats=${8:-gz}
	[ -n "$6" ] && [ -n "$7" ] || die 'dist: configure.in must give PACKAGE and VERSION'
	case $name in
	[-.]* | *[/\"\'\`\$\\\;\&\|\<\>\(\)\*\?\[]*) die "dist: $name cannot be a tarball's name" ;;
	esac
	[ -f config.status ] || die 'dist: run it in the folder where configure ran'
	LC_ALL=C TZ=UTC0 && export LC_ALL TZ
	unset CDPATH mk_source
	check_archivers
	cd -P . && here=$PWD && source=$(cd -P "$5" && pwd) || exit
	work=$here/.mk/dist stage=$here/.mk/dist/$name
	export dist_work="$work" dist_source="$source" dist_build="$here" dist_package="${6%% *}"
	export dist_name="$name"
	[ ! -d "$work" ] || chmod -R u+w "$work"
	rm -rf "$work" && mkdir -p "$stage" && : >"$work/surveyed" || exit

	cd "$source" && ask_git && list_below . >"$work/present" && survey . || exit
	for_each_fact project check_script
	for_each_fact project stage_version
	for_each_fact dist-files stage_dist_files
	(cd "$stage" && list_below .) >"$here/.mk/dist-files"
	choose_sources
	copy_listed "$source" "$work/chosen"
	chmod -R u+w "$stage" || exit
	for_each_fact dist-hook run_dist_hook
	if [ "$formats" = folder ]; then keep_staged_folder; else write_archives; fi
	cd "$here" && rm -rf "$work"
}
