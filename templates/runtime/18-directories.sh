# Directories. This sets SRC, BLD, PREFIX and the others.
#
# mkconfigure sets mc_dirs, with OPTION:VARIABLE:DEFAULT for each directory; and mc_defined_dirs,
# the variables that the C headers define too.
#
# Others read: mc_script, this file's path; mc_path_of_OPTION, such as mc_path_of_includedir.

mc_find_sources() {
	cd -P . || exit 1
	BLD=$PWD
	case $0 in
	/*) mc_script=$0 ;;
	*) mc_script=$BLD/$0 ;;
	esac
	SRC=${mc_opt_srcdir:-${mc_script%/*}/}
	case $SRC in /*) ;; *) SRC=./$SRC ;; esac
	[ -d "$SRC" ] || mc_die "--srcdir: there is no folder $mc_opt_srcdir"
	cd -P "$SRC" || exit 1
	SRC=$PWD
	cd "$BLD" || exit 1
	SRCDIR=$SRC BLDDIR=$BLD
}

mc_check_trees() {
	if mc_contains "$BLD" "$mc_nl"; then
		mc_die "make cannot handle the line break in this folder's path: $BLD"
	fi
	[ "$SRC" != "$BLD" ] || return 0
	mc_dir_rest=${SRC#"${SRC%%[\ \	\"\'\`\$\\:\;\#%\&\|\<\>\(\)\*\?\["$mc_nl"]*}"}
	if [ -n "$mc_dir_rest" ]; then
		mc_die "make cannot handle the path of the sources: $SRC
  It holds '${mc_dir_rest%"${mc_dir_rest#?}"}'. Move the sources, or build among them."
	fi
	# The distclean of a hand-written makefile removes config.status, but not Makefile.config. And
	# a rule that was written for Autoconf moves it aside, to configure once more in another folder.
	[ -f "$SRC/config.status" ] || { [ -z "$mc_goes_by_status" ] && [ -d "$SRC/mk" ]; } || return 0
	if [ -s "$SRC/Makefile.config" ]; then
		mc_die "$SRC is configured in place; run make distclean there first"
	fi
}

mc_settle_directories() {
	mc_check_trees
	mc_each_directory mc_choose_directory
	if ! mc_is_set mc_arg_MANDIR && mc_has_pages_in_share; then
		mc_path_of_mandir=$mc_path_of_datarootdir/man
	fi
	mc_each_directory mc_export_directory
	for mc_dir_name in $mc_defined_dirs; do
		mc_get "$mc_dir_name"
		mc_def "$mc_dir_name" "$mc_value"
	done
}

# Manual pages go in PREFIX/man, as on the BSDs, but not on macOS or after a --datarootdir.
mc_has_pages_in_share() { [ -n "$mc_opt_datarootdir" ] || mc_contains "$host" -darwin; }

# mc_each_directory FUNCTION: calls it with OPTION VARIABLE DEFAULT.
mc_each_directory() {
	for mc_dir_entry in $mc_dirs; do
		mc_dir_name=${mc_dir_entry#*:}
		"$1" "${mc_dir_entry%%:*}" "${mc_dir_name%%:*}" "${mc_dir_name#*:}"
	done
}

mc_choose_directory() {
	! mc_is_set "mc_opt_$1" || mc_copy "mc_opt_$1" "mc_arg_$2"
	mc_store "mc_path_of_$1" "$3"
	! mc_is_set "mc_arg_$2" || mc_copy "mc_arg_$2" "mc_path_of_$1"
}

mc_export_directory() {
	mc_get "mc_path_of_$1"
	mc_resolve "$mc_value" "--$1"
	mc_store "mc_path_of_$1" "$mc_dir_path"
	mc_set "$2" "$mc_dir_path"
}

# mc_resolve PATH OPTION: sets mc_dir_path, with references such as ${prefix} filled in.
mc_resolve() {
	mc_dir_path=$1
	# Directories that name each other in a circle keep a $, and so are refused.
	mc_dir_steps=0
	while mc_contains "$mc_dir_path" \$ && [ $((mc_dir_steps += 1)) -le 16 ]; do
		mc_fill_reference
	done
	case $mc_dir_path in
	*[\"\`\$\\"$mc_nl"]*) mc_refuse_directory "$2" "$1" ;;
	/* | [A-Za-z]:/* | NONE | NONE/* | '') ;;
	*) mc_die "$2 needs an absolute path, not $1" ;;
	esac
	case $mc_dir_path in ?*/) mc_dir_path=${mc_dir_path%/} ;; esac
}

# mc_refuse_directory OPTION PATH
mc_refuse_directory() {
	mc_die "$1: make cannot handle this path: $2
  In a recipe, the shell would act on its \$, quote, backquote, backslash or line break."
}

# Replaces the first $name, ${name} or $(name) in mc_dir_path.
mc_fill_reference() {
	mc_dir_rest=${mc_dir_path#*\$}
	mc_dir_key=${mc_dir_rest#[\{\(]}
	mc_dir_key=${mc_dir_key%%[!a-z_]*}
	case $mc_dir_rest in
	"{$mc_dir_key}"* | "($mc_dir_key)"*) mc_dir_rest=${mc_dir_rest#?"$mc_dir_key"?} ;;
	*) mc_dir_rest=${mc_dir_rest#"$mc_dir_key"} ;;
	esac
	[ "$mc_dir_key" != localstatedir ] || mc_dir_key=statedir
	mc_is_set "mc_path_of_$mc_dir_key" || return 0
	mc_get "mc_path_of_$mc_dir_key"
	mc_dir_path=${mc_dir_path%%\$*}${mc_value%/}$mc_dir_rest
}

# mc_default_dir VARIABLE PATH: DEFAULT_DIR. The builder's own choice wins.
mc_default_dir() {
	mc_dir_path=$2
	if mc_is_set "mc_arg_$1"; then
		mc_get "mc_arg_$1"
		mc_resolve "$mc_value" "$1"
	elif mc_contains "$mc_dirs" ":$1:"; then
		# The path will stand in make's install recipes. There a reference such as ${X} is safe.
		case $2 in *[\"\`]* | *\$[!\{\(]*) mc_refuse_directory "$1" "$2" ;; esac
	fi
	mc_publish "$1" "$mc_dir_path"
}
