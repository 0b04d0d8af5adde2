# What a script in Autoconf's dialect writes: its headers, DEFS, and the values for its templates.
#
# Needs: substitution exports header-template status

# mc_finish calls this before any output is written.
mc_finish_dialect() {
	[ "$prefix" != NONE ] || prefix=$ac_default_prefix
	# shellcheck disable=SC2016 # It is for make.
	[ "$exec_prefix" != NONE ] || exec_prefix='${prefix}'
	mc_written_plain='DEFS EXEEXT OBJEXT build_alias host_alias target_alias ECHO_N ECHO_C ECHO_T'
	mc_written_plain="$mc_written_plain AWK SED GREP EGREP FGREP LN_S MKDIR_P CPP CXXCPP"
	for mc_written_name in build host target; do
		mc_written_plain="$mc_written_plain $mc_written_name ${mc_written_name}_cpu"
		mc_written_plain="$mc_written_plain ${mc_written_name}_vendor ${mc_written_name}_os"
	done
	mc_exports="$mc_exports $mc_written_plain"
	mc_follow_gnu_directories
	if [ "$ac_configure_args" != "$mc_dialect_arguments" ]; then
		mc_defuse "$ac_configure_args"
		mc_inner_arguments=$mc_defused
	fi
	[ -n "$mc_written_has_defs" ] || ac_settle_defs
	mc_list_library_objects
	mc_status_exports=' mc_status_count="$#"'
	mc_last_step=mc_answer_status
}

# A script that calls this before its end may then change DEFS.
ac_settle_defs() {
	mc_written_has_defs=yes
	mc_gather_names
	if [ -n "$mc_written_headers" ]; then DEFS=-DHAVE_CONFIG_H; else mc_list_defs; fi
}

# Sets LIBOBJS and LTLIBOBJS, in the form that lets a makefile say in which folder they are.
mc_list_library_objects() {
	mc_written_objects=$LIBOBJS
	LIBOBJS='' LTLIBOBJS=''
	for mc_written_name in $mc_written_objects; do
		mc_written_name=${mc_written_name%.*}
		mc_written_name="\${LIBOBJDIR}${mc_written_name%\$U}\$U"
		! mc_among "$mc_written_name.lo" "$LTLIBOBJS" || continue
		LIBOBJS="$LIBOBJS $mc_written_name.$OBJEXT" LTLIBOBJS="$LTLIBOBJS $mc_written_name.lo"
	done
}

