# An imported project's rules and scripts look for libraries in .libs.

# alias_libraries FILE...: gives each a name there too.
tool_alias_libraries() {
	mkdir -p .libs || exit
	for file do
		ln -s -f "../$file" ".libs/$file" || exit
	done
}
