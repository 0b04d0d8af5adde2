# What make reads: Makefile.config, and the stand-ins of a build apart from the sources.
#
# Needs: survey flag-order

# mc_compose_makefile_config HEADER_FOLDER: stages all but its last line.
mc_compose_makefile_config() {
	BUILD=$build HOST=$host
	mc_default_tool AR ar
	mc_default_tool RANLIB ranlib
	mc_default_tool STRIP strip
	mc_default_tool WINDRES windres
	mc_default_tool CC cc gcc
	mc_default_tool CXX c++ g++
	mc_default_tool FC gfortran gfortran
	[ -n "$INSTALL" ] || ! mc_which install || INSTALL=install
	if [ "$CROSS_COMPILING" = no ] && [ -z "$CC_FOR_BUILD" ]; then
		mc_build_with_hosts_compilers
	else
		mc_find_build_compilers
	fi
	mc_finish_survey

	mc_gather_names
	mc_print_makefile_config "$1" >"$mc_stage/current" || mc_unwritten Makefile.config
}

mc_print_makefile_config() {
	echo '# Written by configure. The mk_ names are for the files in mk/.'
	mc_describe_for_modules "$1"
	for mc_make_name in $(mc_sorted "$mc_exports $mc_always"); do
		mc_get "$mc_make_name"
		if mc_is_make_text "$mc_make_name"; then
			mc_make_own_line "$mc_make_name"
		else
			mc_make_line "$mc_make_name" "$mc_value"
		fi
	done
}

# The templates are known only when the other outputs have been made from them.
mc_stage_makefile_config() {
	mc_make_line mk_templates "$mc_templates" >>"$mc_stage/current" || mc_unwritten Makefile.config
}

