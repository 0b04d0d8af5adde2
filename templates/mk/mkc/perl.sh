# perl.sh OUTPUT INPUT PERL PREFIX DATADIR MODULES_DIR: copies a script, filled in.

export mk_PERL="${3:-/usr/bin/perl}" mk_PREFIX="$4" mk_DATADIR="$5" mk_MODULES_DIR="$6"
LC_ALL=C awk '
	NR == 1 && match($0, /^#!.*perl[^ ]*/) { $0 = "#!%PERL%" substr($0, RLENGTH + 1) }
	{
		while (match($0, /%(PERL|PREFIX|DATADIR|MODULES_DIR)%/)) {
			name = "mk_" substr($0, RSTART + 1, RLENGTH - 2)
			printf "%s%s", substr($0, 1, RSTART - 1), ENVIRON[name]
			$0 = substr($0, RSTART + RLENGTH)
		}
		print
	}' "$2" >"$1"
