# The symbols that a shared library exports.

# match_symbols OUTPUT LEAD REGEX NM...: lists the symbols that nm shows as defined, and that match.
# LEAD is what the compiler puts before each name.
tool_match_symbols() {
	output=$1 lead=$2 regex=$3
	shift 3
	"$@" >"$output.all" || exit
	export LC_ALL=C
	sed -n "s/^$lead\([A-Za-z_][A-Za-z0-9_]*\) [A-TV-Ziu] .*/\1/p" "$output.all" |
		grep -E -e "$regex" | sort -u >"$output"
}

# definitions OUTPUT LIST DEFINITIONS: those of a DLL's definitions that are in the list.
tool_definitions() {
	awk -v list="$2" '
		{ gsub(/["\r]/, ""); is_defined[$1] }
		/ DATA$/ { is_data[$1] }
		END {
			print "EXPORTS"
			while ((getline name < list) > 0)
				if (name in is_defined)
					print "\"" name "\"" (name in is_data ? " DATA" : "")
		}' "$3" >"$1"
}

# exports OUTPUT elf|macho|pe names|patterns|mixed|script INPUT: writes a list of symbols in the
# form that the linker takes. As a pattern, open becomes ope[n]. A mixed list has some patterns
# already, and a version script is in that form.
tool_exports() {
	[ "$3" != script ] || exec cat "$4" >"$1"
	LC_ALL=C awk -v format="$2" -v form="$3" '
		NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) }
		{ sub(/#.*/, ""); gsub(/\r/, "") }
		NF == 0 { next }
		form == "mixed" && /[*?[]/ { symbols[++count] = $1; next }
		NF > 1 || $1 !~ /^[A-Za-z_$][A-Za-z0-9_$.]*$/ {
			print FILENAME ":" NR ": expected the name of one symbol, not " $0 | "cat >&2"
			failed = 1
			exit
		}
		form != "names" { sub(/.$/, "[&]", $1) }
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
		}' "$4" >"$1"
}
