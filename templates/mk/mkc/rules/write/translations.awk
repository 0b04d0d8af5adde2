# The rules for the sources that are made in .mk.

function translator_command(tool,    list, count, i, command) {
	if (tool == ".y")
		return flags("YACC") " " flags("YFLAGS")
	if (tool == ".l")
		return flags("LEX") " " flags("LFLAGS")
	if (tool == "embed")
		return ""
	command = flags("MOC")
	count = shell_words(evaluated("CPPFLAGS") " " evaluated("CXXFLAGS"), list)
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^-[DI]./)
			command = command " " for_make(list[i])
	return command
}

function write_generated_sources(    i, output, input, command) {
	section("Sources that tools make")
	if (EMPTY_SOURCE != "") {
		rule(EMPTY_SOURCE, "")
		write_private_step("@echo 'typedef int mk_no_sources;' >$@")
		needs_own_recipe[EMPTY_SOURCE]
		record(EMPTY_SOURCE, "")
	}
	for (i = 1; i <= translation_count; i++) {
		output = translations[i]
		input = translated_from[output]
		command = translator_command(translator_of[output])
		rule(output, input)
		write_private_step(add("${mk_say_GEN}${mk_run} generate $@ " input " " located(input),
			command))
		record(output, expanded(command))
		if (header_of(output) == "")
			continue
		write_side_product(header_of(output), output)
		translated_headers = add(translated_headers, header_of(output))
	}
}
