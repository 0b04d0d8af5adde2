# make dist.

# What configure and make wrote, and what git ignores, is no source. The script and mk/ always are.
list_products() {
	[ ! -f config.status ] || sed -n 's/^# wrote //p' config.status
	find . -name .git -prune -o -name .mk -type d -prune -print | while IFS= read -r state; do
		(cd "${state%.mk}" && source=. && list_own_files; list_companions; cat .mk/others) \
			2>/dev/null | while read -r pattern; do
			for file in "${state%.mk}"$pattern; do printf '%s\n' "$file"; done
		done
	done
	git -c core.quotePath=false ls-files --others --ignored --exclude-standard 2>/dev/null |
		grep -v -E '(^|/)(configure$|mk/)'
}

# pack LIST OPTION...: writes an archive of the listed files. BusyBox's tar may not read a list.
pack() (
	list=$1
	shift
	[ "$flavour" = busybox ] || exec tar -c -f - --no-recursion "$@" -T "$list"
	set -f
	IFS=$newline
	# shellcheck disable=SC2046 # Each line is a file.
	exec tar -c -f - --no-recursion "$@" -- $(cat "$list")
)

# dist SOURCE_FOLDER PACKAGE VERSION: packs the sources. The same sources give the same bytes.
tool_dist() {
	source=$1 name=${2%% *}-${3%% *}
	[ -n "$2" ] && [ -n "$3" ] || die 'dist: configure.in must give PACKAGE and VERSION'
	[ -f config.status ] || die 'dist: run it in the folder where configure ran'
	LC_ALL=C TZ=UTC0 && export LC_ALL TZ
	unset CDPATH GZIP TAR_OPTIONS
	here=$PWD work=$PWD/.mk/dist
	rm -rf "$work" && mkdir -p "$work/$name" && cd "$source" || exit

	list_products | sed -e 's,^\./,,' -e ':up' -e 's,[^/.][^/]*/\.\./,,' -e 't up' >"$work/products"

	# shellcheck disable=SC2016 # The shell that find starts expands it.
	is_build_folder='[ -f "$1/config.status" ] && [ ! -f "$1/configure" ]'
	find . ! -name . \( -name .git -o -name .hg -o -name .svn -o -name CVS -o -name .mk -o \
		-name conftest.d -o -type d -exec sh -c "$is_build_folder" sh {} \; \) -prune -o \
		! -type d ! -name '*~' ! -name '*.orig' ! -name '.*.swp' ! -name compile_commands.json \
		! -name config.options ! -path "./$2-*.tar.gz" -print | sed 's,^\./,,' |
		awk 'FILENAME != "-" { product[$0]; next } !($0 in product)' "$work/products" - \
			>"$work/sources"

	case $(tar --version 2>&1) in
	*GNU*) flavour=gnu ;;
	*[Bb]usy[Bb]ox*) flavour=busybox ;;
	*bsdtar*) flavour=bsd ;;
	*) die "dist: this needs GNU's, BSD's or BusyBox's tar" ;;
	esac
	command -v gzip >/dev/null || die 'dist: this needs gzip'

	pack "$work/sources" >"$work/copy.tar" && (cd "$work/$name" && tar -x -f ../copy.tar) ||
		die 'dist: cannot copy the sources'
	cd "$work" && chmod -R u+w,go-w,a+rX,a-s "$name" || exit
	find "$name" | sort >list

	# Owners and times are left out, as far as that tar can.
	case $flavour in
	gnu) set -- --format=ustar --owner=0 --group=0 "--mtime=@${SOURCE_DATE_EPOCH:-946684800}" \
		--hard-dereference ;;
	bsd) set -- --format=ustar --uid 0 --gid 0 ;;
	*) set -- ;;
	esac
	[ "$flavour" = gnu ] || find "$name" -exec touch -h -t 200001010000 {} + || exit
	pack list --numeric-owner "$@" >packed.tar || die 'dist: tar failed'
	gzip -9 -n packed.tar && mv packed.tar.gz "$here/$name.tar.gz" || exit
	cd "$here" && rm -rf "$work" || exit
	echo "  DIST     $name.tar.gz"
}
