# Answers under Autoconf's cache names, by which packagers correct a cross build. Each becomes a
# mc_arg_NAME, as if HAVE_X=yes had been an argument.
#
# Others read: mc_site_answers, for the log.

# An argument outranks the environment, and that outranks the files in CONFIG_SITE.
mc_read_cache_names() {
	mc_site_answers=''
	# The arguments have been exported, so one list holds both.
	if mc_contains "$(export -p)" ac_cv_; then
		for mc_site_name in $(mc_exported_cache_names); do
			mc_get "$mc_site_name"
			mc_read_cache_name "$mc_site_name" "$mc_value" ''
		done
	fi
	for mc_site_file in $CONFIG_SITE; do
		[ ! -f "$mc_site_file" ] || mc_read_site "$mc_site_file"
	done
}

mc_exported_cache_names() {
	awk 'BEGIN { for (name in ENVIRON) if (name ~ /^ac_cv_[A-Za-z0-9_]+$/) print name }'
}

# mc_read_cache_name NAME VALUE PLACE: one that stands for no probe of ours is passed over.
mc_read_cache_name() {
	case $1:$2 in
	ac_cv_sizeof_*: | ac_cv_sizeof_*:*[!0-9]*) mc_die "${3:+$3: }$1 is a number, not '$2'" ;;
	ac_cv_sizeof_* | *:yes | *:no) ;;
	*) return 0 ;;
	esac
	mc_name_result "$1" || return 0
	case $mc_site_ours:$2 in
	byte_order:yes) byte_order=${byte_order:-BE} ;;
	byte_order:no) byte_order=${byte_order:-LE} ;;
	*)
		mc_has "mc_arg_$mc_site_ours" && return
		mc_store "mc_arg_$mc_site_ours" "$2"
		;;
	esac
	mc_site_answers="$mc_site_answers$mc_nl$1=$2${3:+ ($3)} answers $mc_site_ours"
	# config.status may run in another environment.
	[ -n "$3" ] || mc_contains "$mc_replay" " $1=" || mc_replay_also "$1=$2"
}

# mc_name_result CACHE_NAME: sets mc_site_ours to the name that has the same answer.
mc_name_result() {
	mc_site_ours=byte_order
	[ "$1" != ac_cv_c_bigendian ] || return 0
	for mc_site_pair in $mc_cache_prefixes; do
		case $1 in "${mc_site_pair%:*}"*) ;; *) continue ;; esac
		mc_site_ours=$(mc_name_of "${mc_site_pair#*:}" "${1#"${mc_site_pair%:*}"}")
		return 0
	done
	return 1
}

# A site file is data. Its assignments are read, and any other line is named and skipped.
mc_read_site() {
	[ -r "$1" ] || mc_die "cannot read $1"
	mc_site_rest=$(mc_clean_text "$1" | mc_list_assignments)
	while [ -n "$mc_site_rest" ]; do
		mc_site_line=${mc_site_rest%%"$mc_nl"*}
		mc_site_rest=${mc_site_rest#"$mc_site_line"}
		mc_site_rest=${mc_site_rest#"$mc_nl"}
		mc_read_site_entry "$1:${mc_site_line%% *}" "${mc_site_line#* }"
	done
}

# mc_read_site_entry PLACE 'NAME VALUE': a builder's variable, such as CC, counts unless it is set.
mc_read_site_entry() {
	set -- "$1" "${2%% *}" "${2#* }"
	case $2 in
	-) mc_warn "$1: skipped, as it is no plain assignment: $3" ;;
	*_cv_*)
		mc_is_set "$2" || mc_store "$2" "$3"
		mc_read_cache_name "$2" "$3" "$1"
		;;
	*) ! mc_among "$2" "$mc_precious" || mc_is_set "$2" || export "$2=$3" ;;
	esac
}

# Prints "LINE NAME VALUE" for each variable that is set, and "LINE - TEXT" for any other line.
# An assignment inside a block may not be meant for this build.
mc_list_assignments() {
	awk '
		function skip() { print NR, "-", text }
		{ sub(/^[ \t]+/, ""); sub(/^export[ \t]+/, ""); text = $0; sub(/[ \t]+(#[^"\047]*)?$/, "") }
		/^(#|$)/ { next }
		/^(if|case|for|while|until)[ \t]|[{]$/ { depth++ }
		depth && /(^|;[ \t]*)(fi|esac|done|[}])$/ { depth--; skip(); next }
		depth || !/^[A-Za-z_][A-Za-z0-9_]*=/ { skip(); next }
		{
			name = substr($0, 1, index($0, "=") - 1)
			value = substr($0, length(name) + 2)
			is_quoted = value ~ /^".*"$/
			if (is_quoted) value = substr(value, 2, length(value) - 2)
			is_default = sub("^[$][{]" name ":?[=-]", "", value) && sub(/[}]$/, "", value)
			if (value ~ /^\047[^\047]*\047$|^"[^"$`\\]*"$/) {
				value = substr(value, 2, length(value) - 2)
			} else if (value ~ /["\047$`\\]/ || (!is_quoted && value ~ /[ \t;&|<>()]/)) {
				skip()
				next
			}
			if (!is_default || !(name in found)) found[name] = NR " " name " " value
		}
		END { for (name in found) print found[name] }'
}
