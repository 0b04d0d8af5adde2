# A step's title on a terminal, such as [12/40].

# mk_show_progress LABEL TARGET
mk_show_progress() {
	mk_take_number
	mk_learn_total
	# A dry run cannot foresee all that a Makefile's own rules bring about.
	[ "$mk_step_total" -ge "$mk_step_number" ] || mk_step_total=$mk_step_number
	case ${NO_COLOR:+dumb}${TERM:-dumb}:$1 in
	dumb*) mk_step_form='[%d/%d] %-8s %s\n' ;;
	*:LD | *:AR) mk_step_form='\033[2m[%d/%d]\033[m \033[1;34m%-8s\033[m %s\n' ;;
	*:GEN) mk_step_form='\033[2m[%d/%d]\033[m \033[36m%-8s\033[m %s\n' ;;
	*) mk_step_form='\033[2m[%d/%d]\033[m \033[32m%-8s\033[m %s\n' ;;
	esac
	# shellcheck disable=SC2059 # The form is one of those above.
	printf "$mk_step_form" "$mk_step_number" "$mk_step_total" "$1" "$2"
}

# mk_claim FILE: creates it. Of those that try at once, one succeeds.
mk_claim() {
	set -C
	true 2>/dev/null >"$1"
	set -- $?
	set +C
	return "$1"
}

# Sets mk_step_number, and mk_step_file to the file that stands for it. The search starts at .last.
mk_take_number() {
	read -r mk_step_number 2>/dev/null <"$mk_report.last"
	until mk_claim "$mk_report.step.n$((mk_step_number += 1))"; do
		[ -e "$mk_report.step.n$mk_step_number" ] || return 0
	done
	mk_step_file=$mk_report.step.n$mk_step_number
	echo "$mk_step_number" 1<>"$mk_report.last"
}

# Sets mk_step_total. The first step counts while the others wait, so an idle make never does.
mk_learn_total() {
	if mk_claim "$mk_report.counter"; then
		echo $$ >"$mk_report.counter"
		mk_count_steps >"$mk_report.total"
	fi
	until read -r mk_step_total 2>/dev/null <"$mk_report.total"; do
		read -r mk_step_counter 2>/dev/null <"$mk_report.counter"
		if [ ! -f "$mk_report.counter" ] || ! kill -0 "${mk_step_counter:-$$}" 2>/dev/null; then
			read -r mk_step_total 2>/dev/null <"$mk_report.total" || mk_step_total=0
			return
		fi
		# POSIX promises only whole seconds.
		sleep 0.05 2>/dev/null || sleep 1
	done
}

# Prints how many steps a dry run of the first make shows. The tool "relink" reads the list as
# it grows.
mk_count_steps() (
	export mk_foreseen="$mk_report.foreseen"
	unset mk_folder mk_built mk_reuse mk_linker mk_wanted mk_supplied
	case $mk_step_dialect in gnu) set -- -j1 ;; *) set -- -B ;; esac
	set -f
	# shellcheck disable=SC2086 # It is a list of words.
	cd "$mk_report_top" && "$mk_report_make" -n -k "$@" -f "$mk_report_makefile" $mk_report_goals \
		</dev/null >>"$mk_foreseen" 2>/dev/null
	LC_ALL=C awk -F '::' '$1 == "mk-step" && !seen[$2]++ { steps++ } END { print steps + 0 }' \
		"$mk_foreseen"
	rm -f "$mk_foreseen"
)
