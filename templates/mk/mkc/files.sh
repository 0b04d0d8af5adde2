# files.sh TARGET MODE COPY MKDIR REMOVE FOLDER ITEM...
#
# Installs the items in DESTDIR/FOLDER, or removes them if the target's name has "deinstall" in it.
# An item is one of:
#   FILE                 from the build folder, or else the source folder
#   --man SECTION FILE   a manual page
#   --man-link PAGE:LINK a second name for one
#   --catalogue DOMAIN LANGUAGE   the translations in LANGUAGE.mo
#   --ada-unit STEM      its spec and body, as far as they exist, and its .ali file
#   --ada-symbols FILE   from here on, Ada sources go through gnatprep with these
#   --whole-paths        from here on, a file keeps its folders
#   --link PATH TARGET   a symbolic link
#   --keep               from here on, an installed file that differs is the administrator's
#   --rename PREFIX SUFFIX SED ENDING   how programs are named from here on

target=$1 mode=$2 copy=$3 mkdir=$4 remove=$5 folder=$6
shift 6
[ $# -gt 0 ] || exit 0
case $folder in NONE | NONE/*) exit 0 ;; esac
case $target in *deinstall*) removing=yes ;; esac
LC_ALL=C && export LC_ALL
umask 022

# The commands are the Makefile's, and so are shell words.
run() {
	command=$1 && shift
	eval "$SUDO $command \"\$@\"" || exit
}

make_folder() { [ -d "$1" ] || run "$mkdir" "$1"; }

locate() {
	file=$1
	[ -e "$file" ] || file=$mk_source/$1
	[ -e "$file" ] || [ -n "$removing" ] || { echo "make: cannot install $1: there is no such file" >&2 && exit 1; }
}

renamed() {
	name=${1%"$ending"}
	[ "${transform:-s,x,x,}" = s,x,x, ] || name=$(printf '%s\n' "$name" | sed "$transform") || exit
	name=$prefix$name$suffix$ending
}

# A page such as foo.3pm is in man3.
man_link() {
	set -- "$1" "$2" "${1##*.}" "${2##*.}"
	set -- "$1" "$2" "man${3%"${3#?}"}" "man${4%"${4#?}"}"
	name=$4/$2 link=$1
	[ "$3" = "$4" ] || link=../$3/$1
}

while [ $# -gt 0 ]; do
	item=$1 link='' && shift
	case $item in
	--keep) keep=yes && continue ;;
	--rename) prefix=$1 suffix=$2 transform=$3 ending=$4 && shift 4 && continue ;;
	--link) link=$2 name=$1 && shift 2 ;;
	--man) name=man$1/${2##*/} && locate "$2" && shift 2 ;;
	--man-link) man_link "${1%:*}" "${1#*:}" && shift ;;
	--catalogue) name=${2##*/}/LC_MESSAGES/$1.mo && locate "$2.mo" && shift 2 ;;
	--ada-symbols) symbols=$1 && shift && continue ;;
	--ada-unit) item=$1 && shift && set -- "$item.ali" "$@"
		for file in "$item.ads" "$item.adb"; do [ ! -e "$file" ] && [ ! -e "$mk_source/$file" ] || set -- "$file" "$@"; done
		continue ;;
	--whole-paths) whole=yes && continue ;;
	*) locate "$item" && if [ -n "$whole" ]; then name=$item; else renamed "${item##*/}"; fi ;;
	esac
	path=$DESTDIR$folder/$name

	if [ -n "$keep" ] && [ -e "$path" ] && ! cmp -s "$file" "$path"; then
		printf '  KEEP     %s\n' "$path"
	elif [ -n "$removing" ]; then
		[ -e "$path" ] || [ -L "$path" ] || continue
		printf '  REMOVE   %s\n' "$path"
		run "$remove" "$path"
	else
		printf '  INSTALL  %s\n' "$path"
		make_folder "${path%/*}"
		# Writing into a file that is in use would crash its users.
		[ ! -e "$path" ] && [ ! -L "$path" ] || run 'rm -f' "$path"
		case ${link:+link}:${symbols:+symbols}:$path in
		link:*) run 'ln -s' "$link" "$path" ;;
		:symbols:*.ad[sb]) run 'gnatprep -c' "$file" "$path" "$symbols" ;;
		*) run "$copy" "$file" "$path" ;;
		esac
		case $link:$copy in :cp*) run chmod "$mode" "$path" ;; esac
		# GNAT takes a read-only one for a part of a library.
		case $path in *.ali) run chmod 444 "$path" ;; esac
	fi
done
