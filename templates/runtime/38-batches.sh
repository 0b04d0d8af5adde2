# Many items in one program. Those that the compiler or linker blames are dropped, until the rest
# succeed. Blame is a no only in a known form that names the item; else the item is asked alone.
#
# Others read: mc_batch_open, the questions that are still in the run.
#
# Needs: items

mc_batch_program() { mc_plan_job 'mc_share parse' "$*"; }

# With several libraries a shared link takes three runs at least, so a few are asked alone.
mc_batch_func() {
	mc_load "$1"
	mc_get "mc_key_of_$1"
	# The key goes on with LDFLAGS, LIBS and the prelude.
	mc_value=${mc_value#*|links|*|}
	[ $# -lt 4 ] && mc_has_several_libraries "$mc_q_libs ${mc_value%%|*}" && return
	mc_plan_long_job 'mc_share link' "$*"
}

# mc_share parse|link NAME...: a job. Records a yes for each that is in the run that succeeds.
mc_share() {
	mc_open_batch "$@" || return 0
	if [ "$1" = link ] && mc_has_several_libraries "$mc_q_libs $LIBS"; then
		mc_try_batch || mc_drop_blamed
		[ -n "$mc_batch_open" ] && mc_keep_those_of_libc || return 0
	fi
	mc_narrow || return 0
	for mc_batch_name in $mc_batch_open; do
		mc_load "$mc_batch_name"
		mc_record_shared yes '(exit 0)'
	done
}

# mc_open_batch MODE NAME...: the mode is as for mc_cc.
mc_open_batch() {
	mc_batch_mode=$1
	shift
	mc_batch_open=$*
	mc_batch_is_trial='' mc_batch_unlimited=''
	mc_take_up "$1"
	mc_pick_cc && mc_program_head
}

# mc_has_several_libraries FLAGS
mc_has_several_libraries() {
	mc_batch_count=0
	for mc_batch_word in $1; do
		case $mc_batch_word in -L*) ;; *) mc_batch_count=$((mc_batch_count + 1)) ;; esac
	done
	[ "$mc_batch_count" -gt 1 ]
}

# What no library defines is a no in any company. But one item can pull in what another needs from
# an earlier library, so only those of libc, and of the first library, share a yes.
# A trial without the others, which records nothing, finds those.
mc_keep_those_of_libc() {
	mc_batch_libs=$LIBS
	mc_batch_is_trial=yes LIBS=''
	case $mc_q_libs:$mc_batch_libs in :-l*) LIBS=${mc_batch_libs%% *} ;; esac
	mc_narrow || return
	mc_batch_is_trial='' LIBS=$mc_batch_libs
}

# mc_record_shared ANSWER MESSAGE: the log shows the item's own part of the program.
mc_record_shared() {
	"mc_code_$mc_q_kind"
	mc_program_text
	mc_record_share "$1" $((mc_batch_count - 1)) "$mc_nl--- its part$mc_nl" \
		"$mc_head" "$mc_top$mc_main$mc_nl---$mc_nl\$ $mc_command$mc_nl" "$2"
}

# Succeeds once a run of all of mc_batch_open has.
mc_narrow() {
	until mc_try_batch; do
		mc_drop_blamed || return
	done
}

mc_try_batch() {
	mc_trace=''
	mc_product=shared.${mc_results##*/}.out
	mc_files=$mc_there/${mc_product%.out}.$mc_ext
	mc_print_batch >"$mc_here/${mc_files##*/}" || mc_no_room
	case $mc_batch_is_trial:$mc_q_libs in yes:*' '*) mc_q_libs='' ;; esac
	set -- "$mc_plain"
	[ "$mc_id" != clang ] || set -- "$1 -ferror-limit=0"
	mc_cc "$mc_batch_mode" "$1" "$mc_batch_unlimited"
}

# Each item's lines carry its name, so that a message shows whose they are.
mc_print_batch() {
	mc_batch_count=0 mc_batch_items=' '
	printf %s "$mc_head" || return
	for mc_batch_name in $mc_batch_open; do
		mc_load "$mc_batch_name"
		"mc_code_$mc_q_kind"
		mc_batch_count=$((mc_batch_count + 1))
		mc_batch_items="$mc_batch_items$mc_q_item "
		[ -z "$mc_top" ] || printf '#line 1 "mc_at_%s"\n%s' "$mc_q_name" "$mc_top" || return
	done
	printf 'int main(void) {\n' || return
	for mc_batch_name in $mc_batch_open; do
		mc_load "$mc_batch_name"
		"mc_code_$mc_q_kind"
		printf '#line 1 "mc_at_%s"\n{ %s\n}\n' "$mc_q_name" "$mc_body" || return
	done
	printf '#line 1 "mc_end"\nreturn 0;\n}\n'
}

