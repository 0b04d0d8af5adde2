# The start and the end of a run.

mc_prepare() {
	LC_ALL=C && export LC_ALL && unset CDPATH LANGUAGE
	mc_out=$(printf '\n\r\033')
	mc_nl=${mc_out%??} mc_esc=${mc_out#??} mc_cr=${mc_out#?} mc_cr=${mc_cr%?}
	mc_era=0 mc_round=0 mc_success=mc_summary
}

mc_begin() {
	mc_stage=$BLD/.configure.tmp
	trap mc_clean_up EXIT && mc_catch_signals
	[ ! -e "$mc_stage" ] || rm -rf "$mc_stage"
	case $mc_opt_testdir in '') mc_out=$mc_stage;; /*) mc_out=$mc_opt_testdir;; *) mc_out=$BLD/$mc_opt_testdir;; esac
	mkdir "$mc_stage" "$mc_stage/headers" "$mc_out/conftest.$$" || mc_die "cannot make a folder in ${mc_opt_testdir:-$BLD}"
	mc_work=$mc_out/conftest.$$ mc_log_file=$BLD/config.log
	# Without Makefile.config, make refuses to build until this run has succeeded.
	[ ! -f Makefile.config ] || mv Makefile.config "$mc_stage/previous" || exit 1
	mc_lines "\$ $0$mc_replay" "build $build, host $host$mc_taken_answers" >config.log || mc_unwritten config.log
	[ -t 1 ] && [ -z "$NO_COLOR" ] && [ "$TERM" != dumb ] && mc_colour=yes
	mc_jobs=${mc_opt_jobs:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)}
}

mc_catch_signals() {
	for mc_entry in HUP:129 INT:130 QUIT:131 PIPE:141 TERM:143; do
		eval "trap 'mc_interrupted ${mc_entry%:*} ${mc_entry#*:}' ${mc_entry%:*}"
	done
}

mc_interrupted() {
	trap - EXIT && mc_clean_up
	printf 'configure: error: stopped by SIG%s\n' "$1" >&2
	exit "$2"
}

mc_clean_up() {
	set +eu && IFS=" $mc_nl"
	trap '' HUP INT QUIT PIPE TERM
	# Frozen first, so that none starts a child between the listing and the kill.
	mc_frozen='' mc_out=$mc_workers
	while [ -n "$mc_out" ]; do
		eval "kill -s STOP $mc_out" 2>/dev/null
		mc_frozen="$mc_frozen $mc_out"
		mc_out=$(ps -A -o pid= -o ppid= 2>/dev/null | awk -v parents=" $mc_out " 'index(parents, " " $2 " ") { printf "%s ", $1 }')
	done
	[ -z "$mc_frozen" ] || eval "kill -s KILL $mc_frozen; wait $mc_workers" 2>/dev/null
	[ -z "$mc_opt_keep_conftest" ] || [ -n "$mc_opt_testdir" ] || { rm -rf "$BLD/conftest.d" && mv "$mc_work" "$BLD/conftest.d"; }
	[ -n "$mc_opt_keep_conftest" ] && mc_work=''
	rm -rf "$mc_stage" "${mc_work:-$mc_stage}"
}

# What the project's shell may read from the start.
mc_set_defaults() {
	CFLAGS=${CFLAGS--O2 -g} CXXFLAGS=${CXXFLAGS--O2 -g} PATH_SEPARATOR=: ECHO_N='printf %s'
	for mc_name in CPPFLAGS CFLAGS CXXFLAGS OBJCFLAGS FFLAGS ADAFLAGS LDFLAGS LIBS; do eval "mc_first_$mc_name=\$$mc_name"; done
	mc_defuse "$CC $CXX" && mc_defuse "$CPPFLAGS $CFLAGS $CXXFLAGS" && mc_defuse "$LDFLAGS $LIBS"
	SH=/bin/sh && [ -x "$SH" ] || { mc_which sh && SH=$mc_out; }
	mc_which "${PERL:-perl}"
	PERL=$mc_out
	if [ -z "$PKG_CONFIG" ]; then
		# The build machine's own pkg-config must not offer its libraries to a cross build.
		mc_which_tool pkg-config pkgconf || { mc_which pkg-config pkgconf && export PKG_CONFIG_LIBDIR="${PKG_CONFIG_LIBDIR-/nonexistent}"; }
		[ -z "$mc_out" ] || mc_quote "$mc_out"
		PKG_CONFIG=$mc_out
	fi
	PKGCONFIG=$PKG_CONFIG PKGCONFIG_LIBDIR=$LIBDIR/pkgconfig
	PROG_PREFIX=$mc_opt_program_prefix PROG_SUFFIX=$mc_opt_program_suffix PROG_TRANSFORM=${mc_opt_program_transform_name:-s,x,x,}
	case $host in *-mingw*|*-cygwin*|*-msys*|*-windows*) EXECSUFFIX=.exe;; *) EXECSUFFIX='';; esac
	if [ "$enable_nls" = yes ]; then mc_result ENABLE_NLS yes; else mc_result ENABLE_NLS no; fi
	NOMAN=no NOMANLINKS=yes NODOC=no CTAGS=''
	[ "$with_manpages" != no ] || NOMAN=yes
	[ "${with_manlinks:-no}" = no ] || NOMANLINKS=no
	[ "$with_docs" != no ] || NODOC=yes
	[ "${with_ctags:-no}" = no ] || { mc_which "$with_ctags" ectags ctags; CTAGS=$mc_out; }
}

# Runs one of these functions apart from the project's own set -e, set -u or IFS.
mc_shield() {
	mc_shell_options=$- mc_ifs=${IFS-" 	$mc_nl"} IFS=" 	$mc_nl"
	set +Caefu
	"$@"
	set -- $?
	IFS=$mc_ifs
	for mc_option in C a e f u; do
		case $mc_shell_options in *"$mc_option"*) set "-$mc_option";; esac
	done
	return "$1"
}
