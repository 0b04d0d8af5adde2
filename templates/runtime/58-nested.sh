# CONFIG_SUBDIR: the configure script of another project, in a folder of this one.
#
# Others may set mc_inner_arguments, as quoted words, in place of the builder's.
#
# Needs: afterwards

# mc_configure_later FOLDER PRIVATE ARGUMENT...: a private copy is static, and make is told not to
# install or test it.
mc_configure_later() {
	mc_nested_folder=$1
	if [ "$2" = yes ]; then
		mc_add mk_private_folders "$1"
		set -- "$@" --disable-shared --enable-static --with-pic
	fi
	shift 2
	mc_do_later mc_configure_nested "$mc_nested_folder" "$@"
}

# mc_configure_nested FOLDER ARGUMENT...: these follow the builder's own arguments, and so win.
mc_configure_nested() {
	if [ ! -f "$SRC/$1/configure" ]; then
		[ ! -f "$SRC/$1/configure.in" ] || mc_die "there is no $1/configure; run mkconfigure there"
		mc_warn "there is no project to configure in $1"
		return
	fi
	mc_say '' "Configuring in $1"
	mkdir -p "$1" && (cd "$1" && mc_run_nested "$@") || mc_die "configure failed in $1"
}

mc_run_nested() {
	for mc_nested_name in $mc_precious; do
		unset "$mc_nested_name"
		mc_is_set "mc_given_$mc_nested_name" || continue
		mc_get "mc_given_$mc_nested_name"
		export "$mc_nested_name=$mc_value"
	done
	export mc_outer_summary="$mc_stage/inner-summary" mc_outer_path="$mc_outer_path$1/"
	mc_nested_folder=$SRC/$1
	shift
	mc_quote "$mc_nested_folder"
	mc_nested_words="${mc_inner_arguments-$mc_replay} --disable-option-checking --srcdir=$mc_quoted"
	mc_quote "$PREFIX"
	mc_nested_words="$mc_nested_words --prefix=$mc_quoted"
	for mc_nested_word do
		mc_quote "$mc_nested_word"
		mc_nested_words="$mc_nested_words $mc_quoted"
	done
	mc_with_words "$mc_nested_words" "$SH" "$mc_nested_folder/configure"
}

# mc_help_nested FOLDER...: for --help=recursive.
mc_help_nested() {
	for mc_nested_folder do
		[ -f "$SRC/$mc_nested_folder/configure" ] || continue
		mc_lines '' "In $mc_outer_path$mc_nested_folder:" ''
		(
			export mc_outer_path="$mc_outer_path$mc_nested_folder/"
			cd "$SRC/$mc_nested_folder" && exec sh ./configure --help=recursive
		) || exit
	done
}
