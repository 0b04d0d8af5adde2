# The outputs. They are staged, and at the very end moved into place if they changed.
#
# Others read: mc_staged, the file that the last mc_output wrote.
# Others add to mc_afterwards, the commands to run when all is in place.
#
# Needs: makefiles

# mc_at_finish COMMAND: one more writer of outputs, with its arguments quoted.
mc_at_finish() { mc_outputs_writers="$mc_outputs_writers$1$mc_nl"; }

# mc_finish HEADER_FOLDER SINGLE_HEADER: the script's last command. Either may be empty.
mc_finish() {
	cd "$BLD" || exit 1
	[ -z "$mc_dialect" ] || mc_finish_dialect
	mc_write_headers "${1#"$BLD"/}" "${2#"$BLD"/}"
	mc_write_makefile_config "$1"
	mc_evaluate "$mc_outputs_writers"
	[ "$SRC" = "$BLD" ] || mc_write_stand_ins
	mc_write_status

	mc_ignore_signals
	mc_remove_old_outputs
	mc_evaluate "$mc_outputs_moves true" || mc_die 'cannot put the outputs in place'
	# An unchanged one keeps its date.
	if cmp -s "$mc_stage/previous" "$mc_stage/current"; then
		mv "$mc_stage/previous" Makefile.config
	else
		mv "$mc_stage/current" Makefile.config
	fi || mc_unwritten Makefile.config
	mc_catch_signals
	mc_evaluate "$mc_afterwards"
	mc_conclude
}

# mc_output PATH TEXT
mc_output() {
	mc_outputs_count=$((${mc_outputs_count:-0} + 1))
	mc_staged=$mc_stage/$mc_outputs_count
	mc_lines "$2" >"$mc_staged" || mc_unwritten "$1"
	mc_list_output "${1#"$BLD"/}"
	mc_place_later "$mc_staged" "$1"
}

# Notes a path for distclean, and for the next run to remove. None outside the tree is ever removed.
mc_list_output() {
	case $1 in /* | ../* | */../*) return 0 ;; esac
	printf '# wrote %s\n' "$1" >>"$mc_stage/list" || mc_unwritten "$1"
}

# mc_place_later STAGED PATH
mc_place_later() {
	[ -f "$2" ] && cmp -s "$1" "$2" && return
	[ ! -d "$2" ] || mc_die "cannot write $2: it is a folder"
	case $2 in ?*/*) [ -d "${2%/*}" ] || mkdir -p "${2%/*}" || mc_unwritten "$2" ;; esac
	mc_quote "$2"
	mc_outputs_moves="$mc_outputs_moves mv -f \"\$mc_stage/${1##*/}\" $mc_quoted &&"
}

# Those that the last run wrote, and this one does not.
mc_remove_old_outputs() {
	[ -f config.status ] || return 0
	awk 'NR == FNR { kept[$0]; next } /^# wrote / && !($0 in kept) { print substr($0, 9) }' \
		"$mc_stage/list" config.status |
		while IFS= read -r mc_outputs_path; do
			rm -f "./$mc_outputs_path"
		done
}

# mc_write_headers FOLDER SINGLE_HEADER: one header for each symbol, and one with them all.
mc_write_headers() {
	[ -n "$1$2" ] || return 0
	mc_outputs_all='' mc_outputs_changed=''
	for mc_outputs_entry in $(mc_sorted "$mc_symbols" | awk '{ print $0 ":" tolower($0) ".h" }'); do
		mc_outputs_name=${mc_outputs_entry%:*}
		mc_get "mc_symbol_$mc_outputs_name"
		if [ -n "$mc_value" ]; then
			mc_outputs_text="#ifndef $mc_outputs_name$mc_nl#define $mc_outputs_name$mc_value"
			mc_outputs_text="$mc_outputs_text$mc_nl#endif$mc_nl"
		else
			mc_outputs_text="#undef $mc_outputs_name$mc_nl"
		fi
		[ -z "$2" ] || mc_outputs_all=$mc_outputs_all$mc_outputs_text
		[ -n "$1" ] || continue
		mc_stage_header "$1/${mc_outputs_entry#*:}" "$mc_outputs_name" "$mc_outputs_text"
	done
	if [ -n "$mc_outputs_changed" ]; then
		mc_quote "$1"
		mc_outputs_moves="$mc_outputs_moves mc_place_headers $mc_quoted &&"
	fi
	[ -z "$2" ] || mc_output "$2" "${mc_outputs_all%"$mc_nl"}"
}

# mc_stage_header PATH NAME TEXT: the shell itself compares it, as there may be hundreds.
mc_stage_header() {
	mc_list_output "$1"
	mc_outputs_old=''
	if [ -f "$1" ]; then
		while IFS= read -r mc_outputs_line; do
			mc_outputs_old=$mc_outputs_old$mc_outputs_line$mc_nl
		done <"$1"
	fi
	case $mc_outputs_old in
	"$3") return ;;
	'' | "#ifndef $2$mc_nl"* | "#undef $2$mc_nl") ;;
	*) mc_die "$1 is in the way of the header for $2, and configure did not write it" ;;
	esac
	printf %s "$3" >>"$mc_stage/headers/${1##*/}" || mc_unwritten "$1"
	mc_outputs_changed=yes
}

mc_place_headers() {
	case $1 in */*) mkdir -p "$1" || return ;; esac
	if [ -d "$1" ]; then
		mv -f "$mc_stage"/headers/* "$1"
	else
		mv "$mc_stage/headers" "$1"
	fi
}

# config.status: the builder's variables, the arguments, and last the list of outputs.
mc_write_status() {
	mc_outputs_names='' mc_outputs_text=''
	for mc_outputs_name in $mc_precious; do
		mc_outputs_names="$mc_outputs_names $mc_outputs_name"
		mc_is_set "mc_given_$mc_outputs_name" || continue
		mc_get "mc_given_$mc_outputs_name"
		mc_quote "$mc_value"
		mc_outputs_text="$mc_outputs_text $mc_outputs_name=$mc_quoted"
	done
	mc_quote "${mc_script#"$BLD"/}"
	mc_outputs_text="${mc_outputs_text:+export$mc_outputs_text; }exec $SH $mc_quoted$mc_replay"
	mc_quote "${mc_replay# }"
	mc_outputs_text="[ \"\$1\" != --config ] || exec printf '%s\\n' $mc_quoted; $mc_outputs_text"
	# No line of a value may pass for one of the list.
	mc_swap "$mc_outputs_text \"\$@\"" "$mc_nl" "'\"\$nl\"'"
	for mc_outputs_path in Makefile.config config.log config.status; do
		mc_list_output "$mc_outputs_path"
	done
	{
		mc_lines '#!/bin/sh' \
			'# Runs configure again with the same arguments and environment. Format 1.' \
			"cd \"\$(dirname \"\$0\")\" || exit; nl='$mc_nl'" \
			"unset$mc_outputs_names" "$mc_swapped" && cat "$mc_stage/list"
	} >"$mc_stage/status" && chmod +x "$mc_stage/status" || mc_unwritten config.status
	mc_place_later "$mc_stage/status" config.status
}
