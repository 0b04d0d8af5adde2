# Config scripts and pkg-config modules.

# Makes one space of each run of blanks, and none at the ends.
mkc_squeeze() {
	mkc_replace "$1" "$mkc_nl" ' ' '	' ' '
	while case $mkc_out in *'  '*) ;; *) false ;; esac; do mkc_replace "$mkc_out" '  ' ' '; done
	mkc_out=${mkc_out# } mkc_out=${mkc_out% }
}

# mkc_config_script NAME CFLAGS LIBS
mkc_config_script() {
	mkc_text="#!/bin/sh$mkc_nl# Written by configure.
usage='Usage: $1 [--cflags] [--libs] [--static-libs] [--version] [--release] [--host] [--prefix] [--exec-prefix]'
[ \$# -gt 0 ] || { echo \"\$usage\" >&2; exit 1; }
for option do$mkc_nl	case \$option in"
	mkc_squeeze "$2" && mkc_answer_to --cflags "$mkc_out"
	mkc_squeeze "$3" && mkc_answer_to '--libs | --static-libs' "$mkc_out"
	mkc_answer_to --version "$VERSION" && mkc_answer_to --release "$RELEASE" && mkc_answer_to --host "$host"
	mkc_answer_to --prefix "$PREFIX" && mkc_answer_to --exec-prefix "$EXEC_PREFIX"
	mkc_output "$BLD/$1" "$mkc_text$mkc_nl	--help) echo \"\$usage\" ;;$mkc_nl	*) echo \"\$usage\" >&2; exit 1 ;;
	esac${mkc_nl}done"
	chmod +x "$mkc_file" || mkc_unwritten "$1"
	mkc_append AVAIL_CONFIGSCRIPTS "$1"
}

mkc_answer_to() { mkc_quote "$2" && mkc_text="$mkc_text$mkc_nl	$1) printf '%s\\n' $mkc_out ;;"; }

# mkc_pc_module NAME DESCRIPTION REQUIRES CONFLICTS CFLAGS LIBS [PRIVATE_LIBS]
mkc_pc_module() {
	mkc_text='# Written by configure.'
	mkc_pc_folder prefix "$PREFIX"
	mkc_pc_folder exec_prefix "$EXEC_PREFIX" prefix "$PREFIX"
	mkc_pc_folder libdir "$LIBDIR" exec_prefix "$EXEC_PREFIX"
	# A DEFAULT_DIR(INCLDIR) is the project's folder inside it, which its Cflags name.
	mkc_pc_folder includedir "$mkc_dir_includedir" prefix "$PREFIX"
	mkc_text=$mkc_text$mkc_nl
	for mkc_entry in "Name: $1" "Description: $2" "Version: ${VERSION:-0}" "Requires: $3" "Conflicts: $4" \
		"Cflags: $5" "Libs: $6" "Libs.private: $7"; do
		mkc_squeeze "$mkc_entry" && mkc_replace "$mkc_out" '#' '\#' && mkc_text=$mkc_text$mkc_nl$mkc_out
	done
	mkc_output "$BLD/$1.pc" "$mkc_text"
	mkc_append AVAIL_PCMODULES "$1.pc"
}

# mkc_pc_folder NAME PATH [PARENT_NAME PARENT_PATH]: written through its parent, so that it can be relocated.
mkc_pc_folder() {
	mkc_out=$2 mkc_key=''
	[ -z "$4" ] || case $2/ in "$4"/*) mkc_out=${2#"$4"} mkc_key="\${$3}" ;; esac
	for mkc_word in ' ' \' '#'; do mkc_replace "$mkc_out" "$mkc_word" "\\$mkc_word"; done
	mkc_text=$mkc_text$mkc_nl$1=$mkc_key$mkc_out
}
