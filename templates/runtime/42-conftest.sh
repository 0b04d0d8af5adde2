# Autoconf's insides: conftest files in the build folder, the commands that compile them, and
# confdefs.h. Nothing here is shared or asked ahead.
#
# Others read mc_has_conftest, and mc_litter: a command for the end of the run.
#
# Needs: dialect-answers compiler

# mc_conftest_language c|c++|objc: CONFTEST_LANG.
# shellcheck disable=SC2016 # The script expands these when it runs them.
mc_conftest_language() {
	[ -n "$mc_has_conftest" ] || mc_start_conftest
	case $1 in
	c) set -- c '$CC' '$CFLAGS' '${CPP:-$CC -E}' "$ac_cv_c_compiler_gnu" ac_c_werror_flag ;;
	c++)
		set -- cpp '$CXX' '$CXXFLAGS' '${CXXCPP:-$CXX -E}' "$ac_cv_cxx_compiler_gnu" \
			ac_cxx_werror_flag
		;;
	objc) set -- m '$OBJC' '$OBJCFLAGS' '$OBJC -E' "$GCC" ac_objc_werror_flag ;;
	esac
	ac_ext=$1 ac_cpp="$4 \$CPPFLAGS" ac_compiler_gnu=$5 mc_conftest_werror=$6
	ac_compile="$2 -c $3 \$CPPFLAGS conftest.\$ac_ext >&5"
	ac_link="$2 -o conftest\$ac_exeext $3 \$CPPFLAGS \$LDFLAGS conftest.\$ac_ext \$LIBS >&5"
	mc_conftest_usual="$ac_cpp|$ac_compile|$ac_link|"
}

# Files with these names that were here before are the builder's, such as a conftest.py.
mc_start_conftest() {
	mc_has_conftest=yes mc_litter=mc_remove_conftests mc_conftest_earlier=/ ac_clean_files=''
	for mc_conftest_file in conftest* confdefs*; do
		mc_conftest_earlier=$mc_conftest_earlier$mc_conftest_file/
	done
}

mc_remove_conftests() (
	cd "$BLD" || exit
	set +f
	# The script lists its own temporary files in ac_clean_files.
	for mc_conftest_file in conftest* confdefs* $ac_clean_files; do
		mc_contains "$mc_conftest_earlier" "/$mc_conftest_file/" || rm -rf "$mc_conftest_file"
	done
)

# ac_try COMMAND: runs it with its messages in the log, and keeps its status in ac_status.
ac_try() {
	mc_lines "\$ $1" >&5
	(mc_evaluate "$1") 2>&5
	ac_status=$?
	return "$ac_status"
}

# ac_programs_in FOLDERS NAME...: prints each such program, in the order of the folders.
ac_programs_in() {
	mc_conftest_folders=$1:
	shift
	while [ -n "$mc_conftest_folders" ]; do
		for mc_conftest_name do
			mc_conftest_file=${mc_conftest_folders%%:*}/$mc_conftest_name
			[ -f "$mc_conftest_file" ] && [ -x "$mc_conftest_file" ] || continue
			mc_lines "$mc_conftest_file"
		done
		mc_conftest_folders=${mc_conftest_folders#*:}
	done
}

mc_print_confdefs() {
	mc_list_definitions all
	printf %s "$mc_prelude$mc_definitions"
}

# mc_conftest write|cpp|compile|link|run [CODE]: CONFTEST.
mc_conftest() {
	if [ $# -gt 1 ]; then
		{ mc_print_confdefs && mc_lines "$2"; } >"conftest.$ac_ext" ||
			mc_unwritten "conftest.$ac_ext"
		mc_lines '' "--- conftest.$ac_ext" "$2" --- >&5
	fi
	case $1 in
	write) ;;
	cpp) mc_try_conftest "$ac_cpp conftest.\$ac_ext >conftest.i" conftest.i ;;
	compile) mc_try_conftest "$ac_compile" "conftest.$ac_objext" ;;
	link) mc_try_conftest "$ac_link" "conftest$ac_exeext" ;;
	run)
		[ "$cross_compiling" = no ] || [ -n "$CROSS_EMULATOR" ] ||
			mc_die "a cross build cannot run conftest.$ac_ext; set CROSS_EMULATOR"
		rm -f "conftest$ac_exeext"
		ac_try "$ac_link" && ac_try "$CROSS_EMULATOR ./conftest$ac_exeext >&5"
		;;
	esac
}

# mc_try_conftest COMMAND PRODUCT: under AC_LANG_WERROR, any message is a failure.
mc_try_conftest() {
	rm -f "$2"
	ac_try "{ $1; } 2>conftest.err"
	cat conftest.err >&5
	mc_get "$mc_conftest_werror"
	[ "$ac_status" -eq 0 ] && [ -f "$2" ] && { [ -z "$mc_value" ] || [ ! -s conftest.err ]; }
}

# mc_ask_by_conftest NAME QUESTION: if the script has changed Autoconf's commands, a probe with its
# own source must go through them. Fails if the probe can be asked in the usual way.
mc_ask_by_conftest() {
	[ -n "$mc_probe_strict" ] && mc_get "$mc_conftest_werror" &&
		[ "$ac_cpp|$ac_compile|$ac_link|$mc_value" != "$mc_conftest_usual" ] || return
	mc_forget_mark
	mc_pose "$1" "$2" none ''
	mc_load "$mc_slot"
	mc_answer=no
	(
		CPPFLAGS="$CPPFLAGS $mc_q_cflags" LIBS="$mc_q_libs $LIBS"
		mc_includes
		mc_conftest "$mc_q_kind" "${mc_src#"$mc_prelude$mc_q_defines"}$mc_q_code" &&
			{ [ -z "$mc_q_match" ] || grep -E -e "$mc_q_match" conftest.i >/dev/null; }
	) && mc_answer=yes
	mc_store "mc_status_of_$mc_slot" $?
	mc_store "mc_answer_of_$mc_slot" "$mc_answer"
	mc_store "mc_trace_of_$mc_slot" "Asked with the script's own commands, above."
}

# These two are CONFDEFS. They keep $?, as they stand between the author's commands.
mc_write_confdefs() {
	set -- $?
	mc_print_confdefs >confdefs.h || mc_unwritten confdefs.h
	return "$1"
}

mc_read_confdefs() {
	set -- $?
	mc_gather_names
	for mc_conftest_name in $mc_symbols; do
		mc_undef "$mc_conftest_name"
	done
	mc_prelude=''
	while read -r mc_conftest_verb mc_conftest_name mc_conftest_tokens; do
		[ "$mc_conftest_verb" != '#define' ] || mc_define "$mc_conftest_name" "$mc_conftest_tokens"
	done <confdefs.h
	# Each name has just been listed again. Left so, the list would double at every call.
	mc_gather_names
	mc_symbols=$(mc_with_words "$mc_symbols" mc_lines | awk '!seen[$0]++ { printf " %s", $0 }')
	return "$1"
}
