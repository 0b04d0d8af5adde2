# Libraries. No flags are believed until a program links with them.

mc_ask_lib() {
	mc_program mc_code_func "$mc_function" || return
	[ "$mc_function" != main ] && mc_cc link "$mc_plain" && mc_hand_over '' && return
	mc_cc link "$mc_plain" "$mc_item" && mc_hand_over "$mc_item"
}

mc_take_lib() {
	mc_take
	[ "$mc_answer" = yes ] || set -- ''
	mc_set "${mc_name#HAVE_LIB}_LIBS" "${1-$mc_item}"
}

# The try with the flags that a module or tool gave says more than the guesses after it.
mc_ask_library() {
	mc_closest='' mc_is_guess=''
	mc_search_library && return
	[ -z "$mc_closest" ] || mc_note "The closest try was this one:$mc_nl\$ $mc_closest"
	return 1
}

# Sets mc_modules to the words of pkg=. Commas join a module to its constraint, as in zlib,>=,1.2.
mc_list_modules() {
	mc_modules='' mc_joint=''
	mc_swap "$mc_pkg" , ' '
	for mc_word in $mc_out; do
		case $mc_word in
		[\<=\>]|[\<\>!]=) mc_modules=$mc_modules,$mc_word mc_joint=,;;
		*) mc_modules=$mc_modules${mc_joint:- }$mc_word mc_joint='';;
		esac
	done
}

# mc_try_module MODULE: sets mc_misfit if it is there in a version that its constraint refuses.
mc_try_module() {
	mc_swap "$1" , ' ' && set -- "$mc_out" "${1%%,*}"
	if mc_from_module "$1"; then
		mc_try_link "$1"
		return
	fi
	[ "$1" != "$2" ] && mc_closest=${mc_trace##*"$mc_nl"\$ } && mc_from_module "$2" && mc_misfit=yes
	return 1
}

mc_search_library() {
	mc_misfit='' && mc_list_modules
	if [ -n "$mc_code" ]; then mc_own_source; else mc_program mc_code_func "$mc_function"; fi || return
	mc_too_old='' mc_root=''
	case $mc_prefix in ''|yes|no);; /*|?:*) mc_root=${mc_prefix%/}/;; *) mc_root=$PWD/${mc_prefix%/}/;; esac # if prefix
	if mc_from_builder; then mc_try_link; else [ -n "$mc_new_cflags" ] && mc_try_plain "$mc_new_cflags"; fi && return
	[ -z "$mc_root" ] || { mc_search_prefix; return; } # if prefix
	for mc_module in $mc_modules; do mc_try_module "$mc_module" && return; done
	# Any other way would find the same library.
	[ -z "$mc_misfit" ] || return 1
	for mc_module in $mc_tool; do mc_from_tool "$mc_module" && mc_try_link && return; done # if tool
	mc_try_plain && return
	# Where ports and packages install, on systems whose compiler does not look there.
	[ "$CROSS_COMPILING" = no ] && [ -n "$mc_headers" ] || return
	for mc_root in /usr/local/ /usr/pkg/ /opt/local/ /opt/homebrew/ /usr/X11R6/ /usr/X11R7/ /opt/X11/; do
		mc_try_plain '' "${mc_root}lib" && return
	done
}

# The compiler falls back on the system's folders, so the prefix must be seen to hold the files.
mc_search_prefix() {
	mc_note "Looking only in $mc_root"
	set +f && set -- "${mc_root}lib" "${mc_root}lib64" "$mc_root"lib/*-*-* "${mc_root}share" && set -f
	for mc_folder do
		for mc_module in $mc_modules; do
			[ -f "$mc_folder/pkgconfig/${mc_module%%,*}.pc" ] || continue
			export PKG_CONFIG_PATH="$mc_folder/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}"
			mc_try_module "$mc_module" && return
		done
	done
	[ -z "$mc_misfit" ] || return 1
	for mc_module in $mc_tool; do mc_from_tool "${mc_root}bin/$mc_module" && mc_try_link && return; done # if tool
	for mc_folder do
		[ -d "$mc_folder" ] && mc_try_plain '' "$mc_folder" && return
	done
	return 1
}

# mc_try_plain [CFLAGS [LIBRARY_FOLDER]]: each of the alternatives in try=, with each of subdirs=.
mc_try_plain() {
	for mc_subdir in . $mc_subdirs; do
		mc_new_cflags=$1 mc_tries="$mc_try|" mc_out=${mc_root:-/usr/}include/$mc_subdir
		if [ -n "$2" ] || [ "$mc_subdir" != . ]; then
			[ -n "$mc_root" ] || [ "$CROSS_COMPILING" = no ] && [ -e "$mc_out/${mc_headers##*[ \|]}" ] || continue
			mc_quote "${mc_out%/.}" && mc_new_cflags="${1:+$1 }-I$mc_out"
		fi
		while [ -n "$mc_tries" ]; do
			mc_new_version='' mc_new_libs=${mc_tries%%\|*} mc_tries=${mc_tries#*\|}
			[ -z "$2" ] || mc_holds_library "$2" || continue
			mc_is_guess=yes && mc_try_link && return
			mc_is_guess=''
		done
	done
	return 1
}

mc_holds_library() {
	case $mc_new_libs in -l*) mc_key=${mc_new_libs#-l};; *) return 0;; esac
	mc_quote "$1" && mc_new_libs="-L$mc_out $mc_new_libs"
	for mc_word in so a dylib tbd dll.a; do [ -f "$1/lib${mc_key%% *}.$mc_word" ] && return; done
}

# The header has the last word, as some modules number themselves apart from their interface.
# After one that was too old, a library of unknown version may be the same one.
mc_try_link() {
	[ -z "$mc_version_from" ] || mc_at_least "$mc_new_version" "$mc_version" || mc_version_in_header # if version
	[ -n "$mc_new_version" ] || [ -z "$mc_too_old" ] && mc_new_enough || return 1 # if version
	if ! mc_cc link "$mc_plain $mc_new_cflags" "$mc_new_libs"; then
		[ -n "$mc_is_guess" ] || mc_closest=${mc_trace##*"$mc_nl"\$ }
		return 1
	fi
	case $mc_cflags in *[!\ ]*) mc_new_cflags=${mc_new_cflags:+$mc_new_cflags }$mc_cflags;; esac
	case $mc_libs in *[!\ ]*) mc_new_libs=${mc_new_libs:+$mc_new_libs }$mc_libs;; esac
	mc_hand_over_flags "$1"
}

mc_version_in_header() {
	mc_includes && mc_write "$mc_name.version.$mc_ext" "${mc_out}mc_version $mc_version_from"
	set -- "$mc_files" "$mc_name.version" && mc_files=$mc_there/$2.$mc_ext
	mc_cc preprocess "$mc_new_cflags -P -o $mc_there/$2" &&
		mc_out=$(awk 'sub(/^mc_version/, "") { on = 1 } on { gsub(/["()]/, " "); for (i = 1; i <= NF; i++) printf "%s.", $i }' "$mc_here/$2") &&
		case $mc_out in [0-9]*) mc_new_version=${mc_out%.};; esac
	mc_files=$1
}

mc_take_library() {
	mc_take_flags "$@"
	[ -z "$mc_pkg" ] || if [ "$mc_answer" = yes ]; then mc_set "${mc_stem}_PC" "$4"; else mc_clear "${mc_stem}_PC"; fi
}
