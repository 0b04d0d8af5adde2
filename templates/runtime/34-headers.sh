# Headers. Each is compiled by itself, so that none passes thanks to another.

mc_header_text() { mc_includes && mc_out="$mc_out#include <$mc_item>${mc_nl}typedef int mc_not_empty;"; }
mc_ask_header() { mc_pick_cc && mc_header_text && mc_source "$mc_out" && mc_cc parse; }

# One run sorts out the missing ones. The rest go in ever smaller lots, so that the workers end together.
mc_batch_header() {
	[ $# -lt 4 ] || mc_run_jobs "mc_screen_headers $*"
	mc_left=0 mc_lot='' mc_n=0
	for mc_word do mc_answered "$mc_word" || mc_left=$((mc_left + 1)); done
	for mc_word do
		mc_answered "$mc_word" && continue
		mc_lot="$mc_lot $mc_word" mc_left=$((mc_left - 1)) mc_n=$((mc_n + 1))
		[ "$mc_n" -lt 16 ] && [ $((mc_n * mc_jobs * 2)) -le "$mc_left" ] && continue
		[ "$mc_n" -gt 1 ] && mc_lot="mc_parse_headers$mc_lot" || mc_lot="mc_single$mc_lot"
		mc_queue=$mc_queue$mc_lot$mc_nl mc_lot='' mc_n=0
	done
}

mc_screen_headers() {
	mc_load "$1" && mc_pick_cc || return 0
	# Before version 10, gcc expands macros such as linux inside __has_include.
	mc_text='#if defined __has_include && (defined __clang__ || !defined __GNUC__ || __GNUC__ >= 10)'
	for mc_word do
		mc_load "$mc_word"
		mc_text="$mc_text$mc_nl#if !__has_include(<$mc_item>)${mc_nl}mc_absent_$mc_name;$mc_nl#endif"
	done
	mc_name=$1.shared && mc_source "$mc_text$mc_nl#endif" && mc_cc preprocess || return 0
	for mc_word in $mc_said; do
		case $mc_word in mc_absent_*\;) mc_word=${mc_word#mc_absent_};; *) continue;; esac
		mc_load "${mc_word%?}"
		mc_record no "Shared a run with $(($# - 1)) more.$mc_nl--- its part$mc_nl#if !__has_include(<$mc_item>)
---$mc_nl\$ $mc_command$mc_nl$mc_item: the preprocessor finds no such file"
	done
}

mc_parse_headers() {
	mc_load "$1" && mc_pick_cc && [ -n "$mc_gnu" ] || return 0
	mc_all=''
	for mc_member do
		mc_load "$mc_member" && mc_header_text && mc_trace='' && mc_source "$mc_out"
		mc_all="$mc_all $mc_files" && eval "mc_shown_$mc_name=\$mc_trace"
	done
	mc_files=${mc_all# } && mc_cc parse || return 0
	for mc_name do
		eval "mc_trace=\$mc_shown_$mc_name"
		mc_record yes "Shared a run with $(($# - 1)) more.$mc_trace
\$ ${mc_command%"$mc_files"}$mc_there/$mc_name.$mc_ext ...$mc_nl(exit 0)"
	done
}
