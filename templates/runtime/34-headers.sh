# Headers. Each is compiled by itself, so that none passes thanks to another.

mkc_header_text() { mkc_includes && mkc_out="$mkc_out#include <$mkc_item>${mkc_nl}typedef int mkc_not_empty;"; }
mkc_ask_header() { mkc_pick_compiler && mkc_header_text && mkc_source "$mkc_out" && mkc_cc parse; }

# One run sorts out the missing ones. The rest go in ever smaller lots, so that the workers end together.
mkc_batch_header() {
	[ $# -lt 4 ] || mkc_run_jobs "mkc_screen_headers $*"
	mkc_left=0 mkc_lot='' mkc_count=0
	for mkc_word do mkc_answered "$mkc_word" || mkc_left=$((mkc_left + 1)); done
	for mkc_word do
		mkc_answered "$mkc_word" && continue
		mkc_lot="$mkc_lot $mkc_word" mkc_left=$((mkc_left - 1)) mkc_count=$((mkc_count + 1))
		[ "$mkc_count" -lt 16 ] && [ $((mkc_count * mkc_jobs * 2)) -le "$mkc_left" ] && continue
		[ "$mkc_count" -gt 1 ] && mkc_lot="mkc_parse_headers$mkc_lot" || mkc_lot="mkc_single$mkc_lot"
		mkc_queue=$mkc_queue$mkc_lot$mkc_nl mkc_lot='' mkc_count=0
	done
}

mkc_screen_headers() {
	mkc_load "$1" && mkc_pick_compiler || return 0
	# Before version 10, gcc expands macros such as linux inside __has_include.
	mkc_text='#if defined __has_include && (defined __clang__ || !defined __GNUC__ || __GNUC__ >= 10)'
	for mkc_word do
		mkc_load "$mkc_word"
		mkc_text="$mkc_text$mkc_nl#if !__has_include(<$mkc_item>)${mkc_nl}mkc_absent_$mkc_name;$mkc_nl#endif"
	done
	mkc_name=$1.shared && mkc_source "$mkc_text$mkc_nl#endif" && mkc_cc preprocess || return 0
	for mkc_word in $mkc_said; do
		case $mkc_word in mkc_absent_*\;) mkc_word=${mkc_word#mkc_absent_} ;; *) continue ;; esac
		mkc_load "${mkc_word%?}"
		mkc_record no "Shared a run with $(($# - 1)) more.$mkc_nl--- its part$mkc_nl#if !__has_include(<$mkc_item>)
---$mkc_nl\$ $mkc_command$mkc_nl$mkc_item: the preprocessor finds no such file"
	done
}

mkc_parse_headers() {
	mkc_load "$1" && mkc_pick_compiler && [ -n "$mkc_gnu" ] || return 0
	mkc_all=''
	for mkc_member do
		mkc_load "$mkc_member" && mkc_header_text && mkc_trace='' && mkc_source "$mkc_out"
		mkc_all="$mkc_all $mkc_files" && eval "mkc_shown_$mkc_name=\$mkc_trace"
	done
	mkc_files=${mkc_all# } && mkc_cc parse || return 0
	for mkc_name do
		eval "mkc_trace=\$mkc_shown_$mkc_name"
		mkc_record yes "Shared a run with $(($# - 1)) more.$mkc_trace
\$ ${mkc_command%"$mkc_files"}$mkc_there/$mkc_name.$mkc_ext ...$mkc_nl(exit 0)"
	done
}
