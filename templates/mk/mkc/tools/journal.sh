# The record of what make has made in this folder.
#   .mk/sums/*    for each link, the checksums of what it made and of its objects
#   .mk/journal   "began FILE" and "ended FILE" for each step. "stale FILE" is to be made again,
#                 and "dropped FILE" is no product any more. "early FILE" was made for an editor,
#                 and is made again until a build has ended
#   .mk/made      the products whose steps have begun, as taken over from the journal

# Prints the files that a killed or failed step may have left half made, and the stale ones.
list_unfinished() {
	[ ! -s .mk/journal ] || awk '
		{ state[$2] = $1 }
		END { for (file in state) if (state[file] !~ /^(ended|dropped)$/) print state[file], file }
	' .mk/journal
}

# find_sums FILE: sets sums to where the step that makes the file leaves its checksums.
find_sums() {
	sums=$1
	while [ "$sums" != "${sums#*/}" ]; do sums=${sums%%/*}%${sums#*/}; done
	sums=.mk/sums/_$sums
}
