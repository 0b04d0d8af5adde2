# Asking make for a folder's variables, and running the generator on them. The caller sets:
#   plan_dialect, plan_make   gnu or bsd, and the program
#   plan_options      make's options that bear on how a Makefile is read
#   plan_assignments  the builder's NAME=VALUE, one on each line

# ask_make MAKEFILE GOALS ASSIGNMENTS
# A second make reads the whole Makefile and prints its variables. So the generator sees their final
# values, and no list is too long or too oddly quoted to be handed over.
ask_make() {
	unset MAKEFLAGS MFLAGS GNUMAKEFLAGS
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
	exec "$plan_make" -n $plan_options -f "$ask_file" -f "$plan_lib/describe.mk" \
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
	! unset_makefile_names || ask "$@"
}

# is_target_setting NAME: whether it is SETTING_target, for a target of this Makefile.
is_target_setting() {
	kind='' target=$1
	while [ "$target" != "${target#*_}" ]; do
		kind=$kind${kind:+_}${target%%_*} target=${target#*_}
		! is_among "$kind" "$kinds" || ! is_among "$target" "$targets" || return 0
	done
	return 1
}

# A Makefile's lists and its targets' settings never come from the builder's environment. This takes
# those that the description names out of it, and adds them to unset_names. It fails if there are
# none. mk_own_names has the folder's variables, the kinds of setting, and the targets.
unset_makefile_names() {
	# Splitting is much quicker than cutting with a pattern.
	IFS=$newline
	for line in $description; do
		case $line in mk:mk_own_names=*) break ;; esac
	done
	IFS='|'
	# shellcheck disable=SC2086 # It has three fields.
	set -- ${line#*=}
	unset IFS
	names=$1 kinds=$2 targets=$3 found=''
	for name in $(export -p); do
		case $name in [A-Z]*=*) name=${name%%=*} ;; *) continue ;; esac
		is_among "$name" "$names" || is_target_setting "$name" || continue
		# The word may have been part of another variable's value.
		case $name in *[!A-Za-z0-9_]*) continue ;; esac
		is_among "$name" "$unset_names" || { unset "$name" && found="$found $name"; }
	done
	unset_names=$unset_names$found
	[ -n "$found" ]
}

# Sets plan_bearing to the assignments that may change what is built, with tabs between them, and
# plan_asked to the names of those that say how to run the tests this once.
find_bearing_assignments() {
	plan_bearing='' plan_adjusts='' plan_asked=''
	IFS=$newline
	for plan_assignment in $plan_assignments; do
		case ${plan_assignment%%=*} in
		V | ARGS | SUDO | DESTDIR | DISTCHECK_FLAGS) continue ;;
		ONLY | WRAPPER | JUNIT | TEST_TIMEOUT* | TEST_ARGS* | TEST_PROTOCOL*)
			plan_asked="$plan_asked ${plan_assignment%%=*}"
			continue
			;;
		*FLAGS | LIBS | *DIR | *dir | *PREFIX | *prefix)
			plan_adjusts=yes
			;;
		esac
		plan_bearing="$plan_bearing$plan_assignment	"
	done
	unset IFS
}

# adjust first|second RESTATED: prints the assignments for that pass; see adjust_assignments.
adjust() (
	export plan_assignments
	run_task adjust -v pass="$1" -v restated="$2" <<EOF
$description
EOF
)

# describe MAKEFILE GOALS RESTATED: sets description to a line mk:NAME=VALUE for each variable.
describe() {
	find_bearing_assignments
	unset_names=''
	if [ -n "$plan_adjusts" ]; then
		description=''
		ask "$1" "$2" "$(adjust first "$3")" && ask "$1" "$2" "$(adjust second "$3")" || return
	else
		ask "$1" "$2" "$plan_assignments${3:+mk_restated=$3}" || return
	fi
	description="$description${newline}mk:mk_bearing=$plan_bearing"
	[ -z "$plan_asked" ] || description="$description${newline}mk:mk_asked=$plan_asked"
	[ -z "$unset_names" ] || description="$description${newline}mk:mk_from_environment=$unset_names"
}

# generate AWK_OPTION...: runs the generator on the description.
generate() (
	cd -P . || exit
	plan_here=$PWD
	export plan_lib plan_dialect plan_make plan_options plan_assignments plan_here
	# The makes that it asks keep the builder's locale.
	export plan_locale="$LC_ALL" LC_ALL=C
	exec awk "$@" -f "$plan_lib/rules.awk" <<EOF
$description
EOF
)
