# Prints the script from a mark on. The mark's comment names the blocks that it is in, which are
# opened first. A macro's own brace is not among them: the shell stops there, as at a mistake.

$1 == "mc_mark" && $2 == mark {
	for (i = 3; i <= NF; i++) {
		if ($i == "if") print "if :; then"
		if ($i == "case") print "case x in x)"
		if ($i == "for") print "for mc_scout_once in 1; do"
		if ($i == "{") print "{"
	}
	is_reached = 1
}

is_reached
