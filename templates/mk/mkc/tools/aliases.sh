# An imported project's rules and scripts look for libraries in .libs, and for libtool.

# alias_libraries FILE...: gives each a name there too.
tool_alias_libraries() {
	mkdir -p .libs || exit
	for file do
		ln -s -f "../$file" ".libs/$file" || exit
	done
}

# write_libtool SOURCE_FOLDER: a script of that name here, which runs our stand-in.
tool_write_libtool() {
	quoted=$(printf '%s\n' "$1" | sed "s/'/'\\\\''/g")
	printf '%s\n' '#!/bin/sh' "exec sh '$quoted/mk/mkc/libtool.sh' \"\$@\"" >libtool &&
		chmod +x libtool && tool_end . libtool ''
}