# mc_describe_for_modules HEADER_FOLDER: mk_system and mk_rpath serve an mk/ of an earlier release.
mc_describe_for_modules() {
	mc_make_line mk_format 1
	if mc_is_for_apple; then
		mc_make_line mk_system macos
	elif [ -n "$EXECSUFFIX" ]; then
		mc_make_line mk_system windows
	else
		mc_make_line mk_system elf
	fi
	case $enable_rpath:$LIBDIR in
	no:* | *:/lib* | *:/usr/lib* | *:*[,:]*) mc_make_line mk_rpath no ;;
	*) mc_make_line mk_rpath yes ;;
	esac
	case $1 in
	/* | '') mc_make_line mk_headers "$1" ;;
	*) mc_make_line mk_headers "$BLD/$1" ;;
	esac
	# A script that has changed or exported this variable means something else by it.
	if [ -n "$mc_variant" ] && mc_equals VARIANT "$mc_variant"; then
		mc_among VARIANT "$mc_exports" || mc_make_line VARIANT "$mc_variant"
	fi
	mc_make_switch mk_run_paths "${enable_rpath:-yes}"
	mc_make_switch mk_bundles "$with_bundles"
	for mc_make_name in $mc_flag_names; do
		mc_get "mc_first_$mc_make_name"
		mc_make_line "mk_given_$mc_make_name" "$mc_value"
		mc_describe_added_flags "$mc_make_name"
	done
	if mc_can_link_shared; then
		mc_make_switch mk_shared "$enable_shared"
	else
		mc_make_line mk_shared no
		mc_warn_of_no_shared
	fi
	for mc_make_name in static silent_rules dependency_tracking; do
		mc_get "enable_$mc_make_name"
		mc_make_switch "mk_$mc_make_name" "$mc_value"
	done
}

# mc_describe_added_flags NAME: flags on make's command line are the builder's too. With none given
# here, make needs to know which of the script's they must follow.
mc_describe_added_flags() {
	[ -z "$mc_keeps_flag_order" ] && [ "$1" != LIBS ] && ! mc_has "mc_given_$1" || return 0
	mc_copy "mc_first_$1" mc_make_first
	mc_get "$1"
	case $mc_value in "$mc_make_first"?*) ;; *) return 0 ;; esac
	mc_make_value=${mc_value#"$mc_make_first"}
	mc_make_line "mk_added_$1" "${mc_make_value# }"
}

# Fails only if the linker was tried, and no compiler could make a shared library with it.
mc_can_link_shared() {
	! mc_among mk_tried_linker "$mc_exports" ||
		mc_among -shared "$mk_options_CC $mk_options_CXX $mk_options_OBJC"
}

# The project's script may have set enable_shared itself, so the arguments are searched.
mc_warn_of_no_shared() {
	[ "${enable_shared:-no}" != no ] && mc_contains "$mc_replay" -enable-shared || return 0
	mc_warn "--enable-shared: no shared library can be linked for $host, so libraries are static"
}

# mc_make_switch NAME VALUE: yes or no, and no line for an option that was not given.
mc_make_switch() {
	case $2 in
	'') ;;
	no) mc_make_line "$1" no ;;
	*) mc_make_line "$1" yes ;;
	esac
}

# mc_make_line NAME VALUE: prints it. All is text, but for the references to make variables that the
# project wrote. Those are hidden while the rest is escaped.
mc_make_line() {
	mc_make_value=$2
	case $2 in *\$*) mc_with_words "$mc_make_references" mc_hide_references ;; esac
	if mc_among "$1" "$mc_flag_names"; then
		mc_order_flags "$1" "$mc_make_value"
		mc_make_value=$mc_value
	fi
	case $1 in
	CC | CXX | OBJC | FC | AR | RANLIB | STRIP | WINDRES | INSTALL | CROSS_EMULATOR | \
		*FLAGS | *LIBS | *_FOR_BUILD)
		mc_defuse "$mc_make_value"
		mc_make_value=$mc_defused
		;;
	esac
	mc_quote_make "$mc_make_value"
	mc_make_value=$mc_quoted
	case $2 in *\$*) mc_with_words "$mc_make_references" mc_show_references ;; esac
	mc_lines "$1=$mc_make_value" || mc_unwritten Makefile.config
}

# mc_is_make_text NAME: by MEXPORT. What the builder gave is still text.
mc_is_make_text() {
	mc_among "$1" "$mc_make_texts" && ! mc_among "$1" "$mc_flag_names" &&
		! mc_equals "mc_arg_$1" "$mc_value" && ! mc_equals "mc_given_$1" "$mc_value"
}

# mc_make_own_line NAME: for mc_value.
mc_make_own_line() {
	! mc_is_set "mc_exported_as_$1" || mc_get "mc_exported_as_$1"
	mc_swap "$mc_value" "\\$mc_nl" ' ' "$mc_nl" ' ' '\#' '#' '#' '\#'
	case $mc_swapped in *\\) mc_swapped="$mc_swapped\$()" ;; esac
	mc_lines "$1=$mc_swapped" || mc_unwritten Makefile.config
}

mc_hide_references() {
	while [ $# -gt 0 ]; do
		mc_swap "$mc_make_value" "$1" "@mc$#@"
		mc_make_value=$mc_swapped
		shift
	done
}

mc_show_references() {
	while [ $# -gt 0 ]; do
		mc_swap "$mc_make_value" "@mc$#@" "$1"
		mc_make_value=$mc_swapped
		shift
	done
}

# mc_default_tool VARIABLE NAME [CROSS_NAME]: a compiler for the build machine is of no use to
# the host, so one with a cross name keeps it even if it is missing.
mc_default_tool() {
	mc_has "$1" && return
	if [ "$CROSS_COMPILING" = no ]; then
		[ -n "$mc_opt_host" ] && mc_which "$mc_opt_host-${3:-$2}" || mc_program=$2
	elif ! mc_which_tool "${3:-$2}"; then
		mc_program=${3:+${mc_opt_host:-$host}-}${3:-$2}
	fi
	mc_store "$1" "${mc_program##*/}"
}

