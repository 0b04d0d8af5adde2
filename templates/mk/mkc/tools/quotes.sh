# typeset_quotes FILE: reads a template of messages, and writes the English "translation" in which
# pairs of ASCII quotes are typographic ones. In en@boldquot, a terminal shows the quoted text bold.
tool_typeset_quotes() {
	bold='' plain=''
	case $1 in *boldquot*) bold=$(printf '\033[1m') plain=$(printf '\033[0m') ;; esac
	double=$(printf '\342\200\234%s\\2%s\342\200\235' "$bold" "$plain")
	single=$(printf '\342\200\230%s\\2%s\342\200\231' "$bold" "$plain")
	# An apostrophe follows a letter, and an opening quote does not.
	sed -e 's/charset=CHARSET/charset=UTF-8/' -e '/^#, fuzzy$/d' \
		-e 's/nplurals=INTEGER; plural=EXPRESSION/nplurals=2; plural=n != 1/' | msgen - |
		msgfilter --keep-header -o "$1" sed -e 's/^/ /' -e "s/\(\)\"\([^\"]*\)\"/$double/g" \
			-e "s/\([^A-Za-z]\)[\`']\([^\`']*\)'/\1$single/g" -e 's/^ //'
}
