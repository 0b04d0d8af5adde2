# The command line. An argument is data, and nothing in it is run.
#
# Others read:
#   mc_opt_some_name    the value of the standard option --some-name
#   mc_arg_NAME         NAME=VALUE, as an argument
#   mc_given_NAME       one of the builder's variables, as it was at the start
#   mc_variant          the argument VARIANT, if it names one of the makefiles' variants
#   mc_asked_features   VARIABLE:FLAG for each --enable and --with that was given
#   mc_replay           the arguments for config.status, quoted. Others add to these last two.

mc_read_arguments() {
	mc_list_known_names
	for mc_args_word do
		mc_replay_also "$mc_args_word"
	done
	while [ $# -gt 0 ]; do
		mc_split_argument "$1"
		shift
		case $mc_args_name:$mc_args_word in
		enable_?*:-* | disable_?*:-* | with_?*:-* | without_?*:-*) mc_read_feature ;;
		*:-*) mc_read_option "$@" || shift ;;
		*) mc_read_variable ;;
		esac
	done
	mc_check_features
	mc_check_standard_options
	mc_check_variant
	for mc_args_name in $mc_precious; do
		if mc_is_set "$mc_args_name"; then
			mc_copy "$mc_args_name" "mc_given_$mc_args_name"
		fi
	done
}

mc_replay_also() {
	mc_quote "$1"
	mc_replay="$mc_replay $mc_quoted"
}

mc_list_known_names() {
	mc_args_valued='build host target srcdir program_prefix program_suffix program_transform_name
		jobs byte_order includes testdir cache cache_file site x_includes x_libraries localstatedir
		save_options load_options'
	mc_args_bare='help version quiet silent verbose keep_conftest config_cache no_batch'
	mc_args_bare="$mc_args_bare no_recursion recheck interactive no_interactive menu"
	for mc_args_entry in $mc_dirs; do
		mc_args_valued="$mc_args_valued ${mc_args_entry%%:*}"
	done
	for mc_args_name in $mc_stems; do
		mc_precious="$mc_precious ${mc_args_name}_CFLAGS ${mc_args_name}_LIBS"
	done
	mc_list_features enable "$mc_enables"
	mc_list_features with "$mc_withs"
}

# mc_list_features enable|with PATTERNS: only an option sets these, so the environment's go.
mc_list_features() {
	set -f
	for mc_args_name in $2; do
		mc_args_features="$mc_args_features $1_$mc_args_name"
		mc_contains "$mc_args_name" '*' || mc_set_feature "$1_$mc_args_name" '' ''
	done
	set +f
}

# mc_is_feature VARIABLE: whether the project has that --enable or --with.
mc_is_feature() {
	set -f
	for mc_args_pattern in $mc_args_features ''; do
		# shellcheck disable=SC2254 # It is a pattern.
		case $1 in $mc_args_pattern) break ;; esac
	done
	set +f
	[ -n "$mc_args_pattern" ]
}

# mc_set_feature VARIABLE VALUE PREFIX: with_x comes with prefix_x.
mc_set_feature() {
	mc_store "$1" "$2"
	mc_store "prefix_${1#*_}" "$3"
}

# These two set mc_swapped: to the variable for an option, and to the option for a variable.
mc_variable_for() { mc_swap "${1#"${1%%[!-]*}"}" - _ . _ + _; }
mc_flag_for() { mc_swap "--$1" _ -; }

# Sets mc_args_word to the long form; mc_args_key and mc_args_value to its two sides; and
# mc_args_name to the key as a variable.
mc_split_argument() {
	case $1 in
	-h) mc_args_word=--help ;;
	-q) mc_args_word=--quiet ;;
	-V) mc_args_word=--version ;;
	-C) mc_args_word=--config-cache ;;
	-j) mc_args_word=--jobs ;;
	-j?*) mc_args_word=--jobs=${1#-j} ;;
	build_alias=* | host_alias=* | target_alias=*) mc_args_word=--${1%%_*}=${1#*=} ;;
	*) mc_args_word=$1 ;;
	esac
	mc_args_key=${mc_args_word%%=*}
	mc_args_value=${mc_args_word#*=}
	mc_variable_for "$mc_args_key"
	mc_args_name=$mc_swapped
	case $mc_args_name in
	'' | [0-9]* | *[!A-Za-z0-9_]* | mc_* | IFS | LINENO | OPTIND | RANDOM | SECONDS)
		mc_die "invalid argument: $mc_args_word"
		;;
	esac
}

# mc_read_option LATER_ARGUMENT...: fails if it took its value from the next one.
mc_read_option() {
	mc_complete_option
	[ "$mc_args_name" != localstatedir ] || mc_args_name=statedir
	[ "$mc_args_name" != no_interactive ] || mc_opt_interactive='' mc_opt_menu=''
	if [ "$mc_args_name" = help ]; then
		mc_opt_help=${mc_args_value:-yes}
	elif mc_among "$mc_args_name" "$mc_args_bare"; then
		mc_store "mc_opt_$mc_args_name" yes
	elif [ "$mc_args_key" != "$mc_args_word" ]; then
		mc_store "mc_opt_$mc_args_name" "$mc_args_value"
	else
		case ${1---} in --*) mc_die "$mc_args_key needs a value" ;; esac
		mc_store "mc_opt_$mc_args_name" "$1"
		return 1
	fi
}

