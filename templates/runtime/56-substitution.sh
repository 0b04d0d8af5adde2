# SUBST_FILE: filling each @NAME@ in a template.
#
# Others read $mc_stage/filled, a file that lists these outputs.

# mc_fill_later OUTPUT LISTER TEMPLATE...: calls mc_fill at the end, when all values are known.
mc_fill_later() {
	mc_fill_command=mc_fill
	for mc_fill_word do
		mc_quote "${mc_fill_word#"$BLD"/}"
		mc_fill_command="$mc_fill_command $mc_quoted"
	done
	mc_at_finish "$mc_fill_command"
}

# mc_fill_from_file VARIABLE: SUBST_INSERT.
mc_fill_from_file() { mc_fill_inserted="$mc_fill_inserted $1"; }

# mc_find_template TEMPLATE OUTPUT: sets mc_fill_path. One that is not among the sources may be in
# the build folder.
mc_find_template() {
	case $1 in
	/*) ;;
	*) [ -f "$1" ] && [ ! -f "$SRC/$1" ] || set -- "$SRC/$1" "$2" ;;
	esac
	[ -f "$1" ] && [ -r "$1" ] || mc_die "cannot read the template $1"
	mc_use_template "$1" "$2"
	mc_fill_path=$1
}

# mc_fill OUTPUT LISTER TEMPLATE...: the function LISTER gets OUTPUT and the file with the text. It
# sets mc_fill_names to the names that are filled, each as NAME or as NAME:VARIABLE.
mc_fill() {
	mc_fill_output=$1 mc_fill_lister=$2
	shift 2
	[ $# -eq 1 ] || : >"$mc_work/joined"
	for mc_fill_word do
		mc_find_template "$mc_fill_word" "$mc_fill_output"
		[ $# -eq 1 ] || cat -- "$mc_fill_path" >>"$mc_work/joined" || mc_no_room
	done
	[ $# -eq 1 ] || mc_fill_path=$mc_work/joined
	set -- "$mc_fill_output" "$mc_fill_path"
	for mc_fill_entry in $mc_fill_inserted; do
		mc_get "$mc_fill_entry"
		[ -z "$mc_value" ] || mc_use_template "$mc_value" "$1"
	done
	# The dot keeps $(...) from dropping the line ends at the end of the text.
	mc_fill_text=$(mc_print_filled "$2" "$1" && echo .) || mc_die "cannot fill the template $2"
	mc_fill_text=${mc_fill_text%.}
	mc_output "$1" "${mc_fill_text%"$mc_nl"}"
	mc_lines "${1#./}" >>"$mc_stage/filled" || mc_no_room
	[ ! -x "$2" ] || chmod +x "$mc_staged" || mc_unwritten "$1"
}

# mc_print_filled TEMPLATE OUTPUT: an @NAME@ inside a value stays as it is.
mc_print_filled() {
	mc_print_fillings "$@" >"$mc_work/fillings" || return
	mc_clean_text "$1" | fillings=$mc_work/fillings awk '
	BEGIN {
		while ((getline line <ENVIRON["fillings"]) > 0) {
			if (line ~ /^=/) value[name] = substr(line, 2)
			else if (line ~ /^[+]/) value[name] = value[name] "\n" substr(line, 2)
			else name = line
		}
	}
	{
		rest = $0
		while (match(rest, /@[A-Za-z_][A-Za-z0-9_]*@/)) {
			name = substr(rest, RSTART + 1, RLENGTH - 2)
			if (name in value) {
				printf "%s%s", substr(rest, 1, RSTART - 1), value[name]
				rest = substr(rest, RSTART + RLENGTH)
			} else {
				# The closing @ of this unknown name may open a known one.
				printf "%s", substr(rest, 1, RSTART + RLENGTH - 2)
				rest = substr(rest, RSTART + RLENGTH - 1)
			}
		}
		print rest
	}'
}

# The lister for a script in no dialect.
mc_list_our_fillable() {
	mc_fill_names="$mc_substitutions $mc_always $mc_exports $mc_symbols $mc_condition_marks"
}

# mc_print_fillings TEMPLATE OUTPUT: prints each name on a line, and then its value: the first line
# led by =, and the others by +. awk reads this from a file, as the environment has a size limit.
mc_print_fillings() {
	mc_gather_names
	"$mc_fill_lister" "$2" "$1"
	for mc_fill_entry in $mc_fill_names; do
		mc_get "${mc_fill_entry#*:}"
		mc_print_filling "${mc_fill_entry%:*}" "$mc_value" || return
	done
	for mc_fill_entry in $mc_fill_inserted; do
		mc_get "$mc_fill_entry"
		mc_value=$(cat -- "${mc_value:-/dev/null}") || return
		mc_print_filling "$mc_fill_entry" "$mc_value" || return
	done
}

mc_print_filling() {
	case $2 in
	*"$mc_nl"*) mc_lines "$1" && mc_lines "=$2" | sed '2,$s/^/+/' ;;
	*) printf '%s\n=%s\n' "$1" "$2" ;;
	esac
}
