# tools.sh TOOL ARGUMENT...
#
# The shell commands that the makefiles run. Each function tool_NAME is one, and has a process of
# its own, so it may exit and set any variable. plan_lib is the folder of this file.
#
# shellcheck disable=SC2317,SC2030,SC2031 # ShellCheck takes all the tools for one run.

case $1 in plan) plan_lib=$2 ;; *) plan_lib=${0%/*} ;; esac
case $plan_lib in /*) ;; *) plan_lib=$PWD/$plan_lib ;; esac
newline='
'

# run_tool TOOL ARGUMENT...: the last line calls this. So do the tools that an idle make runs, as
# soon as they are defined, which spares the shell reading the rest.
run_tool() {
	tool_name=$1
	shift
	"tool_$tool_name" "$@"
	exit
}

die() {
	printf 'make: %s\n' "$1" >&2
	exit 1
}

# is_among WORD WORDS
is_among() {
	case " $2 " in *" $1 "*) return 0 ;; esac
	return 1
}

# run_task TASK AWK_OPTION...: one of the small jobs of rules.awk, on standard input.
run_task() {
	task=$1
	shift
	LC_ALL=C awk -v task="$task" "$@" -f "$plan_lib/rules.awk"
}
