# The last lines: run the tool that the first argument names.

case $1 in plan) plan_lib=$2 ;; *) plan_lib=${0%/*} ;; esac
case $plan_lib in /*) ;; *) plan_lib=$PWD/$plan_lib ;; esac
tool_name=$1
shift
"tool_$tool_name" "$@"
