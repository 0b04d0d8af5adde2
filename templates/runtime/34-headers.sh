# Headers. Each is compiled by itself, so that none passes thanks to another.

m_header_text() { m_includes && mkc_out="$mkc_out#include <$mkc_item>${mkc_nl}typedef int mkc_not_empty;"; }
m_ask_header() { m_pick_cc && m_header_text && m_source "$mkc_out" && m_cc parse; }

# One run sorts out the missing ones. The rest go in ever smaller lots, so that the workers end together.
m_batch_header() {
	[ $# -lt 4 ] || m_run_jobs "m_screen_headers $*"
	mkc_left=0 mkc_lot='' mkc_n=0
	for mkc_word do m_answered "$mkc_word" || mkc_left=$((mkc_left + 1)); done
	for mkc_word do
		m_answered "$mkc_word" && continue
		mkc_lot="$mkc_lot $mkc_word" mkc_left=$((mkc_left - 1)) mkc_n=$((mkc_n + 1))
		[ "$mkc_n" -lt 16 ] && [ $((mkc_n * mkc_jobs * 2)) -le "$mkc_left" ] && continue
		[ "$mkc_n" -gt 1 ] && mkc_lot="m_parse_headers$mkc_lot" || mkc_lot="m_single$mkc_lot"
		mkc_queue=$mkc_queue$mkc_lot$mkc_nl mkc_lot='' mkc_n=0
	done
}

m_screen_headers() {
	m_load "$1" && m_pick_cc || return 0
	# Before version 10, gcc expands macros such as linux inside __has_include.
	mkc_text='#if defined __has_include && (defined __clang__ || !defined __GNUC__ || __GNUC__ >= 10)'
	for mkc_word do
		m_load "$mkc_word"
		mkc_text="$mkc_text$mkc_nl#if !__has_include(<$mkc_item>)${mkc_nl}mkc_absent_$mkc_name;$mkc_nl#endif"
	done
	mkc_name=$1.shared && m_source "$mkc_text$mkc_nl#endif" && m_cc preprocess || return 0
	for mkc_word in $mkc_said; do
		case $mkc_word in mkc_absent_*\;) mkc_word=${mkc_word#mkc_absent_};; *) continue;; esac
		m_load "${mkc_word%?}"
		m_record no "Shared a run with $(($# - 1)) more.$mkc_nl--- its part$mkc_nl#if !__has_include(<$mkc_item>)
---$mkc_nl\$ $mkc_command$mkc_nl$mkc_item: the preprocessor finds no such file"
	done
}

m_parse_headers() {
	m_load "$1" && m_pick_cc && [ -n "$mkc_gnu" ] || return 0
	mkc_all=''
	for mkc_member do
		m_load "$mkc_member" && m_header_text && mkc_trace='' && m_source "$mkc_out"
		mkc_all="$mkc_all $mkc_files" && eval "mkc_shown_$mkc_name=\$mkc_trace"
	done
	mkc_files=${mkc_all# } && m_cc parse || return 0
	for mkc_name do
		eval "mkc_trace=\$mkc_shown_$mkc_name"
		m_record yes "Shared a run with $(($# - 1)) more.$mkc_trace
\$ ${mkc_command%"$mkc_files"}$mkc_there/$mkc_name.$mkc_ext ...$mkc_nl(exit 0)"
	done
}
