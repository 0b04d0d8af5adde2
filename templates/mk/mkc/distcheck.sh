# distcheck.sh PLAN MAKE PACKAGE VERSION CONFIGURE_ARGUMENT...: tries the package as its users will.

case " $1 " in *' dry '*) exit 0 ;; esac
make=$2 name=$3-$4
shift 4
die() { echo "make distcheck: $1" >&2 && exit 1; }
step() { "$@" || die "failed: $*; the tree is in $work"; }
files() { find . ! -type d | LC_ALL=C sort; }

work=$PWD/.mk/distcheck
rm -rf "$work" && mkdir -p "$work/stage" || exit
gzip -d -c "$name.tar.gz" | (cd "$work" && tar -x -f -) && cd "$work/$name" ||
	die "cannot unpack $name.tar.gz"
files >../unpacked

step sh ./configure --prefix="$work/prefix" "$@"
for target in all test install uninstall; do step "$make" "$target" DESTDIR="$work/stage"; done
[ ! -e "$work/prefix" ] || die "install wrote outside DESTDIR, in $work/prefix"
left=$(cd "$work/stage" && files)
[ -z "$left" ] || die "uninstall left these: $left"
step "$make" distclean
files | diff ../unpacked - >&2 || die 'distclean did not give back the tree as it was unpacked'

cd "$work/.." && rm -rf "$work"
echo "$name.tar.gz is ready to ship"
