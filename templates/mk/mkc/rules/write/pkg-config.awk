# The .pc files of the folder's packages, which go in the temporary folder.

function write_pc_files(    names, n, members, count) {
	for (n = split(folder_packages["pc"], names, " "); n > 0; n--)
		if ((count = members_to_install("pc", names[n], members)) > 0)
			write_file(temporary "/" names[n] ".pc", pc_text(names[n], members, count))
}

function pc_text(name, members, count,    i, id, description, url, words, total, j, cflags, seen) {
	for (i = 1; i <= count; i++) {
		id = members[i]
		description = description != "" ? description : member_description[id]
		url = url != "" ? url : member_url[id]
		total = compile_words_of(id, words)
		for (j = 1; j <= total; j++)
			if (words[j] !~ /^-[DI]./ || !seen[words[j]]++)
				cflags = add(cflags, words[j])
	}
	if (description == "")
		description = "The " name " library"
	find_pc_links(name, join(members, 1, count, " "))
	return "# Written by make install, from the Makefile's LIB_ settings.\n" \
		"prefix=" pc_escaped(tidy_path(value("PREFIX"))) "\n" \
		"libdir=" pc_path(value("LIBDIR"), "prefix") "\n" \
		"includedir=" pc_path(top_include_folder(), "prefix") "\n" \
		(index(description url, "${") ? "dollar=$\n" : "") "\n" \
		"Name: " name "\n" \
		pc_field("Description", pc_prose(description)) \
		pc_field("URL", pc_prose(url)) \
		pc_field("Version", pc_prose(package_version())) \
		pc_field("Requires", pc_requires) \
		pc_field("Requires.private", pc_private_requires) \
		pc_field("Cflags", pc_flags(cflags)) \
		pc_field("Libs", pc_flags(pc_libs)) \
		pc_field("Libs.private", pc_flags(pc_private_libs))
}

# Sets pc_requires and pc_libs, and their private halves. A library that is only an archive cannot
# be linked without its private needs, so those are public too.
function find_pc_links(name, ids,    list, count, i, id, others, j, archives_need) {
	pc_requires = pc_private_requires = pc_libs = pc_private_libs = ""
	count = split(in_link_order(ids), list, " ")
	for (i = 1; i <= count; i++) {
		if (!has_word(ids, id = list[i]))
			continue
		find_member_needs(id, "pc")
		for (j = split(needed_members, others, " "); j > 0; j--)
			if (package_of(others[j], "pc") != name)
				pc_requires = with_modules(pc_requires, package_of(others[j], "pc"))
		pc_libs = add(pc_libs, library_option(id, "pc"))
		pc_private_requires = with_modules(pc_private_requires, needed_modules)
		pc_private_libs = add(pc_private_libs, needed_words)
		if (library_kind[id] == "static") {
			pc_requires = with_modules(pc_requires, needed_modules)
			archives_need = add(archives_need, needed_words)
		}
	}
	pc_libs = add(pc_libs, archives_need)
}

function pc_field(name, text) { return text == "" ? "" : name ": " text "\n" }

# pkg-config would see a comment, a variable or a continued line.
function pc_prose(text) {
	text = replace(replace(text, "#", "\\#"), "${", "${dollar}{")
	return text ~ /\\$/ ? text " " : text
}

function pc_escaped(text,    done) {
	while (match(text, /[ \t"'#\\]/)) {
		done = done substr(text, 1, RSTART - 1) "\\" substr(text, RSTART, 1)
		text = substr(text, RSTART + 1)
	}
	return done text
}

# Through the first of these variables that leads to it, so that --define-prefix can move it.
function pc_path(path, variables,    names, count, i, folder) {
	path = tidy_path(path)
	count = split(variables, names, " ")
	for (i = 1; i <= count; i++) {
		folder = names[i] == "includedir" ? top_include_folder() : value(toupper(names[i]))
		if (folder != "" && starts(path "/", (folder = tidy_path(folder)) "/"))
			return "${" names[i] "}" pc_escaped(substr(path, length(folder) + 1))
	}
	return pc_escaped(path)
}

# Shell words as pkg-config reads them. Each -L is needed once.
function pc_flags(words,    list, count, i, word, seen, text) {
	count = flag_words(words, list)
	for (i = 1; i <= count; i++) {
		if ((word = unquote(list[i])) ~ /^-[IL]/)
			word = substr(word, 1, 2) pc_path(substr(word, 3), "libdir includedir")
		else
			word = pc_escaped(word)
		if (word !~ /^-L/ || !seen[word]++)
			text = add(text, word)
	}
	return text
}
