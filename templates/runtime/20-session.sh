# The start and the end of a run.
#
# Others read:
#   mc_stage, mc_work   the folders for outputs and for probes; both are removed at the end
#   mc_log_file, mc_colour, mc_job_limit
#   mc_shielded_options the shell options that the project had set at the last mc_shield
#   mc_first_NAME       for each of mc_flag_names, the builder's own flags
#
# Needs: variables text messages arguments triplets site directories definitions summary outputs

mc_prepare() {
	export LC_ALL=C
	unset CDPATH LANGUAGE
	mc_name_characters
	mc_set_busy_variables
}

mc_begin() {
	mc_stage=$BLD/.configure.tmp
	mc_claim_stage
	trap mc_clean_up EXIT
	mc_catch_signals
	case $mc_opt_testdir in
	'') mc_session_folder=$mc_stage/conftest.$$ ;;
	/*) mc_session_folder=$mc_opt_testdir/conftest.$$ ;;
	*) mc_session_folder=$BLD/$mc_opt_testdir/conftest.$$ ;;
	esac
	mkdir "$mc_stage/headers" "$mc_session_folder" ||
		mc_die "cannot make a folder in ${mc_opt_testdir:-$BLD}"
	mc_work=$mc_session_folder

	mc_respect_earlier_files
	# Without Makefile.config, make refuses to build until this run has succeeded.
	[ ! -f Makefile.config ] || mv Makefile.config "$mc_stage/previous" || exit 1
	mc_log_file=$BLD/config.log
	mc_lines "\$ $0$mc_replay" "build $build, host $host$mc_site_answers" >config.log ||
		mc_unwritten config.log
	if [ -t 1 ] && [ -z "$NO_COLOR" ] && [ "$TERM" != dumb ]; then
		mc_colour=yes
	fi
	mc_job_limit=${mc_opt_jobs:-$(mc_count_cores 2>/dev/null)}
	mc_start_survey
}

# Making the folder is the lock. One that a killed run has left is removed. A parallel make may
# start config.status twice, so that sets mc_waits_its_turn.
mc_claim_stage() {
	until mkdir "$mc_stage" 2>/dev/null; do
		if [ ! -e "$mc_stage" ]; then
			mkdir "$mc_stage" 2>/dev/null && break
			[ -e "$mc_stage" ] || mc_die "cannot make a folder in $BLD"
		fi
		# Its owner may be just about to give its number.
		[ -s "$mc_stage/owner" ] || sleep 1
		mc_session_owner=$(cat "$mc_stage/owner" 2>/dev/null)
		if mc_is_another_run "$mc_session_owner"; then
			[ -n "$mc_waits_its_turn" ] ||
				mc_die "another configure, process $mc_session_owner, is running in $BLD"
			sleep 1
		elif [ "$mc_session_owner" = "$(cat "$mc_stage/owner" 2>/dev/null)" ]; then
			rm -rf "$mc_stage" || mc_die "cannot make a folder in $BLD"
		fi
	done
	echo $$ >"$mc_stage/owner" || { rm -rf "$mc_stage" && mc_unwritten "in $BLD"; }
}

# mc_is_another_run PROCESS: the number of one that was killed may have gone to another program.
mc_is_another_run() {
	[ "${1:-$$}" != $$ ] || return
	if mc_session_command=$(ps -o args= -p "$1" 2>/dev/null); then
		mc_contains "$mc_session_command" config && ! mc_contains "$mc_session_command" defunct
	else
		kill -0 "$1" 2>/dev/null
	fi
}

mc_count_cores() { nproc || getconf _NPROCESSORS_ONLN || echo 1; }

mc_catch_signals() {
	trap 'mc_interrupted HUP 129' HUP
	trap 'mc_interrupted INT 130' INT
	trap 'mc_interrupted QUIT 131' QUIT
	trap 'mc_interrupted PIPE 141' PIPE
	trap 'mc_interrupted TERM 143' TERM
}

mc_ignore_signals() { trap '' HUP INT QUIT PIPE TERM; }

# mc_interrupted SIGNAL STATUS
mc_interrupted() {
	trap - EXIT
	mc_clean_up
	printf 'configure: error: stopped by SIG%s\n' "$1" >&2
	exit "$2"
}

mc_clean_up() {
	set +eu
	IFS=" $mc_nl"
	mc_ignore_signals
	mc_kill_workers 2>/dev/null
	$mc_litter
	if [ -n "$mc_opt_keep_conftest" ]; then
		[ -n "$mc_opt_testdir" ] || { rm -rf "$BLD/conftest.d" && mv "$mc_work" "$BLD/conftest.d"; }
		mc_work=''
	fi
	rm -rf "$mc_stage" "${mc_work:-$mc_stage}"
}

# The workers and their children are frozen first, so that none of them can start another process
# between the listing and the kill.
mc_kill_workers() {
	mc_workers=$mc_workers${mc_surveyor:+ $mc_surveyor}
	[ -n "$mc_workers" ] || return 0
	mc_session_frozen=''
	mc_session_next=$mc_workers
	while [ -n "$mc_session_next" ]; do
		mc_with_words "$mc_session_next" kill -s STOP
		mc_session_frozen="$mc_session_frozen $mc_session_next"
		mc_session_next=$(ps -A -o pid= -o ppid= |
			awk -v parents=" $mc_session_next " 'index(parents, " " $2 " ") { printf "%s ", $1 }')
	done
	mc_with_words "$mc_session_frozen" kill -s KILL
	mc_with_words "$mc_workers" wait
}

# What the project's shell may read from the start.
mc_set_defaults() {
	CFLAGS=${CFLAGS--O2 -g} CXXFLAGS=${CXXFLAGS--O2 -g}
	for mc_session_name in $mc_flag_names; do
		mc_copy "$mc_session_name" "mc_first_$mc_session_name"
	done
	# A quote that is left open stops the script now, before any probe.
	mc_defuse "$CC $CXX"
	mc_defuse "$CPPFLAGS $CFLAGS $CXXFLAGS"
	mc_defuse "$LDFLAGS $LIBS"

	PATH_SEPARATOR=: ECHO_N='printf %s' EXECSUFFIX=''
	! mc_is_for_windows || EXECSUFFIX=.exe
	mc_which /bin/sh sh
	SH=${mc_program:-/bin/sh}
	mc_which "${PERL:-perl}"
	PERL=$mc_program
	[ -n "$PKG_CONFIG" ] || mc_find_pkg_config
	PKGCONFIG=$PKG_CONFIG PKGCONFIG_LIBDIR=$LIBDIR/pkgconfig
	PROG_PREFIX=$mc_opt_program_prefix PROG_SUFFIX=$mc_opt_program_suffix
	PROG_TRANSFORM=${mc_opt_program_transform_name:-s,x,x,}

	mc_result ENABLE_NLS no
	[ "$enable_nls" != yes ] || mc_result ENABLE_NLS yes
	NOMAN=no NOMANLINKS=yes NODOC=no CTAGS=''
	[ "$with_manpages" != no ] || NOMAN=yes
	[ "${with_manlinks:-no}" = no ] || NOMANLINKS=no
	[ "$with_docs" != no ] || NODOC=yes
	case ${with_ctags:-no} in
	no) ;;
	yes) ! mc_which ectags ctags || CTAGS=$mc_program ;;
	*) ! mc_which "$with_ctags" ectags ctags || CTAGS=$mc_program ;;
	esac
}

mc_find_pkg_config() {
	PKG_CONFIG=''
	if ! mc_which_tool pkg-config pkgconf; then
		mc_which pkg-config pkgconf || return 0
		# The build machine's own must not offer its libraries to a cross build.
		export PKG_CONFIG_LIBDIR="${PKG_CONFIG_LIBDIR-/nonexistent}"
	fi
	mc_quote "$mc_program"
	PKG_CONFIG=$mc_quoted
}

# mc_shield COMMAND...: runs one of these functions apart from the project's set -e, set -u or IFS.
mc_shield() {
	mc_shielded_options=$-
	mc_session_ifs=${IFS-" 	$mc_nl"}
	IFS=" 	$mc_nl"
	set +Caefu
	"$@"
	set -- $?
	IFS=$mc_session_ifs
	for mc_session_letter in C a e f u; do
		case $mc_shielded_options in *"$mc_session_letter"*) set "-$mc_session_letter" ;; esac
	done
	return "$1"
}
