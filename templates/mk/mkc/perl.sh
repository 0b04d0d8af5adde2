# perl.sh SOURCE_FOLDER PERL PREFIX DATADIR MODULES_DIR SCRIPT...: copies each script to .mk/perl, filled in.

folder=$1
export mk_PERL="${2:-/usr/bin/perl}" mk_PREFIX="$3" mk_DATADIR="$4" mk_MODULES_DIR="$5"
shift 5
for script do
	file=$script
	[ -f "$file" ] || file=$folder/$script
	mkdir -p "$(dirname ".mk/perl/$script")" || exit
	LC_ALL=C awk '
		NR == 1 && match($0, /^#!.*perl[^ ]*/) { $0 = "#!%PERL%" substr($0, RLENGTH + 1) }
		{
			while (match($0, /%(PERL|PREFIX|DATADIR|MODULES_DIR)%/)) {
				printf "%s%s", substr($0, 1, RSTART - 1), ENVIRON["mk_" substr($0, RSTART + 1, RLENGTH - 2)]
				$0 = substr($0, RSTART + RLENGTH)
			}
			print
		}' "$file" >".mk/perl/$script" || exit
done
