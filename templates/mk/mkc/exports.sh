# exports.sh OUTPUT elf|macho|pe INPUT: writes a list of symbols in the form that the linker takes.
# exports.sh OUTPUT def LIST DEFINITIONS: those of a DLL's definitions that are in the list.
# exports.sh OUTPUT match LEAD REGEX NM...: lists the symbols that nm shows as defined, and that
#   match. LEAD is what the compiler puts before each name.

if [ "$2" = match ]; then
	output=$1 lead=$3 regex=$4
	shift 4
	"$@" >"$output.all" || exit
	export LC_ALL=C
	sed -n "s/^$lead\([A-Za-z_][A-Za-z0-9_]*\) [A-TV-Ziu] .*/\1/p" "$output.all" |
		grep -E -e "$regex" | sort -u >"$output"
	exit
fi

if [ "$2" = def ]; then
	awk -v list="$3" '
		/ DATA\r?$/ { gsub(/"/, ""); is_data[$1] }
		END {
			print "EXPORTS"
			while ((getline name < list) > 0)
				print "\"" name "\"" (name in is_data ? " DATA" : "")
		}' "$4" >"$1"
	exit
fi

LC_ALL=C awk -v format="$2" '
	NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) }
	{ sub(/#.*/, ""); gsub(/\r/, "") }
	NF == 0 { next }
	NF > 1 || $1 !~ /^[A-Za-z_$][A-Za-z0-9_$.]*$/ {
		print FILENAME ":" NR ": expected the name of one symbol, not " $0 | "cat >&2"
		failed = 1
		exit
	}
	{ symbols[++count] = $1 }
	END {
		if (failed)
			exit 1
		if (format == "elf")
			print "{" (count ? " global:" : "")
		for (i = 1; i <= count; i++)
			print (format == "macho" ? "_" : "") symbols[i] (format == "elf" ? ";" : "")
		if (format == "elf")
			print "local: *; };"
	}' "$3" >"$1"
