# What a script in Autoconf's dialect writes: its headers, DEFS, and the values for its templates.
#
# Needs: substitution exports

# mc_finish calls this before any output is written.
mc_finish_dialect() {
	[ "$prefix" != NONE ] || prefix=$ac_default_prefix
	# shellcheck disable=SC2016 # It is for make.
	[ "$exec_prefix" != NONE ] || exec_prefix='${prefix}'
	mc_written_plain='DEFS EXEEXT OBJEXT build_alias host_alias target_alias'
	mc_written_plain="$mc_written_plain AWK SED GREP EGREP FGREP LN_S MKDIR_P CPP CXXCPP"
	for mc_written_name in build host target; do
		mc_written_plain="$mc_written_plain $mc_written_name ${mc_written_name}_cpu"
		mc_written_plain="$mc_written_plain ${mc_written_name}_vendor ${mc_written_name}_os"
	done
	mc_exports="$mc_exports $mc_written_plain"
	mc_follow_gnu_directories
	if [ -n "$mc_written_headers" ]; then DEFS=-DHAVE_CONFIG_H; else mc_list_defs; fi
}

# Ours follow what the script has made of Autoconf's, as far as that can be known without make.
mc_follow_gnu_directories() {
	for mc_written_entry in $mc_gnu_dirs; do
		mc_written_name=${mc_written_entry%%:*}
		mc_export_for_make "$mc_written_name"
		mc_get "$mc_written_name"
		mc_swap "$mc_value" "\${PACKAGE_TARNAME}" "$PACKAGE_TARNAME" "\${PACKAGE}" "$PACKAGE"
		[ "$mc_written_name" != localstatedir ] || mc_written_name=statedir
		case $mc_swapped in *\$[\{\(][!a-z]*) continue ;; esac
		mc_store "mc_path_of_$mc_written_name" "$mc_swapped"
	done
	mc_each_directory mc_export_directory
	mc_exported_as_prefix="\${PREFIX}"
}

mc_list_defs() {
	DEFS=''
	for mc_written_name in $(mc_sorted "$mc_symbols"); do
		mc_get "mc_symbol_$mc_written_name"
		[ -n "$mc_value" ] || continue
		mc_quote "-D$mc_written_name${mc_value%% *}=${mc_value#* }"
		DEFS=${DEFS:+$DEFS }$mc_quoted
	done
}

# mc_header_later OUTPUT [TEMPLATE]: CONFIG_HEADER.
mc_header_later() {
	mc_written_headers=yes
	mc_quote "$1"
	mc_written_command="mc_write_definitions $mc_quoted"
	mc_quote "${2:+$SRC/$2}"
	mc_at_finish "$mc_written_command $mc_quoted"
}

mc_write_definitions() {
	[ -z "$2" ] || [ -r "$2" ] || mc_die "cannot read the template $2"
	[ -z "$2" ] || mc_use_template "$2" "$1"
	mc_written_text=$(mc_print_definitions "$2") || mc_unwritten "$1"
	mc_output "$1" "$mc_written_text"
}

# mc_print_definitions [TEMPLATE]: there "#undef *" stands for all that it does not name.
mc_print_definitions() {
	mc_written_names=$(mc_sorted "$mc_symbols")
	for mc_written_name in $mc_written_names; do
		mc_get "mc_symbol_$mc_written_name"
		export "mc_tokens_$mc_written_name=$mc_value"
		mc_get "mc_comment_of_$mc_written_name"
		export "mc_comment_$mc_written_name=$mc_value"
	done
	if [ -n "$1" ]; then mc_clean_text "$1"; else mc_lines '#undef *'; fi |
		names=$mc_written_names awk '
		function put(lead, name,    tokens) {
			tokens = ENVIRON["mc_tokens_" name]
			if (tokens == "") print "/* " lead "undef " name " */"
			else print lead "define " name tokens
		}
		# The compiler or a source may have defined a reserved name before.
		function put_others(    count, names, i, comment, is_guarded) {
			count = split(ENVIRON["names"], names)
			for (i = 1; i <= count; i++) {
				if (names[i] in named) continue
				comment = ENVIRON["mc_comment_" names[i]]
				gsub(/\*\//, "* /", comment)
				if (comment != "") print "/* " comment " */"
				is_guarded = names[i] ~ /^_/ && ENVIRON["mc_tokens_" names[i]] != ""
				if (is_guarded) print "#ifndef " names[i]
				put("#", names[i])
				if (is_guarded) print "#endif"
			}
		}
		{ text[NR] = $0 }
		match($0, /^[ \t]*#[ \t]*(undef|define)[ \t]+[A-Za-z_][A-Za-z0-9_]*/) {
			name_at[NR] = substr($0, 1, RLENGTH)
			sub(/.*[ \t]/, "", name_at[NR])
			named[name_at[NR]]
		}
		END {
			print "/* Written by configure. */"
			for (n = 1; n <= NR; n++) {
				match(text[n], /^[ \t]*#[ \t]*/)
				is_undef = substr(text[n], RLENGTH + 1, 5) == "undef"
				if (text[n] == "#undef *") {
					put_others()
				} else if ((n in name_at) && (is_undef || ENVIRON["mc_tokens_" name_at[n]] != "")) {
					put(substr(text[n], 1, RLENGTH), name_at[n])
				} else {
					print text[n]
				}
			}
		}'
}

# mc_list_dialect_fillable OUTPUT TEMPLATE: the lister for mc_fill. It also sets srcdir, builddir
# and their kin, as seen from the output's folder.
mc_list_dialect_fillable() {
	case $1 in */*) mc_written_below=/${1%/*} ;; *) mc_written_below='' ;; esac
	mc_written_up=. mc_written_rest=$mc_written_below
	while [ -n "$mc_written_rest" ]; do
		mc_written_up=$mc_written_up/..
		mc_written_rest=${mc_written_rest%/*}
	done
	builddir=. top_builddir=${mc_written_up#./} top_srcdir=$SRC srcdir=$SRC$mc_written_below
	[ "$SRC" != "$BLD" ] || top_srcdir=$top_builddir srcdir=.
	abs_top_builddir=$BLD abs_builddir=$BLD$mc_written_below
	abs_top_srcdir=$SRC abs_srcdir=$SRC$mc_written_below
	configure_input="$1.  Generated from ${1##*/}.in by configure."
	# A template that knows of no datarootdir could not follow a reference to it.
	if ! grep datarootdir "$2" >/dev/null; then
		for mc_written_name in datadir docdir infodir localedir mandir; do
			mc_get "$mc_written_name"
			mc_swap "$mc_value" "\${datarootdir}" "$datarootdir"
			mc_store "$mc_written_name" "$mc_swapped"
		done
	fi
	# A makefile that is only a template gets these from no module.
	INSTALL=${INSTALL:-install} SET_MAKE=''
	INSTALL_PROGRAM=$INSTALL INSTALL_SCRIPT=$INSTALL INSTALL_DATA="$INSTALL -m 644"
	program_transform_name=$PROG_TRANSFORM
	mc_fill_names="builddir top_builddir srcdir top_srcdir abs_top_builddir abs_builddir SHELL
		abs_top_srcdir abs_srcdir configure_input PATH_SEPARATOR PACKAGE VERSION CC CXX AR RANLIB
		STRIP INSTALL INSTALL_PROGRAM INSTALL_SCRIPT INSTALL_DATA SET_MAKE LIBOBJS PKG_CONFIG
		PACKAGE_NAME PACKAGE_TARNAME PACKAGE_VERSION PACKAGE_STRING PACKAGE_BUGREPORT PACKAGE_URL
		program_transform_name $mc_flag_names $mc_written_plain $mc_make_texts $mc_condition_marks"
}
