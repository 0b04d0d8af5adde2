# The archives of make dist, in each of DIST_FORMATS.

# find_format FORMAT: sets suffix, and the commands that compress and expand it. More than one
# thread would make the bytes depend on the machine.
find_format() {
	suffix=tar.$1
	case $1 in
	gz) compress='gzip -9 -n' expand='gzip -d -c' ;;
	xz) compress='xz -T 1' expand='xz -d -c' ;;
	bz2) compress='bzip2 -9' expand='bzip2 -d -c' ;;
	lz) compress='lzip -9' expand='lzip -d -c' ;;
	zst) compress='zstd -q -19' expand='zstd -q -d -c' ;;
	zip) compress='zip -q -9 -X -y -nw' expand='unzip -q' suffix=zip ;;
	*) die "dist: DIST_FORMATS takes gz, xz, bz2, lz, zst and zip, not $1" ;;
	esac
}

# Sets flavour to the kind of tar, and epoch to every file's time. Stops if a program is missing.
check_archivers() {
	unset TAR_OPTIONS GZIP XZ_OPT XZ_DEFAULTS BZIP BZIP2 ZSTD_NBTHREADS ZIP ZIPOPT
	# The tar of macOS would add a file for each one's extended attributes.
	export COPYFILE_DISABLE=1
	case $(tar --version 2>&1) in
	*GNU*) flavour=gnu ;;
	*[Bb]usy[Bb]ox*) flavour=busybox ;;
	*bsdtar*) flavour=bsd ;;
	*) die "dist: this needs GNU's, BSD's or BusyBox's tar" ;;
	esac
	lacking=''
	for format in $formats; do
		[ "$format" != folder ] || continue
		find_format "$format"
		program=${compress%% *}
		command -v "$program" >/dev/null || lacking="${lacking:+$lacking and }$program"
	done
	[ -z "$lacking" ] || die "dist: this needs $lacking, for DIST_FORMATS=$formats"
	epoch=${SOURCE_DATE_EPOCH:-946684800}
	case $epoch in
	*[!0-9]* | ????????????*) die "dist: SOURCE_DATE_EPOCH is a time in seconds, not $epoch" ;;
	esac
}

# pack LIST ustar|long: writes an archive of the listed files. Owners are left out, as far as that
# tar can. BusyBox's tar has one format, and may not read a list.
pack() (
	list=$1
	case $flavour:$2 in
	gnu:long) set -- --format=gnu ;;
	bsd:long) set -- --format=gnutar ;;
	*) set -- --format=ustar ;;
	esac
	case $flavour in
	gnu) set -- "$@" --owner=0 --group=0 --hard-dereference --no-unquote "--mtime=@$epoch" ;;
	bsd) set -- "$@" --uid 0 --gid 0 ;;
	*)
		eval "set -- $(sed "s/'/'\\\\''/g; s/.*/'&'/" "$list" | tr '\n\001' ' \n')"
		exec tar -c -f - --no-recursion --numeric-owner -- "$@"
		;;
	esac
	to_zero_ended <"$list" | tar -c -f - --no-recursion --numeric-owner "$@" --null -T -
)

# copy_listed FOLDER LIST: stages those files of that folder.
copy_listed() {
	[ -s "$2" ] || return 0
	(cd "$1" && pack "$2" long) >"$work/copy.tar" &&
		(cd "$stage" && tar -x -m -f ../copy.tar) || die 'dist: cannot copy the sources'
}

# Prints the epoch as touch takes it. No option of date does that on every system.
print_touch_time() {
	awk -v seconds="$epoch" 'BEGIN {
		split("31 28 31 30 31 30 31 31 30 31 30 31", days_of)
		day = int(seconds / 86400)
		year = 1970
		for (month = 1; ; month = month % 12 + 1) {
			is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
			days = days_of[month] + (month == 2 && is_leap)
			if (day < days)
				break
			day -= days
			year += month == 12
		}
		printf "%d%02d%02d%02d%02d.%02d\n", year, month, day + 1, seconds % 86400 / 3600,
			seconds % 3600 / 60, seconds % 60
	}'
}

# For make distdir. An earlier copy gives way, but no other folder of that name does.
keep_staged_folder() {
	if [ -e "$here/$name" ]; then
		if grep -q -s -F -x -e "$name" "$here/.mk/distdirs"; then
			chmod -R u+w "$here/$name" && rm -rf "${here:?}/$name" || exit
		else
			set_aside "$here/$name"
		fi
	fi
	printf '%s\n' "$name" >>"$here/.mk/distdirs" && mv "$stage" "$here/" || exit
	echo "  DIST     $name"
}

# Packs the staged tree. No archive replaces an older one until all are whole.
write_archives() {
	cd "$work" && chmod -R u+w,go-w,a+rX,a-s "$name" || exit
	find "$name" -print0 | from_zero_ended | sort >list
	if [ "$flavour" != gnu ] || is_among zip "$formats"; then
		find "$name" -exec touch -h -t "$(print_touch_time)" {} + || exit
	fi
	# Every tar reads ustar, which has no room for a long name. BSD's tar only warns of one.
	pack list ustar >packed.tar 2>errors && [ ! -s errors ] || pack list long >packed.tar ||
		die 'dist: tar failed'
	for format in $formats; do
		find_format "$format"
		# shellcheck disable=SC2086 # It is a command with its options.
		case $format in
		zip) to_zero_ended <list | xargs -0 $compress "$name.zip" ;;
		*) $compress <packed.tar >"$name.$suffix" ;;
		esac || die "dist: ${compress%% *} failed"
	done
	for archive in "$name".*; do
		mv -f "$archive" "$here/" || exit
		echo "  DIST     $archive"
	done
}
