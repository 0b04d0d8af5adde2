# libtool.sh [OPTION...] --mode=MODE COMMAND...
#
# Stands in for libtool where an imported project's own rules and tests call it. Programs run in
# place and no .la file exists, so most modes only have to run the command.

fail() {
	printf 'libtool: %s\n' "$1" >&2
	exit 1
}

# Sets library to the file that stands for a .la, and folder to its folder's full path.
find_library() {
	for library in "${1%.la}.so" "${1%.la}.dylib" "${1%.la}.dll.a" "${1%.la}.a" ''; do
		[ ! -f "$library" ] || break
	done
	[ -n "$library" ] || fail "make has built no library for $1"
	folder=$(CDPATH='' cd "$(dirname "$library")" && pwd) || exit
}

mode=''
while [ $# -gt 0 ]; do
	case $1 in
	--mode=*) mode=${1#*=} ;;
	--mode) mode=$2 && shift ;;
	--tag) shift ;;
	--version) echo 'libtool (the stand-in of mkconfigure)' && exit ;;
	--config) echo objdir=.libs && exit ;;
	-dlopen)
		find_library "$2"
		export LD_LIBRARY_PATH="$folder${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
		export DYLD_LIBRARY_PATH="$folder${DYLD_LIBRARY_PATH:+:$DYLD_LIBRARY_PATH}"
		shift
		;;
	--tag=* | --quiet | --silent | --verbose | --no-* | --preserve-dup-deps) ;;
	-*) fail "this stand-in has no option $1" ;;
	*) [ -z "$mode" ] || break && mode=$1 ;;
	esac
	shift
done

case $mode in
finish) exit ;;
e | ex | exe | exec*) exec "$@" ;;
install | uninstall | clean)
	case $mode:" $* " in install:*'.la '*) fail 'there is no .la file to install' ;; esac
	exec "$@"
	;;
compile | link) ;;
*) fail "this stand-in has no mode '$mode'" ;;
esac

# The words are taken from the front, and what the compiler gets is added at the back.
previous=''
for word do
	shift
	case $mode:$previous:$word in
	link:-o:*conftest.la) set -- "$@" "${word%.la}.so" -shared ;;
	link:-o:*.la) fail "this stand-in links only programs; list $word in LIBRARIES" ;;
	link:*:-rpath) ;;
	link:-rpath:*) set -- "$@" "-Wl,-rpath,$word" ;;
	*:-no-install | *:-no-fast-install | *:-no-undefined | *:-no-suppress | *:-prefer-*pic) ;;
	*:-static | *:-static-libtool-libs | *:-Xcompiler | compile:*:-shared) ;;
	*:-all-static) set -- "$@" -static ;;
	*:-export-dynamic) set -- "$@" -rdynamic ;;
	*.lo) set -- "$@" "${word%.lo}.o" ;;
	link:*.la) find_library "$word" && set -- "$@" "$library" "-Wl,-rpath,$folder" ;;
	*) set -- "$@" "$word" ;;
	esac
	previous=$word
done
[ "$mode" = link ] || set -- "$@" -fPIC -DPIC
exec "$@"
