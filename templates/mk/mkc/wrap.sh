# wrap.sh program FILE FOLDER...   moves it to .libs, and leaves a script that runs it with the
#                                  shared libraries of those folders
# wrap.sh library FILE...          gives each a name in .libs too
# wrap.sh execute COMMAND...       runs a tool, such as a debugger, on the program behind a script

step=$1
shift
lib=$(CDPATH='' cd "$(dirname "$0")" && pwd)
mark='# Written by make. The program is in .libs, and needs the libraries of the build tree.'

quote() { printf '%s\n' "$1" | sed "s/'/'\\\\''/g; s/^/'/; s/\$/'/"; }

wrap_program() {
	script=$1 folders=''
	shift
	for folder do
		folders=${folders:+$folders:}$PWD/$folder
	done
	program=$PWD/${script%"${script##*/}"}.libs/${script##*/}
	mkdir -p "${program%/*}" && mv -f "$script" "$program" || exit
	printf '%s\n' '#!/bin/sh' "$mark" "folders=$(quote "$folders") program=$(quote "$program")" \
		"exec sh $(quote "$lib/run.sh") \"\$folders\" \"\$program\" \"\$@\"" >"$script" || exit
	chmod +x "$script"
}

is_wrapper() { [ -f "$1" ] && sed -n '2p; 2q' "$1" 2>/dev/null | grep -q -x -F "$mark"; }

execute() {
	folders=.
	for program do
		shift
		! is_wrapper "$program" || eval "$(sed -n 3p "$program")"
		set -- "$@" "$program"
	done
	exec sh "$lib/run.sh" "$folders" "$@"
}

case $step in
program) wrap_program "$@" ;;
execute) execute "$@" ;;
library)
	mkdir -p .libs || exit
	for file do
		ln -s -f "../$file" ".libs/$file" || exit
	done
	;;
esac
