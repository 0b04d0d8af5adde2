# Installing the packages of LIB_PACKAGE. Their files are written outside the tree, as an install
# may have other directories than the build had, and may be run by another user.

# Has the generator write the files in "temporary", but not those that another folder installs.
write_package_files() {
	plan_assignments=$(printf '%s' "$assignments" | tr '\t' '\n')
	plan_assignments=${plan_assignments:+$plan_assignments$newline}
	describe "$makefile" all '' && generate -v purpose=package -v temporary="$temporary"
}

# packages TARGET DIALECT MAKE MAKEFILE OPTIONS ASSIGNMENTS PC_FOLDER PC_NAMES
#          CMAKE_FOLDER CMAKE_NAMES INSTALLER...
# Installs them, or removes them if the target's name has "deinstall" in it. The assignments have
# tabs between them. INSTALLER is the install tool, with its arguments up to the folder.
tool_packages() {
	target=$1 plan_dialect=$2 plan_make=$3 makefile=$4 plan_options=$5 assignments=$6
	shift 6
	pc_folder=$1 pc_names=$2 cmake_folder=$3 cmake_names=$4
	shift 4
	set -f
	temporary=''
	temporary=$(make_temporary_folder && echo "$temporary") && [ -n "$temporary" ] || exit 1
	trap 'rm -r "$temporary"' EXIT
	trap 'exit 1' HUP INT TERM
	case $target in
	*deinstall*) removing=yes ;;
	*) removing='' && write_package_files || exit ;;
	esac

	for name in $pc_names; do
		[ -n "$removing" ] || [ -f "$temporary/$name.pc" ] || continue
		"$@" "$pc_folder" "$temporary/$name.pc" || exit
	done
	for name in $cmake_names; do
		stem=$temporary/$(echo "$name" | LC_ALL=C tr '[:upper:]' '[:lower:]')-config
		[ -n "$removing" ] || [ -f "$stem.cmake" ] || continue
		"$@" "$cmake_folder" --as "$name/${stem##*/}.cmake" "$stem.cmake" \
			--as "$name/${stem##*/}-version.cmake" "$stem-version.cmake" --folder "$name" || exit
	done
}
