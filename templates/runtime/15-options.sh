# The project's OPTIONs. A value comes from an argument, an answer, a loaded file or the default, in that order.

mc_settle_options() {
	for mc_entry in $mc_given_features; do eval "mc_from_${mc_entry%%:*}=argument"; done
	[ -z "$mc_opt_load_options" ] || mc_load_options "$mc_opt_load_options"
	mc_saved=''
	mc_each_option mc_settle_option
	[ -z "$mc_opt_save_options" ] || mc_save_options "$mc_opt_save_options"
	# config.status takes the same values, and neither asks nor saves.
	mc_replay=$mc_replay${mc_opt_interactive:+ --no-interactive}${mc_opt_save_options:+ --save-options=}
}

mc_set_option() {
	case $2 in yes|no) mc_out='';; *) mc_out=$2;; esac
	eval "$1=\$2 prefix_${1#*_}=\$mc_out"
}

mc_settle_option() {
	eval "mc_value=\$$1 mc_origin=\$mc_from_$1 mc_declared_$1=yes"
	mc_swap "$3" "$mc_nl" ' ' && mc_saved="$mc_saved$mc_nl$mc_nl# $mc_out"
	for mc_name in $7; do
		eval "[ \"\$$mc_name\" = no ]" || continue
		mc_swap "$mc_name" _ - && mc_message="$2 needs --$mc_out, which is off"
		case $mc_value:$mc_origin in
		no:*|*:);;
		*:argument) mc_die "$mc_message";;
		*) printf 'configure: warning: %s: %s\n' "$mc_origin" "$mc_message" >&2;;
		esac
		mc_set_option "$1" no && mc_saved="$mc_saved$mc_nl# $mc_message" && return
	done
	[ -n "$mc_origin" ] || mc_value=$4
	[ "${mc_origin:-argument}" = argument ] || mc_read_as_meant "$@"
	case $mc_origin in argument) mc_origin='';; *) [ -z "$mc_opt_interactive" ] || mc_ask_option "$@";; esac
	mc_option_fits "$@" || mc_die "${mc_origin:+$mc_origin: }$mc_message"
	mc_set_option "$1" "$mc_value" && mc_save_option "$2" "$mc_value"
}

# Checks mc_value, and leaves the complaint in mc_message.
mc_option_fits() {
	[ "$mc_value" != "$4" ] || return 0
	mc_swap "$5" ' ' ', ' && mc_message="$2 is one of $mc_out, not '$mc_value'"
	[ -z "$5" ] || case $mc_value in ''|*' '*) false;; *) case " $5 " in *" $mc_value "*);; *) false;; esac;; esac || return
	mc_message="$2 is a whole number, not '$mc_value'"
	# C and the shell would both read a first 0 as octal.
	[ -z "$6" ] || case ${mc_value#-} in ''|0?*|*[!0-9]*) false;; esac
}

# mc_plain_word TEXT: without a comment after it, or quotes around it.
mc_plain_word() {
	mc_out=${1%%[ 	]\#*}
	mc_out=${mc_out%"${mc_out##*[! 	]}"}
	case $mc_out in \"*\"|\'*\') mc_out=${mc_out#?} mc_out=${mc_out%?};; esac
}

# Mends mc_value, which was typed in a file, if the option's choices or type leave no doubt.
mc_read_as_meant() {
	! mc_option_fits "$@" || return 0
	mc_typed=$mc_value
	mc_plain_word "$mc_typed" && mc_value=$mc_out
	mc_option_fits "$@" && return
	mc_value=$(mc_lines "$mc_value" | tr '[:upper:]' '[:lower:]')
	case $5:$mc_value in
	'yes no':y|'yes no':true|'yes no':on|'yes no':1) mc_value=yes;;
	'yes no':n|'yes no':false|'yes no':off|'yes no':0) mc_value=no;;
	esac
	mc_option_fits "$@" || mc_value=$mc_typed
}

