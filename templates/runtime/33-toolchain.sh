# CHECK_COMPILER: finding a compiler, its family, and which options the makefiles may give it.
#
# Others read:
#   mc_control_LANGUAGE   the command with which the compiler linked a program
#   mc_parse_LANGUAGE     the option that checks a source and makes no file, if the compiler has one
# Others set: mc_after_compiler, a function to call with its variable and its family;
# mc_prefers_gnu_names, to look for gcc before cc.
#
# Needs: compiler identity linker

mc_ask_compiler() {
	mc_pick_cc
	mc_trace=''
	mc_store "mc_control_$mc_q_lang" ''
	[ -n "$mc_compiler" ] || mc_choose_compiler || return

	# Its family, and what its linker can do, are learned beside the first link.
	mc_identify_compiler >"$mc_here/$mc_q_name.id" &
	[ "$mc_job_limit" -gt 1 ] || wait $!
	mc_try_linker >"$mc_here/$mc_q_name.linker" &
	[ "$mc_job_limit" -gt 1 ] || wait $!
	mc_list_make_options
	# With -static-pie, a program that has a run path links and then crashes.
	mc_chain_has_run=''
	mc_link_first "$mc_chain_words" && mc_run_first || {
		mc_chain_seen=''
		mc_link_first ''
	}
	mc_chain_status=$?
	wait
	read -r mc_id mc_chain_identity mc_chain_parse mc_chain_folders \
		<"$mc_here/$mc_q_name.id" &&
		[ -s "$mc_here/$mc_q_name.linker" ] ||
		mc_die 'the compiler left no answer; is the disk full?'

	[ "$mc_chain_status" -eq 0 ] && [ -f "$mc_here/$mc_product" ] || return
	[ "$mc_id" != liar ] || mc_refuse 'It hides its failures.' || return
	[ -n "$mc_chain_has_run" ] || mc_run_first || mc_explain_no_run || return
	[ -n "$mc_chain_seen" ] || mc_try_make_options
	# shellcheck source=/dev/null
	. "$mc_here/$mc_q_name.linker"
	mc_trace=$mc_trace$mc_linker_trace
	# Emscripten takes -shared, and makes an object file.
	[ "$mc_id" != emcc ] || mc_linker_seen=''
	mc_hand_over "$mc_compiler" "$mc_id" "$mc_chain_passed" "$mc_driver $mc_ldflags" \
		"$mc_chain_seen${mc_linker_seen:+ $mc_linker_seen}" "$mc_chain_identity" \
		"${mc_chain_parse#none}" "$mc_chain_folders"
}

# The first of try= on the PATH. Cross tools go by GNU's names first.
mc_choose_compiler() {
	case ${mc_prefers_gnu_names:-$CROSS_COMPILING}:$mc_q_lang in
	yes:cxx) mc_q_try="g++ $mc_q_try" ;;
	yes:*) mc_q_try="gcc $mc_q_try" ;;
	esac
	if ! mc_with_words "$mc_q_try" mc_which_tool; then
		mc_refuse "None is on the PATH: $mc_q_try${mc_opt_host:+, led by $mc_opt_host-}"
		return
	fi
	mc_compiler=${mc_program##*/}
	mc_driver="$mc_compiler $mc_driver"
}

# Prints the compiler's family, its identity, -fsyntax-only or none, and its header folders.
mc_identify_compiler() {
	mc_q_name=$mc_q_name.id mc_q_cflags='' mc_src=''
	for mc_chain_entry in __EMSCRIPTEN__:emcc __clang__:clang __TINYC__:tcc __GNUC__:gcc \
		__CC65__:cc65; do
		mc_extend "#ifdef ${mc_chain_entry%:*}" "mc_is_${mc_chain_entry#*:};" '#endif'
	done
	# A wrapper that adds -m32 changes the target, though not its name.
	mc_extend 'mc_is_other;' 'mc_predefined __VERSION__ __SIZEOF_POINTER__ __BYTE_ORDER__'
	mc_source "$mc_src#error"
	mc_read_family -v
	mc_read_include_folders
	mc_defuse "$mc_compiler"
	mc_chain_identity=$(mc_with_words "$mc_defused" mc_print_identity "$mc_said")
	# To a compiler that we do not know, -v may mean something else.
	case $mc_id in other | liar) mc_read_family '' ;; esac

	mc_chain_parse=none
	case $mc_id in
	gcc | emcc) mc_chain_parse=-fsyntax-only ;;
	clang)
		# zig cc is a clang that fails whenever it makes no file.
		mc_source 'typedef int mc_not_empty;'
		! mc_run_tool "$mc_driver -fsyntax-only $mc_files" || mc_chain_parse=-fsyntax-only
		;;
	esac
	mc_lines "$mc_id $mc_chain_identity $mc_chain_parse$mc_chain_folders"
}

