# Many compiler flags in one run.
#
# A question's flags are a base, then some plain flags, then its item. One link tries the base with
# the plain flags of many questions. None of those can make up for another, so if they link without
# a word then any choice of them does. The run leaves a ruling: its base, the flags that it
# accepted and those that it refused by name. A ruling answers later questions too, with no run.

# mc_batch_cflag SLOT...: parts them into lists with one base.
mc_batch_cflag() {
	mc_together_slots='' mc_together_base='' mc_together_all=''
	for mc_together_slot do
		mc_load "$mc_together_slot"
		mc_copy "mc_key_of_$mc_together_slot" mc_together_key
		mc_split_flags "$mc_together_key" "$mc_together_key" "$mc_q_item" || continue
		if ! mc_split_flags "$mc_together_base" "$mc_together_key" "$mc_q_item" ||
			! mc_gather_flags; then
			mc_plan_job mc_share_flags "$mc_together_slots"
			mc_together_slots='' mc_together_all='' mc_together_base=$mc_together_key
			mc_together_words=$mc_q_item
			mc_gather_flags || continue
		fi
		mc_together_slots="$mc_together_slots $mc_together_slot"
	done
	mc_plan_job mc_share_flags "$mc_together_slots"
}

# mc_split_flags BASE_KEY KEY ITEM: succeeds if the key and the item only add plain flags to the
# base. Sets mc_together_added to those of the key, and mc_together_words to them all.
mc_split_flags() {
	[ -n "$1" ] && [ "${1#*|links|}" = "${2#*|links|}" ] || return
	set -- "${1%%|links|*}" "${2%%|links|*}" "$3"
	case "$2 " in "$1 "*) ;; *) return 1 ;; esac
	mc_together_added=${2#"$1"}
	mc_together_words="$mc_together_added $3"
	case $mc_together_words in *[!A-Za-z0-9_=+.\ -]*) return 1 ;; esac
	for mc_together_word in $mc_together_words; do
		mc_is_plain_flag "$mc_together_word" || return
	done
	mc_needs_no_other_flag " $2 $3 "
}

# Warnings, but for those that bear on how other flags are judged; and some common others.
mc_is_plain_flag() {
	case $1 in
	-Wno-error* | -Wno-*=* | -Wno-format | -Wformat=0 | -Wno-all) false ;;
	-W*everything | -W*unknown-w* | -W*command-line* | -W*ignored* | -W*wrong-lang) false ;;
	-W*-usage=* | -W*-than=* | -Wno-*deprecated | -Wno-*option* | -Wno-*argument) false ;;
	-W[a-z]* | -pedantic | -pedantic-errors | -pipe | -pthread | -g | -O[0-3s] | -std=* | -D?*) ;;
	-fPIC | -fPIE | -fno-common | -fno-plt | -fno-strict-aliasing | -fno-strict-overflow) ;;
	-fdata-sections | -ffunction-sections | -fno-omit-frame-pointer | -fvisibility=hidden) ;;
	-fstack-protector | -fstack-protector-strong | -fstack-clash-protection | -fcf-protection) ;;
	-fwrapv | -fexceptions | -flax-vector-conversions | -ftls-model=*-*) ;;
	-mmmx | -msse | -msse[2-4]* | -mssse3 | -mavx | -mavx2 | -mavx512f | -maes | -mpclmul) ;;
	-mrdrnd | -msha | -mfma | -mbmi | -mbmi2 | -mpopcnt) ;;
	*) false ;;
	esac
}

# mc_needs_no_other_flag FLAGS: gcc refuses -Wformat-security unless -Wformat is on.
mc_needs_no_other_flag() {
	case $1 in
	*[W=]format-*) ;;
	*) return 0 ;;
	esac
	case $1 in
	*' -Wno-format '* | *' -Wformat=0 '* | *' -Wno-all '*) false ;;
	*' -Wall '* | *' -Wformat '* | *' -Wformat='[12]' '*) ;;
	*) false ;;
	esac
}

# Adds mc_together_words to mc_together_all. Fails at a second value for one option, as a compiler
# may look only at the last.
mc_gather_flags() {
	mc_together_new=$mc_together_all
	for mc_together_word in $mc_together_words; do
		! mc_among "$mc_together_word" "$mc_together_new" || continue
		case $mc_together_word in
		-Werror=*) ;;
		*=*) ! mc_contains "$mc_together_new" " ${mc_together_word%%=*}=" || return ;;
		esac
		mc_together_new="$mc_together_new $mc_together_word"
	done
	mc_together_all=$mc_together_new
}

