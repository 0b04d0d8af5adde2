# The outputs. They are staged, and then moved into place if they changed.

# m_finish HEADER_FOLDER SINGLE_HEADER
m_finish() {
	cd "$BLD" || exit 1
	m_write_headers "${1#"$BLD"/}" "${2#"$BLD"/}"
	m_write_status
	m_write_makefile_config "$1"
	m_write_config_headers # if config_header
	eval "$mkc_fills" # if subst
	[ "$SRC" = "$BLD" ] || m_list_makefiles
	printf '# wrote %s\n' Makefile.config config.log config.status >>"$mkc_stage/list" && cat "$mkc_stage/list" >>"$mkc_stage/status" ||
		m_unwritten config.status
	m_place_later "$mkc_stage/status" config.status

	trap '' HUP INT QUIT PIPE TERM
	[ ! -f config.status ] || awk 'NR == FNR { kept[$0]; next } /^# wrote / && !($0 in kept) { print substr($0, 9) }' \
		"$mkc_stage/list" config.status | while IFS= read -r mkc_file; do rm -f "./$mkc_file"; done
	eval "$mkc_moves true" || m_die 'cannot put the outputs in place'
	cmp -s "$mkc_stage/previous" "$mkc_stage/current" && mkc_out=previous || mkc_out=current
	mv "$mkc_stage/$mkc_out" Makefile.config || m_unwritten Makefile.config
	m_catch_signals && "$mkc_success"
}

# Notes an output, for distclean and for the next run to remove. Files outside the tree are never removed.
m_list_output() {
	case $1 in /*|../*|*/../*) return 0;; esac
	printf '# wrote %s\n' "$1" >>"$mkc_stage/list" || m_unwritten "$1"
}

# m_output PATH TEXT: the staged file is left in mkc_file.
m_output() {
	mkc_file=$mkc_stage/$((mkc_round += 1))
	m_lines "$2" >"$mkc_file" || m_unwritten "$1"
	m_list_output "${1#"$BLD"/}" && m_place_later "$mkc_file" "$1"
}

m_place_later() {
	[ -f "$2" ] && cmp -s "$1" "$2" && return
	[ ! -d "$2" ] || m_die "cannot write $2: it is a folder"
	case $2 in ?*/*) [ -d "${2%/*}" ] || mkdir -p "${2%/*}" || m_unwritten "$2";; esac
	m_quote "$2" && mkc_moves="$mkc_moves mv -f \"\$mkc_stage/${1##*/}\" $mkc_out &&"
}

m_write_headers() {
	mkc_all='' mkc_changed=''
	for mkc_entry in $(m_sorted "$mkc_symbols" | awk '{ print $0 ":" tolower($0) ".h" }'); do
		mkc_name=${mkc_entry%:*} mkc_file=${mkc_entry#*:} mkc_old=''
		eval "mkc_text=\$mkc_symbol_$mkc_name"
		mkc_text=${mkc_text:+#ifndef $mkc_name$mkc_nl#define $mkc_name$mkc_text$mkc_nl#endif}
		mkc_text=${mkc_text:-#undef $mkc_name}$mkc_nl
		[ -z "$2" ] || mkc_all=$mkc_all$mkc_text # if single_header
		[ -n "$1" ] && m_list_output "$1/$mkc_file" || continue
		[ ! -f "$1/$mkc_file" ] || while IFS= read -r mkc_line; do mkc_old=$mkc_old$mkc_line$mkc_nl; done <"$1/$mkc_file"
		case $mkc_old in
		"$mkc_text") continue;;
		''|"#ifndef $mkc_name$mkc_nl"*|"#undef $mkc_name$mkc_nl");;
		*) m_die "$1/$mkc_file is in the way of the header for $mkc_name, and configure did not write it";;
		esac
		printf %s "$mkc_text" >>"$mkc_stage/headers/$mkc_file" && mkc_changed=yes || m_unwritten "$1/$mkc_file"
	done
	[ -z "$mkc_changed" ] || { m_quote "$1" && mkc_moves="$mkc_moves m_place_headers $mkc_out &&"; }
	[ -z "$2" ] || m_output "$2" "${mkc_all%"$mkc_nl"}" # if single_header
}

