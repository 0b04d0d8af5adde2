# Installing into the source tree, as with --prefix=$PWD. These guard the install tool's "path".

# is_below FOLDER PATH: however the two are spelt. The path's own folder exists.
is_below() {
	above=${2%/*}/.
	until [ "$above" -ef "$1" ]; do
		[ -d "$above" ] && ! [ "$above" -ef "$above/.." ] || return 1
		above=$above/..
	done
}

# is_install_area FOLDER: whether the path is in it, and it seems to lie in the source tree only to
# be installed in.
is_install_area() {
	[ -d "$1" ] && [ ! -f "$1/Makefile" ] && ! [ "$1" -ef "$top" ] && is_below "$top" "$1/." &&
		is_below "$1" "$path"
}

# A packager's DESTDIR often lies in the tree, and holds no source.
is_in_source_tree() { is_below "$top" "$path" && ! is_install_area "$destination"; }

print_installed_line() {
	if [ -L "$path" ]; then printf 'link %s\n' "$path"; else mc_checksum_files -- "$path"; fi
}

record_installed() {
	! is_in_source_tree || { mkdir -p .mk && print_installed_line >>.mk/installed; }
}

# Whether the path holds a source, which stays as it is.
is_source() {
	[ -e "$path" ] || return
	# A link that only leads to the file may be replaced, unless the file is that link.
	if [ "$file" -ef "$path" ] && { [ ! -L "$path" ] || [ -L "$file" ]; }; then
		return 0
	fi
	is_in_source_tree || return
	! grep -q -F -x -e "$(print_installed_line)" .mk/installed 2>/dev/null || return
	if is_install_area "$destination$prefix"; then
		# Most likely an earlier build installed it, whose record is gone.
		! cmp -s "$file" "$path" && ! is_compiled "$path" || return
		[ -n "$removing" ] || { set_aside "$path" && return 1; }
	elif [ -z "$removing" ] && [ ! -L "$path" ] && ! cmp -s "$file" "$path"; then
		is_compiled "$path" ||
			die "cannot install $path: that file of the source tree is not one that make installed"
		return 1
	fi
}
