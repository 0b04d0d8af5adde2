# The files that each target compiles. It adds source[t, n], source_count and target_languages.

function find_sources(    t, i) {
	for (t = 1; t <= target_count; t++) {
		if (target_kind[t] == "none")
			continue
		for (i = 1; i <= listed_count[t]; i++)
			add_source(t, listed_source[t, i])
		if (t in takes_resources)
			add_resources(t)
		# The ar of macOS and of the BSDs makes no archive without a member.
		if (is_library(t) && source_count[t] == 0 && given_objects[t] == "")
			add_source(t, EMPTY_SOURCE = ".mk/empty.c")
	}
}

function add_source(t, path,    suffix) {
	suffix = suffix_of(path)
	if ((t, path) in has_source || is_header(path))
		return
	if (suffix == ".l" || suffix == ".y")
		return add_source(t, translation_of(t, path, suffix, ".c"))
	if (!(suffix in language_of))
		return fail("No language is known for " path)
	has_source[t, path]
	source[t, ++source_count[t]] = path
	target_languages[t] = add_new(target_languages[t], language_of[suffix])
}

function add_resources(t,    files, count, i) {
	count = FORMAT == "pe" ? files_of("WINRES", files) : 0
	for (i = 1; i <= count; i++)
		add_source(t, files[i])
	count = files_of("MOC_HDRS", files)
	for (i = 1; i <= count; i++)
		add_source(t, translation_of(t, files[i], "moc", ".moc.cpp"))
	count = files_of("EMBED", files)
	for (i = 1; i <= count; i++)
		add_source(t, translation_of(t, files[i], "embed", ".embed.c"))
}

# Returns the source in .mk that a tool makes: of a grammar, a scanner, a header for moc or a file
# to embed.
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

function header_of(output) {
	return translator_of[output] ~ /^(\.y|embed)$/ ? stem_of(output) ".h" : ""
}

# Not every system has the default library for scanners, and a scanner rarely needs it.
function needs_libl(t) { return HAS_LIBL && t in has_scanner }
