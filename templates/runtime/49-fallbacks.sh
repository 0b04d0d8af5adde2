# REPLACE_FUNC and COMPAT_SOURCE: sources that stand in for what the system lacks.
#
# Needs: definitions

# Runs before the project's script, so that a COMPAT_SRCS in the environment has no effect.
mc_start_fallbacks() { mc_set COMPAT_SRCS ''; }

# mc_add_sources SOURCES TOP OBJECTS PATH...: adds each file once to the export SOURCES, by its full
# path. If a list of make's could not hold the name of the source folder, the path starts with TOP,
# which make expands. OBJECTS, unless it is empty, is a variable that gets NAME.o for each file.
# A PATH may be followed by :NAME, for an object that is not named as the file is.
mc_add_sources() {
	mc_fallback_list=$1 mc_fallback_objects=$3
	case $SRC in
	*[!A-Za-z0-9_./+@-]*) mc_fallback_top=$2 ;;
	*) mc_fallback_top=$SRC ;;
	esac
	shift 3
	for mc_fallback_entry do
		mc_fallback_path=${mc_fallback_entry%:*}
		[ -f "$SRC/$mc_fallback_path" ] ||
			mc_die "this system needs $mc_fallback_path, which is missing from $SRC"
		mc_get "$mc_fallback_list"
		! mc_among "$mc_fallback_top/$mc_fallback_path" "$mc_value" || continue
		mc_add "$mc_fallback_list" "$mc_fallback_top/$mc_fallback_path"
		[ -n "$mc_fallback_objects" ] || continue
		mc_fallback_path=${mc_fallback_path##*/}
		mc_fallback_object=${mc_fallback_path%.*}
		case $mc_fallback_entry in *:*) mc_fallback_object=${mc_fallback_entry#*:} ;; esac
		mc_get "$mc_fallback_objects"
		mc_store "$mc_fallback_objects" "$mc_value $mc_fallback_object.o"
	done
}

# mc_replace SOURCES TOP OBJECTS RESULT=PATH...: adds the source of each result that is no.
# It fails if any result is no, as does the CHECK_FUNC that it follows.
mc_replace() {
	mc_fallback_wanted=''
	for mc_fallback_pair do
		case $mc_fallback_pair in *=*) ;; *) continue ;; esac
		if mc_equals "mc_taken_for_${mc_fallback_pair%%=*}" no; then
			mc_add_sources "$1" "$2" "$3" "${mc_fallback_pair#*=}"
			mc_fallback_wanted=yes
		fi
	done
	[ -z "$mc_fallback_wanted" ]
}
