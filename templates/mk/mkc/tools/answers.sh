# Whether configure's answers still hold. These are part of the plan, and read its variables.

is_unconfigured() {
	[ -z "$configured" ] || return 1
	[ -n "$config" ] || [ -f configure ] || [ -f configure.in ] && return
	[ ! -f "$top/Makefile.config" ] && { [ -f "$top/configure" ] || [ -f "$top/configure.in" ]; }
}

# A copy of a configured tree, or one that was moved, has the full paths of the original.
has_moved() {
	case $configured in /*) ! [ "$configured" -ef "$build" ] ;; *) false ;; esac
}

# An unchanged Makefile.config keeps its date, so the log tells when configure last ran.
is_newer_than_answers() {
	[ "$1" -nt "$config" ] && { [ ! -f "$build/config.log" ] || [ "$1" -nt "$build/config.log" ]; }
}

# Sets change to what has happened since configure ran, or fails.
find_change() {
	change='this tree has moved'
	! has_moved || return 0
	for input in configure $templates; do
		change="$input has changed"
		case $input in /*) ;; *) input=$inputs/$input ;; esac
		! is_newer_than_answers "$input" || return 0
	done
	return 1
}

# Runs a tool that is defined after the plan, which an idle make need not read.
run_later_tool() {
	plan_dialect=$plan_dialect plan_make=$plan_make plan_options=$plan_options \
		plan_assignments=$plan_assignments sh "$plan_lib/tools.sh" "$@"
}

# Succeeds if configure has been written again. make dist must not pack a script that nobody has
# seen, so it stops at a stale one itself.
update_configure() {
	case $goals in dist | distcheck) return 1 ;; esac
	configure_is_stale "$inputs" || return
	if [ -n "$dry" ]; then
		echo "make: $fresh_changed has changed; this dry run goes by the old configure" >&2
		return 1
	fi
	run_later_tool regenerate "$build" "$inputs" "$fresh_changed" && return
	[ $? -ne 2 ] || stop 'mkconfigure failed'
	return 1
}

# With status 75, configure says that a template asks what only a new script can answer.
run_config_status() {
	sh "$build/config.status" </dev/null >&2
	status=$?
	[ "$status" -eq 75 ] || return "$status"
	(cd "$build" && unset MAKEFLAGS MFLAGS && "$plan_make" configure) </dev/null >&2 &&
		sh "$build/config.status" </dev/null >&2
}

# Leaves in "restated" the variables that changed, as make has already read the old ones.
reconfigure() {
	echo "make: $change, so config.status is run" >&2
	# bmake leaves a PWD that ends in "/.", from which dash cannot find the folder above.
	cd -P . && before=$(cat "$config")
	run_config_status || stop 'config.status failed'
	restated=$(printf '%s\n' "$before" | LC_ALL=C sort - "$config" | uniq -u |
		sed -n 's/^\([A-Za-z_][A-Za-z0-9_]*\)=.*/\1/p' | paste -s -d ' ' -)
}

update_answers() {
	! is_unconfigured || stop 'This tree is not configured: run ./configure first'
	build=./${config%Makefile.config}.
	[ -n "$config" ] && [ -f "$build/config.status" ] || return 0
	# The make that entered this folder has seen to it.
	[ -z "$mk_folder" ] || [ "$config" -ef Makefile.config ] || return 0
	[ "$sources" = "$configured" ] && inputs=$build || inputs=$sources
	! has_moved || [ "$sources" = "$configured" ] ||
		stop "this build folder was configured as $configured: run configure here again"
	if update_configure; then
		change='configure has changed'
	else
		find_change || return 0
	fi
	if [ -n "$dry" ]; then
		echo "make: $change; this dry run goes by the old answers" >&2
	else
		reconfigure
	fi
}
