# Arguments. The value of a standard option --some-name goes to mkc_opt_some_name.

mkc_read_arguments() {
	mkc_valued='build host target srcdir program_prefix program_suffix program_transform_name jobs
		byte_order includes testdir cache cache_file site x_includes x_libraries localstatedir'
	mkc_bare='help version quiet silent verbose keep_conftest config_cache no_batch no_recursion recheck'
	mkc_valued="$mkc_valued save_options load_options" mkc_bare="$mkc_bare interactive no_interactive"
	for mkc_entry in $mkc_directories; do mkc_valued="$mkc_valued ${mkc_entry%%:*}"; done
	set -f
	for mkc_name in $mkc_enables; do mkc_features="$mkc_features enable_$mkc_name"; done
	for mkc_name in $mkc_withs; do mkc_features="$mkc_features with_$mkc_name"; done
	# Only an option sets these: the environment's are dropped.
	for mkc_name in $mkc_features; do
		case $mkc_name in *[!A-Za-z0-9_]*) ;; *) eval "$mkc_name='' prefix_${mkc_name#*_}=''" ;; esac
	done
	set +f
	for mkc_name in $mkc_stems; do mkc_precious="$mkc_precious ${mkc_name}_CFLAGS ${mkc_name}_LIBS"; done
	for mkc_arg do mkc_quote "$mkc_arg" && mkc_replay="$mkc_replay $mkc_out"; done
	while [ $# -gt 0 ]; do
		mkc_arg=$1 && shift
		case $mkc_arg in
		-h | -q | -V | -C | -j) mkc_out=' -h--help -q--quiet -V--version -C--config-cache -j--jobs '
			mkc_out=${mkc_out#*" $mkc_arg"} mkc_arg=${mkc_out%% *} ;;
		-j?*) mkc_arg=--jobs=${mkc_arg#-j} ;;
		build_alias=* | host_alias=* | target_alias=*) mkc_arg=--${mkc_arg%%_*}=${mkc_arg#*=} ;;
		esac
		mkc_key=${mkc_arg%%=*} mkc_value=${mkc_arg#*=}
		mkc_name_option "${mkc_key#"${mkc_key%%[!-]*}"}"
		case $mkc_name in
		'' | [0-9]* | *[!A-Za-z0-9_]* | mkc_* | IFS | LINENO | OPTIND | RANDOM | SECONDS) mkc_die "invalid argument: $mkc_arg" ;;
		esac
		case $mkc_name:$mkc_arg in
		enable_?*:-* | disable_?*:-* | with_?*:-* | without_?*:-*) mkc_read_feature ;;
		*:-*) mkc_read_option "$@" || shift ;;
		*) mkc_read_variable ;;
		esac
	done
	mkc_check_features
	[ -z "$mkc_opt_interactive$mkc_opt_save_options$mkc_opt_load_options" ] || mkc_die 'this project declares no OPTION to ask for, save or load' # if no_options
	case ${mkc_opt_jobs-1} in '' | 0* | *[!0-9]*) mkc_die "--jobs needs a number above 0, not '$mkc_opt_jobs'" ;; esac
	case $mkc_opt_includes in '' | yes | no | link) ;; *) mkc_die '--includes is yes, no or link' ;; esac
	byte_order=$mkc_opt_byte_order mkc_opt_quiet=$mkc_opt_quiet$mkc_opt_silent
	case $byte_order in '' | LE | BE) ;; *) mkc_die '--byte-order is LE or BE' ;; esac
	[ -z "$mkc_opt_x_includes" ] || mkc_append_path X11_CFLAGS -I "$mkc_opt_x_includes" # if macro_x11
	[ -z "$mkc_opt_x_libraries" ] || { mkc_append_path X11_LIBS -L "$mkc_opt_x_libraries" && mkc_append X11_LIBS -lX11; } # if macro_x11
	for mkc_name in $mkc_precious; do eval "[ -z \"\${$mkc_name+set}\" ] || mkc_given_$mkc_name=\$$mkc_name"; done
}

mkc_name_option() { mkc_replace "$1" - _ . _ + _ && mkc_name=$mkc_out; }
mkc_is_feature() { mkc_replace "${mkc_features# }" ' ' '|' && eval "case \$1 in $mkc_out) ;; *) false ;; esac"; }

# Fails if it took its value from the next argument. A name may be cut short while it is unique.
mkc_read_option() {
	mkc_matches=''
	for mkc_option in $mkc_valued $mkc_bare; do
		case $mkc_option in "$mkc_name"*) mkc_matches="$mkc_matches $mkc_option" ;; esac
	done
	case "$mkc_matches " in
	*" $mkc_name "*) ;;
	' ') eval "mkc_out=\$(mkc_nearest $mkc_name $mkc_bare $mkc_features \$mkc_valued)" 2>/dev/null
		mkc_die "unknown option $mkc_key${mkc_out:-; --help lists them}" ;;
	' '*' '*' ') mkc_replace "$mkc_matches" _ - && mkc_die "$mkc_key is ambiguous:$mkc_out" ;;
	*) mkc_name=${mkc_matches# } ;;
	esac
	[ "$mkc_name" != localstatedir ] || mkc_name=statedir
	[ "$mkc_name" != no_interactive ] || mkc_opt_interactive='' # if options
	case " $mkc_bare " in *" $mkc_name "*) eval "mkc_opt_$mkc_name=yes" && return ;; esac
	[ "$mkc_key" = "$mkc_arg" ] || { eval "mkc_opt_$mkc_name=\$mkc_value" && return; }
	case ${1---} in --*) mkc_die "$mkc_key needs a value" ;; esac
	eval "mkc_opt_$mkc_name=\$1" && false
}

mkc_read_feature() {
	mkc_out=$mkc_value
	case $mkc_name:$mkc_arg in
	disable_*=* | without_*=*) mkc_die "$mkc_key takes no value" ;;
	disable_*) mkc_name=enable_${mkc_name#*_} mkc_value=no mkc_out='' ;;
	without_*) mkc_name=with_${mkc_name#*_} mkc_value=no mkc_out='' ;;
	*=*) ;;
	*) mkc_value=yes mkc_out='' ;;
	esac
	eval "$mkc_name=\$mkc_value prefix_${mkc_name#*_}=\$mkc_out"
	mkc_given_features="$mkc_given_features $mkc_name:$mkc_key"
}

mkc_check_features() {
	[ "$enable_option_checking" != no ] || return 0
	for mkc_entry in $mkc_given_features; do
		mkc_is_feature "${mkc_entry%%:*}" && continue
		mkc_out="unknown option ${mkc_entry#*:}$(set -f && eval "mkc_nearest ${mkc_entry%%:*} $mkc_features")"
		[ "$enable_option_checking" != fatal ] || mkc_die "$mkc_out"
		printf 'configure: warning: %s\n' "$mkc_out" >&2
	done
}

mkc_read_variable() {
	[ "$mkc_name=$mkc_value" = "$mkc_arg" ] || mkc_die "invalid argument: $mkc_arg"
	case $mkc_arg in
	HAVE_*=yes | HAVE_*=no) ;;
	HAVE_*) mkc_die "$mkc_name is yes or no, not '$mkc_value'" ;;
	SIZEOF_*= | SIZEOF_*=*[!0-9]*) mkc_die "$mkc_name is a number, not '$mkc_value'" ;;
	esac
	eval "$mkc_name=\$mkc_value mkc_arg_$mkc_name=\$mkc_value; export $mkc_name"
}