# In a native build, BUILD_PROGS get the builder's compilers and flags.
mc_build_with_hosts_compilers() {
	CC_FOR_BUILD=$CC
	mc_share_identity CC
	if [ -n "$CXX_FOR_BUILD" ]; then
		mc_export_identity CXX_FOR_BUILD
	else
		CXX_FOR_BUILD=$CXX
		mc_share_identity CXX
	fi
	for mc_make_name in CPPFLAGS CFLAGS CXXFLAGS LDFLAGS; do
		mc_is_set "${mc_make_name}_FOR_BUILD" ||
			mc_copy "mc_first_$mc_make_name" "${mc_make_name}_FOR_BUILD"
	done
}

# mc_share_identity CC|CXX: with its twin for the build machine.
mc_share_identity() {
	mc_among "mk_identity_$1" "$mc_exports" || return 0
	mc_get "mk_identity_$1"
	mc_set "mk_identity_$1_FOR_BUILD" "$mc_value"
}

mc_find_build_compilers() {
	mc_which cc gcc clang || mc_program=cc
	CC_FOR_BUILD=${CC_FOR_BUILD:-${mc_program##*/}}
	mc_which c++ g++ clang++ || mc_program=c++
	CXX_FOR_BUILD=${CXX_FOR_BUILD:-${mc_program##*/}}
	CFLAGS_FOR_BUILD=${CFLAGS_FOR_BUILD--O2 -g}
	CXXFLAGS_FOR_BUILD=${CXXFLAGS_FOR_BUILD--O2 -g}
	mc_defuse "$CC_FOR_BUILD"
	mc_with_words "$mc_defused" mc_try_build_options
	mc_export_identity CC_FOR_BUILD
	mc_export_identity CXX_FOR_BUILD
}

# mc_try_build_options COMPILER...: which options the makefiles may give it.
mc_try_build_options() {
	mc_lines 'int mc_not_empty;' >"$mc_work/build.c" || mc_no_room
	set -- "$@" -c -o "$mc_work/build.o" "$mc_work/build.c"
	if "$@" -MMD -MP -MF "$mc_work/build.d" -iquote . >/dev/null 2>&1; then
		mc_set mk_options_CC_FOR_BUILD '-MMD -iquote'
	elif "$@" -MD -MF "$mc_work/build.d" >/dev/null 2>&1; then
		mc_set mk_options_CC_FOR_BUILD -MD
	else
		mc_set mk_options_CC_FOR_BUILD ''
	fi
}

# Each makefile of the sources gets a stand-in that includes it.
mc_write_stand_ins() {
	(cd "$SRC" && mc_list_makefiles) >"$mc_stage/makefiles"
	while IFS= read -r mc_make_path; do
		case $mc_make_path in *[!A-Za-z0-9_./+,@-]*) continue ;; esac
		# A stand-in for a template would hide its date from a makefile that renews itself.
		case $mc_make_path in
		*.in) ! mc_among "${mc_make_path#./}" "$mc_templates" || continue ;;
		esac
		case $mc_make_path in *.orig | *.am) continue ;; esac
		mc_write_stand_in "${mc_make_path#./}" "$SRC${mc_make_path#.}"
	done <"$mc_stage/makefiles"
}

# Hidden folders and other builds are passed over.
mc_list_makefiles() {
	find . ! -name . -type d \( -name '.*' -o -exec sh -c '[ -e "$1/config.log" ]' sh {} \; \) \
		-prune -o \( -name 'Makefile*' -o -name '*.mk' \) ! -name Makefile.config ! -type d -print
}

# mc_is_marked MAKEFILE: whether its first line says that configure wrote it.
mc_is_marked() {
	[ -f "$1" ] && read -r mc_make_first <"$1" && [ "$mc_make_first" = '# Written by configure.' ]
}

# mc_write_stand_in PATH SOURCE
mc_write_stand_in() {
	mc_make_text='# Written by configure.'
	if [ -e "$1" ] && ! mc_is_marked "$1"; then
		mc_die "$1 is in the way of an out-of-tree build, and configure did not write it"
	fi
	if [ "${1##*/}" = Makefile ]; then
		mc_make_text="$mc_make_text${mc_nl}mk_source=${2%/*}${mc_nl}VPATH=\${mk_source}"
	fi
	mc_output "$1" "$mc_make_text${mc_nl}include $2"
}
