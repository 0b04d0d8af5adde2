# CHECK_LIB and CHECK_LIBRARY. No flags are believed until a program links with them.
#
# Needs: items packages

mc_ask_lib() {
	mc_item_source func "$mc_q_function" || return
	if [ "$mc_q_function" != main ] && mc_cc link "$mc_plain"; then
		mc_hand_over ''
	else
		mc_cc link "$mc_plain" "$mc_q_item" && mc_hand_over "$mc_q_item"
	fi
}

# mc_take_lib LIBS: empty if libc has the function. A yes from the builder comes with none.
mc_take_lib() {
	mc_take ''
	[ "$mc_answer" = yes ] || set -- ''
	mc_set "${mc_q_name#HAVE_LIB}_LIBS" "${1-$mc_q_item}"
}

mc_ask_library() {
	if [ -n "$mc_q_code" ]; then
		mc_own_source || return
	else
		mc_item_source func "$mc_q_function" || return
	fi
	mc_too_old='' mc_lib_closest='' mc_lib_misfit=''
	mc_list_modules
	case $mc_q_prefix in
	'' | yes | no) mc_lib_root='' ;;
	/* | ?:*) mc_lib_root=${mc_q_prefix%/}/ ;;
	*) mc_lib_root=$PWD/${mc_q_prefix%/}/ ;;
	esac

	mc_try_builders && return
	if [ -n "$mc_lib_root" ]; then
		mc_search_prefix && return
	else
		mc_search_system && return
	fi
	[ -n "$mc_lib_closest" ] || return 1
	mc_note "The closest try was this one:$mc_nl\$ $mc_lib_closest"
	mc_lines "mc_ends_in_closest_$mc_q_name=yes" >>"$mc_results" || mc_no_room
	return 1
}

# Sets mc_lib_modules to the words of pkg=. Commas join one to its constraint, as in zlib,>=,1.2.
mc_list_modules() {
	mc_lib_modules='' mc_lib_joint=' '
	mc_swap "$mc_q_pkg" , ' '
	for mc_lib_word in $mc_swapped; do
		case $mc_lib_word in
		[\<=\>] | [\<\>!]=) mc_lib_modules=$mc_lib_modules,$mc_lib_word mc_lib_joint=, ;;
		*) mc_lib_modules=$mc_lib_modules$mc_lib_joint$mc_lib_word mc_lib_joint=' ' ;;
		esac
	done
}

mc_try_builders() {
	if mc_from_builder; then
		mc_try_offered ''
	else
		[ -n "$mc_new_cflags" ] && mc_try_guesses "$mc_new_cflags"
	fi
}

mc_search_system() {
	for mc_lib_module in $mc_lib_modules; do
		mc_try_module "$mc_lib_module" && return
	done
	# Any other way would find the same library.
	[ -z "$mc_lib_misfit" ] || return 1
	mc_try_tools '' && return
	mc_try_guesses '' && return

	# Where ports and packages install, on systems whose compiler does not look there.
	[ "$CROSS_COMPILING" = no ] && [ -n "$mc_q_headers" ] || return
	for mc_lib_root in /usr/local/ /usr/pkg/ /opt/local/ /opt/homebrew/ /usr/X11R6/ /usr/X11R7/ \
		/opt/X11/; do
		mc_try_guesses '' "${mc_lib_root}lib" && return
	done
}

# The compiler falls back on the system's folders, so the prefix must be seen to hold the files.
mc_search_prefix() {
	mc_note "Looking only in $mc_lib_root"
	set +f
	set -- "${mc_lib_root}lib" "${mc_lib_root}lib64" "$mc_lib_root"lib/*-*-* "${mc_lib_root}share"
	set -f
	for mc_lib_folder do
		for mc_lib_module in $mc_lib_modules; do
			[ -f "$mc_lib_folder/pkgconfig/${mc_lib_module%%,*}.pc" ] || continue
			export PKG_CONFIG_PATH="$mc_lib_folder/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}"
			mc_try_module "$mc_lib_module" && return
		done
	done
	[ -z "$mc_lib_misfit" ] || return 1
	mc_try_tools "${mc_lib_root}bin/" && return
	for mc_lib_folder do
		[ -d "$mc_lib_folder" ] && mc_try_guesses '' "$mc_lib_folder" && return
	done
	return 1
}

# mc_try_module MODULE: sets mc_lib_misfit if it is there in a version that its constraint refuses.
mc_try_module() {
	mc_swap "$1" , ' '
	set -- "$mc_swapped" "${1%%,*}"
	if mc_from_module "$1"; then
		mc_try_offered "$1"
		return
	fi
	[ "$1" != "$2" ] || return 1
	mc_keep_as_closest
	! mc_from_module "$2" || mc_lib_misfit=yes
	return 1
}

# mc_try_tools FOLDER: each program in tool=.
mc_try_tools() {
	for mc_lib_tool in $mc_q_tool; do
		mc_from_tool "$1$mc_lib_tool" && mc_try_offered '' && return
	done
	return 1
}

# mc_try_offered MODULE: a failure with flags that were offered says more than the guesses after it.
mc_try_offered() {
	mc_fits_version || return
	mc_try_link "$1" && return
	mc_keep_as_closest
	return 1
}

mc_keep_as_closest() { mc_lib_closest=${mc_trace##*"$mc_nl"\$ }; }

# mc_try_guesses CFLAGS [LIBRARY_FOLDER]: each of the alternatives in try=, with each of subdirs=.
mc_try_guesses() {
	# With no function, header or library to ask for, any link would pass.
	[ "$mc_q_function$mc_q_headers$mc_q_try" != main ] || return 1
	for mc_lib_subdir in . $mc_q_subdirs; do
		mc_new_cflags=$1
		if [ -n "$2" ] || [ "$mc_lib_subdir" != . ]; then
			mc_add_header_folder "${mc_lib_root:-/usr/}include/$mc_lib_subdir" || continue
		fi
		mc_lib_tries="$mc_q_try|"
		while [ -n "$mc_lib_tries" ]; do
			mc_new_version=''
			mc_new_libs=${mc_lib_tries%%\|*}
			mc_lib_tries=${mc_lib_tries#*\|}
			[ -z "$2" ] || mc_add_library_folder "$2" || continue
			mc_fits_version && mc_try_link '' && return
		done
	done
	return 1
}

# These two add a folder to the new flags, and fail unless it holds the last header or the library.
mc_add_header_folder() {
	[ -n "$mc_lib_root" ] || [ "$CROSS_COMPILING" = no ] || return
	[ -e "$1/${mc_q_headers##*[ \|]}" ] || return
	mc_quote "${1%/.}"
	mc_new_cflags="${mc_new_cflags:+$mc_new_cflags }-I$mc_quoted"
}

mc_add_library_folder() {
	case $mc_new_libs in -l*) ;; *) return 0 ;; esac
	mc_lib_name=${mc_new_libs#-l}
	mc_quote "$1"
	mc_new_libs="-L$mc_quoted $mc_new_libs"
	for mc_lib_word in so a dylib tbd dll.a; do
		[ -f "$1/lib${mc_lib_name%% *}.$mc_lib_word" ] && return
	done
}

# The header has the last word, as some modules number themselves apart from their interface.
# After one that was too old, a library of unknown version may be the same one.
mc_fits_version() {
	if [ -n "$mc_q_version_from" ] && ! mc_at_least "$mc_new_version" "$mc_q_version"; then
		mc_read_version_in_header
	fi
	[ -n "$mc_new_version" ] || [ -z "$mc_too_old" ] || return
	mc_new_enough
}

# Sets mc_new_version to the macros in version_from=, with dots between them.
mc_read_version_in_header() {
	set -- "$mc_files" "$mc_q_name.version"
	mc_includes
	mc_write "$2.$mc_ext" "${mc_src}mc_version $mc_q_version_from"
	mc_files=$mc_there/$2.$mc_ext
	if mc_cc preprocess "$mc_new_cflags -P -o $mc_there/$2"; then
		mc_lib_word=$(awk 'sub(/^mc_version/, "") { on = 1 }
			on { gsub(/["()]/, " "); for (i = 1; i <= NF; i++) printf "%s.", $i }' "$mc_here/$2")
		case $mc_lib_word in [0-9]*) mc_new_version=${mc_lib_word%.} ;; esac
	fi
	mc_files=$1
}

# mc_try_link MODULE: hands over the new flags, with the question's own, if they link.
mc_try_link() {
	mc_cc link "$mc_plain $mc_new_cflags" "$mc_new_libs" || return
	mc_is_blank "$mc_q_cflags" || mc_new_cflags=${mc_new_cflags:+$mc_new_cflags }$mc_q_cflags
	mc_is_blank "$mc_q_libs" || mc_new_libs=${mc_new_libs:+$mc_new_libs }$mc_q_libs
	mc_hand_over_flags "$1"
}

mc_is_blank() { case $1 in *[!\ ]*) false ;; esac; }

# mc_take_library CFLAGS LIBS VERSION MODULE
mc_take_library() {
	mc_take_flags "$@"
	[ -n "$mc_q_pkg" ] || return 0
	if [ "$mc_answer" = yes ]; then
		mc_set "${mc_q_stem}_PC" "$4"
	else
		mc_clear "${mc_q_stem}_PC"
	fi
}
