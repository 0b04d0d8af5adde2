# REPLACE_FUNC and COMPAT_SOURCE: sources that stand in for what the system lacks.
#
# Needs: definitions

# Runs before the project's script, so that nothing comes from the environment.
mc_start_fallbacks() { mc_set COMPAT_SRCS ''; }

# mc_add_sources VARIABLE TOP PATH...: adds each file once, by its full path. A list of make's
# cannot hold every folder's name; then the path starts with TOP, which make expands.
mc_add_sources() {
	mc_fallback_list=$1
	case $SRC in
	*[!A-Za-z0-9_./+@-]*) mc_fallback_top=$2 ;;
	*) mc_fallback_top=$SRC ;;
	esac
	shift 2
	for mc_fallback_path do
		[ -f "$SRC/$mc_fallback_path" ] ||
			mc_die "this system needs $mc_fallback_path, which is missing from $SRC"
		mc_get "$mc_fallback_list"
		! mc_among "$mc_fallback_top/$mc_fallback_path" "$mc_value" || continue
		mc_add "$mc_fallback_list" "$mc_fallback_top/$mc_fallback_path"
		mc_fallback_path=${mc_fallback_path##*/}
		[ -z "$mc_dialect" ] || LIBOBJS="$LIBOBJS ${mc_fallback_path%.*}.o"
	done
}

# mc_replace VARIABLE TOP RESULT=PATH...: adds the source of each result that is no.
# Like the probe before it, it fails if there is one.
mc_replace() {
	mc_fallback_wanted=''
	for mc_fallback_pair do
		case $mc_fallback_pair in *=*) ;; *) continue ;; esac
		if mc_equals "mc_taken_for_${mc_fallback_pair%%=*}" no; then
			mc_add_sources "$1" "$2" "${mc_fallback_pair#*=}"
			mc_fallback_wanted=yes
		fi
	done
	[ -z "$mc_fallback_wanted" ]
}
