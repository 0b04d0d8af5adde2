# The start and the end of a run.

m_prepare() {
	LC_ALL=C && export LC_ALL && unset CDPATH LANGUAGE
	mkc_out=$(printf '\n\r\033')
	mkc_nl=${mkc_out%??} mkc_esc=${mkc_out#??} mkc_cr=${mkc_out#?} mkc_cr=${mkc_cr%?}
	mkc_era=0 mkc_round=0 mkc_count_yes=0 mkc_count_no=0 mkc_success=m_summary
}

m_begin() {
	mkc_stage=$BLD/.configure.tmp
	trap m_clean_up EXIT && m_catch_signals
	[ ! -e "$mkc_stage" ] || rm -rf "$mkc_stage"
	case $mkc_opt_testdir in '') mkc_out=$mkc_stage;; /*) mkc_out=$mkc_opt_testdir;; *) mkc_out=$BLD/$mkc_opt_testdir;; esac
	mkdir "$mkc_stage" "$mkc_stage/headers" "$mkc_out/conftest.$$" || m_die "cannot make a folder in ${mkc_opt_testdir:-$BLD}"
	mkc_work=$mkc_out/conftest.$$ mkc_log_file=$BLD/config.log
	# Without Makefile.config, make refuses to build until this run has succeeded.
	[ ! -f Makefile.config ] || mv Makefile.config "$mkc_stage/previous" || exit 1
	m_lines "\$ $0$mkc_replay" "build $build, host $host" >config.log || m_unwritten config.log
	[ -t 1 ] && [ -z "$NO_COLOR" ] && [ "$TERM" != dumb ] && mkc_colour=yes
	mkc_jobs=${mkc_opt_jobs:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)}
}

m_catch_signals() {
	for mkc_entry in HUP:129 INT:130 QUIT:131 PIPE:141 TERM:143; do
		eval "trap 'm_interrupted ${mkc_entry%:*} ${mkc_entry#*:}' ${mkc_entry%:*}"
	done
}

m_interrupted() {
	trap - EXIT && m_clean_up
	printf 'configure: error: stopped by SIG%s\n' "$1" >&2
	exit "$2"
}

m_clean_up() {
	set +eu && IFS=" $mkc_nl"
	trap '' HUP INT QUIT PIPE TERM
	# Frozen first, so that none starts a child between the listing and the kill.
	mkc_frozen='' mkc_out=$mkc_workers
	while [ -n "$mkc_out" ]; do
		eval "kill -s STOP $mkc_out" 2>/dev/null
		mkc_frozen="$mkc_frozen $mkc_out"
		mkc_out=$(ps -A -o pid= -o ppid= 2>/dev/null | awk -v parents=" $mkc_out " 'index(parents, " " $2 " ") { printf "%s ", $1 }')
	done
	[ -z "$mkc_frozen" ] || eval "kill -s KILL $mkc_frozen; wait $mkc_workers" 2>/dev/null
	[ -z "$mkc_opt_keep_conftest" ] || [ -n "$mkc_opt_testdir" ] || { rm -rf "$BLD/conftest.d" && mv "$mkc_work" "$BLD/conftest.d"; }
	[ -n "$mkc_opt_keep_conftest" ] && mkc_work=''
	rm -rf "$mkc_stage" "${mkc_work:-$mkc_stage}"
}

# What the project's shell may read from the start.
m_set_defaults() {
	CFLAGS=${CFLAGS--O2 -g} CXXFLAGS=${CXXFLAGS--O2 -g} PATH_SEPARATOR=: ECHO_N='printf %s'
	m_defuse "$CC $CXX" && m_defuse "$CPPFLAGS $CFLAGS $CXXFLAGS" && m_defuse "$LDFLAGS $LIBS"
	SH=/bin/sh && [ -x "$SH" ] || { m_which sh && SH=$mkc_out; }
	m_which "${PERL:-perl}"
	PERL=$mkc_out
	if [ -z "$PKG_CONFIG" ]; then
		# The build machine's own pkg-config must not offer its libraries to a cross build.
		m_which_tool pkg-config pkgconf || { m_which pkg-config pkgconf && export PKG_CONFIG_LIBDIR="${PKG_CONFIG_LIBDIR-/nonexistent}"; }
		[ -z "$mkc_out" ] || m_quote "$mkc_out"
		PKG_CONFIG=$mkc_out
	fi
	PKGCONFIG=$PKG_CONFIG PKGCONFIG_LIBDIR=$LIBDIR/pkgconfig
	PROG_PREFIX=$mkc_opt_program_prefix PROG_SUFFIX=$mkc_opt_program_suffix PROG_TRANSFORM=${mkc_opt_program_transform_name:-s,x,x,}
	case $host in *-mingw*|*-cygwin*|*-msys*|*-windows*) EXECSUFFIX=.exe;; *) EXECSUFFIX='';; esac
	if [ "$enable_nls" = yes ]; then m_result ENABLE_NLS yes; else m_result ENABLE_NLS no; fi
	NOMAN=no NOMANLINKS=yes NODOC=no CTAGS=''
	[ "$with_manpages" != no ] || NOMAN=yes
	[ "${with_manlinks:-no}" = no ] || NOMANLINKS=no
	[ "$with_docs" != no ] || NODOC=yes
	[ "${with_ctags:-no}" = no ] || { m_which "$with_ctags" ectags ctags; CTAGS=$mkc_out; }
}

# Runs one of these functions apart from the project's own set -e, set -u or IFS.
m_shield() {
	mkc_shell_options=$- mkc_ifs=${IFS-" 	$mkc_nl"} IFS=" 	$mkc_nl"
	set +Caefu
	"$@"
	set -- $?
	IFS=$mkc_ifs
	for mkc_option in C a e f u; do
		case $mkc_shell_options in *"$mkc_option"*) set "-$mkc_option";; esac
	done
	return "$1"
}
