# Reads one step's messages, and prints FILE, a tab and "warning" or "error" for each of those.
# The environment has the step's folder and target; "status" is how its command ended.

function list_messages(    i, line) {
	for (i = 1; i <= NR; i++) {
		line = input_lines[i]
		gsub(/\033\[[0-9;]*[mK]/, "", line)
		# Lines that start with a blank quote the source.
		if (line !~ /^[ \t]/)
			read_message(line)
	}
	if (status != 0 && error_count == 0)
		print_message("error", "")
}

function read_message(line,    place, kind) {
	# gfortran gives the place on a line of its own, some lines before the message.
	if (line ~ /:[0-9]+(:[0-9-]+)?:$/)
		fortran_file = file_at(substr(line, 1, length(line) - 1))
	if (line ~ /^(Warning|Error|Fatal Error): /)
		return print_message(line ~ /^W/ ? "warning" : "error", fortran_file)
	if (!match(line, /: ([Ww]arning|[Ee]rror|[Ff]atal [Ee]rror|fatal)[:,] /))
		return
	place = substr(line, 1, RSTART - 1)
	kind = substr(line, RSTART + 2, 1) ~ /[Ww]/ ? "warning" : "error"
	if (place !~ /"|: note/)
		print_message(kind, file_at(place))
}

# The file of a place such as "main.c:3:5". A tool that names itself instead gives none.
function file_at(place) {
	return match(place, /:[0-9]+([:.-][0-9]+)*$/) ? substr(place, 1, RSTART - 1) : ""
}

function print_message(kind, file) {
	if (file == "")
		file = ENVIRON["target"]
	print tidy_path(file ~ /^\// ? file : ENVIRON["folder"] file) "\t" kind
	error_count += kind == "error"
}
