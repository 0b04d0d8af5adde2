# make distcheck.

try_step() { "$@" || die "distcheck: failed: $*; the tree is in $work"; }

list_files() { find . ! -type d | LC_ALL=C sort; }

# unpack FORMAT FOLDER
unpack() (
	find_format "$1"
	command -v "${expand%% *}" >/dev/null || die "distcheck: this needs ${expand%% *}"
	archive=$PWD/$name.$suffix
	mkdir -p "$2" && cd "$2" || exit
	case $1 in
	zip) $expand "$archive" ;;
	*) $expand <"$archive" | tar -x -f - ;;
	esac && [ -d "$name" ] || die "distcheck: cannot unpack $name.$suffix"
)

# A Makefile may clean what it has built for DIST_FILES, so those files need not be left.
list_lasting_files() {
	list_files | sed 's,^\./,,' | awk '
		BEGIN { while ((getline file < "../../dist-files") > 0) is_extra[file] }
		!($0 in is_extra)'
}

# distcheck PLAN MAKE PACKAGE VERSION FORMATS CONFIGURE_ARGUMENT...
# Tries the first archive as its users will. The others must hold the same files.
tool_distcheck() {
	! is_among dry "$1" || exit 0
	make=$2 name=${3%% *}-${4%% *} formats=${5:-gz}
	shift 5
	unset CDPATH
	# The menu of Info manuals would outlast make uninstall.
	export AM_UPDATE_INFO_DIR=no
	work=$PWD/.mk/distcheck first=''
	rm -rf "$work" && mkdir -p "$work/stage" || exit
	for format in $formats; do
		if [ -z "$first" ]; then
			first=$format
			unpack "$format" "$work" || exit
			(cd "$work/$name" && list_files) >"$work/first"
		else
			unpack "$format" "$work/as-$format" || exit
			(cd "$work/as-$format/$name" && list_files) | diff "$work/first" - >&2 ||
				die "distcheck: the $first and the $format archive unpack to different files"
		fi
	done
	cd "$work/$name" && list_lasting_files >../unpacked || exit

	try_step sh ./configure --prefix="$work/prefix" "$@"
	for target in all test install uninstall; do
		try_step "$make" "$target" DESTDIR="$work/stage"
	done
	[ ! -e "$work/prefix" ] || die "distcheck: install wrote outside DESTDIR, in $work/prefix"
	left=$(cd "$work/stage" && list_files)
	[ -z "$left" ] || die "distcheck: uninstall left these: $left"
	try_step "$make" distclean
	list_lasting_files | diff ../unpacked - >&2 ||
		die 'distcheck: distclean did not give back the tree as it was unpacked'

	cd "$work/.." && rm -rf "$work"
	for format in $formats; do
		find_format "$format"
		echo "$name.$suffix is ready to ship"
	done
}
