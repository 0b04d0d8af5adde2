# The project's OPTIONs. A value comes from an argument, an answer, a loaded file or the default.
# OPTION... is a row of mc_each_option: VARIABLE FLAG HELP DEFAULT CHOICES TYPE NEEDS.
#
# Others read: mc_origin_of_VARIABLE, which is "argument", FILE:LINE or empty; mc_declared_VARIABLE.
# The menu shares mc_option_value and mc_option_complaint.
#
# Needs: menu

mc_settle_options() {
	for mc_option_entry in $mc_asked_features; do
		mc_store "mc_origin_of_${mc_option_entry%%:*}" argument
	done
	[ -z "$mc_opt_load_options" ] || mc_load_options "$mc_opt_load_options"
	[ -z "$mc_opt_menu" ] || mc_choose_in_menu || mc_opt_interactive=yes
	mc_option_saved=''
	mc_each_option mc_settle_option
	[ -z "$mc_opt_save_options" ] || mc_save_options "$mc_opt_save_options"
	# config.status takes the same values, and neither asks nor saves.
	[ -z "$mc_opt_interactive$mc_opt_menu" ] || mc_replay_also --no-interactive
	[ -z "$mc_opt_save_options" ] || mc_replay_also --save-options=
}

# mc_set_option VARIABLE VALUE
mc_set_option() {
	case $2 in
	yes | no) mc_set_feature "$1" "$2" '' ;;
	*) mc_set_feature "$1" "$2" "$2" ;;
	esac
}

# mc_first_value OPTION...: sets mc_option_value and mc_option_origin, before anyone is asked.
mc_first_value() {
	mc_copy "$1" mc_option_value
	mc_copy "mc_origin_of_$1" mc_option_origin
	case $mc_option_origin in
	'') mc_option_value=$4 ;;
	argument) ;;
	*) mc_read_as_meant "$@" ;;
	esac
}

# mc_settle_option OPTION...
mc_settle_option() {
	mc_store "mc_declared_$1" yes
	mc_swap "$3" "$mc_nl" ' '
	mc_option_saved="$mc_option_saved$mc_nl$mc_nl# $mc_swapped"
	mc_first_value "$@"
	for mc_option_need in $7; do
		if mc_equals "$mc_option_need" no; then
			mc_turn_off "$1" "$2" "$mc_option_need"
			return
		fi
	done
	if [ "$mc_option_origin" = argument ]; then
		mc_option_origin=''
	elif [ -n "$mc_opt_interactive" ]; then
		mc_prompt_for_option "$@"
	fi
	mc_option_fits "$@" || mc_die "${mc_option_origin:+$mc_option_origin: }$mc_option_complaint"
	mc_set_option "$1" "$mc_option_value"
	mc_save_option "$2" "$mc_option_value"
}

# mc_turn_off VARIABLE FLAG NEEDED_VARIABLE: as what it needs is off.
mc_turn_off() {
	mc_flag_for "$3"
	mc_option_complaint="$2 needs $mc_swapped, which is off"
	case $mc_option_value:$mc_option_origin in
	no:* | *:) ;;
	*:argument) mc_die "$mc_option_complaint" ;;
	*) mc_warn "$mc_option_origin: $mc_option_complaint" ;;
	esac
	mc_set_option "$1" no
	mc_option_saved="$mc_option_saved$mc_nl# $mc_option_complaint"
}

# mc_option_fits OPTION...: checks mc_option_value, and leaves a mc_option_complaint.
mc_option_fits() {
	[ "$mc_option_value" != "$4" ] || return 0
	if [ -n "$5" ]; then
		mc_swap "$5" ' ' ', '
		mc_option_complaint="$2 is one of $mc_swapped, not '$mc_option_value'"
		case $mc_option_value in '' | *' '*) return 1 ;; esac
		mc_among "$mc_option_value" "$5" || return
	fi
	[ -n "$6" ] || return 0
	mc_option_complaint="$2 is a whole number, not '$mc_option_value'"
	# C and the shell would both read a first 0 as octal.
	case ${mc_option_value#-} in '' | 0?* | *[!0-9]*) false ;; esac
}

# mc_plain_word TEXT: sets mc_option_word to it, without a comment after it or quotes around it.
mc_plain_word() {
	mc_option_word=${1%%[ 	]\#*}
	mc_option_word=${mc_option_word%"${mc_option_word##*[! 	]}"}
	case $mc_option_word in \"*\" | \'*\') ;; *) return 0 ;; esac
	mc_option_word=${mc_option_word#?}
	mc_option_word=${mc_option_word%?}
}

# mc_read_as_meant OPTION...: mends a value from a file, if its choices or type leave no doubt.
mc_read_as_meant() {
	mc_option_fits "$@" && return
	mc_option_typed=$mc_option_value
	mc_plain_word "$mc_option_typed"
	mc_option_value=$mc_option_word
	mc_option_fits "$@" && return
	mc_option_value=$(mc_lower "$mc_option_value")
	if [ "$5" = 'yes no' ]; then
		case $mc_option_value in
		y | true | on | 1) mc_option_value=yes ;;
		n | false | off | 0) mc_option_value=no ;;
		esac
	fi
	mc_option_fits "$@" || mc_option_value=$mc_option_typed
}

