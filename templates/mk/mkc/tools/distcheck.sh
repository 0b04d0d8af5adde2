# make distcheck.

try_step() { "$@" || die "distcheck: failed: $*; the tree is in $work"; }

list_files() { find . ! -type d | LC_ALL=C sort; }

# distcheck PLAN MAKE PACKAGE VERSION CONFIGURE_ARGUMENT...: tries the package as its users will.
tool_distcheck() {
	! is_among dry "$1" || exit 0
	make=$2 name=$3-$4
	shift 4
	work=$PWD/.mk/distcheck
	rm -rf "$work" && mkdir -p "$work/stage" || exit
	gzip -d -c "$name.tar.gz" | (cd "$work" && tar -x -f -) && cd "$work/$name" ||
		die "distcheck: cannot unpack $name.tar.gz"
	list_files >../unpacked

	try_step sh ./configure --prefix="$work/prefix" "$@"
	for target in all test install uninstall; do
		try_step "$make" "$target" DESTDIR="$work/stage"
	done
	[ ! -e "$work/prefix" ] || die "distcheck: install wrote outside DESTDIR, in $work/prefix"
	left=$(cd "$work/stage" && list_files)
	[ -z "$left" ] || die "distcheck: uninstall left these: $left"
	try_step "$make" distclean
	list_files | diff ../unpacked - >&2 ||
		die 'distcheck: distclean did not give back the tree as it was unpacked'

	cd "$work/.." && rm -rf "$work"
	echo "$name.tar.gz is ready to ship"
}
