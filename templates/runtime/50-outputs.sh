# The outputs. They are staged, and then moved into place if they changed.

# mc_finish HEADER_FOLDER SINGLE_HEADER
mc_finish() {
	cd "$BLD" || exit 1
	mc_write_headers "${1#"$BLD"/}" "${2#"$BLD"/}"
	mc_write_status
	mc_write_makefile_config "$1"
	mc_write_config_headers # if config_header
	eval "$mc_fills" # if subst
	[ "$SRC" = "$BLD" ] || mc_list_makefiles
	printf '# wrote %s\n' Makefile.config config.log config.status >>"$mc_stage/list" && cat "$mc_stage/list" >>"$mc_stage/status" ||
		mc_unwritten config.status
	mc_place_later "$mc_stage/status" config.status

	trap '' HUP INT QUIT PIPE TERM
	[ ! -f config.status ] || awk 'NR == FNR { kept[$0]; next } /^# wrote / && !($0 in kept) { print substr($0, 9) }' \
		"$mc_stage/list" config.status | while IFS= read -r mc_file; do rm -f "./$mc_file"; done
	eval "$mc_moves true" || mc_die 'cannot put the outputs in place'
	cmp -s "$mc_stage/previous" "$mc_stage/current" && mc_out=previous || mc_out=current
	mv "$mc_stage/$mc_out" Makefile.config || mc_unwritten Makefile.config
	mc_catch_signals && "$mc_success"
}

# Notes an output, for distclean and for the next run to remove. Files outside the tree are never removed.
mc_list_output() {
	case $1 in /*|../*|*/../*) return 0;; esac
	printf '# wrote %s\n' "$1" >>"$mc_stage/list" || mc_unwritten "$1"
}

# mc_output PATH TEXT: the staged file is left in mc_file.
mc_output() {
	mc_file=$mc_stage/$((mc_round += 1))
	mc_lines "$2" >"$mc_file" || mc_unwritten "$1"
	mc_list_output "${1#"$BLD"/}" && mc_place_later "$mc_file" "$1"
}

mc_place_later() {
	[ -f "$2" ] && cmp -s "$1" "$2" && return
	[ ! -d "$2" ] || mc_die "cannot write $2: it is a folder"
	case $2 in ?*/*) [ -d "${2%/*}" ] || mkdir -p "${2%/*}" || mc_unwritten "$2";; esac
	mc_quote "$2" && mc_moves="$mc_moves mv -f \"\$mc_stage/${1##*/}\" $mc_out &&"
}

mc_write_headers() {
	mc_all='' mc_changed=''
	for mc_entry in $(mc_sorted "$mc_symbols" | awk '{ print $0 ":" tolower($0) ".h" }'); do
		mc_name=${mc_entry%:*} mc_file=${mc_entry#*:} mc_old=''
		eval "mc_text=\$mc_symbol_$mc_name"
		mc_text=${mc_text:+#ifndef $mc_name$mc_nl#define $mc_name$mc_text$mc_nl#endif}
		mc_text=${mc_text:-#undef $mc_name}$mc_nl
		[ -z "$2" ] || mc_all=$mc_all$mc_text # if single_header
		[ -n "$1" ] && mc_list_output "$1/$mc_file" || continue
		[ ! -f "$1/$mc_file" ] || while IFS= read -r mc_line; do mc_old=$mc_old$mc_line$mc_nl; done <"$1/$mc_file"
		case $mc_old in
		"$mc_text") continue;;
		''|"#ifndef $mc_name$mc_nl"*|"#undef $mc_name$mc_nl");;
		*) mc_die "$1/$mc_file is in the way of the header for $mc_name, and configure did not write it";;
		esac
		printf %s "$mc_text" >>"$mc_stage/headers/$mc_file" && mc_changed=yes || mc_unwritten "$1/$mc_file"
	done
	[ -z "$mc_changed" ] || { mc_quote "$1" && mc_moves="$mc_moves mc_place_headers $mc_out &&"; }
	[ -z "$2" ] || mc_output "$2" "${mc_all%"$mc_nl"}" # if single_header
}