# mc_share_flags SLOT...: a job. Negative warnings are tried apart from the others, as a warning
# that is turned off could hide what another flag draws.
mc_share_flags() {
	mc_copy "mc_key_of_$1" mc_together_base
	mc_together_all='' mc_together_refused='' mc_together_negative='' mc_together_positive=''
	for mc_together_slot do
		mc_load "$mc_together_slot"
		mc_get "mc_key_of_$mc_together_slot"
		mc_split_flags "$mc_together_base" "$mc_value" "$mc_q_item" && mc_gather_flags || return 0
	done
	for mc_together_word in $mc_together_all; do
		case $mc_together_word in
		-Wno-*) mc_together_negative="$mc_together_negative $mc_together_word" ;;
		*) mc_together_positive="$mc_together_positive $mc_together_word" ;;
		esac
	done
	mc_take_up "$1"
	mc_trace='Asked with other flags.'
	mc_pick_cc && [ -n "$mc_gnu" ] && mc_try_negative_flags && mc_try_positive_flags || return 0
	mc_get "mc_question_of_$1"
	mc_record_call mc_keep_ruling "${mc_value% mc_q_kind=*}" "$mc_together_base" \
		"$mc_together_positive$mc_together_negative" "$mc_together_refused" "$mc_trace"
}

# gcc names a -Wno-x that it does not know only beside an error. Fails if the run proves nothing.
mc_try_negative_flags() {
	[ -n "$mc_together_negative" ] || return 0
	[ "$mc_id" = gcc ] || mc_keep_warnings
	mc_source '#error mc_reached'
	mc_cc parse "${mc_together_negative# }"
	mc_contains "$mc_said" mc_reached || return
	mc_drop_refused_flags "$mc_together_negative"
	mc_together_negative=$mc_together_left
	for mc_together_word in $mc_together_left; do
		! mc_contains "$mc_said" "$mc_together_word" || return
	done
}

# Drops the flags that the compiler refuses by name, until the rest link without a word.
mc_try_positive_flags() {
	mc_keep_warnings
	mc_source 'int main(void) { return 0; }'
	until mc_cc link "-Werror$mc_together_positive" && [ -z "$mc_said" ]; do
		mc_drop_refused_flags "$mc_together_positive"
		[ "$mc_together_left" != "$mc_together_positive" ] || return
		mc_together_positive=$mc_together_left
	done
}

# mc_drop_refused_flags FLAGS: adds to mc_together_refused, and sets mc_together_left to the others.
mc_drop_refused_flags() {
	mc_together_left=''
	for mc_together_word in $1; do
		case $mc_said in
		*"line option '$mc_together_word'"* | *"'$mc_together_word': no option"* | \
			*"unknown warning option '$mc_together_word'"* | \
			*"unknown argument: '$mc_together_word'"*)
			mc_together_refused="$mc_together_refused $mc_together_word"
			;;
		*) mc_together_left="$mc_together_left $mc_together_word" ;;
		esac
	done
}

# mc_keep_ruling OPTIONS BASE_KEY ACCEPTED REFUSED TRACE
mc_keep_ruling() {
	mc_together_count=$((${mc_together_count:-0} + 1))
	mc_flag_rulings="$mc_together_count $mc_flag_rulings"
	for mc_together_word in options base accepted refused trace; do
		mc_store "mc_ruling_${mc_together_word}_$mc_together_count" "$1"
		shift
	done
}

# mc_answer_by_ruling NAME QUESTION: for the flag that is being settled, if a ruling covers it.
mc_answer_by_ruling() {
	for mc_together_number in $mc_flag_rulings; do
		mc_equals "mc_ruling_options_$mc_together_number" "$mc_probe_options" &&
			mc_judge_flag "$mc_together_number" "${mc_probe_word#*=}" || continue
		# A ruling refuses a flag that only draws a warning, which a lenient question lets pass.
		case $mc_together_answer:$mc_probe_options in no:*' mc_q_lenient='*) continue ;; esac
		[ -n "$mc_slot" ] || mc_pose "$1" "$2" "$mc_flags_key" "$mc_flags_now"
		mc_store "mc_answer_of_$mc_slot" "$mc_together_answer"
		mc_copy "mc_ruling_trace_$mc_together_number" "mc_trace_of_$mc_slot"
		return 0
	done
	return 1
}

# mc_judge_flag RULING ITEM: sets mc_together_answer, or fails.
mc_judge_flag() {
	mc_get "mc_ruling_base_$1"
	mc_split_flags "$mc_value" "$mc_flags_key" "$2" || return
	mc_copy "mc_ruling_accepted_$1" mc_together_accepted
	mc_copy "mc_ruling_refused_$1" mc_together_refused
	mc_together_answer=yes
	for mc_together_word in $mc_together_words; do
		! mc_among "$mc_together_word" "$mc_together_accepted" || continue
		mc_among "$mc_together_word" "$mc_together_refused" || return
		! mc_among "$mc_together_word" "$mc_together_added" || return
		# Among other flags, gcc lets an unknown negative warning pass.
		case $mc_together_word in -Wno-*) [ "$mc_together_word" = "$2" ] || return ;; esac
		mc_together_answer=no
	done
}
