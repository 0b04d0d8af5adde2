# CONFIG_SCRIPT and PKGCONFIG_MODULE.

# mc_tidy_flags TEXT: sets mc_swapped to it, with single spaces. What is installed names folders as
# the host will have them, so the build machine's sysroot goes.
mc_tidy_flags() {
	set -- "$1" "${PKG_CONFIG_SYSROOT_DIR%/}"
	mc_swap "$1" "$mc_nl" ' ' '	' ' '
	[ -z "$2" ] || mc_swap "$mc_swapped" "-I$2/" -I/ "-L$2/" -L/ " $2/" ' /' ",$2/" ,/
	while mc_contains "$mc_swapped" '  '; do
		mc_swap "$mc_swapped" '  ' ' '
	done
	mc_swapped=${mc_swapped# }
	mc_swapped=${mc_swapped% }
}

mc_add_product_lines() {
	for mc_products_line do
		mc_products_text=$mc_products_text$mc_nl$mc_products_line
	done
}

# mc_config_script NAME CFLAGS LIBS
# shellcheck disable=SC2016 # The written script expands these.
mc_config_script() {
	mc_products_text='#!/bin/sh'
	mc_add_product_lines '# Written by configure.' \
		"usage='Usage: $1 [--cflags] [--libs] [--static-libs] [--version] [--release] [--host] \
[--prefix] [--exec-prefix]'" \
		'[ $# -gt 0 ] || { echo "$usage" >&2; exit 1; }' 'for option do' '	case $option in'
	mc_tidy_flags "$2"
	mc_reply_to --cflags "$mc_swapped"
	mc_tidy_flags "$3"
	mc_reply_to '--libs | --static-libs' "$mc_swapped"
	mc_reply_to --version "$VERSION"
	mc_reply_to --release "$RELEASE"
	mc_reply_to --host "$host"
	mc_reply_to --prefix "$PREFIX"
	mc_reply_to --exec-prefix "$EXEC_PREFIX"
	mc_add_product_lines '	--help) echo "$usage" ;;' '	*) echo "$usage" >&2; exit 1 ;;' \
		'	esac' 'done'
	mc_output "$BLD/$1" "$mc_products_text"
	chmod +x "$mc_staged" || mc_unwritten "$1"
	mc_add AVAIL_CONFIGSCRIPTS "$1"
}

# mc_reply_to OPTIONS TEXT
mc_reply_to() {
	mc_quote "$2"
	mc_add_product_lines "	$1) printf '%s\\n' $mc_quoted ;;"
}

# mc_pc_module NAME DESCRIPTION REQUIRES CONFLICTS CFLAGS LIBS [PRIVATE_LIBS [PRIVATE_REQUIRES]]
mc_pc_module() {
	mc_products_text='# Written by configure.'
	mc_pc_folder prefix "$PREFIX"
	mc_pc_folder exec_prefix "$EXEC_PREFIX" prefix "$PREFIX"
	mc_pc_folder libdir "$LIBDIR" exec_prefix "$EXEC_PREFIX"
	# A DEFAULT_DIR(INCLDIR) is the project's folder inside it, which its Cflags name.
	mc_pc_folder includedir "$mc_path_of_includedir" prefix "$PREFIX"
	mc_add_product_lines ''
	mc_pc_field Name "$1"
	mc_pc_field Description "$2"
	mc_pc_field Version "${VERSION:-0}"
	mc_pc_field Requires "$3"
	[ -z "$8" ] || mc_pc_field Requires.private "$8"
	mc_pc_field Conflicts "$4"
	mc_pc_field Cflags "$5"
	mc_pc_field Libs "$6"
	mc_pc_field Libs.private "$7"
	mc_output "$BLD/$1.pc" "$mc_products_text"
	mc_add AVAIL_PCMODULES "$1.pc"
}

mc_pc_field() {
	mc_tidy_flags "$1: $2"
	mc_swap "$mc_swapped" '#' '\#'
	mc_add_product_lines "$mc_swapped"
}

# mc_pc_folder NAME PATH [PARENT_NAME PARENT_PATH]: through its parent, so that it can be moved.
mc_pc_folder() {
	mc_products_lead=$1=
	mc_products_path=$2
	case $2/ in
	"${4:-no parent}"/*) mc_products_lead="$1=\${$3}" mc_products_path=${2#"$4"} ;;
	esac
	mc_swap "$mc_products_path" ' ' '\ ' \' "\\'" '#' '\#'
	mc_add_product_lines "$mc_products_lead$mc_swapped"
}
