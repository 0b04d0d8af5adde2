# Reads systems.txt and languages.txt, and knows which options configure has seen work.

# Puts the table's lines in "rows", and returns their number.
function read_table(name, rows,    path, line, count) {
	path = ENVIRON["plan_lib"] "/rules/" name
	while ((getline line < path) > 0)
		if (line !~ /^#/)
			rows[++count] = trim(line)
	close(path)
	return count
}

function read_system(    rows, count, i, column) {
	count = read_table("systems.txt", rows)
	for (i = 1; i <= count; i++) {
		split(rows[i], column, " ")
		if (value("HOST") ~ column[1])
			break
	}
	FORMAT = column[2]
	SHARED_FILE = column[3]
	SONAME = column[4] == "-" ? SHARED_FILE : column[4]
	LINKER_NAME = column[5] == "-" ? SHARED_FILE : column[5]
	PLUGIN_SUFFIX = column[6]
	LIBTOOL_RULE = column[7]

	IS_CROSS = value("CROSS_COMPILING") == "yes"
	BUILD_SUFFIX = value("BUILD") ~ /-(mingw|cygwin|msys|windows)/ ? ".exe" : ""
	decide_default("CC_FOR_BUILD", IS_CROSS ? "cc" : "${CC}")
	decide_default("CXX_FOR_BUILD", IS_CROSS ? "c++" : "${CXX}")
	decide_default("ASMFLAGS",
		"-f " (FORMAT == "pe" ? "win" : FORMAT) (value("HOST") ~ /86-/ ? 32 : 64))
	# install(1) is not POSIX.
	decide_default("COPY_755", value("INSTALL") == "" ? "cp -f" : "${INSTALL} -c -m 755")
	decide_default("COPY_644", value("INSTALL") == "" ? "cp -f" : "${INSTALL} -c -m 644")
}

# Whether the Makefile has set these must be known before they get their defaults.
function read_tool_defaults() {
	HAS_LIBL = value("LIBL") != ""
	decide_default("LIBL", "-ll")
	if (is_set("mk_module_doc"))
		decide_default("ROFF", roff_filters() == "" ? "groff -e -p -t" : "groff")
}

function read_languages(    rows, count, i, column, columns) {
	count = read_table("languages.txt", rows)
	for (i = 1; i <= count; i++) {
		columns = split(rows[i], column, " ")
		language_of[column[1]] = column[2]
		label_of[column[1]] = column[3]
		style_of[column[1]] = column[4]
		compiler_of[column[1]] = column[5]
		flag_names_of[column[1]] = join(column, 6, columns, " ")
	}
}

# Whether that compiler takes the option. One that the project did not check is taken to be like CC.
function takes(compiler, option,    id) {
	if (compiler ~ /_FOR_BUILD$/ && is_set("mk_options_CC_FOR_BUILD"))
		return has_word(value("mk_options_CC_FOR_BUILD"), option)
	if (is_set("mk_options_" compiler))
		return has_word(value("mk_options_" compiler), option)
	if (is_set("mk_options_CC"))
		return has_word(value("mk_options_CC"), option)

	# A configure of an earlier release names only the compiler; and a tree may have no configure.
	id = value("CC_ID")
	if (option == "-MD" || option == "-fPIC" || option == "-rpath")
		return id != "cc65" && (option == "-fPIC" || id != "other")
	return id ~ /^(gcc|clang|emcc)?$/
}
