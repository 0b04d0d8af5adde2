# Config scripts and pkg-config modules.

# Makes one space of each run of blanks, and none at the ends.
m_squeeze() {
	m_swap "$1" "$mkc_nl" ' ' '	' ' '
	while case $mkc_out in *'  '*);; *) false;; esac; do m_swap "$mkc_out" '  ' ' '; done
	mkc_out=${mkc_out# } mkc_out=${mkc_out% }
}

# m_config_script NAME CFLAGS LIBS
m_config_script() {
	mkc_text="#!/bin/sh$mkc_nl# Written by configure.
usage='Usage: $1 [--cflags] [--libs] [--static-libs] [--version] [--release] [--host] [--prefix] [--exec-prefix]'
[ \$# -gt 0 ] || { echo \"\$usage\" >&2; exit 1; }
for option do$mkc_nl	case \$option in"
	m_squeeze "$2" && m_answer_to --cflags "$mkc_out"
	m_squeeze "$3" && m_answer_to '--libs | --static-libs' "$mkc_out"
	m_answer_to --version "$VERSION" && m_answer_to --release "$RELEASE" && m_answer_to --host "$host"
	m_answer_to --prefix "$PREFIX" && m_answer_to --exec-prefix "$EXEC_PREFIX"
	m_output "$BLD/$1" "$mkc_text$mkc_nl	--help) echo \"\$usage\" ;;$mkc_nl	*) echo \"\$usage\" >&2; exit 1 ;;
	esac${mkc_nl}done"
	chmod +x "$mkc_file" || m_unwritten "$1"
	m_add AVAIL_CONFIGSCRIPTS "$1"
}

m_answer_to() { m_quote "$2" && mkc_text="$mkc_text$mkc_nl	$1) printf '%s\\n' $mkc_out ;;"; }

# m_pc_module NAME DESCRIPTION REQUIRES CONFLICTS CFLAGS LIBS [PRIVATE_LIBS]
m_pc_module() {
	mkc_text='# Written by configure.'
	m_pc_folder prefix "$PREFIX"
	m_pc_folder exec_prefix "$EXEC_PREFIX" prefix "$PREFIX"
	m_pc_folder libdir "$LIBDIR" exec_prefix "$EXEC_PREFIX"
	# A DEFAULT_DIR(INCLDIR) is the project's folder inside it, which its Cflags name.
	m_pc_folder includedir "$mkc_dir_includedir" prefix "$PREFIX"
	mkc_text=$mkc_text$mkc_nl
	for mkc_entry in "Name: $1" "Description: $2" "Version: ${VERSION:-0}" "Requires: $3" "Conflicts: $4" \
		"Cflags: $5" "Libs: $6" "Libs.private: $7"; do
		m_squeeze "$mkc_entry" && m_swap "$mkc_out" '#' '\#' && mkc_text=$mkc_text$mkc_nl$mkc_out
	done
	m_output "$BLD/$1.pc" "$mkc_text"
	m_add AVAIL_PCMODULES "$1.pc"
}

# m_pc_folder NAME PATH [PARENT_NAME PARENT_PATH]: written through its parent, so that it can be relocated.
m_pc_folder() {
	mkc_out=$2 mkc_key=''
	[ -z "$4" ] || case $2/ in "$4"/*) mkc_out=${2#"$4"} mkc_key="\${$3}";; esac
	for mkc_word in ' ' \' '#'; do m_swap "$mkc_out" "$mkc_word" "\\$mkc_word"; done
	mkc_text=$mkc_text$mkc_nl$1=$mkc_key$mkc_out
}
