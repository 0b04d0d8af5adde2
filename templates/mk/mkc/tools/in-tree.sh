# Installing into the source tree, as with --prefix=$PWD. These guard the install tool's "path".

# is_below FOLDER PATH: however the two are spelt. The path's own folder exists.
is_below() {
	above=${2%/*}/.
	until [ "$above" -ef "$1" ]; do
		[ -d "$above" ] && ! [ "$above" -ef "$above/.." ] || return 1
		above=$above/..
	done
}

# is_install_area FOLDER: whether it lies in the source tree only to be installed in.
is_install_area() {
	[ -d "$1" ] && [ ! -f "$1/Makefile" ] && ! [ "$1" -ef "$top" ] && is_below "$top" "$1/." &&
		is_below "$1" "$path"
}

is_in_source_tree() {
	is_below "$top" "$path" &&
		! is_install_area "$destination" && ! is_install_area "$destination$prefix"
}

# Whether the path holds a source, which stays as it is. Installing another text there is an error.
is_source() {
	[ -e "$path" ] || return
	if [ "$file" -ef "$path" ] && { [ ! -L "$path" ] || [ -L "$file" ]; }; then
		return 0
	fi
	[ ! -L "$path" ] && is_in_source_tree || return
	! grep -q -F -x -e "$(mc_checksum_files -- "$path")" .mk/installed 2>/dev/null || return
	[ -z "$removing" ] && ! cmp -s "$file" "$path" || return 0
	is_compiled "$path" ||
		die "cannot install $path: that file of the source tree is not one that make installed"
	return 1
}

record_installed() { mkdir -p .mk && mc_checksum_files -- "$path" >>.mk/installed; }
