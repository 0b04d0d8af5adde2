# C_INCPREP: a mirror of the source tree's headers.

# mc_mirror_headers FOLDER
mc_mirror_headers() {
	case $1 in
	/*) set -- "${1%/}" ;;
	*) set -- "$BLD/${1%/}" ;;
	esac
	set -- "$1" "${1#"$BLD"/}"
	(cd "$BLD" && mc_print_intact) >"$mc_stage/intact" || mc_no_room
	if [ "$mc_opt_includes" = no ]; then
		# What an earlier run mirrored is still ours, unless it has been edited.
		while IFS= read -r mc_mirror_path; do
			case $mc_mirror_path in "$2"/*) mc_list_output "$mc_mirror_path" ;; esac
		done <"$mc_stage/intact"
		return 0
	fi
	mkdir -p "$1" || mc_unwritten "$1"
	mc_mirror_folder=$(cd -P "$1" && pwd) || mc_unwritten "$1"
	case $SRC/ in
	"$mc_mirror_folder"/*) mc_die "C_INCPREP cannot mirror the sources onto themselves: $1" ;;
	esac
	mc_say "mirroring the headers into $2"
	(cd "$SRC" && find . ! -name . -type d -name '.*' -prune -o \
		\( -name '*.h' -o -name config.status \) ! -type d -print) >"$mc_stage/sources" ||
		mc_die "cannot list the headers in $SRC"
	(cd "$BLD" && mc_update_mirror "$1" "$2" "${mc_mirror_folder#"$SRC"/}") ||
		mc_die "cannot write the headers in $1"
	cat "$mc_stage/mirrored" >>"$mc_stage/list" || mc_no_room
}

# mc_update_mirror FOLDER FROM_BUILD FROM_SOURCES: the same folder, by three paths.
mc_update_mirror() {
	: >"$mc_stage/changed"
	mc_write_mirror "$@" >"$mc_stage/foreign" || return
	if [ -s "$mc_stage/foreign" ]; then
		mc_keep_each_aside <"$mc_stage/foreign"
		mc_write_mirror "$@" >"$mc_stage/foreign" || return
	fi
	# The mirror is written at once, as probes may use it. So its record cannot wait either.
	[ ! -s "$mc_stage/changed" ] || [ ! -f config.status ] || mc_add_to_record "$mc_stage/changed"
}

# mc_write_mirror FOLDER FROM_BUILD FROM_SOURCES: one awk reads all the headers, and writes those
# that changed. Where a file that is not ours is in the way, it prints that file's path instead.
# It holds a declaration back, with a mark at its start, until its end shows whether to export it.
mc_write_mirror() {
	: >"$mc_stage/mirrored"
	(cd "$1" && find . -type l -print) >"$mc_stage/links" || return
	from=$SRC/ to=$1/ listed=$2/ own=$3/ stage=$mc_stage/ how=$mc_opt_includes \
		awk "$mc_awk_mirror" "$mc_stage/sources" "$mc_stage/sources"
}
