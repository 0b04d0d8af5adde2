# Asking make for a folder's variables, and running the generator on them. plan.sh and probe.sh
# read this file, and give it:
#   plan_lib, plan_dialect, plan_make   the folder of these scripts, gnu or bsd, and the program
#   plan_options      make's options that bear on how a Makefile is read
#   plan_assignments  the builder's NAME=VALUE, one on each line

newline='
'
case $plan_lib in /*) ;; *) plan_lib=$PWD/$plan_lib ;; esac

# ask_make MAKEFILE GOALS ASSIGNMENTS
# A second make reads the whole Makefile and prints its variables. So the generator sees their final
# values, and no list is too long or too oddly quoted to be handed over.
ask_make() {
	unset MAKEFLAGS MFLAGS GNUMAKEFLAGS
	# A Makefile's lists never come from the builder's environment.
	unset PROG PROGS BUILD_PROGS LIB LIBRARIES PLUGINS SRCS OBJS USES SUBDIR TESTS XFAIL_TESTS \
		FILESETS CONF INCL DATAFILES EMBED SCRIPTS MODULES CLEANFILES VARIANT PROG_BUNDLE
	export MAKEOBJDIR=.
	case $plan_dialect in
	gnu) ask_goals="-r -s $2" ;;
	*) ask_goals="mk-describe $2" ;;
	esac
	ask_file=$1
	IFS=$newline
	# shellcheck disable=SC2086 # Each line is an argument.
	set -- $3
	unset IFS
	# shellcheck disable=SC2086 # These are lists of words.
	exec "$plan_make" -n $plan_options -f "$ask_file" -f "$plan_lib/$plan_dialect-describe.mk" \
		mk_describing=yes "$@" $ask_goals </dev/null
}

# ask MAKEFILE GOALS ASSIGNMENTS: sets description. If make fails, it is run again to say why.
ask() {
	description=$(ask_make "$@" 2>/dev/null)
	case $description in
	*"${newline}mk:end"*) description=${description%"${newline}mk:end"*} ;;
	*)
		(ask_make "$@") >/dev/null
		return 1
		;;
	esac
}

# Sets plan_bearing to the assignments that may change what is built, with tabs between them.
find_bearing_assignments() {
	plan_bearing='' plan_adjusts=''
	IFS=$newline
	for plan_assignment in $plan_assignments; do
		case ${plan_assignment%%=*} in
		V | ARGS | SUDO | DESTDIR | DISTCHECK_FLAGS) continue ;;
		*FLAGS | LIBS | *DIR | *dir | *PREFIX | *prefix)
			plan_adjusts=yes
			;;
		esac
		plan_bearing="$plan_bearing$plan_assignment	"
	done
	unset IFS
}

adjust() {
	plan_assignments=$plan_assignments LC_ALL=C awk -v step="$1" -v restated="$2" \
		-f "$plan_lib/rules/text.awk" -f "$plan_lib/adjust.awk" <<EOF
$description
EOF
}

# describe MAKEFILE GOALS RESTATED: sets description to a line mk:NAME=VALUE for each variable.
describe() {
	find_bearing_assignments
	if [ -n "$plan_adjusts" ]; then
		description=''
		ask "$1" "$2" "$(adjust before "$3")" && ask "$1" "$2" "$(adjust after "$3")" || return
	else
		ask "$1" "$2" "$plan_assignments${3:+mk_restated=$3}" || return
	fi
	description="$description${newline}mk:mk_bearing=$plan_bearing"
}

# generate AWK_OPTION...: runs the generator on the description.
generate() (
	set +f
	for file in "$plan_lib"/rules/*.awk; do
		set -- "$@" -f "$file"
	done
	cd -P . || exit
	plan_here=$PWD
	export plan_lib plan_dialect plan_make plan_options plan_assignments plan_here
	# The makes that it asks keep the builder's locale.
	export plan_locale="$LC_ALL" LC_ALL=C
	exec awk "$@" <<EOF
$description
EOF
)

# note_is_fresh FOLDER: whether its note came from these assignments, and from today's makefiles.
note_is_fresh() {
	[ -f "$1/.mk/origin" ] && [ -f "$1/.mk/note" ] || return
	{ IFS= read -r fresh_bearing && read -r fresh_files; } <"$1/.mk/origin" || return
	[ "$fresh_bearing" = "$plan_bearing" ] || return
	for fresh_file in $fresh_files; do
		case $fresh_file in /*) ;; *) fresh_file=$1/$fresh_file ;; esac
		[ -f "$fresh_file" ] && [ "$1/.mk/origin" -nt "$fresh_file" ] || return
	done
}

# ---- What the generator may ask of the world. It keeps its questions in .mk/input, and the rules
# ---- stand for as long as the answers do.

# matches FOLDER PATTERN: prints the files there that match.
matches() (
	CDPATH='' cd -P "$1" || exit
	set +f
	IFS=''
	for file in $2; do
		[ ! -f "$file" ] || printf '%s\n' "$file"
	done
)

# expansion WORD...: prints what the shell made of a flag in backquotes.
expansion() { printf '%s\n' "$@"; }

# Only a Makefile that seems to use the modules is read unasked. A stand-in names the real one.
uses_modules() {
	[ -f "$1/Makefile" ] &&
		grep -q -E '^TOP|Makefile\.config|mk/build\.|^mk_source=' "$1/Makefile"
}

# notes FOLDER...: prints their notes, or less if one is not fresh.
notes() {
	for folder do
		shift
		if note_is_fresh "$folder"; then
			set -- "$@" "$folder/.mk/note"
		elif uses_modules "$folder"; then
			echo "$folder has to be asked"
		fi
	done
	[ $# -eq 0 ] || cat "$@"
}
