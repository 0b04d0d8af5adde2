# Reads the sorted lines that messages.awk printed, and sums them up by file.

function amount(count, kind, colour,    text) {
	text = count " " kind (count == 1 ? "" : "s")
	return colours == "" ? text : "\033[1;" colour "m" text "\033[m"
}

function amounts(errors, warnings) {
	return (errors ? amount(errors, "error", 31) : "") (errors && warnings ? ", " : "") \
		(warnings ? amount(warnings, "warning", 35) : "")
}

BEGIN { FS = "\t" }

{
	if (!($1 in is_listed))
		is_listed[files[++file_count] = $1]
	total[$2]++
	in_file[$1, $2]++
}

END {
	print "Build: " amounts(total["error"], total["warning"])
	for (i = 1; i <= file_count; i++)
		print "  " files[i] ": " amounts(in_file[files[i], "error"], in_file[files[i], "warning"])
}
