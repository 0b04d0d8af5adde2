# The project's OPTIONs. A value comes from an argument, an answer, a loaded file or the default, in that order.

m_settle_options() {
	for mkc_entry in $mkc_given_features; do eval "mkc_from_${mkc_entry%%:*}=argument"; done
	[ -z "$mkc_opt_load_options" ] || m_load_options "$mkc_opt_load_options"
	mkc_saved=''
	m_each_option m_settle_option
	[ -z "$mkc_opt_save_options" ] || m_save_options "$mkc_opt_save_options"
	# config.status takes the same values, and neither asks nor saves.
	mkc_replay=$mkc_replay${mkc_opt_interactive:+ --no-interactive}${mkc_opt_save_options:+ --save-options=}
}

m_set_option() {
	case $2 in yes|no) mkc_out='';; *) mkc_out=$2;; esac
	eval "$1=\$2 prefix_${1#*_}=\$mkc_out"
}

m_settle_option() {
	eval "mkc_value=\$$1 mkc_origin=\$mkc_from_$1 mkc_declared_$1=yes"
	m_swap "$3" "$mkc_nl" ' ' && mkc_saved="$mkc_saved$mkc_nl$mkc_nl# $mkc_out"
	for mkc_name in $7; do
		eval "[ \"\$$mkc_name\" = no ]" || continue
		m_swap "$mkc_name" _ - && mkc_message="$2 needs --$mkc_out, which is off"
		case $mkc_value:$mkc_origin in
		no:*|*:);;
		*:argument) m_die "$mkc_message";;
		*) printf 'configure: warning: %s: %s\n' "$mkc_origin" "$mkc_message" >&2;;
		esac
		m_set_option "$1" no && mkc_saved="$mkc_saved$mkc_nl# $mkc_message" && return
	done
	[ -n "$mkc_origin" ] || mkc_value=$4
	case $mkc_origin in argument) mkc_origin='';; *) [ -z "$mkc_opt_interactive" ] || m_ask_option "$@";; esac
	m_option_fits "$@" || m_die "${mkc_origin:+$mkc_origin: }$mkc_message"
	m_set_option "$1" "$mkc_value" && m_save_option "$2" "$mkc_value"
}

# Checks mkc_value, and leaves the complaint in mkc_message.
m_option_fits() {
	[ "$mkc_value" != "$4" ] || return 0
	m_swap "$5" ' ' ', ' && mkc_message="$2 is one of $mkc_out, not '$mkc_value'"
	[ -z "$5" ] || case $mkc_value in ''|*' '*) false;; *) case " $5 " in *" $mkc_value "*);; *) false;; esac;; esac || return
	mkc_message="$2 is a whole number, not '$mkc_value'"
	# C and the shell would both read a first 0 as octal.
	[ -z "$6" ] || case ${mkc_value#-} in ''|0?*|*[!0-9]*) false;; esac
}

m_ask_option() {
	mkc_old=$mkc_value mkc_hint=${6:+a number}
	[ -z "$5" ] || { m_swap "$5" ' ' / && mkc_hint=$mkc_out; }
	printf '\n%s\n' "$3"
	while :; do
		printf '%s' "$2${mkc_hint:+ ($mkc_hint)} [$mkc_old]: "
		read -r mkc_value || [ -n "$mkc_value" ] || { echo && m_die "the input ended before $2 was answered"; }
		mkc_value=${mkc_value%"$mkc_cr"} mkc_value=${mkc_value:-$mkc_old}
		case $5:$mkc_value in 'yes no':[Yy]|'yes no':[Yy][Ee][Ss]) mkc_value=yes;; 'yes no':[Nn]|'yes no':[Nn][Oo]) mkc_value=no;; esac
		m_option_fits "$@" && break
		m_lines "$mkc_message"
	done
	[ "$mkc_value" = "$mkc_old" ] || { m_quote "$2=$mkc_value" && mkc_replay="$mkc_replay $mkc_out"; }
}

# m_save_option FLAG VALUE: what a line cannot hold is written as in a URL.
m_save_option() {
	m_swap "$2" % %25 "$mkc_nl" %0A "$mkc_cr" %0D '	' %09
	case $mkc_out in ' '*|*' ') m_swap "$mkc_out" ' ' %20;; esac
	mkc_saved=$mkc_saved$mkc_nl${1#--}=$mkc_out
}

m_save_options() {
	mkc_saved=$mkc_saved$mkc_nl
	for mkc_entry in $(m_lines "$mkc_given_features" | tr ' ' '\n' | sed 's/:.*//' | sort -u); do
		eval "[ -z \"\$mkc_declared_$mkc_entry\" ] && mkc_value=\$$mkc_entry" || continue
		m_swap "$mkc_entry" _ - && m_save_option "$mkc_out" "$mkc_value"
	done
	[ ! -d "$1" ] && m_lines '# Choices for ./configure --load-options=FILE' "format=1${mkc_saved%"$mkc_nl"}" >"$1.$$" &&
		if [ -e "$1" ] && { [ -L "$1" ] || [ ! -f "$1" ]; }; then cat "$1.$$" >"$1" && rm -f "$1.$$"; else mv -f "$1.$$" "$1"; fi ||
		{ rm -f "$1.$$"; m_unwritten "$1"; }
}

m_load_options() {
	[ -r "$1" ] && [ ! -d "$1" ] || m_die "cannot read $1"
	mkc_number=0
	mkc_text=$(m_clean_text "$1" | sed 's/^[ 	]*//; s/[ 	]*$//; s/[ 	]*=[ 	]*/=/')$mkc_nl
	while [ -n "$mkc_text" ]; do
		mkc_line=${mkc_text%%"$mkc_nl"*} mkc_text=${mkc_text#*"$mkc_nl"} mkc_origin=$1:$((mkc_number += 1))
		mkc_key=${mkc_line%%=*} mkc_key=${mkc_key#--}
		case $mkc_line in
		''|\#*|format=1) continue;;
		format=*) m_die "$mkc_origin: this configure reads format 1, not ${mkc_line#*=}";;
		*=*);;
		*) mkc_key='';;
		esac
		case $mkc_key in ''|*[!A-Za-z0-9_.+-]*) m_die "$mkc_origin: expected a line such as enable-name=yes";; esac
		m_name_option "$mkc_key"
		if ! m_is_feature "$mkc_name"; then
			printf 'configure: warning: %s: there is no option --%s; it is skipped\n' "$mkc_origin" "$mkc_key" >&2
		elif eval "[ \"\$mkc_from_$mkc_name\" != argument ]"; then
			m_swap "${mkc_line#*=}" %20 ' ' %09 '	' %0A "$mkc_nl" %0D "$mkc_cr" %25 % && m_set_option "$mkc_name" "$mkc_out"
			eval "mkc_from_$mkc_name=\$mkc_origin" && mkc_given_features="$mkc_given_features $mkc_name"
		fi
	done
}
