# What make does while it parses a Makefile: bring the folder's rules up to date.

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
			case $flag in *k*) keep_going='keep-going' ;; esac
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
		clean | cleandir | distclean | maintainer-clean | mk-clean-thoroughly) cleans=yes ;;
		mostlyclean | mostlyclean-am) cleans=yes ;;
		configure | help) ;;
		*) needs_answers=yes ;;
		esac
		case $goal in
		clean* | distclean | deinstall* | uninstall | configure* | depend* | help) ;;
		mostlyclean* | maintainer-clean* | mk-clean-thoroughly) ;;
		distdir | dist-all | dist-*zip | dist-bzip2 | dist-xz | dist-zstd) ;;
		dist | distcheck | lint | manlinks | all-manlinks | update-po) ;;
		install* | test | check | recheck* | regress* | run | compile_commands.json)
			[ "$purpose" = build ] || purpose=reuse
			;;
		*) purpose=build ;;
		esac
	done
	# A make that installs enters the subfolders to build them.
	[ "$purpose:$mk_reuse" != build:yes ] || purpose=reuse
}

# Puts the assignments of the last build before this one's. Configuring again forgets them.
recall_assignments() {
	[ -s .mk/assignments ] && ! [ "${config:-.mk/assignments}" -nt .mk/assignments ] || return 0
	plan_assignments=$(cat .mk/assignments)$newline$plan_assignments
	restated="$restated mk_recalled"
}

is_from_this_generator() { [ -f .mk/input ] && ! [ "$plan_lib/rules.awk" -nt .mk/input ]; }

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

# Sets report to the plan's words about the build's report.
# A report outlives its make, whose number may come again.
plan_report() {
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

# The builder's assignments, but for make's own.
read_assignments() {
	plan_assignments=''
	for assignment do
		case $assignment in
		.* | mk_* | MAKE=* | MAKELEVEL=*) ;;
		*) plan_assignments=$plan_assignments$assignment$newline ;;
		esac
	done
}

# Sets rules to the files that make is to include.
update_rules() {
	note_is_fresh . && fresh=yes || fresh=''
	# A make that cleans and then builds needs rules that say so.
	if [ "$cleans:$needs_answers" != yes:yes ] && rules_are_current; then
		rules=.mk/rules.mk is_written=''
		[ ! -f .mk/stale.mk ] || rules="$rules .mk/stale.mk"
	else
		write_rules "${mk_linker:+$fresh}"
		is_written=yes
	fi
	# A file that needed no change must still show that it is up to date.
	if [ "$dry$purpose" = build ] && [ "${rules%% *}" = .mk/rules.mk ]; then
		[ -n "$fresh" ] || note_is_fresh . || touch .mk/origin.sh
		[ -z "$is_written" ] || is_from_this_generator || touch .mk/input
	fi
}

# Each compile_commands.json, from here to the top, follows this folder's rules. It does so before
# the build, which may fail just when the editor is needed.
update_command_lists() {
	[ -z "$dry" ] && [ "$purpose" != tidy ] && [ "${rules%% *}" = .mk/rules.mk ] || return 0
	[ ! -f .mk/listed ] || [ .mk/rules.mk -nt .mk/listed ] || [ .mk/origin.sh -nt .mk/listed ] ||
		return 0
	set --
	folder=.
	while [ -d "$folder" ]; do
		[ ! -f "$folder/compile_commands.json" ] || set -- "$@" "$folder/compile_commands.json"
		! [ "$folder" -ef "${top:-.}" ] && ! [ "$folder" -ef / ] || break
		folder=$folder/..
	done
	[ $# -eq 0 ] || run_later_tool relist "$makefile" "$@" >&2
}

# Prints a word for each file that is to be made again, and for its list of headers.
print_unfinished() {
	[ -s .mk/journal ] || return 0
	set +f
	list_unfinished | while read -r _ file; do
		[ ! -e "$file" ] || echo "redo:$file"
		case $file in *.o) ;; *) continue ;; esac
		for list in "${file%.o}".*.d; do
			[ "${list%.*.d}.o" != "$file" ] || [ ! -f "$list" ] || echo "unread:$list"
		done
	done
}

# plan LIB DIALECT MAKE FLAGS MAKEFILE GOALS CONFIG TOP SRCDIR BLDDIR TEMPLATES NAME=VALUE...
#
# Has the generator write the folder's rules, unless nothing that they came from has changed. It
# prints the plan: the files to include, and these words.
#   dry          this make must change nothing
#   keep-going   it was given -k
#   reuse        it installs, tests or runs, and so takes the variables of the last build
#   building     its goals start by building this folder
#   temporary    the rules are not in the tree, and make removes their folder
#   supplied     the make that entered this folder has built the libraries that it needs
#   hands-notes  it gives the notes of other folders to the makes that it starts
#   redo:FILE    that file's step did not end; unread:FILE, that list of headers may be cut short
#   reports      its steps take part in the build's report; see step.sh
#   owns:PATH    it is the first make, and this is its report
#   relays       it is bmake, which under -j stands between its recipes and the terminal
#   colours      its compilers would colour their messages
#   counts       it is the dry run that counts the steps
tool_plan() {
	plan_dialect=$2 plan_make=$3 flags=$4 makefile=$5 goals=${6:-all} config=$7 top=$8 sources=$9
	shift 9
	configured=$1 templates=$2
	shift 2
	set -f +eu
	read_flags
	read_goals
	restated='' words=''
	read_assignments "$@"
	[ -z "$needs_answers" ] || update_answers

	[ "$purpose" != reuse ] || recall_assignments
	describe "$makefile" "$goals" "$restated" || exit 0
	if [ -z "$dry" ] && [ "$purpose" != tidy ]; then
		unset mk_notes
	elif [ -z "$mk_notes" ]; then
		words=hands-notes
	fi
	update_rules
	update_command_lists

	case $cleans:$purpose:$goals in
	yes:* | *:tidy:* | *-subdir* | *mk-refresh* | *:mk-commands | *:compile_commands.json) ;;
	*) words="$words building" ;;
	esac
	[ "$purpose" != reuse ] || words="$words reuse"
	! [ "${mk_supplied:-/}" -ef . ] || words="$words supplied"
	plan_report
	print_unfinished
	echo "$dry $keep_going $report $words $rules"
}

[ "$1" != plan ] || run_tool "$@"
