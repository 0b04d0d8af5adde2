# Directories.

m_find_sources() {
	cd -P . || exit 1
	case $0 in /*) mkc_script=$0;; *) mkc_script=$PWD/$0;; esac
	BLD=$PWD SRC=${mkc_opt_srcdir:-${mkc_script%/*}/}
	case $SRC in /*);; *) SRC=./$SRC;; esac
	[ -d "$SRC" ] || m_die "--srcdir: there is no folder $mkc_opt_srcdir"
	cd -P "$SRC" && SRC=$PWD && cd "$BLD" || exit 1
	SRCDIR=$SRC BLDDIR=$BLD
}

m_settle_directories() {
	case $BLD in *"$mkc_nl"*) m_die "make cannot handle the line break in this folder's path: $BLD";; esac
	[ "$SRC" = "$BLD" ] || case $SRC in
	*[\ \"\'\`\$\\:\;\#%\&\|\<\>\(\)\*\?\["$mkc_nl"]*) m_die "make cannot handle the path of the sources: $SRC";;
	*) [ ! -s "$SRC/Makefile.config" ] || m_die "$SRC is configured in place; run make distclean there first";;
	esac
	for mkc_entry in $mkc_dirs; do
		set -- "${mkc_entry%%:*}" "${mkc_entry#*:}"
		eval "[ -z \"\${mkc_opt_$1+set}\" ] || mkc_arg_${2%%:*}=\$mkc_opt_$1; mkc_dir_$1=\${mkc_arg_${2%%:*}-\${2#*:}}"
	done
	case ${mkc_arg_MANDIR+given}:$host:$mkc_opt_datarootdir in :*-darwin*|:*:?*) mkc_dir_mandir=$mkc_dir_datarootdir/man;; esac
	for mkc_entry in $mkc_dirs; do
		set -- "${mkc_entry%%:*}" "${mkc_entry#*:}"
		eval "m_resolve \"\$mkc_dir_$1\" --$1; mkc_dir_$1=\$mkc_out" && m_set "${2%%:*}" "$mkc_out"
	done
	for mkc_name in PREFIX BINDIR SBINDIR LIBDIR MODULEDIR LIBEXECDIR DATADIR SYSCONFDIR STATEDIR INCLDIR MANDIR LOCALEDIR; do
		eval "m_def $mkc_name \"\$$mkc_name\""
	done
}

# m_resolve PATH OPTION: fills in references such as ${prefix}, and refuses what make cannot carry.
m_resolve() {
	mkc_path=$1 mkc_n=0
	while [ $((mkc_n += 1)) -le 16 ]; do
		case $mkc_path in *\$*) mkc_rest=${mkc_path#*\$};; *) break;; esac
		mkc_key=${mkc_rest#[\{\(]} mkc_key=${mkc_key%%[!a-z_]*}
		case $mkc_rest in "{$mkc_key}"*|"($mkc_key)"*) mkc_rest=${mkc_rest#?"$mkc_key"?};; *) mkc_rest=${mkc_rest#"$mkc_key"};; esac
		[ "$mkc_key" != localstatedir ] || mkc_key=statedir
		eval "mkc_out=\${mkc_dir_$mkc_key-\\\$}"
		mkc_path=${mkc_path%%\$*}${mkc_out%/}$mkc_rest
	done
	case $mkc_path in
	*[\"\`\$\\"$mkc_nl"]*) m_die "$2: make cannot handle this path: $1";;
	/*|[A-Za-z]:/*|NONE|NONE/*|'');;
	*) m_die "$2 needs an absolute path, not $1";;
	esac
	case $mkc_path in ?*/) mkc_out=${mkc_path%/};; *) mkc_out=$mkc_path;; esac
}

m_default_dir() {
	mkc_out=$2 && eval "[ -z \"\${mkc_arg_$1+set}\" ] || m_resolve \"\$mkc_arg_$1\" $1"
	m_publish "$1" "$mkc_out"
}