# The script may have changed bindir and its kin, so BINDIR and ours are worked out again from them.
# A value that refers to any other variable of make's cannot be, and ours then stays as it was.
mc_follow_gnu_directories() {
	for mc_written_entry in $mc_gnu_dirs; do
		mc_written_name=${mc_written_entry%%:*}
		mc_export_for_make "$mc_written_name"
		mc_get "$mc_written_name"
		mc_swap "$mc_value" "\${PACKAGE_TARNAME}" "$PACKAGE_TARNAME" "\${PACKAGE}" "$PACKAGE"
		[ "$mc_written_name" != localstatedir ] || mc_written_name=statedir
		case $mc_swapped in *\$[\{\(][!a-z]*) continue ;; esac
		mc_store "mc_path_of_$mc_written_name" "$mc_swapped"
	done
	mc_each_directory mc_export_directory
	mc_exported_as_prefix="\${PREFIX}"
}

# Sets DEFS to a -D flag for each definition.
mc_list_defs() {
	DEFS=''
	mc_each_symbol mc_add_to_defs
}

# mc_add_to_defs NAME TOKENS: before their first space, the tokens may have a macro's parameters.
mc_add_to_defs() {
	[ -n "$2" ] || return 0
	mc_quote "-D$1${2%% *}=${2#* }"
	DEFS=${DEFS:+$DEFS }$mc_quoted
}

# mc_header_later OUTPUT [TEMPLATE]: CONFIG_HEADER.
mc_header_later() {
	mc_written_headers=yes
	mc_quote "$1"
	mc_written_command="mc_write_dialect_header $mc_quoted"
	mc_quote "${2:+$SRC/$2}"
	mc_at_finish "$mc_written_command $mc_quoted"
}

# mc_write_dialect_header OUTPUT [TEMPLATE]: the template is read only now, as it asks for no probe
# and the script itself may have written it.
mc_write_dialect_header() {
	mc_written_command=mc_put_others
	if [ -n "$2" ]; then
		[ -r "$2" ] || mc_die "cannot read the template $2"
		mc_written_command=$({ mc_lines "$mc_esc" && mc_clean_text "$2"; } |
			mc_translate_template dialect) || mc_unwritten "$1"
	fi
	mc_write_header "$1" "$2" "mc_put_notice$mc_nl$mc_written_command"
}

# mc_put_symbol LEAD NAME: for #undef.
mc_put_symbol() {
	mc_get "mc_symbol_$2"
	mc_put_definition "$1" "$2" "$mc_value"
}

# mc_put_if_defined LEAD NAME: for #define. It fails if the template's own line is to stay.
mc_put_if_defined() { mc_has "mc_symbol_$2" && mc_put_symbol "$1" "$2"; }

# For "#undef *": every symbol that the template does not name. The template's commands begin by
# setting mc_template_names_NAME for each that it does.
mc_put_others() { mc_each_symbol mc_put_other; }

# mc_put_other NAME TOKENS
mc_put_other() {
	! mc_has "mc_template_names_$1" || return 0
	mc_get "mc_comment_of_$1"
	mc_swap "$mc_value" '*/' '* /'
	[ -z "$mc_swapped" ] || mc_lines "/* $mc_swapped */"
	# The compiler or a source may have defined a reserved name, such as _GNU_SOURCE, already.
	if [ "${1#_}" != "$1" ] && [ -n "$2" ]; then
		mc_put_guarded "$1" "$2"
	else
		mc_put_definition '#' "$1" "$2" && echo
	fi
}

# ac_name_folders OUTPUT: sets ac_srcdir, ac_builddir and their kin, as seen from its folder.
ac_name_folders() {
	case $1 in */*) mc_written_below=/${1%/*} ;; *) mc_written_below='' ;; esac
	mc_written_up=. mc_written_rest=$mc_written_below
	while [ -n "$mc_written_rest" ]; do
		mc_written_up=$mc_written_up/..
		mc_written_rest=${mc_written_rest%/*}
	done
	ac_builddir=. ac_top_builddir=${mc_written_up#./}
	ac_top_srcdir=$SRC ac_srcdir=$SRC$mc_written_below
	[ "$SRC" != "$BLD" ] || ac_top_srcdir=$ac_top_builddir ac_srcdir=.
	ac_top_build_prefix=${mc_written_below:+$ac_top_builddir/}
	ac_abs_top_builddir=$BLD ac_abs_builddir=$BLD$mc_written_below
	ac_abs_top_srcdir=$SRC ac_abs_srcdir=$SRC$mc_written_below
}

# mc_list_dialect_fillable OUTPUT TEMPLATE: the lister for mc_fill. It also sets srcdir, builddir
# and their kin, as seen from the output's folder.
mc_list_dialect_fillable() {
	ac_name_folders "$1"
	for mc_written_name in builddir top_builddir top_build_prefix srcdir top_srcdir \
		abs_builddir abs_top_builddir abs_srcdir abs_top_srcdir; do
		mc_copy "ac_$mc_written_name" "$mc_written_name"
	done
	configure_input="$1.  Generated from ${1##*/}.in by configure."
	# A template that never sets datarootdir could not expand a reference to it, so that is
	# filled in for each directory whose default has one.
	if ! grep datarootdir "$2" >/dev/null; then
		for mc_written_entry in $mc_gnu_dirs; do
			mc_contains "$mc_written_entry" ":\${datarootdir}" || continue
			mc_written_name=${mc_written_entry%%:*}
			mc_get "$mc_written_name"
			mc_swap "$mc_value" "\${datarootdir}" "$datarootdir"
			mc_store "$mc_written_name" "$mc_swapped"
		done
	fi
	# A Makefile.in includes none of the make modules, which would otherwise set these.
	INSTALL=${INSTALL:-install} SET_MAKE=''
	: "${INSTALL_PROGRAM:=$INSTALL}" "${INSTALL_SCRIPT:=$INSTALL}"
	: "${INSTALL_DATA:=$INSTALL -m 644}"
	program_transform_name=$PROG_TRANSFORM
	mc_fill_names="builddir top_builddir srcdir top_srcdir abs_top_builddir abs_builddir SHELL
		abs_top_srcdir abs_srcdir configure_input PATH_SEPARATOR PACKAGE VERSION CC CXX AR RANLIB
		STRIP INSTALL INSTALL_PROGRAM INSTALL_SCRIPT INSTALL_DATA SET_MAKE LIBOBJS PKG_CONFIG
		PACKAGE_NAME PACKAGE_TARNAME PACKAGE_VERSION PACKAGE_STRING PACKAGE_BUGREPORT PACKAGE_URL
		LTLIBOBJS top_build_prefix program_transform_name
		$mc_flag_names $mc_written_plain $mc_make_texts $mc_condition_marks"
}
