# Many compiler flags in one run. A flag is asked after those before it, so a run may hold only
# flags of which none can make up for another.

# mc_batch_cflag SLOT...: parts them into lists that may share, and flags that are asked alone.
mc_batch_cflag() {
	mc_together='' mc_together_flags=''
	for mc_together_name do
		mc_load "$mc_together_name"
		mc_copy "mc_key_of_$mc_together_name" mc_together_key
		mc_extends_list || mc_enqueue_flags
		mc_together="$mc_together $mc_together_name"
		mc_together_flags="$mc_together_flags $mc_q_item"
		mc_together_same=$mc_together_key
		mc_together_longer="${mc_together_key%%|links|*} $mc_q_item"
		mc_together_longer="$mc_together_longer|links|${mc_together_key#*|links|}"
		mc_is_plain_flag "$mc_q_item" || mc_enqueue_flags
	done
	mc_enqueue_flags
}

# Whether the loaded flag is asked just as the last one was, or with that one added.
mc_extends_list() {
	case $mc_together_key in "$mc_together_same" | "$mc_together_longer") ;; *) return 1 ;; esac
	mc_is_plain_flag "$mc_q_item" && ! mc_may_mend "$mc_q_item" "$mc_together_flags "
}

mc_enqueue_flags() {
	case $mc_together in
	?*' '*) mc_enqueue "mc_share_flags$mc_together" ;;
	*) mc_enqueue_singles "$mc_together" ;;
	esac
	mc_together='' mc_together_flags=''
}

# mc_share_flags SLOT...: a job. Negative warnings are tried apart from the others, as a warning
# that is turned off could hide what another flag draws.
mc_share_flags() {
	mc_take_up "$1"
	mc_pick_cc && [ -n "$mc_gnu" ] || return 0
	mc_together_refused='' mc_together_negative='' mc_together_positive=''
	for mc_together_name do
		mc_load "$mc_together_name"
		case $mc_q_item in
		-Wno-*) mc_together_negative="$mc_together_negative $mc_together_name" ;;
		*) mc_together_positive="$mc_together_positive $mc_together_name" ;;
		esac
	done
	mc_try_negative_flags && mc_try_positive_flags || return 0
	mc_record_flags "$@"
}

# mc_record_flags SLOT...: the scout may have added a flag that is refused. The script will not, so
# the later answers get the keys that it will come with.
mc_record_flags() {
	mc_copy "mc_key_of_$1" mc_together_key
	mc_together_rest="|links|${mc_together_key#*|links|}"
	mc_together_flags=${mc_together_key%%|links|*}
	while [ $# -gt 0 ]; do
		mc_load "$1"
		mc_among "$1" "$mc_together_refused" && mc_answer=no || mc_answer=yes
		mc_copy "mc_trace_of_$1" mc_trace
		mc_record "$mc_answer" "$mc_trace"
		mc_quote "$mc_together_flags$mc_together_rest"
		mc_lines "mc_key_of_$1=$mc_quoted" >>"$mc_results" || mc_no_room
		mc_get "mc_key_of_$1"
		shift
		if [ $# -gt 0 ] && [ "$mc_answer" = yes ] && ! mc_equals "mc_key_of_$1" "$mc_value"; then
			mc_together_flags="$mc_together_flags $mc_q_item"
		fi
	done
}

# Warnings, but for those that bear on how other flags are judged; and some common others.
mc_is_plain_flag() {
	case $1 in
	*[!A-Za-z0-9_=+-]* | -Wno-error* | -Wno-*=* | -Wno-format | -Wformat=0 | -Wno-all) false ;;
	-W*everything | -W*unknown-w* | -W*command-line* | -W*ignored* | -W*wrong-lang) false ;;
	-W*-usage=* | -W*-than=* | -Wno-*deprecated | -Wno-*option* | -Wno-*argument) false ;;
	-W[a-z]* | -pedantic | -pedantic-errors | -pipe | -g | -O[0-3s] | -std=* | -D?*) ;;
	-fPIC | -fno-common | -fno-plt | -fno-strict-aliasing | -fno-strict-overflow | -fwrapv) ;;
	-fdata-sections | -ffunction-sections | -fno-omit-frame-pointer | -fvisibility=hidden) ;;
	-fstack-protector-strong | -fstack-clash-protection | -fcf-protection | -fexceptions) ;;
	*) false ;;
	esac
}

# mc_may_mend FLAG EARLIER_FLAGS: gcc refuses -Wformat-security without -Wformat, and a compiler
# may look only at the last value of an option.
mc_may_mend() {
	case $1 in
	-Wall | -Wformat | -Wformat=* | -Werror=all | -Werror=format | -Werror=format=*)
		mc_contains "$2" format-
		;;
	-Werror=*) false ;;
	*=*) mc_contains "$2" " ${1%%=*}=" ;;
	*) false ;;
	esac
}

# gcc names a -Wno-x that it does not know only beside an error. Fails if the run proves nothing.
mc_try_negative_flags() {
	[ -n "$mc_together_negative" ] || return 0
	[ "$mc_id" = gcc ] || mc_keep_warnings
	mc_run_with_flags "$mc_together_negative" parse '#error mc_reached'
	mc_contains "$mc_said" mc_reached || return
	mc_drop_refused_flags "$mc_together_negative"
	for mc_together_name in $mc_together_left; do
		mc_load "$mc_together_name"
		! mc_contains "$mc_said" "$mc_q_item" || return
	done
}

# Drops the flags that the compiler refuses by name, until the rest link without a word.
mc_try_positive_flags() {
	mc_keep_warnings
	until mc_run_with_flags "$mc_together_positive" link 'int main(void) { return 0; }' -Werror; do
		mc_drop_refused_flags "$mc_together_positive"
		[ "$mc_together_left" != "$mc_together_positive" ] || return
		mc_together_positive=$mc_together_left
	done
	[ -z "$mc_said" ]
}

# mc_run_with_flags NAMES MODE SOURCE [FLAGS]
mc_run_with_flags() {
	mc_together_flags=$4
	for mc_together_name in $1; do
		mc_load "$mc_together_name"
		mc_together_flags="$mc_together_flags $mc_q_item"
	done
	mc_trace='Asked with other flags.'
	mc_source "$3"
	mc_cc "$2" "${mc_together_flags# }"
	set -- "$1" $?
	for mc_together_name in $1; do
		mc_store "mc_trace_of_$mc_together_name" "$mc_trace"
	done
	return "$2"
}

# mc_drop_refused_flags NAMES: adds to mc_together_refused, and sets mc_together_left to the others.
mc_drop_refused_flags() {
	mc_together_left=''
	for mc_together_name in $1; do
		mc_load "$mc_together_name"
		case $mc_said in
		*"line option '$mc_q_item'"* | *"'$mc_q_item': no option"* | \
			*"unknown warning option '$mc_q_item'"* | *"unknown argument: '$mc_q_item'"*)
			mc_together_refused="$mc_together_refused $mc_together_name"
			;;
		*) mc_together_left="$mc_together_left $mc_together_name" ;;
		esac
	done
}
