# The project's OPTIONs. A value comes from an argument, an answer, a loaded file or the default, in that order.

mkc_settle_options() {
	for mkc_entry in $mkc_given_features; do eval "mkc_from_${mkc_entry%%:*}=argument"; done
	[ -z "$mkc_opt_load_options" ] || mkc_load_options "$mkc_opt_load_options"
	mkc_saved=''
	mkc_each_option mkc_settle_option
	[ -z "$mkc_opt_save_options" ] || mkc_save_options "$mkc_opt_save_options"
	# config.status takes the same values, and neither asks nor saves.
	mkc_replay=$mkc_replay${mkc_opt_interactive:+ --no-interactive}${mkc_opt_save_options:+ --save-options=}
}

mkc_set_option() {
	case $2 in yes | no) mkc_out='' ;; *) mkc_out=$2 ;; esac
	eval "$1=\$2 prefix_${1#*_}=\$mkc_out"
}

mkc_settle_option() {
	eval "mkc_value=\$$1 mkc_origin=\$mkc_from_$1 mkc_declared_$1=yes"
	mkc_replace "$3" "$mkc_nl" ' ' && mkc_saved="$mkc_saved$mkc_nl$mkc_nl# $mkc_out"
	for mkc_name in $7; do
		eval "[ \"\$$mkc_name\" = no ]" || continue
		mkc_replace "$mkc_name" _ - && mkc_message="$2 needs --$mkc_out, which is off"
		case $mkc_value:$mkc_origin in
		no:* | *:) ;;
		*:argument) mkc_die "$mkc_message" ;;
		*) printf 'configure: warning: %s: %s\n' "$mkc_origin" "$mkc_message" >&2 ;;
		esac
		mkc_set_option "$1" no && mkc_saved="$mkc_saved$mkc_nl# $mkc_message" && return
	done
	[ -n "$mkc_origin" ] || mkc_value=$4
	case $mkc_origin in argument) mkc_origin='' ;; *) [ -z "$mkc_opt_interactive" ] || mkc_ask_option "$@" ;; esac
	mkc_option_fits "$@" || mkc_die "${mkc_origin:+$mkc_origin: }$mkc_message"
	mkc_set_option "$1" "$mkc_value" && mkc_save_option "$2" "$mkc_value"
}

# Checks mkc_value, and leaves the complaint in mkc_message.
mkc_option_fits() {
	[ "$mkc_value" != "$4" ] || return 0
	mkc_replace "$5" ' ' ', ' && mkc_message="$2 is one of $mkc_out, not '$mkc_value'"
	[ -z "$5" ] || case $mkc_value in '' | *' '*) false ;; *) case " $5 " in *" $mkc_value "*) ;; *) false ;; esac ;; esac || return
	mkc_message="$2 is a whole number, not '$mkc_value'"
	# C and the shell would both read a first 0 as octal.
	[ -z "$6" ] || case ${mkc_value#-} in '' | 0?* | *[!0-9]*) false ;; esac
}

mkc_ask_option() {
	mkc_old=$mkc_value mkc_hint=${6:+a number}
	[ -z "$5" ] || { mkc_replace "$5" ' ' / && mkc_hint=$mkc_out; }
	printf '\n%s\n' "$3"
	while :; do
		printf '%s' "$2${mkc_hint:+ ($mkc_hint)} [$mkc_old]: "
		read -r mkc_value || [ -n "$mkc_value" ] || { echo && mkc_die "the input ended before $2 was answered"; }
		mkc_value=${mkc_value%"$mkc_cr"} mkc_value=${mkc_value:-$mkc_old}
		case $5:$mkc_value in 'yes no':[Yy] | 'yes no':[Yy][Ee][Ss]) mkc_value=yes ;; 'yes no':[Nn] | 'yes no':[Nn][Oo]) mkc_value=no ;; esac
		mkc_option_fits "$@" && break
		mkc_lines "$mkc_message"
	done
	[ "$mkc_value" = "$mkc_old" ] || { mkc_quote "$2=$mkc_value" && mkc_replay="$mkc_replay $mkc_out"; }
}

# mkc_save_option FLAG VALUE: what a line cannot hold is written as in a URL.
mkc_save_option() {
	mkc_replace "$2" % %25 "$mkc_nl" %0A "$mkc_cr" %0D '	' %09
	case $mkc_out in ' '* | *' ') mkc_replace "$mkc_out" ' ' %20 ;; esac
	mkc_saved=$mkc_saved$mkc_nl${1#--}=$mkc_out
}

mkc_save_options() {
	mkc_saved=$mkc_saved$mkc_nl
	for mkc_entry in $(mkc_lines "$mkc_given_features" | tr ' ' '\n' | sed 's/:.*//' | sort -u); do
		eval "[ -z \"\$mkc_declared_$mkc_entry\" ] && mkc_value=\$$mkc_entry" || continue
		mkc_replace "$mkc_entry" _ - && mkc_save_option "$mkc_out" "$mkc_value"
	done
	[ ! -d "$1" ] && mkc_lines '# Choices for ./configure --load-options=FILE' "format=1${mkc_saved%"$mkc_nl"}" >"$1.$$" &&
		if [ -e "$1" ] && { [ -L "$1" ] || [ ! -f "$1" ]; }; then cat "$1.$$" >"$1" && rm -f "$1.$$"; else mv -f "$1.$$" "$1"; fi ||
		{ rm -f "$1.$$"; mkc_unwritten "$1"; }
}

mkc_load_options() {
	[ -r "$1" ] && [ ! -d "$1" ] || mkc_die "cannot read $1"
	mkc_number=0
	mkc_text=$(mkc_clean_text "$1" | sed 's/^[ 	]*//; s/[ 	]*$//; s/[ 	]*=[ 	]*/=/')$mkc_nl
	while [ -n "$mkc_text" ]; do
		mkc_line=${mkc_text%%"$mkc_nl"*} mkc_text=${mkc_text#*"$mkc_nl"} mkc_origin=$1:$((mkc_number += 1))
		mkc_key=${mkc_line%%=*} mkc_key=${mkc_key#--}
		case $mkc_line in
		'' | \#* | format=1) continue ;;
		format=*) mkc_die "$mkc_origin: this configure reads format 1, not ${mkc_line#*=}" ;;
		*=*) ;;
		*) mkc_key='' ;;
		esac
		case $mkc_key in '' | *[!A-Za-z0-9_.+-]*) mkc_die "$mkc_origin: expected a line such as enable-name=yes" ;; esac
		mkc_name_option "$mkc_key"
		if ! mkc_is_feature "$mkc_name"; then
			printf 'configure: warning: %s: there is no option --%s; it is skipped\n' "$mkc_origin" "$mkc_key" >&2
		elif eval "[ \"\$mkc_from_$mkc_name\" != argument ]"; then
			mkc_replace "${mkc_line#*=}" %20 ' ' %09 '	' %0A "$mkc_nl" %0D "$mkc_cr" %25 % && mkc_set_option "$mkc_name" "$mkc_out"
			eval "mkc_from_$mkc_name=\$mkc_origin" && mkc_given_features="$mkc_given_features $mkc_name"
		fi
	done
}
