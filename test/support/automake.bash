# For the tests that build one project with Autotools, and again after mkify --import.

load ../support/importing

# autoconf_file [LINE...]. What chooses the folder for Autoconf's scripts has to come first.
autoconf_file() {
	local first=
	[[ $1 != AC_CONFIG_AUX_DIR* ]] || { first=$1 && shift; }
	put configure.ac 'AC_INIT([demo], [1.0])' "$first" 'AM_INIT_AUTOMAKE([foreign subdir-objects])' \
		AC_PROG_CC "$@" 'AC_CONFIG_FILES([Makefile])' AC_OUTPUT
}

# automake_file FOLDER [LINE...]: a line that starts with "> " is a recipe's.
automake_file() {
	put "$1/Makefile.am" "${@:2}"
	sed -i 's/^> /\t/' "$1/Makefile.am"
}

# Of an installed tree: its files, the text in them, what its libraries offer and its programs print.
contents_of() (
	cd "$1" || exit
	find . ! -type d ! -name '*.la' -printf '%p %y %m %l\n' | LC_ALL=C sort
	find . -type f ! -name '*.la' | LC_ALL=C sort | while read -r file; do
		case $(head -c 4 "$file" | tr -d '\177'):$file in
		ELF:*.so*) readelf -d "$file" | grep -o 'soname.*' && nm -D --defined-only -j "$file" ;;
		ELF:*) echo "${file##*/} prints $(LD_LIBRARY_PATH=opt/demo/lib "$file")" ;;
		*.a) nm --defined-only -j -g "$file" | grep -v -E '^$|:' | LC_ALL=C sort ;;
		*) cat "$file" ;;
		esac
	done
)

# outcome NAME MAKE...: builds, checks and installs, and leaves what came of it in $WORK/NAME.txt.
outcome() {
	local name=$1 log=$WORK/$1.log
	shift
	mkdir "$WORK/$name"
	{ "$@" && "$@" check && "$@" install DESTDIR="$WORK/$name"; } >"$log" 2>&1 ||
		fail "$(cat "$log")" || return
	{
		contents_of "$WORK/$name"
		grep -E '^(PASS|FAIL|SKIP|XFAIL|XPASS|ERROR): ' "$log" | LC_ALL=C sort
	} >"$WORK/$name.txt"
}

# Ours is built apart from the sources, in a folder that this enters.
both_ways_agree() {
	need autoreconf automake make
	! grep -qE 'LT_INIT|AC_PROG_LIBTOOL' configure.ac || need libtoolize
	cp -R . "$WORK/autotools"
	(
		cd "$WORK/autotools" || exit
		use_gnu_utilities
		{ autoreconf -i && ./configure --prefix=/opt/demo CFLAGS=-O0 CXXFLAGS=-O0; } >"$WORK/boot.log" 2>&1 ||
			fail "$(cat "$WORK/boot.log")" || exit
		outcome theirs make
	)
	imported_apart configure.ac --prefix=/opt/demo CFLAGS=-O0 CXXFLAGS=-O0
	outcome ours mk -j3
	diff "$WORK/theirs.txt" "$WORK/ours.txt"
}
