# The rules that link. Earlier steps may have given a target:
#   link_inputs       more files that the link reads
#   link_form_of      a command in which LINK_MARK stands for the plain link
#   after_link        a command that follows the link
#   side_products     the files that those make, beside the target's own and its symbolic links

function write_links(    t, files) {
	section("Programs, shared libraries and plug-ins")
	for (t = 1; t <= target_count; t++) {
		if (target_file[t] != "" || test_count > 0 || HAS_PROGRAMS) {
			gather_for(t)
			note_loaded_folders()
		}
		if (target_file[t] != "" && !(target_file[t] in has_own_rule))
			write_link(t)
		files = add(target_archive[t], target_file[t])
		if (is_library(t))
			phony("mk-library-" target_name[t], files)
		if (target_goal[t] == "all")
			rule(ALL, files)
		else if (target_goal[t] == "check")
			check_products = add(check_products, files)
	}
}

function gather_for(t,    uses) {
	if (target_kind[t] == "tool")
		return gather(t, "", "")
	uses = uses_of(t)
	if (target_kind[t] == "test")
		uses = add_new(uses, FOLDER_LIBRARY)
	gather(t, uses, all_evaluated("LDFLAGS LIBS", t))
}

function private_file(name, ending) { return ".mk/" replace(name, "/", "_") ending }

function object_list_of(id) { return tidy_path(folder_of(id) "/.mk/" name_of(id) ".objects") }

# How a command names the objects. A system limits the length of a command more than its words'.
function named_objects(t,    list) {
	if (length(target_objects[t]) < LONGEST_COMMAND && !is_library(t))
		return target_objects[t]
	list = private_file(target_name[t], ".objects")
	side_file(list, replace(target_objects[t], " ", "\n"))
	return length(target_objects[t]) < LONGEST_COMMAND ? target_objects[t] : "`cat " list "`"
}

function absorbed_objects(ids,    list, count, i, text) {
	count = split(ids, list, " ")
	for (i = 1; i <= count; i++) {
		if (folder_of(list[i]) == ".")
			text = add(text, "`cat " object_list_of(list[i]) "`")
		else
			text = add(text, "`sed 's:^[^/]:" folder_of(list[i]) "/&:' " \
				object_list_of(list[i]) "`")
	}
	return text
}

function file_to_link(id) {
	if (library_kind[id] == "static" || (id in link_form && link_form[id] == "archive"))
		return library_archive[id]
	return library_shared[id]
}

# The target that makes a library of this folder, in the form in which it is linked.
function own_library_file(id,    t) {
	t = library_number[id]
	return file_to_link(id) == target_archive[t] ? target_archive[t] : target_file[t]
}

# Prints the prerequisites of a file that is made from the target's objects and these libraries.
# Those of other folders may change while this make runs, so a stamp stands for them, and for the
# words in "watched".
function write_inputs(t, file, ids, watched, more,    list, count, i, stamp, waits) {
	count = split(ids, list, " ")
	for (i = 1; i <= count; i++) {
		if (folder_of(list[i]) == ".")
			more = add_new(more, own_library_file(list[i]))
		else
			watched = add(watched, file_to_link(list[i]))
		waits = add_new(waits, builder_of(list[i]))
	}
	if (watched != "")
		stamp = write_watch(t, file, waits, watched)
	rule(file, add(add(target_objects[t], more), stamp))
	made_from(file, t, more)
}

# Prints the rule of a stamp that is renewed when a watched file is newer than this one. Returns it.
function write_watch(t, file, waits, watched,    stamp) {
	stamp = private_file(file, ".libraries")
	stamp_rule(stamp, t in follows_folders ? "all-subdir" : waits)
	recipe("+@${mk_run} relink \"${mk_plan}\" $@ " file " " watched)
	recursive(stamp)
	return stamp
}

