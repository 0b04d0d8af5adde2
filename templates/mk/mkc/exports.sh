# exports.sh OUTPUT elf|macho|pe INPUT: writes a list of symbols in the form that the linker takes.

LC_ALL=C awk -v format="$2" '
	NR == 1 && index($0, "\357\273\277") == 1 { $0 = substr($0, 4) }
	{ sub(/#.*/, ""); gsub(/\r/, "") }
	NF == 0 { next }
	NF > 1 || $1 !~ /^[A-Za-z_$][A-Za-z0-9_$.]*$/ {
		print FILENAME ":" NR ": expected the name of one symbol, not " $0 | "cat >&2"
		exit failed = 1
	}
	{ symbols[++count] = $1 }
	END {
		if (failed)
			exit 1
		if (format != "macho")
			print "{" (count ? " global:" : "")
		for (i = 1; i <= count; i++)
			print format == "macho" ? "_" symbols[i] : "\t" symbols[i] ";"
		if (format != "macho")
			print "local: *; };"
	}' "$3" >"$1"