# Fails if that leaves all of them, or none.
mc_drop_blamed() {
	! mc_contains "$mc_said" --error-limit=0 || mc_batch_unlimited=-Wl,--error-limit=0
	mc_read_blame
	mc_batch_before=$mc_batch_open
	mc_batch_open=''
	for mc_batch_name in $mc_batch_before; do
		mc_load "$mc_batch_name"
		mc_judge
	done
	[ -n "$mc_batch_open" ] && [ "$mc_batch_open" != "$mc_batch_before" ]
}

# Keeps in mc_blame_of_KEY the first message for each symbol, and for each item's lines.
mc_read_blame() {
	IFS=$mc_nl
	for mc_batch_line in $mc_said; do
		mc_find_blamed "$mc_batch_line" || continue
		case $mc_batch_key in *[!A-Za-z0-9_]*) continue ;; esac
		mc_has "mc_blame_of_$mc_batch_key" || mc_store "mc_blame_of_$mc_batch_key" "$mc_batch_line"
	done
	IFS=" 	$mc_nl"
}

# mc_find_blamed MESSAGE: sets mc_batch_key, for GNU ld and tcc, lld, Apple's two, and compilers.
mc_find_blamed() {
	case $1 in
	*'undefined reference to '[\`\']*\' | *"undefined symbol '"*\')
		set -- "${1%?}"
		mc_batch_key=${1##*[\`\']}
		;;
	*'undefined symbol: '*) mc_batch_key=${1##*: } ;;
	*'"_'*'", referenced from:')
		set -- "${1#*\"_}"
		mc_batch_key=${1%\"*}
		;;
	*' _'*', referenced from:')
		set -- "${1#* _}"
		mc_batch_key=${1%,*}
		;;
	*mc_at_*' error: '*)
		set -- "mc_at_${1#*mc_at_}"
		mc_batch_key=${1%%:*}
		;;
	*) false ;;
	esac
}

# Keeps the loaded item for the next run, records a no, or leaves it to be asked alone.
mc_judge() {
	mc_batch_key=${mc_q_item##*[!A-Za-z0-9_]}
	mc_copy "mc_blame_of_mc_at_$mc_q_name" mc_batch_line
	mc_batch_test=mc_names_item
	if [ -z "$mc_batch_line" ] && [ "$mc_batch_mode" = link ]; then
		mc_copy "mc_blame_of_${mc_batch_key}_is_a_stub" mc_batch_line
		[ -n "$mc_batch_line" ] || mc_copy "mc_blame_of_$mc_batch_key" mc_batch_line
		mc_batch_test=mc_names_function
	fi
	if [ -z "$mc_batch_line" ]; then
		mc_batch_open="${mc_batch_open:+$mc_batch_open }$mc_q_name"
	elif [ -z "$mc_batch_is_trial" ] && "$mc_batch_test" "$mc_batch_line" "$mc_batch_key"; then
		mc_record_shared no "$mc_batch_line"
	fi
}

# mc_names_item MESSAGE WORD: whether a compiler says that it does not know this very item.
mc_names_item() {
	[ -n "$2" ] || return 1
	case ${1#* error: } in
	"'$mc_q_item' was not declared"* | "'$mc_q_item' has not been declared"*) ;;
	*"'$2' undeclared"* | *"undeclared identifier '$2'"*) ;;
	*"incomplete type '$mc_q_item'"*) ;;
	*"no member named '"*)
		set -- "${1#*no member named \'}"
		case $mc_q_item. in *[.:]"${1%%\'*}".*) ;; *) false ;; esac
		;;
	*) false ;;
	esac
}

# mc_names_function MESSAGE NAME: the same for a linker. A header may rename a function, some
# linkers put a _ first, and a message may be cut short.
mc_names_function() {
	mc_contains "$1" "$2_is_a_stub" && return
	[ -z "$mc_q_headers$mc_q_includes" ] || return 1
	case $2 in _*) ! mc_contains "$mc_batch_items" " ${2#_} " || return 1 ;; esac
	case $1 in *"$2") case $mc_batch_items in *" $2"[!\ ]*) return 1 ;; esac ;; esac
}
