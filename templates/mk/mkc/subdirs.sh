# subdirs.sh PLAN DESTDIR SOURCE_FOLDER GOAL BUILT FOLDERS MAKE...
#
# Makes the goal in each folder, in order. PLAN is what plan.sh printed. BUILT lists the libraries
# that those folders need and that are already built, or is "all"; a "+" in it says that this folder
# links with one of theirs. The goal may be led by:
#   ifexists:  pass over a folder that has no Makefile
#   later:     under -k, leave a failure to the goal "verdict", as make would skip all that follows
#
# It tells the makes that it starts, through the environment:
#   mk_folder   the path to show          mk_reuse    take the variables of the last build
#   mk_built    BUILT                     mk_linker   a make above relies on their notes
#   mk_wanted   the libraries that makes above are waiting for

plan=" $1 " destination=$2 source=$3 goal=${4##*:} manner=$4 built=$5 folders=$6
shift 6
set -f
failures=.mk/failed.${mk_make_id:?}
unset mk_source mk_make_id

if [ "$goal" = verdict ]; then
	[ -f "$failures" ] || exit 0
	rm -f "$failures"
	exit 1
fi

case $goal in mk-library-*)
	library=$folders/${goal#mk-library-}
	case " $mk_built " in *" all "* | *" $library "*) exit 0 ;; esac
	library=$(CDPATH='' cd -P "$folders" && pwd)/${goal#mk-library-}
	case "$mk_wanted " in *" $library "*)
		echo "make: these libraries wait for each other's folders:$mk_wanted $library" >&2
		exit 1
		;;
	esac
	export mk_wanted="$mk_wanted $library"
	;;
esac

case $destination in
'' | /*) ;;
*) set -- "$@" "DESTDIR=$PWD/$destination" ;;
esac
case $plan in *' reuse '*) export mk_reuse=yes ;; esac
case " $built " in *' + '*) export mk_linker=yes ;; esac
[ "$folders" != . ] || built="$built $mk_built"
export mk_built="$built"

enter() {
	if [ "$folder" = . ]; then
		"$@" "$goal"
		return
	fi
	if [ ! -f "$folder/Makefile" ]; then
		case $manner in ifexists:*) return 0 ;; esac
		echo "make: SUBDIR names $folder, which has no Makefile" >&2
		return 1
	fi
	# A Makefile that uses none of the modules has no private targets, and no steps to count.
	case $goal:$plan in
	mk-commands:* | *' counts '*) grep -q 'mk/build\.' "$source/$folder/Makefile" || return 0 ;;
	esac
	echo "==> $mk_folder$folder"
	(CDPATH='' cd -P "$folder" && mk_folder=$mk_folder$folder/ exec "$@" "$goal")
}

status=0
for folder in $folders; do
	enter "$@" && continue
	status=$?
	case $plan in *' keep-going '*) ;; *) exit "$status" ;; esac
done
case $status:$manner:$plan in
0:* | *' dry '*) exit "$status" ;;
*:later:*) mkdir -p .mk && : >"$failures" ;;
*) exit "$status" ;;
esac
