# Each folder leaves a note, .mk/note, of what others need to know. Its lines are, with tabs:
#   library NAME KIND FILE ARCHIVE DESTINATION LANGUAGES USES WORDS PUBLIC
#       FILE is what links with a shared one. DESTINATION is empty unless it is installed.
#       WORDS are the flags that whatever links with its archive needs too.
#       PUBLIC are those that its users are compiled with.
#   uses LIBRARIES         all that its targets use
#   mentions FOLDERS       of the tree, in its flags
#   subdir FOLDERS
#   archives MAKEFILES     if its targets are static libraries alone, the makefiles of the author's
#   installs PATH FILE
# A module may put lines of its own in closing_note_lines.

function add_to_note(line) { note_lines[++note_line_count] = line }

function make_note(    t, uses, i) {
	for (t = 1; t <= target_count; t++) {
		uses = add_all_new(uses, uses_of(t))
		if (is_library(t))
			add_to_note("library\t" target_name[t] "\t" target_kind[t] "\t" target_linked[t] "\t" \
				target_archive[t] "\t" (target_installed[t] ? "=" destination(t, "LIBDIR") : "") \
				"\t" target_languages[t] "\t" uses_of(t) "\t" \
				inherited_words(t, all_evaluated("LIBS", t)) "\t" public_words(t))
	}
	add_to_note("uses\t" add_all_new(uses, uses_of(0)))
	add_to_note("mentions\t" mentioned_folders())
	add_to_note("subdir\t" value("SUBDIR"))
	if (makes_only_archives())
		add_to_note("archives\t" authors_makefiles())
	for (i = 1; i <= place_count; i++)
		add_to_note("installs\t" places[i] "\t" place_source[i])
	for (i = 1; i <= closing_note_count; i++)
		add_to_note(closing_note_lines[i])
}

function public_words(t) { return t in public_flags ? replace(public_flags[t], "\t", " ") : "" }

function makes_only_archives(    t) {
	for (t = 1; t <= target_count; t++)
		if (target_kind[t] != "static")
			return 0
	return target_count > 0 && translation_count + named_object_count == 0 && SUBFOLDERS == ""
}

# A BSD make reads sys.mk, and what that includes, before the Makefile. Those are the system's.
function authors_makefiles(    list, count, i, path, paths, is_systems) {
	count = split(value("mk_makefiles"), list, " ")
	for (i = 1; i <= count; i++) {
		path = tidy_path(within("BLDDIR", tidy_path(list[i])))
		if (name_of(path) == "sys.mk")
			is_systems = 1
		else if (!starts(path, "/") || name_of(path) ~ /[Mm]akefile/)
			is_systems = 0
		if (!is_systems && path !~ /(^|\/)(Makefile\.config|mk\/build\.[a-z]+\.mk)$/)
			paths = add_new(paths, path)
	}
	return paths
}

function print_note(    i) {
	for (i = 1; i <= note_line_count; i++)
		print note_lines[i]
}

# The folders of the tree that the flags of any target name.
function mentioned_folders(    t, list, count, i, word, folders) {
	for (t = 0; t <= target_count; t++) {
		count = flag_words(all_evaluated(C_FLAG_KINDS, t), list)
		for (i = 1; i <= count; i++) {
			word = is_library_file(list[i]) ? "-L" quote(folder_of(unquote(list[i]))) : list[i]
			if (word ~ /^-[IL]/ && names_tree_folder(word))
				folders = add_new(folders, tidy_path(within("SRCDIR", folder_named(word))))
		}
	}
	return folders
}

function is_library_file(word) { return unquote(word) ~ /^[^-].*\.(a|so|dylib|so\.[0-9.]+)$/ }

# Of flags for a compiler, those that a link with its objects needs, whatever the driver.
function linking_flags(text,    list, count, i, kept) {
	count = flag_words(text, list)
	for (i = 1; i <= count; i++) {
		if (list[i] ~ /^-(arch|framework|isysroot)$/ && i < count)
			kept = add(kept, list[i] " " list[i + 1])
		else if (list[i] ~ /^-(pthread|pg|-coverage|m32|m64|fopenmp|flto|static|-sysroot=.*)$/ ||
		    list[i] ~ /^-(f(no-)?sanitize=|fprofile-(arcs|generate)|Wl,|[lL].)/)
			kept = add(kept, list[i])
	}
	return kept
}

# "libraries" are the words of its LIBS.
function inherited_words(t, libraries,    list, count, i, text, flag) {
	text = linking_flags(all_evaluated("CFLAGS CXXFLAGS", t))
	# Of LDFLAGS, most are about the library's own link.
	count = flag_words(all_evaluated("LDFLAGS", t), list)
	for (i = 1; i <= count; i++)
		if (list[i] ~ /^-([lL].|pthread$)/ && !is_builders(list[i]))
			text = add(text, list[i])
	if (needs_libl(t))
		text = add(text, evaluated("LIBL"))
	count = flag_words(text " " libraries, list)
	text = ""
	for (i = 1; i <= count; i++) {
		flag = list[i] ~ /^-L/ ? "-L" quote(folder_named(list[i])) : list[i]
		text = add(text, is_library_file(flag) ? quote(within("BLDDIR", unquote(flag))) : flag)
	}
	return replace(text, "\t", " ")
}