m_place_headers() {
	case $1 in */*) mkdir -p "$1" || return;; esac
	if [ -d "$1" ]; then mv -f "$mkc_stage"/headers/* "$1"; else mv "$mkc_stage/headers" "$1"; fi
}

m_write_status() {
	mkc_text='' mkc_all=''
	for mkc_name in $mkc_precious; do
		mkc_all="$mkc_all $mkc_name"
		eval "[ -n \"\${mkc_given_$mkc_name+set}\" ] && m_quote \"\$mkc_given_$mkc_name\"" && mkc_text="$mkc_text $mkc_name=$mkc_out"
	done
	m_quote "${mkc_script#"$BLD"/}"
	# No line of a value may pass for one of the list below it.
	m_swap "${mkc_text:+export$mkc_text; }exec $SH $mkc_out$mkc_replay \"\$@\"" "$mkc_nl" "'\"\$nl\"'"
	m_lines '#!/bin/sh' '# Runs configure again with the same arguments and environment. Format 1.' \
		"cd \"\$(dirname \"\$0\")\" || exit; nl='$mkc_nl'" "unset$mkc_all" "$mkc_out" >"$mkc_stage/status" &&
		chmod +x "$mkc_stage/status" || m_unwritten config.status
}

m_write_makefile_config() {
	BUILD=$build HOST=$host
	for mkc_entry in 'AR ar' 'RANLIB ranlib' 'WINDRES windres' 'CC cc gcc' 'CXX c++ g++' 'FC gfortran gfortran'; do
		eval "m_default_tool $mkc_entry"
	done
	[ -n "$INSTALL" ] || ! m_which install || INSTALL=install
	case $host in *-darwin*) mkc_key=macos;; *) mkc_key=${EXECSUFFIX:+windows};; esac
	case $enable_rpath:$LIBDIR in no:*|*:/lib*|*:/usr/lib*|*:*[,:]*) mkc_word=no;; *) mkc_word=yes;; esac
	case $1 in /*|'') m_quote_make "$1";; *) m_quote_make "$BLD/$1";; esac
	mkc_text="# Written by configure. The mk_ names are for the files in mk/.${mkc_nl}mk_format=1
mk_system=${mkc_key:-elf}${mkc_nl}mk_rpath=$mkc_word${mkc_nl}mk_headers=$mkc_out"
	for mkc_name in shared static silent_rules dependency_tracking; do
		eval "case \$enable_$mkc_name in '');; no) mkc_out=no;; *) mkc_out=yes;; esac; [ -n \"\$enable_$mkc_name\" ]" &&
			mkc_text=$mkc_text${mkc_nl}mk_$mkc_name=$mkc_out
	done
	for mkc_name in $(m_sorted "$mkc_exports $mkc_always"); do
		eval "mkc_out=\$$mkc_name"
		[ -z "$mkc_out" ] || m_make_value "$mkc_name" "$mkc_out"
		mkc_text=$mkc_text$mkc_nl$mkc_name=$mkc_out
	done
	m_lines "$mkc_text" >"$mkc_stage/current" || m_unwritten Makefile.config
}

# m_default_tool VARIABLE NAME [CROSS_NAME]: a compiler for the build machine is of no use to the host.
m_default_tool() {
	mkc_out=$2
	[ "$CROSS_COMPILING" = no ] || m_which_tool "${3:-$2}" || mkc_out=${3:+${mkc_opt_host:-$host}-}${3:-$2}
	eval "$1=\${$1:-\${mkc_out##*/}}"
}

# m_make_value NAME VALUE: all is text, but for the references to make variables that the project wrote.
m_make_value() {
	mkc_key=$1 mkc_out=$2
	mkc_n=0 && eval "set -- $mkc_make_references" # if references
	for mkc_word do m_swap "$mkc_out" "$mkc_word" "@mkc$((mkc_n += 1))@"; done # if references
	case $mkc_key in CC|CXX|OBJC|FC|AR|RANLIB|WINDRES|INSTALL|CROSS_EMULATOR|*FLAGS|*LIBS) m_defuse "$mkc_out";; esac
	m_quote_make "$mkc_out"
	mkc_n=0 # if references
	for mkc_word do m_swap "$mkc_out" "@mkc$((mkc_n += 1))@" "$mkc_word"; done # if references
}

# Apart from the sources, each makefile gets a stand-in that includes it. Other builds are skipped.
m_list_makefiles() {
	(cd "$SRC" && find . ! -name . -type d \( -name '.*' -o -exec sh -c '[ -e "$1/config.log" ]' sh {} \; \) -prune -o \
		\( -name 'Makefile*' -o -name '*.mk' \) ! -name Makefile.config ! -type d -print) >"$mkc_stage/makefiles"
	while IFS= read -r mkc_path; do
		case $mkc_path in *[!A-Za-z0-9_./+,@-]*) continue;; esac
		mkc_text="include $SRC/${mkc_path#./}" mkc_folder=$SRC${mkc_path#.}
		[ "${mkc_path##*/}" != Makefile ] || mkc_text="mk_source=${mkc_folder%/*}${mkc_nl}VPATH=\${mk_source}$mkc_nl$mkc_text"
		[ ! -e "$mkc_path" ] || { read -r mkc_line <"$mkc_path" && [ "$mkc_line" = '# Written by configure.' ]; } ||
			m_die "${mkc_path#./} is in the way of an out-of-tree build, and configure did not write it"
		m_output "${mkc_path#./}" "# Written by configure.$mkc_nl$mkc_text"
	done <"$mkc_stage/makefiles"
}