mc_ask_option() {
	mc_old=$mc_value mc_hint=${6:+a number}
	[ -z "$5" ] || { mc_swap "$5" ' ' / && mc_hint=$mc_out; }
	printf '\n%s\n' "$3"
	while :; do
		printf '%s' "$2${mc_hint:+ ($mc_hint)} [$mc_old]: "
		read -r mc_value || [ -n "$mc_value" ] || { echo && mc_die "the input ended before $2 was answered"; }
		mc_value=${mc_value%"$mc_cr"} mc_value=${mc_value:-$mc_old}
		case $5:$mc_value in 'yes no':[Yy]|'yes no':[Yy][Ee][Ss]) mc_value=yes;; 'yes no':[Nn]|'yes no':[Nn][Oo]) mc_value=no;; esac
		mc_option_fits "$@" && break
		mc_lines "$mc_message"
	done
	[ "$mc_value" = "$mc_old" ] || { mc_quote "$2=$mc_value" && mc_replay="$mc_replay $mc_out"; }
}

# mc_save_option FLAG VALUE: what a line cannot hold is written as in a URL.
mc_save_option() {
	mc_swap "$2" % %25 "$mc_nl" %0A "$mc_cr" %0D '	' %09
	case $mc_out in ' '*|*' ') mc_swap "$mc_out" ' ' %20;; esac
	mc_saved=$mc_saved$mc_nl${1#--}=$mc_out
}

mc_save_options() {
	mc_saved=$mc_saved$mc_nl
	for mc_entry in $(mc_lines "$mc_given_features" | tr ' ' '\n' | sed 's/:.*//' | sort -u); do
		eval "[ -z \"\$mc_declared_$mc_entry\" ] && mc_value=\$$mc_entry" || continue
		mc_swap "$mc_entry" _ - && mc_save_option "$mc_out" "$mc_value"
	done
	[ ! -d "$1" ] && mc_lines '# Choices for ./configure --load-options=FILE' "format=1${mc_saved%"$mc_nl"}" >"$1.$$" &&
		if [ -e "$1" ] && { [ -L "$1" ] || [ ! -f "$1" ]; }; then cat "$1.$$" >"$1" && rm -f "$1.$$"; else mv -f "$1.$$" "$1"; fi ||
		{ rm -f "$1.$$"; mc_unwritten "$1"; }
}

mc_load_options() {
	[ -r "$1" ] && [ ! -d "$1" ] || mc_die "cannot read $1"
	mc_number=0
	mc_text=$(mc_clean_text "$1" | sed 's/^[ 	]*//; s/[ 	]*$//; s/[ 	]*=[ 	]*/=/')$mc_nl
	while [ -n "$mc_text" ]; do
		mc_line=${mc_text%%"$mc_nl"*} mc_text=${mc_text#*"$mc_nl"} mc_origin=$1:$((mc_number += 1))
		mc_key=${mc_line%%=*} mc_key=${mc_key#--}
		mc_plain_word "${mc_line#*=}"
		case $mc_line in
		''|\#*) continue;;
		[Ff][Oo][Rr][Mm][Aa][Tt]=*) [ "$mc_out" = 1 ] && continue
			mc_die "$mc_origin: this configure reads format 1, not ${mc_line#*=}";;
		*=*);;
		*) mc_key='';;
		esac
		case $mc_key in ''|*[!A-Za-z0-9_.+-]*) mc_die "$mc_origin: expected a line such as enable-name=yes";; esac
		mc_name_option "$mc_key"
		mc_is_feature "$mc_name" || mc_name=$(mc_lines "$mc_name" | tr '[:upper:]' '[:lower:]')
		if ! mc_is_feature "$mc_name"; then
			printf 'configure: warning: %s: there is no option --%s; it is skipped\n' "$mc_origin" "$mc_key" >&2
		elif eval "[ \"\$mc_from_$mc_name\" != argument ]"; then
			mc_swap "${mc_line#*=}" %20 ' ' %09 '	' %0A "$mc_nl" %0D "$mc_cr" %25 % && mc_set_option "$mc_name" "$mc_out"
			eval "mc_from_$mc_name=\$mc_origin" && mc_given_features="$mc_given_features $mc_name"
		fi
	done
}
