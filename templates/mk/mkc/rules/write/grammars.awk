# With build.automake.mk, parse.y becomes parse.c beside it. A project may ship that file, or have
# its own rule for it, so these are suffix rules and only dates make it stale.

function write_grammars(    i, output, from, to, header, is_written) {
	section("Grammars and scanners")
	for (i = 1; i <= grammar_count; i++) {
		output = grammar_outputs[i]
		from = suffix_of(grammar_of[output])
		to = suffix_of(output)
		header = stem_of(output) replace(to, "c", "h")
		emit("mk_flags_of_" output "=${" grammar_flags[output] "}")
		if (from ~ /y/ && value(grammar_flags[output]) ~ /(^| )(-[a-z]*d|--defines|--header)/)
			rule(header, output)
		else
			header = ""
		# The builder of a release needs no yacc, unless the grammar itself is generated.
		if (is_source_file(grammar_of[output])) {
			shipped_files = add(add(shipped_files, output), header)
			maintainers_files = add(add(maintainers_files, output), header)
		}
		if (from in is_written)
			continue
		is_written[from]
		rule(".SUFFIXES", from " " to)
		if ((from to) in has_own_rule)
			continue
		rule(from to, "")
		recipe("${mk_explain}")
		recipe("${mk_say_GEN}${mk_run} grammar $@ $< \"${IF_MAINTAINER_MODE}\" " \
			(from ~ /y/ ? "${YACC} ${mk_flags_of_$@} ${YFLAGS}" : \
			"${LEX} ${mk_flags_of_$@} ${LFLAGS}"))
	}
}
