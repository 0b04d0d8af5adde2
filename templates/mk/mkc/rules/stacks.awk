# Stacks of words, for walking from a library to all that it needs. Such a walk must not recurse:
# mawk stops at a depth of about 130 calls, and a chain of libraries may be longer.

function push(stack, word) { stack[++stack["size"]] = word }

function pop(stack) { return stack[stack["size"]--] }

function top_of(stack) { return stack[stack["size"]] }

function has_more(stack) { return stack["size"] > 0 }

# The first word will be the first to come off.
function push_words(stack, words,    list, i) {
	for (i = split(words, list, " "); i > 0; i--)
		push(stack, list[i])
}

# The last word will be the first to come off.
function push_words_backwards(stack, words,    list, count, i) {
	count = split(words, list, " ")
	for (i = 1; i <= count; i++)
		push(stack, list[i])
}
