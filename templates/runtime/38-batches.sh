# Many items in one program. Those that the compiler or linker blames are dropped, until the rest
# succeed. Blame is a no only in a known form that names the item; else the item is asked alone.

mc_batch_program() { mc_queue="${mc_queue}mc_share parse $*$mc_nl"; }
mc_batch_func() { mc_queue="${mc_queue}mc_share link $*$mc_nl"; }
mc_batch_sizeof() { mc_queue="${mc_queue}mc_share_sizes $*$mc_nl"; }

mc_share() {
	mc_mode=$1 && shift && mc_left=$* mc_doubt=''
	mc_load "$1" && mc_pick_cc && mc_program_head || return 0
	if [ "$mc_mode" = link ] && mc_several_libraries; then
		# One item can pull in what another needs from an earlier library. So only libc's share a run.
		mc_doubt=yes mc_kept_libs=$LIBS LIBS=''
		mc_narrow || return 0
		mc_doubt='' LIBS=$mc_kept_libs
	fi
	mc_narrow || return 0
	for mc_member in $mc_left; do mc_load "$mc_member" && mc_record_shared yes '(exit 0)'; done
}

mc_share_sizes() {
	mc_mode=compile mc_left=$* mc_doubt=''
	mc_load "$1" && mc_pick_cc && mc_program_head || return 0
	mc_plain=${mc_gnu:+$mc_plain -fno-lto}
	mc_narrow && mc_read_values || return 0
	for mc_member in $mc_left; do
		mc_load "$mc_member" && eval "mc_answer=\$mc_value_$mc_name"
		case $mc_answer in ''|mixed);; *) mc_record_shared "$mc_answer" '(exit 0)';; esac
	done
}

mc_several_libraries() {
	mc_n=0
	for mc_word in $mc_libs $LIBS; do case $mc_word in -L*);; *) mc_n=$((mc_n + 1));; esac; done
	[ "$mc_n" -gt 1 ]
}

mc_record_shared() {
	"mc_code_$mc_kind" && mc_program_text
	mc_record "$1" "Shared a run with $((mc_sharing - 1)) more.$mc_nl--- its part$mc_nl$mc_out
---$mc_nl\$ $mc_command$mc_nl$2"
}

# Succeeds once a run of all of mc_left has.
mc_narrow() {
	[ "$mc_id" != clang ] || mc_plain="$mc_plain -ferror-limit=0"
	mc_unlimited=''
	while [ -n "$mc_left" ]; do
		mc_write_shared
		[ -z "$mc_doubt" ] || mc_libs=''
		mc_cc "$mc_mode" "$mc_plain" "$mc_unlimited" && return
		mc_before=$mc_left mc_left=''
		case $mc_said in *--error-limit=0*) mc_unlimited=-Wl,--error-limit=0;; esac
		mc_read_blame
		for mc_member in $mc_before; do mc_load "$mc_member" && mc_judge; done
		[ "${mc_left# }" != "${mc_before# }" ] || break
	done
	return 1
}

mc_write_shared() {
	mc_sharing=0 mc_items=' ' mc_trace='' mc_product=shared.${mc_results##*/}.out
	mc_files=$mc_there/${mc_product%.out}.$mc_ext
	mc_print_shared >"$mc_here/${mc_files##*/}" || mc_no_room
}

mc_print_shared() {
	printf %s "$mc_head" || return
	for mc_member in $mc_left; do
		mc_load "$mc_member" && "mc_code_$mc_kind"
		mc_sharing=$((mc_sharing + 1)) mc_items="$mc_items$mc_item "
		[ -z "$mc_top" ] || printf '#line 1 "mc_at_%s"\n%s' "$mc_name" "$mc_top" || return
	done
	printf 'int main(void) {\n' || return
	for mc_member in $mc_left; do
		mc_load "$mc_member" && "mc_code_$mc_kind"
		printf '#line 1 "mc_at_%s"\n{ %s\n}\n' "$mc_name" "$mc_body" || return
	done
	printf '#line 1 "mc_end"\nreturn 0;\n}\n'
}

# Keeps the first message for each symbol, and for each item's lines.
mc_read_blame() {
	IFS=$mc_nl
	for mc_line in $mc_said; do
		case $mc_line in
		*'undefined reference to '[\`\']*\'|*"undefined symbol '"*\') mc_key=${mc_line%?} mc_key=${mc_key##*[\`\']};;
		*'undefined symbol: '*) mc_key=${mc_line##*: };;
		*'"_'*'", referenced from:') mc_key=${mc_line#*\"_} mc_key=${mc_key%\"*};;
		*' _'*', referenced from:') mc_key=${mc_line#* _} mc_key=${mc_key%,*};;
		*mc_at_*' error: '*) mc_key=mc_at_${mc_line#*mc_at_} mc_key=${mc_key%%:*};;
		*) continue;;
		esac
		case $mc_key in *[!A-Za-z0-9_]*);; *) eval "mc_blame_$mc_key=\${mc_blame_$mc_key:-\$mc_line}";; esac
	done
	IFS=" 	$mc_nl"
}

# Records a no, keeps the item for the next run, or leaves it to be asked alone.
mc_judge() {
	mc_key=${mc_item##*[!A-Za-z0-9_]} mc_sure=''
	eval "mc_line=\$mc_blame_mc_at_$mc_name"
	if [ -n "$mc_line" ]; then
		case ${mc_line#* error: } in
		"'$mc_item' was not declared"*|"'$mc_item' has not been declared"*) mc_sure=$mc_key;; # if macro_cxx
		*"'$mc_key' undeclared"*|*"undeclared identifier '$mc_key'"*|\
			*"no member named '$mc_key'"*|*"incomplete type '$mc_item'"*) mc_sure=$mc_key;;
		esac
	elif [ "$mc_kind" = func ]; then
		eval "mc_line=\${mc_blame_${mc_key}_is_a_stub:-\$mc_blame_$mc_key}"
		[ -n "$mc_line" ] && mc_names_function && mc_sure=yes
	fi
	[ -n "$mc_line" ] || { mc_left="$mc_left $mc_name" && return; }
	[ -z "$mc_sure" ] || [ -n "$mc_doubt" ] || mc_record_shared no "$mc_line"
}

# A header may rename a function, some linkers put a _ first, and a message may be cut short.
mc_names_function() {
	case $mc_line in *"${mc_key}_is_a_stub"*) return 0;; esac
	[ -z "$mc_headers" ] || return 1
	case $mc_key in _*) case $mc_items in *" ${mc_key#_} "*) return 1;; esac;; esac
	case $mc_line in *"$mc_key") case $mc_items in *" $mc_key"[!\ ]*) return 1;; esac;; esac
}
