run_tool "$@"
