# Libraries. No flags are believed until a program links with them.

m_ask_lib() {
	m_program m_code_func "$mkc_function" || return
	[ "$mkc_function" != main ] && m_cc link "$mkc_plain" && m_hand_over '' && return
	m_cc link "$mkc_plain" "$mkc_item" && m_hand_over "$mkc_item"
}

m_take_lib() {
	m_take
	[ "$mkc_answer" = yes ] || set -- ''
	m_set "${mkc_name#HAVE_LIB}_LIBS" "${1-$mkc_item}"
}

m_ask_library() {
	if [ -n "$mkc_code" ]; then m_own_source; else m_program m_code_func "$mkc_function"; fi || return
	mkc_too_old='' mkc_root=''
	case $mkc_prefix in ''|yes|no);; /*|?:*) mkc_root=${mkc_prefix%/}/;; *) mkc_root=$PWD/${mkc_prefix%/}/;; esac # if prefix
	if m_from_builder; then m_try_link; else [ -n "$mkc_new_cflags" ] && m_try_plain "$mkc_new_cflags"; fi && return
	[ -z "$mkc_root" ] || { m_search_prefix; return; } # if prefix
	for mkc_module in $mkc_pkg; do m_from_module "$mkc_module" && m_try_link "$mkc_module" && return; done
	for mkc_module in $mkc_tool; do m_from_tool "$mkc_module" && m_try_link && return; done # if tool
	m_try_plain && return
	# Where ports and packages install, on systems whose compiler does not look there.
	[ "$CROSS_COMPILING" = no ] && [ -n "$mkc_headers" ] || return
	for mkc_root in /usr/local/ /usr/pkg/ /opt/local/ /opt/homebrew/ /usr/X11R6/ /usr/X11R7/ /opt/X11/; do
		m_try_plain '' "${mkc_root}lib" && return
	done
}

# The compiler falls back on the system's folders, so the prefix must be seen to hold the files.
m_search_prefix() {
	m_note "Looking only in $mkc_root"
	set +f && set -- "${mkc_root}lib" "${mkc_root}lib64" "$mkc_root"lib/*-*-* "${mkc_root}share" && set -f
	for mkc_folder do
		for mkc_module in $mkc_pkg; do
			[ -f "$mkc_folder/pkgconfig/$mkc_module.pc" ] || continue
			export PKG_CONFIG_PATH="$mkc_folder/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}"
			m_from_module "$mkc_module" && m_try_link "$mkc_module" && return
		done
	done
	for mkc_module in $mkc_tool; do m_from_tool "${mkc_root}bin/$mkc_module" && m_try_link && return; done # if tool
	for mkc_folder do
		[ -d "$mkc_folder" ] && m_try_plain '' "$mkc_folder" && return
	done
	return 1
}

# m_try_plain [CFLAGS [LIBRARY_FOLDER]]: each of the alternatives in try=, with each of subdirs=.
m_try_plain() {
	for mkc_subdir in . $mkc_subdirs; do
		mkc_new_cflags=$1 mkc_tries="$mkc_try|" mkc_out=${mkc_root:-/usr/}include/$mkc_subdir
		if [ -n "$2" ] || [ "$mkc_subdir" != . ]; then
			[ -n "$mkc_root" ] || [ "$CROSS_COMPILING" = no ] && [ -e "$mkc_out/${mkc_headers##*[ \|]}" ] || continue
			m_quote "${mkc_out%/.}" && mkc_new_cflags="${1:+$1 }-I$mkc_out"
		fi
		while [ -n "$mkc_tries" ]; do
			mkc_new_version='' mkc_new_libs=${mkc_tries%%\|*} mkc_tries=${mkc_tries#*\|}
			[ -z "$2" ] || m_holds_library "$2" || continue
			m_try_link && return
		done
	done
	return 1
}

m_holds_library() {
	case $mkc_new_libs in -l*) mkc_key=${mkc_new_libs#-l};; *) return 0;; esac
	m_quote "$1" && mkc_new_libs="-L$mkc_out $mkc_new_libs"
	for mkc_word in so a dylib tbd dll.a; do [ -f "$1/lib${mkc_key%% *}.$mkc_word" ] && return; done
}

# The header has the last word, as some modules number themselves apart from their interface.
# After one that was too old, a library of unknown version may be the same one.
m_try_link() {
	[ -z "$mkc_version_from" ] || m_at_least "$mkc_new_version" "$mkc_version" || m_version_in_header # if version
	[ -n "$mkc_new_version" ] || [ -z "$mkc_too_old" ] && m_new_enough || return 1 # if version
	m_cc link "$mkc_plain $mkc_new_cflags" "$mkc_new_libs" || return
	case $mkc_cflags in *[!\ ]*) mkc_new_cflags=${mkc_new_cflags:+$mkc_new_cflags }$mkc_cflags;; esac
	case $mkc_libs in *[!\ ]*) mkc_new_libs=${mkc_new_libs:+$mkc_new_libs }$mkc_libs;; esac
	m_hand_over_flags "$1"
}

m_version_in_header() {
	m_includes && m_write "$mkc_name.version.$mkc_ext" "${mkc_out}mkc_version $mkc_version_from"
	set -- "$mkc_files" "$mkc_name.version" && mkc_files=$mkc_there/$2.$mkc_ext
	m_cc preprocess "$mkc_new_cflags -P -o $mkc_there/$2" &&
		mkc_out=$(awk 'sub(/^mkc_version/, "") { on = 1 } on { gsub(/["()]/, " "); for (i = 1; i <= NF; i++) printf "%s.", $i }' "$mkc_here/$2") &&
		case $mkc_out in [0-9]*) mkc_new_version=${mkc_out%.};; esac
	mkc_files=$1
}

m_take_library() {
	m_take_flags "$@"
	[ -z "$mkc_pkg" ] || if [ "$mkc_answer" = yes ]; then m_set "${mkc_stem}_PC" "$4"; else m_clear "${mkc_stem}_PC"; fi
}
