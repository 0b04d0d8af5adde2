# make install and make uninstall.

# The commands are the Makefile's, and so are shell words.
run_as_given() {
	command=$1
	shift
	eval "$sudo $command \"\$@\"" || exit
}

# Sets file to where it is.
locate() {
	file=$1
	[ -e "$file" ] || file=$source/$1
	[ -e "$file" ]
}

# Sets name to what the file is called below FOLDER.
name_for() {
	if [ -n "$base" ]; then
		name=${1#./}
		name=${name#"$base"/}
		return
	fi
	name=${1##*/}
	name=${name%"$ending"}
	if [ "${transform:-s,x,x,}" != s,x,x, ]; then
		name=$(printf '%s\n' "$name" | sed "$transform") || exit
	fi
	name=$name_prefix$name$name_suffix$ending
}

is_administrators() { [ -n "$keep" ] && [ -e "$path" ] && ! cmp -s "$file" "$path"; }

# Succeeds if the caller is to create the path, which is then free.
prepare_path() {
	path=$destination$folder/$1
	if is_administrators || is_source; then
		printf '  KEEP     %s\n' "$path"
		return 1
	fi
	if [ -n "$removing" ]; then
		[ -e "$path" ] || [ -L "$path" ] || return 1
		printf '  REMOVE   %s\n' "$path"
		run_as_given "$remove" "$path"
		[ -z "$python" ] || update_byte_code
		return 1
	fi
	printf '  INSTALL  %s\n' "$path"
	[ -d "${destination:-/}" ] || run_as_given "$make_destination" "$destination"
	[ -d "${path%/*}" ] || run_as_given "$mkdir" "${path%/*}"
	# Writing into a file that is in use would crash its users.
	if [ -e "$path" ] || [ -L "$path" ]; then
		run_as_given 'rm -f' "$path"
	fi
}

# is_linked_twice FOLDER FILE: whether the last build there made a copy of it, to be installed.
is_linked_twice() {
	[ -d "$1/.mk/to-install" ] || return
	twin=.mk/to-install/$(printf '%s\n' "${2#./}" | sed 's,\.\./,__/,g')
	grep -q -F -x -e "$twin	" "$1/.mk/commands" && twin=$1/$twin
}

# Sets content to the file that is copied. One that runs in place has a run path into the tree.
find_content() {
	content=$file
	if is_linked_twice . "$file"; then
		content=$twin
		is_unchanged "${file#./}" ||
			echo "make: warning: $file has changed since its link; it is installed as linked" >&2
	elif is_linked_twice "${file%/*}" "${file##*/}"; then
		content=$twin
	fi
}

# place FILE NAME
place() {
	locate "$1" || [ -n "$removing" ] || die "cannot install $1: there is no such file"
	prepare_path "$2" || return 0
	find_content
	case ${symbols:+symbols}:$path in
	symbols:*.ad[sb]) run_as_given "$preprocessor" "$file" "$path" "$symbols" ;;
	*) run_as_given "$copy" "$content" "$path" ;;
	esac
	[ -z "$strip" ] || run_as_given "$strip" "$path"
	[ -z "$chmod" ] || run_as_given chmod "$mode" "$path"
	[ -z "$python" ] || update_byte_code
	# GNAT takes a read-only one for a part of a library.
	case $path in *.ali) run_as_given chmod 444 "$path" ;; esac
	record_installed
}

# place_link NAME TARGET
place_link() {
	file=''
	prepare_path "$1" || return 0
	run_as_given 'ln -s' "$2" "$path"
	record_installed
}

# The files may have been made since the rules were, so the pattern is matched only now.
place_matches() {
	found=''
	IFS=''
	for match in $1 "$source"/$1; do
		unset IFS
		[ -f "$match" ] || continue
		case $match in "$source"/*) [ ! -e "${match#"$source"/}" ] || continue ;; esac
		found=yes
		name_for "${match#"$source"/}"
		place "$match" "$name"
	done
	[ -n "$found$removing" ] || die "cannot install $1: nothing matches it"
}

remove_if_empty() {
	[ -z "$removing" ] || [ ! -d "$1" ] || [ -n "$(ls -A "$1")" ] || run_as_given rmdir "$1"
}

# install TARGET DESTDIR MKDESTDIR SUDO SOURCE_FOLDER TOP PREFIX
#         MODE COPY MKDIR REMOVE FOLDER ITEM...
#
# Installs the items in DESTDIR/FOLDER, or removes them if the target's name has "deinstall" in it.
# An item is one of these. A file comes from the build folder, or else from the source folder.
#   FILE
#   --as PATH FILE       under another name
#   --if-any FILE        only if there is one
#   --pattern PATTERN    all that match
#   --link PATH TARGET   a symbolic link
#   --folder PATH        is removed too, if it is empty by then
#   --info FILE, --html FILE   a manual that came from Texinfo, with its parts
#   --make-folder        nothing but FOLDER itself
# These hold for the items that follow:
#   --python COMMAND     Python's modules are compiled by it
#   --base FOLDER        a file keeps its folders below this one
#   --keep               an installed file that differs is the administrator's
#   --chmod              the mode is not the one that COPY gives
#   --strip yes|no COMMAND
#   --rename PREFIX SUFFIX SED ENDING   how programs are named
#   --ada-symbols FILE ADAPREP          Ada sources go through that command, with these
tool_install() {
	target=$1 destination=$2 make_destination=$3 sudo=$4 source=$5 top=$5/$6 prefix=$7
	shift 7
	mode=$1 copy=$2 mkdir=$3 remove=$4 folder=$5
	shift 5
	case $folder in NONE | NONE/*) exit 0 ;; esac
	case $target in *deinstall*) removing=yes ;; *) removing='' ;; esac
	case $copy in cp*) chmod=yes ;; *) chmod='' ;; esac
	base='' keep='' strip='' symbols='' name_prefix='' name_suffix='' transform='' ending=''
	python=''
	LC_ALL=C && export LC_ALL
	umask 022

	while [ $# -gt 0 ]; do
		taken=2
		case $1 in
		--as) taken=3 && place "$3" "$2" ;;
		--if-any) ! locate "$2" || place "$2" "${2##*/}" ;;
		--pattern) place_matches "$2" ;;
		--link) taken=3 && place_link "$2" "$3" ;;
		--folder) remove_if_empty "$destination$folder/$2" ;;
		--make-folder) taken=1 && run_as_given "$mkdir" "$destination$folder" ;;
		--info) place_info "$2" ;;
		--html) place_html "$2" ;;
		--python) python=$2 ;;
		--base) base=$2 ;;
		--keep) taken=1 keep=yes ;;
		--chmod) taken=1 chmod=yes ;;
		--strip) taken=3 && [ "$2" = yes ] && strip=$3 ;;
		--rename) taken=5 name_prefix=$2 name_suffix=$3 transform=$4 ending=$5 ;;
		--ada-symbols) taken=3 symbols=$2 preprocessor=$3 ;;
		*) taken=1 && name_for "$1" && place "$1" "$name" ;;
		esac
		shift "$taken"
	done
}
