# plan.sh LIB DIALECT MAKE FLAGS MAKEFILE GOALS CONFIG TOP SRCDIR BLDDIR NAME=VALUE...
#
# Each make reads this while it parses a Makefile. It has the generator write the folder's rules,
# unless nothing that they came from has changed. It prints the files to include, and before them:
#   dry         this make must change nothing
#   keep-going  it was given -k
#   reuse       it installs, tests or runs, and so takes the variables of the last build
#   building    its goals start by building this folder
#   temporary   the rules are not in the tree, and make removes their folder
#   reports     its steps take part in the build's report; see step.sh
#   owns:PATH   it is the first make, and this is its report
#   relays      it is bmake, which under -j stands between its recipes and the terminal
#   colours     its compilers would colour their messages
#   counts      it is the dry run that counts the steps

plan_lib=$1 plan_dialect=$2 plan_make=$3
flags=$4 makefile=$5 goals=${6:-all} config=$7 top=$8 sources=$9
shift 9
configured=$1
shift
set -f +eu
# shellcheck source=templates/mk/mkc/describe.sh
. "$plan_lib/describe.sh"

stop() {
	printf 'make: %s\n' "$1" >&2
	exit 0
}

# Sets dry and keep_going, and keeps in plan_options those that bear on how a Makefile is read.
read_flags() {
	dry='' keep_going='' plan_options='' previous=''
	for flag in $flags; do
		case $previous:$flag in
		-[DIm]:*) plan_options="$plan_options $previous $flag" ;;
		-[Vv]:*) dry=dry ;;
		*:--* | *:-[DIJOTWjlm]* | *:[!-]* | -d:*) ;;
		*)
			case $flag in *[Nnqt]*) dry=dry ;; esac
			case $flag in *k*) keep_going=keep-going ;; esac
			case $flag in *e*) plan_options="$plan_options -e" ;; esac
			;;
		esac
		previous=$flag
	done
}

# Sets purpose to build, reuse or tidy, whichever is the first that some goal needs.
read_goals() {
	purpose=tidy cleans='' needs_answers=''
	for goal in $goals; do
		case $goal in
		clean | cleandir | distclean) cleans=yes ;;
		configure | help) ;;
		*) needs_answers=yes ;;
		esac
		case $goal in
		clean* | distclean | deinstall* | uninstall | configure* | depend* | help) ;;
		dist | distcheck | lint | manlinks | all-manlinks | update-po) ;;
		install* | test | check | regress* | run) [ "$purpose" = build ] || purpose=reuse ;;
		*) purpose=build ;;
		esac
	done
	# A make that installs enters the subfolders to build them.
	[ "$purpose:$mk_reuse" != build:yes ] || purpose=reuse
}

is_unconfigured() {
	[ -z "$configured" ] || return 1
	[ -n "$config" ] || [ -f configure ] || [ -f configure.in ] && return
	[ ! -f "$top/Makefile.config" ] && { [ -f "$top/configure" ] || [ -f "$top/configure.in" ]; }
}

# An unchanged Makefile.config keeps its date, so the log tells when configure last ran.
has_old_answers() {
	build=${config%Makefile.config} script=$sources/configure
	[ "$sources" != "$configured" ] || script=${build}configure
	[ -n "$config" ] && [ -f "${build}config.status" ] && [ "$script" -nt "$config" ] || return
	[ ! -f "${build}config.log" ] || [ "$script" -nt "${build}config.log" ] || return
	# The make that entered this folder has seen to it.
	[ -z "$mk_folder" ] || [ "$config" -ef Makefile.config ]
}

# Leaves in restated the variables that changed, as make has already read the old ones.
reconfigure() {
	if [ -n "$dry" ]; then
		echo 'make: configure has changed; this dry run goes by the old answers' >&2
		return
	fi
	echo 'make: configure has changed, so config.status is run' >&2
	before=$(cat "$config")
	sh "./${build}config.status" </dev/null >&2 || stop 'config.status failed'
	restated=$(printf '%s\n' "$before" | LC_ALL=C sort - "$config" | uniq -u |
		sed -n 's/^\([A-Za-z_][A-Za-z0-9_]*\)=.*/\1/p' | paste -s -d ' ' -)
}

