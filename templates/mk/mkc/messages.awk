# Reads one step's messages, and prints FILE, a tab and "warning" or "error" for each of those.
# The environment has the step's folder and target; "status" is how its command ended.

function found(kind, file) {
	if (file == "")
		file = ENVIRON["target"]
	print tidy_path(file ~ /^\// ? file : ENVIRON["folder"] file) "\t" kind
	errors += kind == "error"
}

# The file of a place such as "main.c:3:5". A tool that names itself instead gives none.
function file_at(place) {
	return match(place, /:[0-9]+([:.-][0-9]+)*$/) ? substr(place, 1, RSTART - 1) : ""
}

{ gsub(/\033\[[0-9;]*[mK]/, "") }

# Lines that quote the source.
/^[ \t]/ { next }

# gfortran gives the place on a line of its own, some lines before the message.
/:[0-9]+(:[0-9-]+)?:$/ { fortran_file = file_at(substr($0, 1, length($0) - 1)) }
/^(Warning|Error|Fatal Error): / { found(/^W/ ? "warning" : "error", fortran_file); next }

match($0, /: ([Ww]arning|[Ee]rror|[Ff]atal [Ee]rror|fatal)[:,] /) {
	place = substr($0, 1, RSTART - 1)
	kind = substr($0, RSTART + 2, 1) ~ /[Ww]/ ? "warning" : "error"
	if (place !~ /"|: note/)
		found(kind, file_at(place))
}

END {
	if (status != 0 && errors == 0)
		found("error", "")
}
