# A compiler whose messages a step holds cannot see the terminal, so it is asked for its colours.

# mk_in_colour COMMAND...: runs it with the option, unless its flags have their own say.
mk_in_colour() {
	case " $*" in
	*' -f'*diagnostics-color* | *' -f'*color-diagnostics* | *' -fdiagnostics-plain-output'*) ;;
	*) ! mk_takes_colour "$@" || set -- "$@" -fdiagnostics-color=always ;;
	esac
	case $1 in *=*) env "$@" ;; *) "$@" ;; esac
}

# mk_takes_colour COMMAND...: tries the option, once for each compiler in a build.
mk_takes_colour() {
	mk_step_compiler=''
	for mk_step_word do
		case $mk_step_word in -*) break ;; esac
		mk_step_compiler="$mk_step_compiler$mk_step_word "
	done
	true 2>/dev/null >>"$mk_report.colours" || return
	while read -r mk_step_status mk_step_word; do
		[ "$mk_step_word " != "$mk_step_compiler" ] || return "$mk_step_status"
	done <"$mk_report.colours"
	# shellcheck disable=SC2086 # It is a list of words.
	mk_step_word=$(env $mk_step_compiler -fdiagnostics-color=always -E - 2>&1 >/dev/null </dev/null)
	[ "$?$mk_step_word" = 0 ]
	mk_step_status=$?
	echo "$mk_step_status $mk_step_compiler" >>"$mk_report.colours"
	return "$mk_step_status"
}
