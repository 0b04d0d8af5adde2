# Directories.

mc_find_sources() {
	cd -P . || exit 1
	case $0 in /*) mc_script=$0;; *) mc_script=$PWD/$0;; esac
	BLD=$PWD SRC=${mc_opt_srcdir:-${mc_script%/*}/}
	case $SRC in /*);; *) SRC=./$SRC;; esac
	[ -d "$SRC" ] || mc_die "--srcdir: there is no folder $mc_opt_srcdir"
	cd -P "$SRC" && SRC=$PWD && cd "$BLD" || exit 1
	SRCDIR=$SRC BLDDIR=$BLD
}

mc_settle_directories() {
	case $BLD in *"$mc_nl"*) mc_die "make cannot handle the line break in this folder's path: $BLD";; esac
	[ "$SRC" = "$BLD" ] || case $SRC in
	*[\ \"\'\`\$\\:\;\#%\&\|\<\>\(\)\*\?\["$mc_nl"]*) mc_die "make cannot handle the path of the sources: $SRC";;
	*) [ ! -s "$SRC/Makefile.config" ] || mc_die "$SRC is configured in place; run make distclean there first";;
	esac
	for mc_entry in $mc_dirs; do
		set -- "${mc_entry%%:*}" "${mc_entry#*:}"
		eval "[ -z \"\${mc_opt_$1+set}\" ] || mc_arg_${2%%:*}=\$mc_opt_$1; mc_dir_$1=\${mc_arg_${2%%:*}-\${2#*:}}"
	done
	case ${mc_arg_MANDIR+given}:$host:$mc_opt_datarootdir in :*-darwin*|:*:?*) mc_dir_mandir=$mc_dir_datarootdir/man;; esac
	for mc_entry in $mc_dirs; do
		set -- "${mc_entry%%:*}" "${mc_entry#*:}"
		eval "mc_resolve \"\$mc_dir_$1\" --$1; mc_dir_$1=\$mc_out" && mc_set "${2%%:*}" "$mc_out"
	done
	for mc_name in PREFIX BINDIR SBINDIR LIBDIR MODULEDIR LIBEXECDIR DATADIR SYSCONFDIR STATEDIR INCLDIR MANDIR LOCALEDIR; do
		eval "mc_def $mc_name \"\$$mc_name\""
	done
}

# mc_resolve PATH OPTION: fills in references such as ${prefix}, and refuses what make cannot carry.
mc_resolve() {
	mc_path=$1 mc_n=0
	while [ $((mc_n += 1)) -le 16 ]; do
		case $mc_path in *\$*) mc_rest=${mc_path#*\$};; *) break;; esac
		mc_key=${mc_rest#[\{\(]} mc_key=${mc_key%%[!a-z_]*}
		case $mc_rest in "{$mc_key}"*|"($mc_key)"*) mc_rest=${mc_rest#?"$mc_key"?};; *) mc_rest=${mc_rest#"$mc_key"};; esac
		[ "$mc_key" != localstatedir ] || mc_key=statedir
		eval "mc_out=\${mc_dir_$mc_key-\\\$}"
		mc_path=${mc_path%%\$*}${mc_out%/}$mc_rest
	done
	case $mc_path in
	*[\"\`\$\\"$mc_nl"]*) mc_die "$2: make cannot handle this path: $1";;
	/*|[A-Za-z]:/*|NONE|NONE/*|'');;
	*) mc_die "$2 needs an absolute path, not $1";;
	esac
	case $mc_path in ?*/) mc_out=${mc_path%/};; *) mc_out=$mc_path;; esac
}

mc_default_dir() {
	mc_out=$2 && eval "[ -z \"\${mc_arg_$1+set}\" ] || mc_resolve \"\$mc_arg_$1\" $1"
	mc_publish "$1" "$mc_out"
}
