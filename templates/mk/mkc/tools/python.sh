# An imported project's Python modules.

# For the tool "install": compiles the module at $path, or removes what was compiled of it.
# The byte code names the module's final place, without DESTDIR.
update_byte_code() {
	case $path in *.py) ;; *) return 0 ;; esac
	if [ -n "$removing" ]; then
		module=${path##*/}
		run_as_given "$remove" "${path}c" "${path}o" "${path%/*}/__pycache__/${module%.py}".*.pyc
		return
	fi
	for optimising in '' -O; do
		run_as_given "$python $optimising" -c \
			'import py_compile, sys; py_compile.compile(sys.argv[1], dfile=sys.argv[2])' \
			"$path" "${path#"$destination"}"
	done
}
