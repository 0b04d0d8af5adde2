# An imported project's programs that need the shared libraries of the tree.

wrapper_mark='# Written by make. The program is in .libs, and needs the libraries of the tree.'

print_quoted() { printf '%s\n' "$1" | sed "s/'/'\\\\''/g; s/^/'/; s/\$/'/"; }

# wrap FILE FOLDER...: moves it to .libs, and leaves a script that runs it with the shared
# libraries of those folders.
tool_wrap() {
	script=$1 folders=''
	shift
	for folder do
		folders=${folders:+$folders:}$PWD/$folder
	done
	program=$PWD/${script%"${script##*/}"}.libs/${script##*/}
	tools=$(CDPATH='' cd "$plan_lib" && pwd)/tools.sh
	mkdir -p "${program%/*}" && mv -f "$script" "$program" || exit
	printf '%s\n' '#!/bin/sh' "$wrapper_mark" \
		"folders=$(print_quoted "$folders") program=$(print_quoted "$program")" \
		"exec sh $(print_quoted "$tools") run \"\$folders\" \"\$program\" \"\$@\"" >"$script" &&
		chmod +x "$script"
}

is_wrapper() {
	[ -f "$1" ] && sed -n '2p; 2q' "$1" 2>/dev/null | grep -q -x -F "$wrapper_mark"
}

# execute COMMAND...: runs a tool, such as a debugger, on the program behind a script.
tool_execute() {
	folders=.
	for program do
		shift
		! is_wrapper "$program" || eval "$(sed -n 3p "$program")"
		set -- "$@" "$program"
	done
	tool_run "$folders" "$@"
}

# alias_libraries FILE...: gives each a name in .libs too.
tool_alias_libraries() {
	mkdir -p .libs || exit
	for file do
		ln -s -f "../$file" ".libs/$file" || exit
	done
}
