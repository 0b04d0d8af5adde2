# Words, and quoting for the shell and for make.

function before(text, mark) {
	return index(text, mark) ? substr(text, 1, index(text, mark) - 1) : text
}

function after(text, mark) {
	return index(text, mark) ? substr(text, index(text, mark) + length(mark)) : ""
}

function starts(text, lead) { return substr(text, 1, length(lead)) == lead }

function trim(text) {
	sub(/^[ \t]+/, "", text)
	sub(/[ \t\r]+$/, "", text)
	return text
}

function replace(text, old, new,    done, at) {
	while ((at = index(text, old)) > 0) {
		done = done substr(text, 1, at - 1) new
		text = substr(text, at + length(old))
	}
	return done text
}

function has_word(text, word) { return index(" " text " ", " " word " ") > 0 }

function add(text, more) { return text == "" || more == "" ? text more : text " " more }

function add_new(text, word) { return has_word(text, word) ? text : add(text, word) }

function add_all_new(text, more,    list, count, i) {
	count = split(more, list, " ")
	for (i = 1; i <= count; i++)
		text = add_new(text, list[i])
	return text
}

function without_repeats(text,    list, count, i, seen, kept) {
	count = split(text, list, " ")
	for (i = 1; i <= count; i++)
		if (!(list[i] in seen))
			seen[list[++kept] = list[i]]
	return join(list, 1, kept + 0, " ")
}

# By halves, as adding to one long string would take quadratic time.
function join(list, first, last, separator,    middle) {
	if (first >= last)
		return first == last ? list[first] : ""
	middle = int((first + last) / 2)
	return join(list, first, middle, separator) separator join(list, middle + 1, last, separator)
}

function as_text(lines, count) { return count ? join(lines, 1, count, "\n") "\n" : "" }

# Splits as the shell would, and leaves each word's quotes in it. Returns their number.
function shell_words(text, list,    count, word, closer, c) {
	if (text !~ /["'`\\(]/)
		return split(text, list, " ")
	split("", list)
	while (text != "") {
		c = substr(text, 1, match(text, /^[^"'`\\() \t]+/) ? RLENGTH : 1)
		if (c == "\\" && closer != "'")
			c = substr(text, 1, 2)
		text = substr(text, length(c) + 1)
		if (closer == "" && c ~ /^[ \t]$/) {
			if (word != "")
				list[++count] = word
			word = ""
			continue
		}
		if (c == closer)
			closer = ""
		else if (closer == "" && c ~ /^["'`(]$/)
			closer = c == "(" ? ")" : c
		word = word c
	}
	if (word != "")
		list[++count] = word
	return count + 0
}

function unquote(word,    done, open, c) {
	while (match(word, /["'\\]/)) {
		done = done substr(word, 1, RSTART - 1)
		c = substr(word, RSTART, 1)
		word = substr(word, RSTART + 1)
		if (c == "\\" && (open == "" || (open == "\"" && word ~ /^["$`\\]/))) {
			done = done substr(word, 1, 1)
			word = substr(word, 2)
		} else if (c == open || open == "") {
			open = open == "" ? c : ""
		} else {
			done = done c
		}
	}
	return done word
}

function quote(text) {
	return text ~ /^[-A-Za-z0-9_=,.\/+:@%]+$/ ? text : "'" replace(text, "'", "'\\''") "'"
}

# Text for a recipe; and one word of a recipe, whatever it holds.
function for_make(text) { return replace(text, "$", "$$") }
function argument(text) { return for_make(quote(text)) }

# Text for the right side of an assignment.
function for_assignment(text) {
	text = replace(for_make(text), "#", "${mk_hash}")
	return text ~ /\\$/ ? text "${mk_empty}" : text
}