# The words of a link that may name a file which make does not know of.
function watched_words(t,    list, count, i, watched) {
	count = shell_words(link_outside, list)
	for (i = 1; i <= count; i++)
		if (list[i] !~ /^-l/ || link_outside ~ /(^| )-L/)
			watched = add(watched, for_make(list[i]))
	count = shell_words(expanded(all_flags("LDFLAGS LIBS", t)) " " link_words, list)
	for (i = 1; i <= count; i++)
		watched = add(watched, files_named_by(unquote(list[i])))
	# The link gets the compiler's flags too, of which few are for the linker.
	count = shell_words(expanded(all_flags("CFLAGS CXXFLAGS", t)), list)
	for (i = 1; i <= count; i++)
		if (unquote(list[i]) ~ /^(-Wl,|-T|@|--?specs=)/ || list[i - 1] ~ /^-(T|Xlinker)$/)
			watched = add(watched, files_named_by(unquote(list[i])))
	return watched
}

# The parts of one flag that may be files, such as a version script. A wrong guess costs only time,
# so all are taken but the arguments that are known to be something else.
function files_named_by(word,    parts, count, i, part, files) {
	if (is_library_file(word) || word ~ /^-[lLIDUOgm]|^-W[^l]|^-std=/)
		return ""
	count = split(word, parts, word ~ /^-Wl,/ ? "," : "\n")
	for (i = 1; i <= count; i++) {
		part = parts[i]
		if (link_option_before !~ NO_FILE_OPTIONS && before(part, "=") !~ NO_FILE_OPTIONS) {
			sub(/^(-[^=]*=|-T|@)/, "", part)
			if (part !~ /^(-|$)/)
				files = add(files, argument(part))
		}
		if (parts[i] !~ /^-(Xlinker|Wl)$/)
			link_option_before = parts[i]
	}
	return files
}

BEGIN {
	LINK_MARK = "<link>"
	NO_FILE_OPTIONS = "^--?(z|u|e|h|R|L|rpath|rpath-link|soname|framework|arch|undefined|" \
		"hash-style|build-id|sort-section|wrap|defsym|f(use-ld|lto|sanitize|[a-z]*-prefix-map))$"
}

function write_link(t,    more, command, second, outputs, list, count, i) {
	more = add(target_kind[t] == "program" ? folder_library_files() : "", link_inputs[t])
	choose_link_forms(t)
	command = link_command(t, target_file[t], first_form == "in place")
	if (second_file != "")
		second = link_command(t, second_file, second_form == "in place")
	write_inputs(t, target_file[t], without_repeats(add(link_order, link_hidden)),
		watched_words(t), more)
	if (t in link_form_of)
		command = replace(link_form_of[t], LINK_MARK, command)
	if (link_mistake != "")
		recipe("@echo " argument("make: " link_mistake) " >&2; exit 1")

	outputs = add(add(target_symlinks[t], side_products[t]), second_file)
	begin_step(target_file[t], outputs)
	recipe("${mk_say_LD}" (starts(command, "${mk_run}") ? "" : "${mk_coloured}") command)
	count = split(target_symlinks[t], list, " ")
	for (i = 1; i <= count; i++)
		recipe("@${LN} -sf $@ " list[i])
	if (second != "")
		write_second_link(t, second)
	if (after_link[t] != "")
		recipe("@" after_link[t])
	end_step(outputs, t)
	if (t in link_warning)
		recipe(link_warning[t])

	command = add(add(expanded(command), target_objects[t]), identity_of(link_driver))
	record(target_file[t], add(command, expanded(add(second, after_link[t]))))
	record_side_products(target_file[t], outputs)
	if (target_kind[t] == "shared")
		is_library_output[target_file[t]]
}

# A program may name the folder's LIB in any way, so that one always comes first.
function folder_library_files(    t) {
	t = FOLDER_LIBRARY == "" ? 0 : library_number[FOLDER_LIBRARY]
	return t ? add(target_archive[t], target_file[t]) : ""
}

function warn_after_link(t, message) {
	message = "echo " argument("make: warning: " message) " >&2"
	link_warning[t] = "@" message
}
