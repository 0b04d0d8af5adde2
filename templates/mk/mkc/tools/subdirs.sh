# Entering other folders.

# Whether this make is part of a run of tests that another make began; see suite.sh.
is_suite_member() { [ "${mk_suite_member:-/}" -ef . ]; }

# Makes the folder that is being entered a member of the run.
join_suite() {
	is_suite_member || mk_suite=$(pwd -P)
	case $folder in /*) mk_suite_member=$folder ;; *) mk_suite_member=$PWD/$folder ;; esac
	export mk_suite mk_suite_member
}

enter_folder() {
	if [ "$folder" = . ]; then
		[ "$goal" != mk-check-here ] || join_suite
		"$@" "$goal"
		return
	fi
	if [ ! -f "$folder/Makefile" ]; then
		case $manner in ifexists:*) return 0 ;; esac
		echo "make: SUBDIR names $folder, which has no Makefile" >&2
		return 1
	fi
	# A Makefile that uses none of the modules has no private targets, and no steps to count.
	if [ "$goal" = mk-commands ] || is_among counts "$plan"; then
		grep -q 'mk/build\.' "$source/$folder/Makefile" || return 0
	fi
	echo "==> $mk_folder$folder"
	(
		case $goal in regress | check) join_suite ;; esac
		CDPATH='' cd -P "$folder" || exit
		! is_among needs "$built" || export mk_supplied="$PWD"
		mk_folder=$mk_folder$folder/ exec "$@" "$goal"
	)
}

# Ends the tool if the library that the goal names is built, or if building it cannot end.
check_wanted_library() {
	library=${goal#mk-library-}
	! is_among all "$mk_built" && ! is_among "$folders/$library" "$mk_built" || exit 0
	library=$(CDPATH='' cd -P "$folders" && pwd)/$library
	! is_among "$library" "$mk_wanted" ||
		die "these libraries wait for each other's folders:$mk_wanted $library"
	export mk_wanted="$mk_wanted $library"
}

# enter PLAN DESTDIR SOURCE_FOLDER GOAL BUILT FOLDERS MAKE...
#
# Makes the goal in each folder, in order. BUILT lists the libraries that those folders need and
# that are already built. The word "needs" there stands for all that they need from outside them,
# "all" for every library, and "+" says that this folder links with one of theirs.
# The goal may be led by:
#   ifexists:  pass over a folder that has no Makefile
#   later:     under -k, leave a failure to the goal "verdict", as make would skip all that follows
#
# It tells the makes that it starts, through the environment:
#   mk_folder     the path to show          mk_reuse    take the variables of the last build
#   mk_built      BUILT                     mk_linker   a make above relies on their notes
#   mk_supplied   the folder whose needs are built
#   mk_wanted     the libraries that makes above are waiting for
tool_enter() {
	plan=$1 destination=$2 source=$3 goal=${4##*:} manner=$4 built=$5 folders=$6
	shift 6
	set -f
	failures=.mk/failed.${mk_make_id:?}
	unset mk_source mk_make_id
	case $goal in
	verdict)
		[ -f "$failures" ] || exit 0
		rm -f "$failures"
		exit 1
		;;
	mk-library-*) check_wanted_library ;;
	esac

	case $destination in
	'' | /*) ;;
	*) set -- "$@" "DESTDIR=$PWD/$destination" ;;
	esac
	! is_among reuse "$plan" || export mk_reuse=yes
	! is_among + "$built" || export mk_linker=yes
	[ "$folders" != . ] || built="$built $mk_built"
	export mk_built="$built"

	status=0
	for folder in $folders; do
		enter_folder "$@" && continue
		status=$?
		is_among keep-going "$plan" || exit "$status"
	done
	[ "$status" -ne 0 ] && [ "${manner%%:*}" = later ] && ! is_among dry "$plan" || exit "$status"
	mkdir -p .mk && : >"$failures"
}

[ "$1" != enter ] || run_tool "$@"
