# Linking Ada.

# ada ADA BIND LINK WORD...: links with Ada objects, given the words that a C compiler would get.
tool_ada() {
	compiler=$1 bind=$2 link=$3
	shift 3
	units='' previous='' paths='' output='' shared=''
	for word do
		shift
		[ "$previous" != -o ] || output=${word#.mk/to-install/}
		previous=$word
		if [ "$word" != "${word%.o}" ] && [ -f "${word%.o}.ali" ]; then
			units="$units ${word%.o}.ali" paths="$paths -aO$(dirname "$word")"
			continue
		fi
		[ "$word" != -shared ] || shared=yes
		set -- "$@" "$word"
	done

	if [ -n "$shared" ]; then
		for unit in $units; do set -- "${unit%.ali}.o" "$@"; done
		eval "exec $compiler \"\$@\" -lgnat"
	fi

	# The main unit is the procedure named like the program, else the first. With none, main is
	# in C.
	main=''
	for unit in $units; do
		grep -q '^M [PF]' "$unit" || continue
		case /$unit in */"${output%.exe}.ali") main=$unit ;; *) main=${main:-$unit} ;; esac
	done
	bound=$main
	[ -n "$main" ] || bound="-n -o b~mkc_main.adb $units" main=mkc_main.ali
	eval "$bind -x $paths $bound && $link $main \"\$@\""
}
