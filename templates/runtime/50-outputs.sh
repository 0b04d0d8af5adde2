# The outputs. They are staged, and at the very end moved into place if they changed.
#
# Others read: mc_staged, the file that the last mc_output wrote; and mc_templates, the sources
# that outputs were made from.
# Others add to mc_afterwards, the commands to run when all is in place. They may set mc_last_step,
# a function that follows those; and mc_status_exports, more for config.status to export.
#
# Needs: makefiles ownership header-writer

# mc_at_finish COMMAND: has mc_finish run a command that writes outputs. Its arguments are quoted.
mc_at_finish() { mc_outputs_writers="$mc_outputs_writers$1$mc_nl"; }

# mc_finish HEADER_FOLDER SINGLE_HEADER [FUNCTION]: the script's last command. Either path may be
# empty. The function may still set variables: it runs before any output is written.
mc_finish() {
	[ -z "$mc_workers" ] || mc_drain_pool
	cd "$BLD" || exit 1
	mc_gather_names
	[ -z "$3" ] || "$3"
	[ -z "${1#"$BLD"/}" ] || mc_stage_header_folder "${1#"$BLD"/}"
	[ -z "${2#"$BLD"/}" ] || mc_write_header "${2#"$BLD"/}" '' 'mc_each_symbol mc_put_guarded'
	mc_compose_makefile_config "$1"
	mc_evaluate "$mc_outputs_writers"
	[ "$SRC" = "$BLD" ] || mc_write_stand_ins
	mc_stage_makefile_config
	mc_stage_status

	mc_ignore_signals
	mc_clear_the_way
	mc_evaluate "$mc_outputs_moves true" || mc_die 'cannot put the outputs in place'
	mc_place_status
	# An unchanged Makefile.config keeps its date.
	if cmp -s "$mc_stage/previous" "$mc_stage/current"; then
		mv "$mc_stage/previous" Makefile.config
	else
		mv "$mc_stage/current" Makefile.config
	fi || mc_unwritten Makefile.config
	mc_catch_signals
	trap 'mc_finish_early $?' EXIT
	mc_evaluate "$mc_afterwards"
	trap mc_clean_up EXIT
	mc_close_outputs
	mc_conclude
}

# mc_finish_early STATUS: the project's commands have called exit. With 0, the run has succeeded.
mc_finish_early() {
	[ "$1" -ne 0 ] || (mc_close_outputs) || set -- 1
	mc_clean_up
	exit "$1"
}

mc_close_outputs() {
	$mc_last_step
	if [ -n "$mc_afterwards$mc_last_step" ]; then
		# The project's commands may have changed outputs, and left the build folder.
		mc_print_listed "$mc_stage/list" >"$mc_stage/paths" || mc_no_room
		(cd "$BLD" && mc_place_status) || exit 1
	fi
	# make configures again if a template is newer than the log, and this run may have made one.
	{ mc_lines '' 'The outputs are in place.' >>"$mc_log_file"; } 2>/dev/null
}

# mc_output PATH TEXT: stages the text, with a line end added, to be moved to PATH at the end.
mc_output() {
	mc_outputs_count=$((${mc_outputs_count:-0} + 1))
	mc_staged=$mc_stage/$mc_outputs_count
	mc_lines "$2" >"$mc_staged" || mc_unwritten "$1"
	mc_list_output "${1#"$BLD"/}"
	mc_place_later "$mc_staged" "$1"
}

# mc_list_output PATH: lists an output in config.status, so that distclean or a later run can remove
# it. An output outside the tree is listed as "also", and is never removed.
mc_list_output() {
	case $1 in
	/* | ../* | */../*) printf '# also %s\n' "$1" ;;
	*) printf '# wrote %s\n' "$1" ;;
	esac >>"$mc_stage/list" || mc_unwritten "$1"
}

# mc_use_template TEMPLATE [OUTPUT]: adds a source that was read to mc_templates, for make to watch.
mc_use_template() {
	if [ -n "$2" ] && mc_is_same_place "$1" "$2"; then
		mc_die "cannot write $2: it is its own template"
	fi
	case $1 in /*) ;; *) set -- "$BLD/${1#./}" ;; esac
	# A file in the build folder is no source, unless that folder is the source folder or above it.
	case $SRC/ in "$BLD"/*) ;; *) [ "${1#"$BLD"/}" = "$1" ] || return 0 ;; esac
	set -- "${1#"$SRC"/}"
	case $1 in /* | *[\ \	"$mc_nl"]*) return 0 ;; esac
	mc_among "$1" "$mc_templates" || mc_templates=${mc_templates:+$mc_templates }$1
}

# mc_place_later STAGED PATH: adds the move to those that mc_finish runs, if the two differ.
mc_place_later() {
	[ -f "$2" ] && [ ! -h "$2" ] && cmp -s "$1" "$2" && return
	[ ! -d "$2" ] || mc_die "cannot write $2: it is a folder"
	mc_note_replacing "$2"
	case $2 in ?*/*) [ -d "${2%/*}" ] || mkdir -p "${2%/*}" || mc_unwritten "$2" ;; esac
	mc_quote "$2"
	mc_outputs_moves="$mc_outputs_moves mv -f \"\$mc_stage/${1##*/}\" $mc_quoted &&"
}

