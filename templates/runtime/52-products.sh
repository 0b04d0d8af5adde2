# Config scripts and pkg-config modules.

# Makes one space of each run of blanks, and none at the ends.
mc_squeeze() {
	mc_swap "$1" "$mc_nl" ' ' '	' ' '
	while case $mc_out in *'  '*);; *) false;; esac; do mc_swap "$mc_out" '  ' ' '; done
	mc_out=${mc_out# } mc_out=${mc_out% }
}

# What is installed names folders as the host will have them, not where the build machine keeps them.
mc_without_sysroot() {
	set -- "$1" "${PKG_CONFIG_SYSROOT_DIR%/}"
	mc_out=$1
	[ -z "$2" ] || mc_swap "$1" "-I$2/" -I/ "-L$2/" -L/ " $2/" ' /' ",$2/" ,/
}

# mc_config_script NAME CFLAGS LIBS
mc_config_script() {
	mc_text="#!/bin/sh$mc_nl# Written by configure.
usage='Usage: $1 [--cflags] [--libs] [--static-libs] [--version] [--release] [--host] [--prefix] [--exec-prefix]'
[ \$# -gt 0 ] || { echo \"\$usage\" >&2; exit 1; }
for option do$mc_nl	case \$option in"
	mc_without_sysroot "$2" && mc_squeeze "$mc_out" && mc_answer_to --cflags "$mc_out"
	mc_without_sysroot "$3" && mc_squeeze "$mc_out" && mc_answer_to '--libs | --static-libs' "$mc_out"
	mc_answer_to --version "$VERSION" && mc_answer_to --release "$RELEASE" && mc_answer_to --host "$host"
	mc_answer_to --prefix "$PREFIX" && mc_answer_to --exec-prefix "$EXEC_PREFIX"
	mc_output "$BLD/$1" "$mc_text$mc_nl	--help) echo \"\$usage\" ;;$mc_nl	*) echo \"\$usage\" >&2; exit 1 ;;
	esac${mc_nl}done"
	chmod +x "$mc_file" || mc_unwritten "$1"
	mc_add AVAIL_CONFIGSCRIPTS "$1"
}

mc_answer_to() { mc_quote "$2" && mc_text="$mc_text$mc_nl	$1) printf '%s\\n' $mc_out ;;"; }

# mc_pc_module NAME DESCRIPTION REQUIRES CONFLICTS CFLAGS LIBS [PRIVATE_LIBS]
mc_pc_module() {
	mc_text='# Written by configure.'
	mc_pc_folder prefix "$PREFIX"
	mc_pc_folder exec_prefix "$EXEC_PREFIX" prefix "$PREFIX"
	mc_pc_folder libdir "$LIBDIR" exec_prefix "$EXEC_PREFIX"
	# A DEFAULT_DIR(INCLDIR) is the project's folder inside it, which its Cflags name.
	mc_pc_folder includedir "$mc_dir_includedir" prefix "$PREFIX"
	mc_text=$mc_text$mc_nl
	for mc_entry in "Name: $1" "Description: $2" "Version: ${VERSION:-0}" "Requires: $3" "Conflicts: $4" \
		"Cflags: $5" "Libs: $6" "Libs.private: $7"; do
		mc_without_sysroot "$mc_entry" && mc_squeeze "$mc_out" && mc_swap "$mc_out" '#' '\#' && mc_text=$mc_text$mc_nl$mc_out
	done
	mc_output "$BLD/$1.pc" "$mc_text"
	mc_add AVAIL_PCMODULES "$1.pc"
}

# mc_pc_folder NAME PATH [PARENT_NAME PARENT_PATH]: written through its parent, so that it can be relocated.
mc_pc_folder() {
	mc_out=$2 mc_key=''
	[ -z "$4" ] || case $2/ in "$4"/*) mc_out=${2#"$4"} mc_key="\${$3}";; esac
	for mc_word in ' ' \' '#'; do mc_swap "$mc_out" "$mc_word" "\\$mc_word"; done
	mc_text=$mc_text$mc_nl$1=$mc_key$mc_out
}
