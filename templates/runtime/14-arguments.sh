# Arguments. The value of a standard option --some-name goes to mkc_opt_some_name.

m_read_arguments() {
	mkc_valued='build host target srcdir program_prefix program_suffix program_transform_name jobs
		byte_order includes testdir cache cache_file site x_includes x_libraries localstatedir save_options load_options'
	mkc_bare='help version quiet silent verbose keep_conftest config_cache no_batch no_recursion recheck interactive no_interactive'
	for mkc_entry in $mkc_dirs; do mkc_valued="$mkc_valued ${mkc_entry%%:*}"; done
	set -f && m_know enable "$mkc_enables" && m_know with "$mkc_withs" && set +f
	for mkc_name in $mkc_stems; do mkc_precious="$mkc_precious ${mkc_name}_CFLAGS ${mkc_name}_LIBS"; done
	for mkc_arg do m_quote "$mkc_arg" && mkc_replay="$mkc_replay $mkc_out"; done
	while [ $# -gt 0 ]; do
		mkc_arg=$1 && shift
		case $mkc_arg in
		-h|-q|-V|-C|-j) mkc_out=' -h--help -q--quiet -V--version -C--config-cache -j--jobs '
			mkc_out=${mkc_out#*" $mkc_arg"} mkc_arg=${mkc_out%% *};;
		-j?*) mkc_arg=--jobs=${mkc_arg#-j};;
		build_alias=*|host_alias=*|target_alias=*) mkc_arg=--${mkc_arg%%_*}=${mkc_arg#*=};;
		esac
		mkc_key=${mkc_arg%%=*} mkc_value=${mkc_arg#*=}
		m_name_option "${mkc_key#"${mkc_key%%[!-]*}"}"
		case $mkc_name in
		''|[0-9]*|*[!A-Za-z0-9_]*|mkc_*|IFS|LINENO|OPTIND|RANDOM|SECONDS) m_die "invalid argument: $mkc_arg";;
		esac
		case $mkc_name:$mkc_arg in
		enable_?*:-*|disable_?*:-*|with_?*:-*|without_?*:-*) m_read_feature;;
		*:-*) m_read_option "$@" || shift;;
		*) m_read_variable;;
		esac
	done
	m_check_features
	[ -z "$mkc_opt_interactive$mkc_opt_save_options$mkc_opt_load_options" ] || m_die 'this project declares no OPTION to ask for, save or load' # if no_options
	case ${mkc_opt_jobs-1} in ''|0*|*[!0-9]*) m_die "--jobs needs a number above 0, not '$mkc_opt_jobs'";; esac
	case $mkc_opt_includes in ''|yes|no|link);; *) m_die '--includes is yes, no or link';; esac
	byte_order=$mkc_opt_byte_order mkc_opt_quiet=$mkc_opt_quiet$mkc_opt_silent
	case $byte_order in ''|LE|BE);; *) m_die '--byte-order is LE or BE';; esac
	[ -z "$mkc_opt_x_includes" ] || m_add_path X11_CFLAGS -I "$mkc_opt_x_includes" # if macro_x11
	[ -z "$mkc_opt_x_libraries" ] || { m_add_path X11_LIBS -L "$mkc_opt_x_libraries" && m_add X11_LIBS -lX11; } # if macro_x11
	for mkc_name in $mkc_precious; do eval "[ -z \"\${$mkc_name+set}\" ] || mkc_given_$mkc_name=\$$mkc_name"; done
}

# Only an option sets these variables: the environment's are dropped.
m_know() {
	for mkc_name in $2; do
		mkc_features="$mkc_features $1_$mkc_name"
		case $mkc_name in *\**);; *) eval "$1_$mkc_name='' prefix_$mkc_name=''";; esac
	done
}

m_name_option() { m_swap "$1" - _ . _ + _ && mkc_name=$mkc_out; }
m_is_feature() { m_swap "${mkc_features# }" ' ' '|' && eval "case \$1 in $mkc_out);; *) false;; esac"; }

# Fails if it took its value from the next argument. A name may be cut short while it is unique.
m_read_option() {
	mkc_matches=''
	for mkc_option in $mkc_valued $mkc_bare; do
		case $mkc_option in "$mkc_name"*) mkc_matches="$mkc_matches $mkc_option";; esac
	done
	case "$mkc_matches " in
	*" $mkc_name "*);;
	' ') eval "mkc_out=\$(m_nearest $mkc_name $mkc_bare $mkc_features \$mkc_valued)" 2>/dev/null
		m_die "unknown option $mkc_key${mkc_out:-; --help lists them}";;
	' '*' '*' ') m_swap "$mkc_matches" _ - && m_die "$mkc_key is ambiguous:$mkc_out";;
	*) mkc_name=${mkc_matches# };;
	esac
	[ "$mkc_name" != localstatedir ] || mkc_name=statedir
	[ "$mkc_name" != no_interactive ] || mkc_opt_interactive='' # if options
	case " $mkc_bare " in *" $mkc_name "*) eval "mkc_opt_$mkc_name=yes" && return;; esac
	[ "$mkc_key" = "$mkc_arg" ] || { eval "mkc_opt_$mkc_name=\$mkc_value" && return; }
	case ${1---} in --*) m_die "$mkc_key needs a value";; esac
	eval "mkc_opt_$mkc_name=\$1" && false
}

m_read_feature() {
	mkc_out=''
	case $mkc_name:$mkc_arg in
	disable_*=*|without_*=*) m_die "$mkc_key takes no value";;
	disable_*) mkc_name=enable_${mkc_name#*_} mkc_value=no;;
	without_*) mkc_name=with_${mkc_name#*_} mkc_value=no;;
	*=*) mkc_out=$mkc_value;;
	*) mkc_value=yes;;
	esac
	eval "$mkc_name=\$mkc_value prefix_${mkc_name#*_}=\$mkc_out"
	mkc_given_features="$mkc_given_features $mkc_name:$mkc_key"
}

m_check_features() {
	[ "$enable_option_checking" != no ] || return 0
	for mkc_entry in $mkc_given_features; do
		m_is_feature "${mkc_entry%%:*}" && continue
		mkc_out="unknown option ${mkc_entry#*:}$(set -f && eval "m_nearest ${mkc_entry%%:*} $mkc_features")"
		[ "$enable_option_checking" != fatal ] || m_die "$mkc_out"
		printf 'configure: warning: %s\n' "$mkc_out" >&2
	done
}

m_read_variable() {
	[ "$mkc_name=$mkc_value" = "$mkc_arg" ] || m_die "invalid argument: $mkc_arg"
	case $mkc_arg in
	HAVE_*=yes|HAVE_*=no);;
	HAVE_*) m_die "$mkc_name is yes or no, not '$mkc_value'";;
	SIZEOF_*=|SIZEOF_*=*[!0-9]*) m_die "$mkc_name is a number, not '$mkc_value'";;
	esac
	eval "$mkc_name=\$mkc_value mkc_arg_$mkc_name=\$mkc_value; export $mkc_name"
}
