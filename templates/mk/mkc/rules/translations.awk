# Sources that a tool makes in .mk: from a grammar, a scanner, a header for moc or a file to embed.

# Returns the source that the input becomes.
function translation_of(t, input, tool, ending,    output) {
	output = ".mk/" contained(input) ending
	if (!(output in translated_from)) {
		translated_from[output] = input
		translator_of[output] = tool
		translations[++translation_count] = output
	}
	if (tool == ".l")
		has_scanner[t]
	if (header_of(output) != "")
		target_headers[t] = add_new(target_headers[t], header_of(output))
	return output
}

# Not every system has the default, and a scanner rarely needs it.
function needs_libl(t) { return HAS_LIBL && t in has_scanner }

function header_of(output) {
	return translator_of[output] ~ /^(\.y|embed)$/ ? stem_of(output) ".h" : ""
}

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
	for (i = 1; i <= translation_count; i++) {
		output = translations[i]
		input = translated_from[output]
		command = translator_command(translator_of[output])
		rule(output, input)
		recipe(add("${mk_say_GEN}${mk_run}/generate.sh $@ " input " " located(input), command))
		record(output, expanded(command))
		if (header_of(output) == "")
			continue
		write_side_product(header_of(output), output)
		translated_headers = add(translated_headers, header_of(output))
	}
}
