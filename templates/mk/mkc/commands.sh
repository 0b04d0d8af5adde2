# commands.sh collect MAKE...: writes compile_commands.json from what that make adds to $mk_commands.
# commands.sh SOURCE_FOLDER SUFFIXES SOURCES COMPILER...: adds an entry for each source with such a suffix.

LC_ALL=C && export LC_ALL
if [ "$1" = collect ]; then
	shift
	mkdir -p .mk && : >.mk/commands || exit
	mk_commands=$PWD/.mk/commands "$@" >/dev/null || exit
	{ echo '[' && sed '$!s/$/,/' .mk/commands && echo ']'; } >.mk/commands.json && mv .mk/commands.json compile_commands.json
	exit
fi

json() { printf '%s\n' "$@" | sed 's/[\\"]/\\&/g; s/	/\\t/g; s/.*/"&"/' | paste -s -d , -; }

folder=$1 suffixes=$2 sources=$3
shift 3
words=$(json "$@") here=$(json "$PWD")
for name in $sources; do
	case $name in .mk/*) continue ;; esac
	case $suffixes. in *".${name##*.}."*) ;; *) continue ;; esac
	file=$name
	[ -f "$file" ] || file=$folder/$name
	printf '{"directory":%s,"file":"%s","output":"%s","arguments":[%s,"-c","-o","%s","%s"]}\n' \
		"$here" "$file" "${name%.*}.o" "$words" "${name%.*}.o" "$file" >>"${mk_commands:?}" || exit
done
