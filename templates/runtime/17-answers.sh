# Answers under Autoconf's cache names, by which packagers correct a cross build.
# Others read mc_arg_NAME, as for HAVE_X=yes on the command line, and mc_taken_answers, for the log.

# An argument outranks the environment, and that outranks the files in CONFIG_SITE.
mc_take_cache_names() {
	mc_taken_answers=''
	# mc_read_variable has exported the arguments, so one list holds both.
	case $(export -p) in
	*ac_cv_*)
		# shellcheck disable=SC2013 # Each name is a word.
		for mc_cache_name in $(awk 'BEGIN { for (n in ENVIRON) if (n ~ /^ac_cv_[A-Za-z0-9_]+$/) print n }'); do
			eval "mc_take_cache_name $mc_cache_name \"\$$mc_cache_name\" ''"
		done;;
	esac
	for mc_site in $CONFIG_SITE; do
		[ ! -f "$mc_site" ] || mc_read_site "$mc_site"
	done
}

# mc_take_cache_name NAME VALUE PLACE: one that stands for no probe of ours is passed over.
mc_take_cache_name() {
	case $1:$2 in
	ac_cv_c_bigendian:yes) byte_order=${byte_order:-BE} mc_out=byte_order;;
	ac_cv_c_bigendian:no) byte_order=${byte_order:-LE} mc_out=byte_order;;
	ac_cv_have_decl_*:yes|ac_cv_have_decl_*:no) mc_out=HAVE_${1#ac_cv_have_};;
	ac_cv_header_*:yes|ac_cv_func_*:yes|ac_cv_type_*:yes|ac_cv_member_*:yes|\
		ac_cv_header_*:no|ac_cv_func_*:no|ac_cv_type_*:no|ac_cv_member_*:no) mc_out=HAVE_${1#ac_cv_*_};;
	ac_cv_sizeof_*:|ac_cv_sizeof_*:*[!0-9]*) mc_die "${3:+$3: }$1 is a number, not '$2'";;
	ac_cv_sizeof_*) mc_out=${1#ac_cv_};;
	*) return 0;;
	esac
	if [ "$mc_out" != byte_order ]; then
		mc_out=$(mc_lines "$mc_out" | tr '[:lower:]' '[:upper:]')
		eval "[ -z \"\$mc_arg_$mc_out\" ] && mc_arg_$mc_out=\$2" || return 0
	fi
	mc_taken_answers="$mc_taken_answers${mc_nl}$1=$2${3:+ ($3)} answers $mc_out"
	# config.status may run in another environment.
	[ -n "$3" ] || case "$mc_replay " in *" $1="*);; *) mc_replay="$mc_replay $1=$2";; esac
}

# A site file is data. Its assignments are read, and any other line is named and skipped.
mc_read_site() {
	[ -r "$1" ] || mc_die "cannot read $1"
	mc_site_rest=$(mc_clean_text "$1" | mc_list_assignments)$mc_nl
	while [ -n "$mc_site_rest" ]; do
		mc_site_value=${mc_site_rest%%"$mc_nl"*} mc_site_rest=${mc_site_rest#*"$mc_nl"}
		mc_site_line=${mc_site_value%% *} mc_site_value=${mc_site_value#* }
		mc_site_name=${mc_site_value%% *} mc_site_value=${mc_site_value#* }
		case $mc_site_name in
		'');;
		-) printf 'configure: warning: %s:%s: skipped, as it is no plain assignment: %s\n' \
			"$1" "$mc_site_line" "$mc_site_value" >&2;;
		ac_cv_*) mc_take_cache_name "$mc_site_name" "$mc_site_value" "$1:$mc_site_line";;
		*) mc_take_site_variable "$mc_site_name" "$mc_site_value";;
		esac
	done
}

# mc_take_site_variable NAME VALUE: a builder's variable such as CC, unless it is set already.
mc_take_site_variable() {
	case " $mc_precious " in *" $1 "*) eval "[ -n \"\${$1+set}\" ] || export $1=\"\$2\"";; esac
}

# Prints "LINE NAME VALUE" for each variable that is set, and "LINE - TEXT" for any other line.
# One inside a block may not be meant for this build.
mc_list_assignments() {
	awk '{ sub(/^[ \t]+/, ""); sub(/^export[ \t]+/, ""); text = $0; sub(/[ \t]+(#[^"\047]*)?$/, "") }
	/^(#|$)/ { next }
	/^(if|case|for|while|until)[ \t]|\{$/ { depth++ }
	/(^|;[ \t]*)(fi|esac|done|\})$/ && depth { depth--; print NR, "-", text; next }
	{
		name = value = $0; sub(/=.*/, "", name); sub(/^[^=]*=/, "", value)
		if (value ~ /^".*"$/) { value = substr(value, 2, length(value) - 2); quoted = 1 } else quoted = 0
		weak = name ~ /^[A-Za-z0-9_]+$/ && sub("^[$][{]" name ":?[=-]", "", value) && sub(/[}]$/, "", value)
		if (value ~ /^\047[^\047]*\047$|^"[^"$`\\]*"$/) value = substr(value, 2, length(value) - 2)
		else if (value ~ /["\047$`\\]/ || (!quoted && value ~ /[ \t;&|<>()]/)) name = ""
		if (depth || name !~ /^[A-Za-z_][A-Za-z0-9_]*$/ || !/=/) print NR, "-", text
		else if (!weak || !(name in found)) found[name] = NR " " name " " value
	}
	END { for (name in found) print found[name] }'
}