mc_place_headers() {
	case $1 in */*) mkdir -p "$1" || return;; esac
	if [ -d "$1" ]; then mv -f "$mc_stage"/headers/* "$1"; else mv "$mc_stage/headers" "$1"; fi
}

mc_write_status() {
	mc_text='' mc_all=''
	for mc_name in $mc_precious; do
		mc_all="$mc_all $mc_name"
		eval "[ -n \"\${mc_given_$mc_name+set}\" ] && mc_quote \"\$mc_given_$mc_name\"" && mc_text="$mc_text $mc_name=$mc_out"
	done
	mc_quote "${mc_script#"$BLD"/}"
	# No line of a value may pass for one of the list below it.
	mc_swap "${mc_text:+export$mc_text; }exec $SH $mc_out$mc_replay \"\$@\"" "$mc_nl" "'\"\$nl\"'"
	mc_lines '#!/bin/sh' '# Runs configure again with the same arguments and environment. Format 1.' \
		"cd \"\$(dirname \"\$0\")\" || exit; nl='$mc_nl'" "unset$mc_all" "$mc_out" >"$mc_stage/status" &&
		chmod +x "$mc_stage/status" || mc_unwritten config.status
}

mc_write_makefile_config() {
	BUILD=$build HOST=$host
	for mc_entry in 'AR ar' 'RANLIB ranlib' 'STRIP strip' 'WINDRES windres' 'CC cc gcc' 'CXX c++ g++' 'FC gfortran gfortran'; do
		eval "mc_default_tool $mc_entry"
	done
	[ -n "$INSTALL" ] || ! mc_which install || INSTALL=install
	mc_find_build_compilers
	case $host in *-darwin*|*-apple-*) mc_key=macos;; *) mc_key=${EXECSUFFIX:+windows};; esac
	case $enable_rpath:$LIBDIR in no:*|*:/lib*|*:/usr/lib*|*:*[,:]*) mc_word=no;; *) mc_word=yes;; esac
	case $1 in /*|'') mc_quote_make "$1";; *) mc_quote_make "$BLD/$1";; esac
	mc_text="# Written by configure. The mk_ names are for the files in mk/.${mc_nl}mk_format=1
mk_system=${mc_key:-elf}${mc_nl}mk_rpath=$mc_word${mc_nl}mk_headers=$mc_out"
	[ "$enable_rpath" = no ] && mc_word=no || mc_word=yes
	mc_text=$mc_text${mc_nl}mk_run_paths=$mc_word
	for mc_name in CPPFLAGS CFLAGS CXXFLAGS OBJCFLAGS FFLAGS ADAFLAGS LDFLAGS LIBS; do
		eval "mc_make_value $mc_name \"\$mc_first_$mc_name\""
		mc_text=$mc_text${mc_nl}mk_given_$mc_name=$mc_out
	done
	for mc_name in shared static silent_rules dependency_tracking; do
		eval "case \$enable_$mc_name in '');; no) mc_out=no;; *) mc_out=yes;; esac; [ -n \"\$enable_$mc_name\" ]" &&
			mc_text=$mc_text${mc_nl}mk_$mc_name=$mc_out
	done
	for mc_name in $(mc_sorted "$mc_exports $mc_always"); do
		eval "mc_out=\$$mc_name"
		[ -z "$mc_out" ] || mc_make_value "$mc_name" "$mc_out"
		mc_text=$mc_text$mc_nl$mc_name=$mc_out
	done
	mc_lines "$mc_text" >"$mc_stage/current" || mc_unwritten Makefile.config
}

# The compilers for BUILD_PROGS. In a native build they are the host's, with the builder's flags.
mc_find_build_compilers() {
	if [ "$CROSS_COMPILING" = no ] && [ -z "$CC_FOR_BUILD" ]; then
		CC_FOR_BUILD=$CC CXX_FOR_BUILD=${CXX_FOR_BUILD:-$CXX}
		for mc_name in CPPFLAGS CFLAGS CXXFLAGS LDFLAGS; do
			eval "${mc_name}_FOR_BUILD=\${${mc_name}_FOR_BUILD-\$mc_first_$mc_name}"
		done
		return
	fi
	[ -n "$CC_FOR_BUILD" ] || { mc_which cc gcc clang; CC_FOR_BUILD=${mc_out##*/}; }
	[ -n "$CXX_FOR_BUILD" ] || { mc_which c++ g++ clang++; CXX_FOR_BUILD=${mc_out##*/}; }
	CC_FOR_BUILD=${CC_FOR_BUILD:-cc} CXX_FOR_BUILD=${CXX_FOR_BUILD:-c++}
	CFLAGS_FOR_BUILD=${CFLAGS_FOR_BUILD--O2 -g} CXXFLAGS_FOR_BUILD=${CXXFLAGS_FOR_BUILD--O2 -g}
	mc_defuse "$CC_FOR_BUILD" && eval "mc_try_build_options $mc_out"
}

# mc_try_build_options COMPILER...
mc_try_build_options() {
	mc_lines 'int mc_not_empty;' >"$mc_work/build.c" || mc_no_room
	set -- "$@" -c -o "$mc_work/build.o" "$mc_work/build.c"
	if "$@" -MMD -MP -MF "$mc_work/build.d" -iquote . >/dev/null 2>&1; then
		mc_set mk_options_CC_FOR_BUILD '-MMD -iquote'
	elif "$@" -MD -MF "$mc_work/build.d" >/dev/null 2>&1; then
		mc_set mk_options_CC_FOR_BUILD -MD
	else
		mc_set mk_options_CC_FOR_BUILD ''
	fi
}

# mc_default_tool VARIABLE NAME [CROSS_NAME]: a compiler for the build machine is of no use to the host.
mc_default_tool() {
	if [ "$CROSS_COMPILING" = yes ]; then
		mc_which_tool "${3:-$2}" || mc_out=${3:+${mc_opt_host:-$host}-}${3:-$2}
	else
		[ -n "$mc_opt_host" ] && mc_which "$mc_opt_host-${3:-$2}" || mc_out=$2
	fi
	eval "$1=\${$1:-\${mc_out##*/}}"
}

# mc_make_value NAME VALUE: all is text, but for the references to make variables that the project wrote.
mc_make_value() {
	mc_key=$1 mc_out=$2
	mc_n=0 && eval "set -- $mc_make_references" # if references
	for mc_word do mc_swap "$mc_out" "$mc_word" "@mc$((mc_n += 1))@"; done # if references
	case $mc_key in CC|CXX|OBJC|FC|AR|RANLIB|STRIP|WINDRES|*_FOR_BUILD|INSTALL|CROSS_EMULATOR|*FLAGS|*LIBS) mc_defuse "$mc_out";; esac
	mc_quote_make "$mc_out"
	mc_n=0 # if references
	for mc_word do mc_swap "$mc_out" "@mc$((mc_n += 1))@" "$mc_word"; done # if references
}

# Apart from the sources, each makefile gets a stand-in that includes it. Other builds are skipped.
mc_list_makefiles() {
	(cd "$SRC" && find . ! -name . -type d \( -name '.*' -o -exec sh -c '[ -e "$1/config.log" ]' sh {} \; \) -prune -o \
		\( -name 'Makefile*' -o -name '*.mk' \) ! -name Makefile.config ! -type d -print) >"$mc_stage/makefiles"
	while IFS= read -r mc_path; do
		case $mc_path in *[!A-Za-z0-9_./+,@-]*) continue;; esac
		mc_text="include $SRC/${mc_path#./}" mc_folder=$SRC${mc_path#.}
		[ "${mc_path##*/}" != Makefile ] || mc_text="mk_source=${mc_folder%/*}${mc_nl}VPATH=\${mk_source}$mc_nl$mc_text"
		[ ! -e "$mc_path" ] || { read -r mc_line <"$mc_path" && [ "$mc_line" = '# Written by configure.' ]; } ||
			mc_die "${mc_path#./} is in the way of an out-of-tree build, and configure did not write it"
		mc_output "${mc_path#./}" "# Written by configure.$mc_nl$mc_text"
	done <"$mc_stage/makefiles"
}
