# The examples with other utilities than GNU's.

load ../support/make

# examples_work_with PATH: each example that needs only C is configured, built, tested, installed
# and removed again by the programs on that PATH.
examples_work_with() {
	local path=$1 name sources
	for name in words greet modules atlas; do
		mkdir "$WORK/project/$name" && cd "$WORK/project/$name" || return
		example "$name"
		sources=$(files_in)
		env -i PATH="$path" sh -ec "./configure --prefix='$WORK/root'; $MAKE_PROGRAM; $MAKE_PROGRAM test install"
		prints_what_it_should "$name"
		env -i PATH="$path" sh -ec "$MAKE_PROGRAM uninstall; $MAKE_PROGRAM distclean"
		equal "$(files_in "$WORK/root")" ''
		equal "$(files_in)" "$sources"
	done
}

prints_what_it_should() {
	local bin=$WORK/root/bin
	case $1 in
	atlas) equal "$("$bin/atlas")" 2.5981 ;;
	greet) equal "$("$bin/greet")" 'Hello, world!' ;;
	modules) contains "$("$bin/notes")" 'It remembers 100 notes.' ;;
	words) equal "$(echo one two | "$bin/words")" '2 words' ;;
	esac
}

# toolbox PROGRAM APPLET...: prints a folder with the toolchain, and the program under each name.
toolbox() {
	local folder applet
	folder=$(bare_path cc as ld ar ranlib "$MAKE_PROGRAM")
	for applet in "${@:2}"; do [ -e "$folder/$applet" ] || ln -s "$(type -P "$1")" "$folder/$applet"; done
	echo "$folder"
}

@test "the examples work with only BusyBox's utilities" {
	need busybox
	# shellcheck disable=SC2046
	examples_work_with "$(toolbox busybox $(busybox --list))"
}

@test "the examples work with toybox's utilities" {
	need toybox
	# Debian builds toybox without these.
	bare_path sh awk tr >/dev/null
	# shellcheck disable=SC2046
	examples_work_with "$(toolbox toybox $(toybox))"
}

@test "the examples work with mawk" {
	need mawk
	tool awk 'exec mawk "$@"'
	examples_work_with "$PATH"
}

@test "the examples work with an awk that has nothing beyond POSIX" {
	need gawk
	tool awk 'exec gawk --posix "$@"'
	examples_work_with "$PATH"
}

@test "the examples work with the awk, the tar and the options of macOS and the BSDs" {
	need original-awk bsdtar
	use_bsd_utilities
	examples_work_with "$PATH"
}