# mc_stage_header_folder FOLDER: one header for each symbol. There may be thousands, so they are
# staged in one folder with no process for each, and mc_place_headers moves them all at once.
mc_stage_header_folder() {
	mc_outputs_changed=''
	for mc_outputs_entry in $(mc_sorted "$mc_symbols" | awk '{ print $0 ":" tolower($0) ".h" }'); do
		mc_outputs_name=${mc_outputs_entry%:*}
		mc_get "mc_symbol_$mc_outputs_name"
		mc_spell_guarded "$mc_outputs_name" "$mc_value"
		mc_stage_header "$1/${mc_outputs_entry#*:}" "$mc_outputs_name" "$mc_value"
	done
	[ -n "$mc_outputs_changed" ] || return 0
	mc_quote "$1"
	mc_outputs_moves="$mc_outputs_moves mc_place_headers $mc_quoted &&"
}

# mc_stage_header PATH NAME TEXT: stages the text, unless the file has it already. The shell reads
# the file itself, which saves a run of cmp for each symbol.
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
	*)
		mc_was_written "$1" ||
			mc_die "$1 is in the way of the header for $2, and configure did not write it"
		;;
	esac
	mc_note_replacing "$1"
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

# The commands of config.status: they set the builder's variables, and pass the arguments.
mc_stage_status() {
	mc_outputs_names='' mc_outputs_text=''
	for mc_outputs_name in $mc_precious; do
		mc_outputs_names="$mc_outputs_names $mc_outputs_name"
		mc_is_set "mc_given_$mc_outputs_name" || continue
		mc_get "mc_given_$mc_outputs_name"
		mc_quote "$mc_value"
		mc_outputs_text="$mc_outputs_text $mc_outputs_name=$mc_quoted"
	done
	mc_outputs_text=$mc_outputs_text$mc_status_exports
	mc_quote "${mc_script#"$BLD"/}"
	mc_outputs_text="${mc_outputs_text:+export$mc_outputs_text; }exec $SH $mc_quoted$mc_replay"
	mc_quote "${mc_replay# }"
	mc_outputs_text="[ \"\$1\" != --config ] || exec printf '%s\\n' $mc_quoted; $mc_outputs_text"
	# The command stays on one line, so that no line of a value can pass for a "# wrote" line.
	mc_swap "$mc_outputs_text \"\$@\"" "$mc_nl" "'\"\$nl\"'"
	for mc_outputs_path in Makefile.config config.log config.status; do
		mc_list_output "$mc_outputs_path"
	done
	mc_lines '#!/bin/sh' \
		'# Runs configure again with the same arguments and environment. Format 1.' \
		"cd \"\$(dirname \"\$0\")\" || exit; nl='$mc_nl'" \
		"unset$mc_outputs_names" "$mc_swapped" >"$mc_stage/commands" || mc_unwritten config.status
	[ ! -f "$mc_stage/answers" ] || cat "$mc_stage/answers" >>"$mc_stage/commands" ||
		mc_unwritten config.status
	# The checksums are added once the outputs are in place, but a full disk must show before any
	# output is replaced. Two more copies of the list reserve the room for the checksums.
	set -- "$mc_stage/list"
	mc_print_listed "$1" >"$mc_stage/paths" &&
		cat "$mc_stage/commands" "$1" "$1" "$1" >"$mc_stage/status" || mc_unwritten config.status
	[ ! -d config.status ] || mc_die 'cannot write config.status: it is a folder'
}

# Writes config.status, if it has changed: its commands, and the record of the outputs as they are.
mc_place_status() {
	{
		cat "$mc_stage/commands" "$mc_stage/list" && mc_print_sums "$mc_stage/paths"
	} >"$mc_stage/status" || mc_unwritten config.status
	[ -f config.status ] && cmp -s "$mc_stage/status" config.status && return
	chmod +x "$mc_stage/status" && mv -f "$mc_stage/status" config.status ||
		mc_unwritten config.status
	mc_date_status
}

# config.status is written last, as it has the outputs' checksums. It gets the date of the run's
# start, as a makefile may take an output that is older than config.status to be stale.
mc_date_status() { touch -r "$mc_stage/owner" config.status; }
