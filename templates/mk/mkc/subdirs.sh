# subdirs.sh TARGET FOLDERS MAKE...: runs make in each folder, in order, and stops at a failure.

target=$1 folders=$2
shift 2
goal=${target%-subdir*}
case $DESTDIR in
'' | /*) ;;
*) set -- "$@" "DESTDIR=$PWD/$DESTDIR" ;;
esac
source=$mk_source
unset mk_source

for folder in $folders; do
	if [ ! -f "$folder/Makefile" ]; then
		case $target in *-ifexists) continue ;; esac
		echo "make: SUBDIR names $folder, which has no Makefile" >&2
		exit 1
	fi
	# A Makefile that uses none of the modules has no private targets.
	case $goal in mk-*) grep -q 'mk/build\.' "$source/$folder/Makefile" || continue ;; esac
	echo "==> $mk_folder$folder"
	(CDPATH='' cd "$folder" && mk_folder=$mk_folder$folder/ exec "$@" "$goal") || exit
done