# A name may be cut short while it is unique.
mc_complete_option() {
	mc_args_matches=''
	for mc_args_entry in $mc_args_valued $mc_args_bare; do
		case $mc_args_entry in
		"$mc_args_name") return ;;
		"$mc_args_name"*) mc_args_matches="$mc_args_matches $mc_args_entry" ;;
		esac
	done
	case $mc_args_matches in
	'')
		mc_args_hint=$(mc_nearest "$mc_args_name" "$mc_args_bare $mc_args_features $mc_args_valued")
		mc_die "unknown option $mc_args_key${mc_args_hint:-; --help lists them}"
		;;
	' '*' '*)
		mc_swap "$mc_args_matches" _ -
		mc_die "$mc_args_key is ambiguous:$mc_swapped"
		;;
	esac
	mc_args_name=${mc_args_matches# }
}

mc_read_feature() {
	mc_args_prefix=''
	case $mc_args_name:$mc_args_word in
	disable_*=* | without_*=*) mc_die "$mc_args_key takes no value" ;;
	disable_*) mc_args_name=enable_${mc_args_name#*_} mc_args_value=no ;;
	without_*) mc_args_name=with_${mc_args_name#*_} mc_args_value=no ;;
	*=*) mc_args_prefix=$mc_args_value ;;
	*) mc_args_value=yes ;;
	esac
	mc_set_feature "$mc_args_name" "$mc_args_value" "$mc_args_prefix"
	mc_asked_features="$mc_asked_features $mc_args_name:$mc_args_key"
}

mc_read_variable() {
	case $mc_args_word in
	"$mc_args_name="*) ;;
	*) mc_die "invalid argument: $mc_args_word" ;;
	esac
	case $mc_args_word in
	HAVE_*=yes | HAVE_*=no) ;;
	HAVE_*) mc_die "$mc_args_name is yes or no, not '$mc_args_value'" ;;
	SIZEOF_*= | SIZEOF_*=*[!0-9]*) mc_die "$mc_args_name is a number, not '$mc_args_value'" ;;
	esac
	mc_store "mc_arg_$mc_args_name" "$mc_args_value"
	export "$mc_args_name=$mc_args_value"
}

mc_check_features() {
	[ "$enable_option_checking" != no ] || return 0
	# An option may be meant for the configure script of a CONFIG_SUBDIR.
	[ -z "$mc_has_nested" ] || [ -n "$enable_option_checking" ] || return 0
	for mc_args_entry in $mc_asked_features; do
		mc_is_feature "${mc_args_entry%%:*}" && continue
		mc_args_hint=$(mc_nearest "${mc_args_entry%%:*}" "$mc_args_features")
		if [ "$enable_option_checking" = fatal ]; then
			mc_die "unknown option ${mc_args_entry#*:}$mc_args_hint"
		fi
		mc_warn "unknown option ${mc_args_entry#*:}$mc_args_hint"
	done
}

mc_check_standard_options() {
	case ${mc_opt_jobs-1} in
	'' | 0* | *[!0-9]*) mc_die "--jobs needs a number above 0, not '$mc_opt_jobs'" ;;
	esac
	case $mc_opt_includes in
	'' | yes | no | link) ;;
	*) mc_die '--includes is yes, no or link' ;;
	esac
	case $mc_opt_byte_order in
	'' | LE | BE) byte_order=$mc_opt_byte_order ;;
	*) mc_die '--byte-order is LE or BE' ;;
	esac
	mc_opt_quiet=$mc_opt_quiet$mc_opt_silent

	mc_among X11 "$mc_stems" || return 0
	[ -z "$mc_opt_x_includes" ] || mc_add_path X11_CFLAGS -I "$mc_opt_x_includes"
	[ -n "$mc_opt_x_libraries" ] || return 0
	mc_add_path X11_LIBS -L "$mc_opt_x_libraries"
	mc_add X11_LIBS -lX11
}

# A project may have a VARIANT of its own, with any value. So may one that configures this one.
mc_check_variant() {
	mc_variant=''
	! mc_among VARIANT "$mc_precious $mc_substitutions" || return 0
	case $mc_arg_VARIANT in
	'' | debug | release | profile | sanitize | thread | coverage) mc_variant=$mc_arg_VARIANT ;;
	*)
		[ "$enable_option_checking" != no ] && [ -z "$mc_reads_variant" ] || return 0
		mc_args_hint='debug, release, profile, sanitize, thread or coverage'
		mc_die "VARIANT is $mc_args_hint, not '$mc_arg_VARIANT'"
		;;
	esac
}

# For a project that has no OPTION.
mc_refuse_choosing() {
	[ -n "$mc_opt_menu$mc_opt_interactive$mc_opt_save_options$mc_opt_load_options" ] || return 0
	mc_die 'this project declares no OPTION to ask for, save or load'
}
