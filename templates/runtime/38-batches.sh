# Many items in one program. Those that the compiler or linker blames are dropped, until the rest
# succeed. Blame is a no only in a known form that names the item; else the item is asked alone.

m_batch_program() { mkc_queue="${mkc_queue}m_share parse $*$mkc_nl"; }
m_batch_func() { mkc_queue="${mkc_queue}m_share link $*$mkc_nl"; }
m_batch_sizeof() { mkc_queue="${mkc_queue}m_share_sizes $*$mkc_nl"; }

m_share() {
	mkc_mode=$1 && shift && mkc_left=$* mkc_doubt=''
	m_load "$1" && m_pick_cc && m_program_head || return 0
	if [ "$mkc_mode" = link ] && m_several_libraries; then
		# One item can pull in what another needs from an earlier library. So only libc's share a run.
		mkc_doubt=yes mkc_kept_libs=$LIBS LIBS=''
		m_narrow || return 0
		mkc_doubt='' LIBS=$mkc_kept_libs
	fi
	m_narrow || return 0
	for mkc_member in $mkc_left; do m_load "$mkc_member" && m_record_shared yes '(exit 0)'; done
}

m_share_sizes() {
	mkc_mode=compile mkc_left=$* mkc_doubt=''
	m_load "$1" && m_pick_cc && m_program_head || return 0
	mkc_plain=${mkc_gnu:+$mkc_plain -fno-lto}
	m_narrow && m_read_values || return 0
	for mkc_member in $mkc_left; do
		m_load "$mkc_member" && eval "mkc_answer=\$mkc_value_$mkc_name"
		case $mkc_answer in ''|mixed);; *) m_record_shared "$mkc_answer" '(exit 0)';; esac
	done
}

m_several_libraries() {
	mkc_n=0
	for mkc_word in $mkc_libs $LIBS; do case $mkc_word in -L*);; *) mkc_n=$((mkc_n + 1));; esac; done
	[ "$mkc_n" -gt 1 ]
}

m_record_shared() {
	"m_code_$mkc_kind" && m_program_text
	m_record "$1" "Shared a run with $((mkc_sharing - 1)) more.$mkc_nl--- its part$mkc_nl$mkc_out
---$mkc_nl\$ $mkc_command$mkc_nl$2"
}

# Succeeds once a run of all of mkc_left has.
m_narrow() {
	[ "$mkc_id" != clang ] || mkc_plain="$mkc_plain -ferror-limit=0"
	mkc_unlimited=''
	while [ -n "$mkc_left" ]; do
		m_write_shared
		[ -z "$mkc_doubt" ] || mkc_libs=''
		m_cc "$mkc_mode" "$mkc_plain" "$mkc_unlimited" && return
		mkc_before=$mkc_left mkc_left=''
		case $mkc_said in *--error-limit=0*) mkc_unlimited=-Wl,--error-limit=0;; esac
		m_read_blame
		for mkc_member in $mkc_before; do m_load "$mkc_member" && m_judge; done
		[ "${mkc_left# }" != "${mkc_before# }" ] || break
	done
	return 1
}

m_write_shared() {
	mkc_sharing=0 mkc_items=' ' mkc_trace='' mkc_product=shared.${mkc_results##*/}.out
	mkc_files=$mkc_there/${mkc_product%.out}.$mkc_ext
	m_print_shared >"$mkc_here/${mkc_files##*/}" || m_no_room
}

m_print_shared() {
	printf %s "$mkc_head" || return
	for mkc_member in $mkc_left; do
		m_load "$mkc_member" && "m_code_$mkc_kind"
		mkc_sharing=$((mkc_sharing + 1)) mkc_items="$mkc_items$mkc_item "
		[ -z "$mkc_top" ] || printf '#line 1 "mkc_at_%s"\n%s' "$mkc_name" "$mkc_top" || return
	done
	printf 'int main(void) {\n' || return
	for mkc_member in $mkc_left; do
		m_load "$mkc_member" && "m_code_$mkc_kind"
		printf '#line 1 "mkc_at_%s"\n{ %s\n}\n' "$mkc_name" "$mkc_body" || return
	done
	printf '#line 1 "mkc_end"\nreturn 0;\n}\n'
}

# Keeps the first message for each symbol, and for each item's lines.
m_read_blame() {
	IFS=$mkc_nl
	for mkc_line in $mkc_said; do
		case $mkc_line in
		*'undefined reference to '[\`\']*\'|*"undefined symbol '"*\') mkc_key=${mkc_line%?} mkc_key=${mkc_key##*[\`\']};;
		*'undefined symbol: '*) mkc_key=${mkc_line##*: };;
		*'"_'*'", referenced from:') mkc_key=${mkc_line#*\"_} mkc_key=${mkc_key%\"*};;
		*mkc_at_*' error: '*) mkc_key=mkc_at_${mkc_line#*mkc_at_} mkc_key=${mkc_key%%:*};;
		*) continue;;
		esac
		case $mkc_key in *[!A-Za-z0-9_]*);; *) eval "mkc_blame_$mkc_key=\${mkc_blame_$mkc_key:-\$mkc_line}";; esac
	done
	IFS=" 	$mkc_nl"
}

# Records a no, keeps the item for the next run, or leaves it to be asked alone.
m_judge() {
	mkc_key=${mkc_item##*[!A-Za-z0-9_]} mkc_sure=''
	eval "mkc_line=\$mkc_blame_mkc_at_$mkc_name"
	if [ -n "$mkc_line" ]; then
		case ${mkc_line#* error: } in
		"'$mkc_item' was not declared"*|"'$mkc_item' has not been declared"*) mkc_sure=$mkc_key;; # if macro_cxx
		*"'$mkc_key' undeclared"*|*"undeclared identifier '$mkc_key'"*|\
			*"no member named '$mkc_key'"*|*"incomplete type '$mkc_item'"*) mkc_sure=$mkc_key;;
		esac
	elif [ "$mkc_kind" = func ]; then
		eval "mkc_line=\${mkc_blame_${mkc_key}_is_a_stub:-\$mkc_blame_$mkc_key}"
		[ -n "$mkc_line" ] && m_names_function && mkc_sure=yes
	fi
	[ -n "$mkc_line" ] || { mkc_left="$mkc_left $mkc_name" && return; }
	[ -z "$mkc_sure" ] || [ -n "$mkc_doubt" ] || m_record_shared no "$mkc_line"
}

# A header may rename a function, some linkers put a _ first, and a message may be cut short.
m_names_function() {
	case $mkc_line in *"${mkc_key}_is_a_stub"*) return 0;; esac
	[ -z "$mkc_headers" ] || return 1
	case $mkc_key in _*) case $mkc_items in *" ${mkc_key#_} "*) return 1;; esac;; esac
	case $mkc_line in *"$mkc_key") case $mkc_items in *" $mkc_key"[!\ ]*) return 1;; esac;; esac
}
