# CHECK_HEADER. Each header is compiled by itself, so that none passes thanks to another.
#
# Needs: compiler

# With fallback=, a header that fails by itself is tried after those headers.
mc_ask_header() {
	mc_pick_cc && mc_write_header_source || return
	mc_cc parse && return
	mc_has_fallback || return
	case $mc_said in
	*"$mc_q_item: No such file"* | *"'$mc_q_item' file not found"*) return 1 ;;
	esac
	mc_q_headers=$mc_q_fallback
	mc_write_header_source && mc_cc parse
}

mc_has_fallback() { [ -n "$mc_q_fallback" ] && [ -z "$mc_q_headers$mc_q_includes" ]; }

# The kernel's headers come after the fallback at once, as some do not agree with it.
mc_write_header_source() {
	case $mc_q_item in linux/* | asm/*) ! mc_has_fallback || mc_q_headers=$mc_q_fallback ;; esac
	mc_includes
	mc_source "$mc_src#include <$mc_q_item>${mc_nl}typedef int mc_not_empty;"
}

# mc_batch_header SLOT...: one run confirms those that seem to be missing. The rest go in ever
# smaller lots, so that the workers end together.
mc_batch_header() {
	mc_headers_missing='' mc_headers_present='' mc_headers_left=0
	for mc_headers_name do
		if mc_has "mc_is_unlikely_$mc_headers_name"; then
			mc_headers_missing="$mc_headers_missing $mc_headers_name"
		else
			mc_headers_present="$mc_headers_present $mc_headers_name"
			mc_headers_left=$((mc_headers_left + 1))
		fi
	done
	mc_plan_job mc_screen_headers "$mc_headers_missing"
	mc_headers_lot='' mc_headers_size=0
	for mc_headers_name in $mc_headers_present; do
		mc_headers_lot="$mc_headers_lot $mc_headers_name"
		mc_headers_left=$((mc_headers_left - 1))
		mc_headers_size=$((mc_headers_size + 1))
		if [ "$mc_headers_size" -ge 16 ] ||
			[ $((mc_headers_size * (mc_job_limit - 1) * 2)) -ge "$mc_headers_left" ]; then
			mc_plan_job mc_parse_headers "$mc_headers_lot"
			mc_headers_lot='' mc_headers_size=0
		fi
	done
}

# mc_screen_headers NAME...: a job. Records a no for each that the preprocessor cannot find.
mc_screen_headers() {
	mc_take_up "$1"
	mc_pick_cc || return 0
	# Before version 10, gcc expands macros such as linux inside __has_include.
	mc_src='#if defined __has_include && '
	mc_extend '(defined __clang__ || !defined __GNUC__ || __GNUC__ >= 10)'
	for mc_headers_name do
		mc_load "$mc_headers_name"
		mc_extend "#if !__has_include(<$mc_q_item>)" "mc_absent_$mc_q_name;" '#endif'
	done
	mc_q_name=$1.shared
	mc_source "$mc_src#endif"
	mc_cc preprocess || return 0
	for mc_headers_name in $mc_said; do
		case $mc_headers_name in mc_absent_*\;) ;; *) continue ;; esac
		mc_headers_name=${mc_headers_name#mc_absent_}
		mc_load "${mc_headers_name%?}"
		mc_record_share no $(($# - 1)) "
--- its part
#if !__has_include(<$mc_q_item>)
---
\$ $mc_command
$mc_q_item: the preprocessor finds no such file"
	done
}

# mc_parse_headers NAME...: a job. One command compiles a file for each, and may prove them all.
mc_parse_headers() {
	mc_take_up "$1"
	mc_pick_cc && [ -n "$mc_parse" ] || return 0
	mc_headers_files=''
	for mc_headers_name do
		mc_load "$mc_headers_name"
		mc_trace=''
		mc_write_header_source
		mc_headers_files="$mc_headers_files $mc_files"
		mc_store "mc_listing_of_$mc_q_name" "$mc_trace"
	done
	mc_files=${mc_headers_files# }
	mc_cc parse || return 0
	for mc_q_name do
		mc_get "mc_listing_of_$mc_q_name"
		mc_record_share yes $(($# - 1)) "$mc_value
\$ ${mc_command%"$mc_files"}$mc_there/$mc_q_name.$mc_ext ...
(exit 0)"
	done
}
