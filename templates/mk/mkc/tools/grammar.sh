# An imported project's grammars and scanners.

# grammar OUTPUT INPUT KEEP TOOL...: runs yacc or lex, and names what it writes after OUTPUT.
# With KEEP, an output that is there stays, as it does outside Automake's maintainer mode.
tool_grammar() {
	output=$1 input=$2 keep=$3
	shift 3
	[ -z "$keep" ] || [ ! -f "$output" ] || exit 0
	folder=$(dirname "$output") name=${output##*/}
	header=${name%.*}.$(echo "${name##*.}" | tr c h)
	case $input in /*) path=$input ;; *) path=$PWD/$input ;; esac
	tool=$1
	shift
	case $tool in [!/]*/*) tool=$PWD/$tool ;; esac

	# The tools write fixed names, so each run has a folder of its own.
	work=.mk/grammar.$$
	trap 'rm -rf "$work"' EXIT
	mkdir -p "$work" "$folder" && (cd "$work" && exec "$tool" "$@" "$path") || exit

	for file in "$work"/*; do
		[ -f "$file" ] || continue
		case ${file##*/} in
		"$name" | y.tab.c | lex.*.c | lex.*.cc | *.tab.c*) final=$name ;;
		y.tab.h | *.tab.h*) final=$header ;;
		y.output) final=${name%.*}.output ;;
		*) final=${file##*/} ;;
		esac
		sed -e "/^#/s|\"y\.tab\.h\"|\"$header\"|" -e "/^#/s|\"${file##*/}\"|\"$final\"|" \
			-e "/^#/s|YY_Y_TAB_H|YY_$(echo "$header" | tr a-z.+- A-Z___)|" \
			"$file" >"$work/.new" || exit
		# One that the project ships is not for make clean.
		[ "$folder" = . ] && path=$final || path=$folder/$final
		[ ! -f "$path" ] || is_unchanged "$path" && is_ours=yes || is_ours=''
		# A header that has not changed keeps its date, so that its users are not compiled again.
		if [ "$final" = "$name" ] || ! cmp -s "$work/.new" "$folder/$final"; then
			mv -f "$work/.new" "$folder/$final" || exit
		fi
		[ -z "$is_ours" ] || (tool_end . "$path" '') || exit
	done
	[ -f "$output" ] && exit
	echo "make: $tool wrote no $output from $input" >&2
	exit 1
}
