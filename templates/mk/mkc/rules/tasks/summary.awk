# Reads the sorted lines that list_messages printed, and sums them up by file.

function amount(count, kind, colour,    text) {
	text = count " " kind (count == 1 ? "" : "s")
	return colours == "" ? text : "\033[1;" colour "m" text "\033[m"
}

function amounts(errors, warnings) {
	return (errors ? amount(errors, "error", 31) : "") (errors && warnings ? ", " : "") \
		(warnings ? amount(warnings, "warning", 35) : "")
}

function print_summary(    i, file, kind, is_listed, files, count, total, in_file) {
	for (i = 1; i <= NR; i++) {
		file = before(input_lines[i], "\t")
		kind = after(input_lines[i], "\t")
		if (!(file in is_listed))
			is_listed[files[++count] = file]
		total[kind]++
		in_file[file, kind]++
	}
	print "Build: " amounts(total["error"], total["warning"])
	for (i = 1; i <= count; i++)
		print "  " files[i] ": " amounts(in_file[files[i], "error"], in_file[files[i], "warning"])
}
