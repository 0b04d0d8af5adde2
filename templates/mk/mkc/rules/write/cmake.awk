# The CMake packages of the folder, which go in the temporary folder. A package is the text of
# package.cmake, and then calls of its functions. CMAKE_FOLDER is where it will be installed.

function write_cmake_packages(    names, n, name, members, count, stem) {
	for (n = split(folder_packages["cmake"], names, " "); n > 0; n--) {
		if ((count = members_to_install("cmake", name = names[n], members)) == 0)
			continue
		CMAKE_FOLDER = cmake_folder(name)
		stem = temporary "/" tolower(name) "-config"
		write_file(stem ".cmake", cmake_template("package.cmake") cmake_calls(name, members, count))
		write_file(stem "-version.cmake", replace(cmake_template("package-version.cmake"),
			"\"@VERSION@\"", cmake_string(package_version())))
	}
}

# Without the first line, which is mkify's.
function cmake_template(file,    text) {
	if ((text = file_text(ENVIRON["plan_lib"] "/" file)) == "")
		fail("mk/mkc/" file " is missing; run mkify")
	return after(text, "\n")
}

function cmake_calls(name, members, count,    i, text, list, j, other, others) {
	for (i = 1; i <= count; i++) {
		find_member_needs(members[i], "cmake")
		text = text "\n" cmake_library(name, members[i])
		for (j = split(needed_members, list, " "); j > 0; j--)
			if ((other = package_of(list[j], "cmake")) != name)
				others = add_new(others, other)
	}
	return text "\n_mk_end_package(" add(name, others) ")\n"
}

function cmake_library(name, id,    folder, text, list, count, i, uses) {
	folder = library_destination[id] "/"
	if (library_kind[id] == "shared") {
		text = cmake_field("SHARED", cmake_path(member_file[id]))
		if (FORMAT == "pe")
			text = text cmake_field("IMPLIB", cmake_path(folder name_of(library_shared[id])))
		else if (FORMAT == "elf")
			text = text cmake_field("SONAME", cmake_string(member_soname[id]))
	}
	if (library_archive[id] != "")
		text = text cmake_field("STATIC", cmake_path(folder name_of(library_archive[id])))
	count = split(needed_members, list, " ")
	for (i = 1; i <= count; i++)
		uses = add(uses, member_target[list[i]])
	return "_mk_add_library(" name " " substr(name_of(id), 4) " " member_target[id] text \
		cmake_field("USES", uses) cmake_compiling(id) cmake_linking(needed_words) ")\n"
}

function cmake_compiling(id,    words, count, i, folders, options) {
	count = compile_words_of(id, words)
	for (i = 1; i <= count; i++) {
		if (words[i] ~ /^-I/)
			folders = add(folders, cmake_path(substr(unquote(words[i]), 3)))
		else
			options = add(options, words[i])
	}
	return cmake_field("INCLUDE_DIRS", folders) \
		cmake_field("OPTIONS", options == "" ? "" : cmake_string("SHELL:" options))
}

# A dependency below the prefix may or may not move with it, so both of its folders are searched.
function cmake_linking(words,    list, count, i, word, folders, items) {
	count = flag_words(words, list)
	for (i = 1; i <= count; i++) {
		if ((word = unquote(list[i])) ~ /^-L/) {
			word = tidy_path(substr(word, 3))
			folders = add_new(add_new(folders, cmake_path(word)), cmake_string(word))
		} else if (is_library_file(word)) {
			items = add(items, cmake_path(word))
		} else if (word ~ /^-((weak_)?framework|Xlinker|u)$/) {
			items = add(items, cmake_string(word " " list[++i]))
		} else {
			items = add(items, cmake_string(list[i]))
		}
	}
	return cmake_field("STATIC_LINK_DIRS", folders) cmake_field("STATIC_LIBS", items)
}

function cmake_field(name, text) { return text == "" ? "" : "\n  " name " " text }

function cmake_string(text) {
	text = replace(replace(replace(text, "\\", "\\\\"), "\"", "\\\""), "$", "\\$")
	return "\"" replace(text, ";", "\\;") "\""
}

# From the package's own folder if the two move together, as they do below LIBDIR or the prefix.
function cmake_path(path,    prefix) {
	path = tidy_path(path)
	prefix = tidy_path(value("PREFIX") "/")
	prefix = prefix == "/" ? prefix : prefix "/"
	if (starts(path "/", tidy_path(value("LIBDIR")) "/") ||
	    (starts(path "/", prefix) && starts(CMAKE_FOLDER, prefix)))
		path = way(tidy_path("/" CMAKE_FOLDER), tidy_path("/" path))
	return cmake_string(path)
}
