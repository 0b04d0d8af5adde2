# The scout's guesses. They decide only which probes are run ahead, never an answer.
#
# config.status keeps the answers of the last run, on lines "# answer NAME VALUE FOUND...".
#
# Others set: mc_include_folders, the folders where the C compiler looks for headers.

# Notes the answer that the script has just taken, for the next run.
mc_keep_answer() {
	mc_get "mc_found_of_$mc_q_slot"
	case $mc_q_kind in
	# The scout must never run a program on the word of a file.
	compiler | prog) return 0 ;;
	lib | library | pkg | search | tool) ! mc_contains "$mc_value" "$mc_nl" || return 0 ;;
	*) mc_value='' ;;
	esac
	mc_lines "# answer $mc_q_name $mc_answer$mc_value" >>"$mc_stage/answers" || mc_no_room
}

# Sets mc_last_NAME, unless that name had several answers.
mc_read_last_answers() {
	[ -z "$mc_guesses_are_read" ] && [ -f "$BLD/config.status" ] || return 0
	mc_guesses_are_read=yes
	mc_evaluate "$(awk '
		/^# answer [A-Za-z0-9_]+ [A-Za-z0-9]+( |$)/ {
			text = substr($0, length($3) + 11)
			gsub(/\047/, "\047\"\047\"\047", text)
			last[$3] = !($3 in last) || last[$3] == text ? text : ""
		}
		END { for (name in last) print "mc_last_" name "=\047" last[name] "\047" }
	' <"$BLD/config.status")"
}

# mc_guess NAME: gives the question in mc_slot an answer, which is "pending" if none is likely.
mc_guess() {
	mc_store "mc_is_guess_$mc_slot" yes
	mc_guess_from_last_run "$1" || mc_guess_from_other_flags "$1" || {
		mc_guess_by_kind "$1"
		mc_store "mc_answer_of_$mc_slot" "$mc_value"
	}
}

mc_guess_from_last_run() {
	mc_get "mc_last_$1"
	[ -n "$mc_value" ] || return
	set -- "${mc_value%% *}"
	mc_store "mc_answer_of_$mc_slot" "$1"
	mc_defuse "${mc_value#"$1"}"
	mc_store "mc_found_of_$mc_slot" "$mc_defused"
}

mc_guess_from_other_flags() {
	mc_get "mc_slots_of_$1"
	for mc_guesses_slot in $mc_value; do
		mc_answered "$mc_guesses_slot" && ! mc_has "mc_is_guess_$mc_guesses_slot" || continue
		mc_get "mc_question_of_$mc_guesses_slot"
		case $mc_value in *"${mc_probe_question#*;}") ;; *) continue ;; esac
		mc_copy "mc_answer_of_$mc_guesses_slot" "mc_answer_of_$mc_slot"
		mc_copy "mc_found_of_$mc_guesses_slot" "mc_found_of_$mc_slot"
		return 0
	done
	return 1
}

# mc_guess_by_kind NAME: sets mc_value. Mostly that is yes, unless a file seems to be missing.
mc_guess_by_kind() {
	case $mc_probe_kind in
	pkg | tool | lib | library | prog | int) mc_value=pending ;;
	sizeof) mc_value=8 ;;
	order) mc_value=LE ;;
	header) if mc_has_header "${mc_probe_word#*=}"; then mc_value=yes; else mc_value=no; fi ;;
	search) mc_guess_library && mc_value=yes ;;
	# A source in a loop mostly tries one thing after another, and fails until the last.
	compile | cpp | link | run) mc_equals "mc_taken_for_$1" no && mc_value=no || mc_guess_yes ;;
	*) mc_guess_yes ;;
	esac
}

mc_guess_yes() { if mc_seems_to_fail; then mc_value=no; else mc_value=yes; fi; }

# A library that exists is mostly needed. The exceptions are those that are now a part of libc.
mc_guess_library() {
	mc_load "$mc_slot"
	mc_swap "$mc_q_try" '|' ' '
	for mc_guesses_word in $mc_swapped; do
		case $mc_guesses_word in -ldl | -lrt | -lpthread | -lnsl | -lutil | -lresolv) break ;; esac
		case $mc_guesses_word in -l*[!A-Za-z0-9_+.-]*) continue ;; -l*) ;; *) continue ;; esac
		mc_has_library "${mc_guesses_word#-l}" || continue
		mc_store "mc_found_of_$mc_slot" "$mc_guesses_word"
		break
	done
}

mc_seems_to_fail() {
	case $mc_probe_options in
	# Such a source mostly asks whether this is some other system.
	*'#error'* | *'# error'*) return 0 ;;
	*' mc_q_libs='* | *' mc_q_headers='* | *'#include <'*) mc_load "$mc_slot" ;;
	*) return 1 ;;
	esac
	for mc_guesses_word in $mc_q_libs; do
		case $mc_guesses_word in -L*) break ;; -l*) ;; *) continue ;; esac
		mc_has_library "${mc_guesses_word#-l}" || return 0
	done
	for mc_guesses_word in $mc_q_headers; do
		case $mc_guesses_word in usual | *[?\|]*) continue ;; esac
		mc_has_header "$mc_guesses_word" || return 0
	done
	# Only the first header counts, and only if no condition stands before it.
	set -- "$mc_q_includes$mc_q_code"
	case $1 in *'#if'*'#include <'*) return 1 ;; *'#include <'*) ;; *) return 1 ;; esac
	set -- "${1#*#include <}"
	! mc_has_header "${1%%>*}"
}

# These two go by the compiler's folders and the flags. With no folders known, all is there.
mc_has_header() {
	[ -n "$mc_include_folders" ] && [ "${mc_probe_lang:-cc}" = cc ] || return 0
	for mc_guesses_folder in $mc_include_folders $CPPFLAGS $CFLAGS; do
		[ ! -f "${mc_guesses_folder#-I}/$1" ] || return 0
	done
	return 1
}

mc_has_library() {
	[ -n "$mc_include_folders" ] || return 0
	for mc_guesses_folder in $mc_include_folders $LDFLAGS; do
		mc_guesses_top=${mc_guesses_folder%/include*}
		mc_guesses_top=${mc_guesses_top#-L}
		# /usr/include/TRIPLET goes with /usr/lib/TRIPLET.
		for mc_guesses_below in '' /lib64 "/lib${mc_guesses_folder##*/include}"; do
			for mc_guesses_suffix in so a tbd dylib; do
				[ ! -f "$mc_guesses_top$mc_guesses_below/lib$1.$mc_guesses_suffix" ] || return 0
			done
		done
	done
	return 1
}
