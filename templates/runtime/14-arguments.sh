# Arguments. The value of a standard option --some-name goes to mc_opt_some_name.

mc_read_arguments() {
	mc_valued='build host target srcdir program_prefix program_suffix program_transform_name jobs
		byte_order includes testdir cache cache_file site x_includes x_libraries localstatedir save_options load_options'
	mc_bare='help version quiet silent verbose keep_conftest config_cache no_batch no_recursion recheck interactive no_interactive'
	for mc_entry in $mc_dirs; do mc_valued="$mc_valued ${mc_entry%%:*}"; done
	set -f && mc_know enable "$mc_enables" && mc_know with "$mc_withs" && set +f
	for mc_name in $mc_stems; do mc_precious="$mc_precious ${mc_name}_CFLAGS ${mc_name}_LIBS"; done
	for mc_arg do mc_quote "$mc_arg" && mc_replay="$mc_replay $mc_out"; done
	while [ $# -gt 0 ]; do
		mc_arg=$1 && shift
		case $mc_arg in
		-h|-q|-V|-C|-j) mc_out=' -h--help -q--quiet -V--version -C--config-cache -j--jobs '
			mc_out=${mc_out#*" $mc_arg"} mc_arg=${mc_out%% *};;
		-j?*) mc_arg=--jobs=${mc_arg#-j};;
		build_alias=*|host_alias=*|target_alias=*) mc_arg=--${mc_arg%%_*}=${mc_arg#*=};;
		esac
		mc_key=${mc_arg%%=*} mc_value=${mc_arg#*=}
		mc_name_option "${mc_key#"${mc_key%%[!-]*}"}"
		case $mc_name in
		''|[0-9]*|*[!A-Za-z0-9_]*|mc_*|IFS|LINENO|OPTIND|RANDOM|SECONDS) mc_die "invalid argument: $mc_arg";;
		esac
		case $mc_name:$mc_arg in
		enable_?*:-*|disable_?*:-*|with_?*:-*|without_?*:-*) mc_read_feature;;
		*:-*) mc_read_option "$@" || shift;;
		*) mc_read_variable;;
		esac
	done
	mc_check_features
	[ -z "$mc_opt_interactive$mc_opt_save_options$mc_opt_load_options" ] || mc_die 'this project declares no OPTION to ask for, save or load' # if no_options
	case ${mc_opt_jobs-1} in ''|0*|*[!0-9]*) mc_die "--jobs needs a number above 0, not '$mc_opt_jobs'";; esac
	case $mc_opt_includes in ''|yes|no|link);; *) mc_die '--includes is yes, no or link';; esac
	byte_order=$mc_opt_byte_order mc_opt_quiet=$mc_opt_quiet$mc_opt_silent
	case $byte_order in ''|LE|BE);; *) mc_die '--byte-order is LE or BE';; esac
	[ -z "$mc_opt_x_includes" ] || mc_add_path X11_CFLAGS -I "$mc_opt_x_includes" # if macro_x11
	[ -z "$mc_opt_x_libraries" ] || { mc_add_path X11_LIBS -L "$mc_opt_x_libraries" && mc_add X11_LIBS -lX11; } # if macro_x11
	for mc_name in $mc_precious; do eval "[ -z \"\${$mc_name+set}\" ] || mc_given_$mc_name=\$$mc_name"; done
}

# Only an option sets these variables: the environment's are dropped.
mc_know() {
	for mc_name in $2; do
		mc_features="$mc_features $1_$mc_name"
		case $mc_name in *\**);; *) eval "$1_$mc_name='' prefix_$mc_name=''";; esac
	done
}

mc_name_option() { mc_swap "$1" - _ . _ + _ && mc_name=$mc_out; }
mc_is_feature() { mc_swap "${mc_features# }" ' ' '|' && eval "case \$1 in $mc_out);; *) false;; esac"; }

# Fails if it took its value from the next argument. A name may be cut short while it is unique.
mc_read_option() {
	mc_matches=''
	for mc_option in $mc_valued $mc_bare; do
		case $mc_option in "$mc_name"*) mc_matches="$mc_matches $mc_option";; esac
	done
	case "$mc_matches " in
	*" $mc_name "*);;
	' ') eval "mc_out=\$(mc_nearest $mc_name $mc_bare $mc_features \$mc_valued)" 2>/dev/null
		mc_die "unknown option $mc_key${mc_out:-; --help lists them}";;
	' '*' '*' ') mc_swap "$mc_matches" _ - && mc_die "$mc_key is ambiguous:$mc_out";;
	*) mc_name=${mc_matches# };;
	esac
	[ "$mc_name" != localstatedir ] || mc_name=statedir
	[ "$mc_name" != no_interactive ] || mc_opt_interactive='' # if options
	case " $mc_bare " in *" $mc_name "*) eval "mc_opt_$mc_name=yes" && return;; esac
	[ "$mc_key" = "$mc_arg" ] || { eval "mc_opt_$mc_name=\$mc_value" && return; }
	case ${1---} in --*) mc_die "$mc_key needs a value";; esac
	eval "mc_opt_$mc_name=\$1" && false
}

mc_read_feature() {
	mc_out=''
	case $mc_name:$mc_arg in
	disable_*=*|without_*=*) mc_die "$mc_key takes no value";;
	disable_*) mc_name=enable_${mc_name#*_} mc_value=no;;
	without_*) mc_name=with_${mc_name#*_} mc_value=no;;
	*=*) mc_out=$mc_value;;
	*) mc_value=yes;;
	esac
	eval "$mc_name=\$mc_value prefix_${mc_name#*_}=\$mc_out"
	mc_given_features="$mc_given_features $mc_name:$mc_key"
}

mc_check_features() {
	[ "$enable_option_checking" != no ] || return 0
	for mc_entry in $mc_given_features; do
		mc_is_feature "${mc_entry%%:*}" && continue
		mc_out="unknown option ${mc_entry#*:}$(set -f && eval "mc_nearest ${mc_entry%%:*} $mc_features")"
		[ "$enable_option_checking" != fatal ] || mc_die "$mc_out"
		printf 'configure: warning: %s\n' "$mc_out" >&2
	done
}

mc_read_variable() {
	[ "$mc_name=$mc_value" = "$mc_arg" ] || mc_die "invalid argument: $mc_arg"
	case $mc_arg in
	HAVE_*=yes|HAVE_*=no);;
	HAVE_*) mc_die "$mc_name is yes or no, not '$mc_value'";;
	SIZEOF_*=|SIZEOF_*=*[!0-9]*) mc_die "$mc_name is a number, not '$mc_value'";;
	esac
	eval "$mc_name=\$mc_value mc_arg_$mc_name=\$mc_value; export $mc_name"
}
