# What the linker can do for a shared library. This runs inside the job that finds a compiler.
#
# Needs: compiler

# Prints assignments to mc_linker_seen, the options that work, and to mc_linker_trace, for the log.
# One link usually proves them all.
mc_try_linker() {
	mc_q_name=$mc_q_name.shared mc_q_cflags='' mc_q_libs='' LIBS='' mc_trace='' mc_linker_seen=''
	# WebAssembly's compilers may take -shared, and then make something else of it.
	case $host in
	wasm* | *-wasi* | *-emscripten*) ;;
	*) ! mc_may_link_libraries || mc_try_shared_links ;;
	esac
	if [ -n "$mc_linker_seen" ] && mc_is_for_apple && mc_cc link '' '-fPIC -bundle'; then
		mc_linker_seen="$mc_linker_seen -bundle"
	fi
	mc_quote "$mc_trace"
	mc_lines "mc_linker_seen='$mc_linker_seen' mc_linker_trace=$mc_quoted"
}

# Only these modules read what is found here. If one is added later, it goes by the compiler's
# family until configure has run again.
mc_may_link_libraries() { [ -f "$SRC/mk/build.lib.mk" ] || [ -f "$SRC/mk/build.automake.mk" ]; }

mc_try_shared_links() {
	# The makefiles see for themselves that a link is static, and make may be given other flags.
	mc_filter_flags mc_driver "$mc_driver" mc_is_static_flag
	mc_filter_flags mc_ldflags "$mc_ldflags" mc_is_static_flag
	# With no main(), a compiler that ignores -shared fails.
	mc_source "int mc_exported(void);${mc_nl}int mc_exported(void) { return 0; }"
	if mc_is_for_windows; then
		set --
	elif mc_is_for_apple; then
		set -- -exported_symbols_list
		mc_write "$mc_q_name.list" _mc_exported
	else
		set -- --version-script --undefined-version
		mc_write "$mc_q_name.list" '{ global: mc_exported; local: *; };'
	fi

	if mc_link_shared "$@"; then
		mc_linker_seen="-shared${1:+ $*}"
	elif [ $# -gt 0 ] && mc_link_shared; then
		mc_linker_seen=-shared
		[ $# -gt 1 ] || return 0
		for mc_linker_wish do
			! mc_link_shared "$mc_linker_wish" || mc_linker_seen="$mc_linker_seen $mc_linker_wish"
		done
	fi
}

mc_is_static_flag() { case $1 in -static | --static | -static-pie) ;; *) false ;; esac; }

# mc_link_shared OPTION...: -shared follows LDFLAGS, as gcc obeys the last of -pie and -shared.
mc_link_shared() {
	mc_linker_words='-fPIC -shared'
	! mc_is_for_windows || mc_linker_words=-shared
	for mc_linker_option do
		mc_linker_words="$mc_linker_words -Wl,$mc_linker_option"
		[ "$mc_linker_option" != --undefined-version ] || continue
		# A comma in the path of --testdir would split a -Wl word.
		case $mc_here in
		*,*) mc_linker_words="${mc_linker_words% *} -Xlinker $mc_linker_option -Xlinker " ;;
		*) mc_linker_words=$mc_linker_words, ;;
		esac
		mc_linker_words=$mc_linker_words$mc_there/$mc_q_name.list
	done
	mc_cc link '' "$mc_linker_words" && [ -f "$mc_here/$mc_product" ]
}