# Puts the assignments of the last build before this one's. Configuring again forgets them.
recall_assignments() {
	[ -s .mk/assignments ] && ! [ "${config:-.mk/assignments}" -nt .mk/assignments ] || return 0
	plan_assignments=$(cat .mk/assignments)$newline$plan_assignments
	restated="$restated mk_recalled"
}

is_from_this_generator() {
	[ -f .mk/input ] || return
	set +f
	set -- "$plan_lib"/rules/*
	set -f
	for file do
		! [ "$file" -nt .mk/input ] || return
	done
}

rules_are_current() {
	# shellcheck source=/dev/null
	is_from_this_generator && . ./.mk/input
}

make_temporary_folder() {
	case $TMPDIR in '' | [!/]* | *[!A-Za-z0-9_./-]*) TMPDIR=/tmp ;; esac
	for attempt in 1 2 3 4 5 6 7 8 9; do
		temporary=${TMPDIR%/}/mk.$$.$attempt
		mkdir -m 700 "$temporary" 2>/dev/null && return
	done
	stop "cannot make a folder in $TMPDIR"
}

# The generator prints where it put the rules. It writes in the tree only for a make that builds
# there: always, or if_stale, which is only if something has to be made anyway.
write_rules() {
	case $dry:$cleans:$purpose in
	::build) writing=always ;;
	::reuse) writing=if_stale ;;
	*) writing=never ;;
	esac
	temporary=''
	[ "$writing" = always ] || make_temporary_folder
	rules=$(generate -v writing="$writing" -v temporary="$temporary" -v purpose="$purpose" \
		-v dry="$dry" -v cleans="$cleans" -v note_was_trusted="$1")
	case $rules in
	temporary*) ;;
	*) [ -z "$temporary" ] || rm -r "$temporary" ;;
	esac
}

# Sets report to the words about it. A report outlives its make, whose number may come again.
describe_report() {
	report=${mk_foreseen:+counts}
	[ -z "$dry" ] && [ "$purpose" != tidy ] || return 0
	report=reports
	if [ -z "$mk_report" ]; then
		number=1
		while [ -e ".mk/report.$PPID.$number.jobs" ]; do number=$((number + 1)); done
		report="$report owns:.mk/report.$PPID.$number"
		[ "$plan_dialect" = gnu ] || [ ! -t 2 ] || report="$report relays"
	fi
	[ -t 2 ] || [ -f "$mk_report_mark" ] || return 0
	[ -n "$NO_COLOR" ] || [ "${TERM:-dumb}" = dumb ] || report="$report colours"
}

read_flags
read_goals
if [ -n "$needs_answers" ] && is_unconfigured; then
	stop 'This tree is not configured: run ./configure first'
fi
restated=''
if [ -n "$needs_answers" ] && has_old_answers; then
	reconfigure
fi

plan_assignments=''
for assignment do
	case $assignment in
	.* | mk_* | MAKE=* | MAKELEVEL=*) ;;
	*) plan_assignments=$plan_assignments$assignment$newline ;;
	esac
done
[ "$purpose" != reuse ] || recall_assignments
describe "$makefile" "$goals" "$restated" || exit 0

note_is_fresh . && fresh=yes || fresh=''
if [ "$cleans:$needs_answers" != yes:yes ] && rules_are_current; then
	rules=.mk/rules.mk is_written=''
	[ ! -f .mk/stale.mk ] || rules="$rules .mk/stale.mk"
else
	write_rules "${mk_linker:+$fresh}"
	is_written=yes
fi
# A file that needed no change must still show that it is up to date.
if [ "$dry$purpose" = build ] && [ "${rules%% *}" = .mk/rules.mk ]; then
	[ -n "$fresh" ] || note_is_fresh . || touch .mk/origin
	[ -z "$is_written" ] || is_from_this_generator || touch .mk/input
fi
case $cleans:$purpose:$goals in
yes:* | *:tidy:* | *-subdir* | *mk-refresh*) ;;
*) rules="building $rules" ;;
esac
[ "$purpose" != reuse ] || rules="reuse $rules"
describe_report
echo "$dry $keep_going $report $rules"