# Sets mc_chain_folders from the list that -v prints. It serves only for guesses.
mc_read_include_folders() {
	mc_chain_folders='' mc_chain_is_listing=''
	for mc_chain_word in $mc_said; do
		case $mc_chain_word in
		'<...>') mc_chain_is_listing=yes ;;
		list.) break ;;
		/*) [ -z "$mc_chain_is_listing" ] || mc_chain_folders="$mc_chain_folders $mc_chain_word" ;;
		esac
	done
}

# mc_read_family FLAGS: sets mc_id. A compiler that passes the #error would say yes to anything.
mc_read_family() {
	if mc_cc preprocess "$1"; then
		mc_id=liar
	elif mc_contains "$mc_said" mc_is_; then
		mc_id=${mc_said#*mc_is_}
		mc_id=${mc_id%%\;*}
	else
		mc_id=other
	fi
}

# mc_link_first OPTIONS: links the question's own program, or else an empty one.
# mc_chain_passed says which.
mc_link_first() {
	mc_load "$mc_q_name"
	mc_chain_passed=yes
	[ -n "$mc_q_code" ] && mc_source "$mc_q_code" && mc_cc link "$1" && return
	mc_chain_passed=no
	mc_empty_source
	mc_cc link "$1"
}

mc_run_first() {
	[ "$CROSS_COMPILING" = yes ] || mc_run "$mc_there/$mc_product" || return
	mc_chain_has_run=yes
}

# Always fails. A shell says 126 both for a foreign program and for a folder mounted noexec.
mc_explain_no_run() {
	mc_write "$mc_q_name.sh" '#!/bin/sh'
	chmod +x "$mc_here/$mc_q_name.sh"
	if "$mc_here/$mc_q_name.sh" 2>/dev/null; then
		mc_note 'Its programs do not run here. For a cross build, pass --host.'
	else
		mc_cannot_tell "a program was built, and cannot run in ${mc_work%/*}; is that mounted \
noexec? Build elsewhere, or pass --testdir=DIR"
	fi
	return 1
}

# Sets mc_chain_seen to the options that the makefiles would like to use, and mc_chain_words to
# what tries them all at once.
mc_list_make_options() {
	if mc_is_for_windows; then
		mc_chain_seen='-MMD -iquote'
	elif mc_is_for_apple; then
		mc_chain_seen='-MMD -iquote -fPIC'
	else
		mc_chain_seen='-MMD -iquote -fPIC -rpath -rpath-link --enable-new-dtags'
	fi
	mc_chain_wishes="$mc_chain_seen -MD"
	mc_chain_words=''
	for mc_chain_option in $mc_chain_seen; do
		mc_add_make_option "$mc_chain_option"
	done
}

# mc_add_make_option NAME: adds to mc_chain_words.
mc_add_make_option() {
	case $1 in
	-MMD) set -- "-MMD -MP -MF $mc_there/$mc_q_name.d" ;;
	-MD) set -- "-MD -MF $mc_there/$mc_q_name.d" ;;
	-iquote) set -- '-iquote .' ;;
	-rpath*) set -- "-Wl,$1,/" ;;
	--*) set -- "-Wl,$1" ;;
	esac
	mc_chain_words="${mc_chain_words:+$mc_chain_words }$1"
}

# Leaves in mc_chain_seen those that work, each by itself.
mc_try_make_options() {
	mc_empty_source
	for mc_chain_option in $mc_chain_wishes; do
		mc_chain_words=''
		mc_add_make_option "$mc_chain_option"
		if mc_cc link "$mc_chain_words"; then
			mc_chain_seen="${mc_chain_seen:+$mc_chain_seen }$mc_chain_option"
		fi
	done
}

# mc_take_compiler COMPILER FAMILY PASSED CONTROL OPTIONS IDENTITY PARSE_OPTION FOLDERS: a yes from
# the builder comes with none.
mc_take_compiler() {
	mc_take "$1"
	mc_advice="Install ${mc_opt_host:+$mc_opt_host-}gcc or clang, or name a compiler:"
	mc_advice="$mc_advice ./configure $mc_q_stem=PROGRAM"
	[ "$mc_answer" = yes ] || return 0
	mc_get "$mc_q_stem"
	mc_set "$mc_q_stem" "${1:-${mc_value:-${mc_q_try%% *}}}"
	mc_set "${mc_q_stem}_ID" "${2:-other}"
	"${mc_after_compiler:-:}" "$mc_q_stem" "$2"
	[ "$mc_q_lang" != cc ] || mc_include_folders=$8
	mc_store "${mc_q_stem}_PASSED" "$3"
	mc_store "mc_control_$mc_q_lang" "$4"
	mc_store "mc_parse_$mc_q_lang" "$7"
	[ $# -gt 0 ] || return 0
	mc_set "mk_options_$mc_q_stem" "$5"
	mc_set "mk_identity_$mc_q_stem" "$6"
	! mc_may_link_libraries || mc_set mk_tried_linker yes
}
