# TEXINFOS: manuals, which all makes into Info files. A release holds those ready made, so only
# their dates make them stale. Each has texinfo_source, texinfo_output and perhaps texinfo_version.

function list_texinfos(    files, i) {
	texinfo_count = is_from_automake() ? files_of("TEXINFOS", files) : 0
	if (texinfo_count == 0)
		return
	begin_files("mk-install-manuals", "DATA", "infodir")
	for (i = 1; i <= texinfo_count; i++) {
		read_texinfo(i, files[i])
		maintainers_files = add(add(maintainers_files, texinfo_version[i]),
			texinfo_output[i] " " texinfo_output[i] "-[0-9]*")
		shipped_files = add(add(shipped_files, texinfo_version[i]), texinfo_output[i])
		shipped_patterns = add(shipped_patterns, texinfo_output[i] "-[0-9]*")
		if (is_yes("NOINFO"))
			continue
		install_item("--info " texinfo_output[i])
		claim_place(name_of(texinfo_output[i]), texinfo_output[i])
		build_first(texinfo_output[i])
	}
}

# The manual itself says what its Info file is called, and whether it wants a file with the version.
function read_texinfo(i, file,    lines, count, n, word) {
	texinfo_source[i] = file
	texinfo_output[i] = stem_of(file) ".info"
	texinfo_version[i] = ""
	count = lasting_answer("sed -n -e '/^@setfilename /p' -e '/^@include .*vers/p' " \
		quote(value("mk_source") "/" file) " 2>/dev/null", lines)
	for (n = 1; n <= count; n++) {
		split(trim(lines[n]), word, " ")
		if (!is_plain_name(word[2]))
			continue
		if (word[1] == "@setfilename")
			texinfo_output[i] = tidy_path(folder_of(file) "/" name_of(word[2]))
		else if (word[2] ~ /^vers[^\/]*\.texi$/)
			texinfo_version[i] = tidy_path(folder_of(file) "/" word[2])
	}
}

function write_texinfos(    i, version, is_written) {
	section("Texinfo")
	for (i = 1; i <= texinfo_count; i++) {
		version = texinfo_version[i]
		if (version != "" && !(version in has_own_rule) && !is_written[version]++) {
			rule(version, texinfo_source[i] " ${TOP}/configure")
			recipe("@${mk_run} texinfo_version $@ " located(texinfo_source[i]) \
				" \"${VERSION}\" \"${mk_source}\"")
		}
		write_manual(i, "info", "${MAKEINFO} ${AM_MAKEINFOFLAGS} ${MAKEINFOFLAGS}")
		write_manual(i, "html", "${MAKEINFOHTML} ${AM_MAKEINFOHTMLFLAGS} ${MAKEINFOFLAGS}")
		write_manual(i, "dvi", "${TEXI2DVI} ${mk_for_tex}")
		write_manual(i, "pdf", "${TEXI2PDF} ${mk_for_tex}")
		write_manual(i, "ps", "${TEXI2DVI} --ps ${mk_for_tex}")
	}
}

function write_manual(i, format, command,    file, output) {
	file = texinfo_source[i]
	output = format == "info" ? texinfo_output[i] : stem_of(texinfo_output[i]) "." format
	rule("mk-" format "-here", output)
	rule(output, add(add(file, texinfo_version[i]), value("DEPENDENCIES_" file)))
	if (!(output in has_own_rule)) {
		recipe("${mk_explain}")
		recipe("${mk_say_GEN}${mk_run} texinfo $@ " located(file) " " command)
	}
	action("mk-install-" format "-" i, output)
	recipe("${mk_install} 644 \"${INSTALL_DATA}\" \"${INSTALL_DATA_DIR}\" \"${DEINSTALL_DATA}\" " \
		"\"${" format "dir}\" " (format ~ /^(info|html)$/ ? "--" format " " : "") output)
	rule("mk-install-" format "-here", "mk-install-" format "-" i)
	if (format == "info")
		return
	action("mk-deinstall-" format "-" i, "")
	recipe("${mk_install} 644 : : \"${DEINSTALL_DATA}\" \"${" format "dir}\" " \
		(format == "html" ? "--html " : "") output)
	rule("deinstall", "mk-deinstall-" format "-" i)
}