# mc_prompt_for_option OPTION...: asks until the answer fits.
mc_prompt_for_option() {
	mc_option_offered=$mc_option_value
	mc_swap "$5" ' ' /
	mc_option_hint=${mc_swapped:-${6:+a number}}
	printf '\n%s\n' "$3"
	while :; do
		printf '%s' "$2${mc_option_hint:+ ($mc_option_hint)} [$mc_option_offered]: "
		if ! read -r mc_option_value && [ -z "$mc_option_value" ]; then
			echo
			mc_die "the input ended before $2 was answered"
		fi
		mc_option_value=${mc_option_value%"$mc_cr"}
		case $5:$mc_option_value in
		"$5":) mc_option_value=$mc_option_offered ;;
		'yes no':[Yy] | 'yes no':[Yy][Ee][Ss]) mc_option_value=yes ;;
		'yes no':[Nn] | 'yes no':[Nn][Oo]) mc_option_value=no ;;
		esac
		mc_option_fits "$@" && break
		mc_lines "$mc_option_complaint"
	done
	[ "$mc_option_value" = "$mc_option_offered" ] || mc_replay_also "$2=$mc_option_value"
}

# mc_save_option FLAG VALUE: what a line cannot hold is written as in a URL.
mc_save_option() {
	mc_swap "$2" % %25 "$mc_nl" %0A "$mc_cr" %0D '	' %09
	case $mc_swapped in ' '* | *' ') mc_swap "$mc_swapped" ' ' %20 ;; esac
	mc_option_saved=$mc_option_saved$mc_nl${1#--}=$mc_swapped
}

# mc_save_options FILE: the OPTIONs, and any other --enable or --with that was given.
mc_save_options() {
	mc_option_saved=$mc_option_saved$mc_nl
	for mc_option_name in $(mc_sorted "$mc_asked_features" | sed 's/:.*//' | sort -u); do
		mc_has "mc_declared_$mc_option_name" && continue
		mc_flag_for "$mc_option_name"
		mc_get "$mc_option_name"
		mc_save_option "$mc_swapped" "$mc_value"
	done
	mc_write_saved_options "$1" "$1.$$" && return
	rm -f "$1.$$"
	mc_unwritten "$1"
}

# mc_write_saved_options FILE TEMPORARY: a link or a device is written through, not replaced.
mc_write_saved_options() {
	[ ! -d "$1" ] || return
	mc_lines '# Choices for ./configure --load-options=FILE' \
		"format=1${mc_option_saved%"$mc_nl"}" >"$2" || return
	if [ -e "$1" ] && { [ -L "$1" ] || [ ! -f "$1" ]; }; then
		cat "$2" >"$1" && rm -f "$2"
	else
		mv -f "$2" "$1"
	fi
}

mc_load_options() {
	[ -r "$1" ] && [ ! -d "$1" ] || mc_die "cannot read $1"
	mc_option_rest=$(mc_clean_text "$1" |
		sed 's/^[ 	]*//; s/[ 	]*$//; s/[ 	]*=[ 	]*/=/')$mc_nl
	mc_option_number=0
	while [ -n "$mc_option_rest" ]; do
		mc_option_number=$((mc_option_number + 1))
		mc_option_line=${mc_option_rest%%"$mc_nl"*}
		mc_option_rest=${mc_option_rest#*"$mc_nl"}
		mc_load_option_line "$1:$mc_option_number" "$mc_option_line"
	done
}

# mc_load_option_line PLACE LINE
mc_load_option_line() {
	mc_option_key=${2%%=*}
	mc_option_key=${mc_option_key#--}
	case $2 in
	'' | \#*) return ;;
	[Ff][Oo][Rr][Mm][Aa][Tt]=*)
		mc_plain_word "${2#*=}"
		[ "$mc_option_word" = 1 ] || mc_die "$1: this configure reads format 1, not ${2#*=}"
		return
		;;
	*=*) ;;
	*) mc_option_key='' ;;
	esac
	case $mc_option_key in
	'' | *[!A-Za-z0-9_.+-]*) mc_die "$1: expected a line such as enable-name=yes" ;;
	esac

	mc_variable_for "$mc_option_key"
	mc_option_name=$mc_swapped
	mc_is_feature "$mc_option_name" || mc_option_name=$(mc_lower "$mc_option_name")
	if ! mc_is_feature "$mc_option_name"; then
		mc_warn "$1: there is no option --$mc_option_key; it is skipped"
	elif ! mc_equals "mc_origin_of_$mc_option_name" argument; then
		mc_swap "${2#*=}" %20 ' ' %09 '	' %0A "$mc_nl" %0D "$mc_cr" %25 %
		mc_set_option "$mc_option_name" "$mc_swapped"
		mc_store "mc_origin_of_$mc_option_name" "$1"
		mc_asked_features="$mc_asked_features $mc_option_name"
	fi
}
