# The perl module's edited copies.

# perl OUTPUT INPUT SED [PERL PREFIX DATADIR MODULES_DIR]
#
# Copies a module or a script through the sed program, if any. A script is then filled in.
tool_perl() {
	output=$1 input=$2
	if [ -n "$3" ]; then
		sed -e "$3" "$input" >"$output.edited" || exit
		input=$output.edited
	fi
	[ $# -gt 3 ] || exec mv "$input" "$output"

	export mk_PERL="${4:-/usr/bin/perl}" mk_PREFIX="$5" mk_DATADIR="$6" mk_MODULES_DIR="$7"
	LC_ALL=C awk '
		NR == 1 && match($0, /^#!.*perl[^ ]*/) { $0 = "#!%PERL%" substr($0, RLENGTH + 1) }
		{
			while (match($0, /%(PERL|PREFIX|DATADIR|MODULES_DIR)%/)) {
				name = "mk_" substr($0, RSTART + 1, RLENGTH - 2)
				printf "%s%s", substr($0, 1, RSTART - 1), ENVIRON[name]
				$0 = substr($0, RSTART + RLENGTH)
			}
			print
		}' "$input" >"$output"
}
