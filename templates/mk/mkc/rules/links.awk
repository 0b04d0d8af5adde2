# The rules that make archives, and those that link.

function write_links(    t) {
	section("Libraries and programs")
	for (t = 1; t <= target_count; t++) {
		gather_for(t)
		note_loaded_folders()
		target_objects[t] = objects_text(t)
		if (IS_AUTOMAKE)
			write_target_names(t)
		if (target_archive[t] != "")
			write_archive(t)
		if (target_file[t] != "" && !has_own_rule(target_file[t]))
			write_link(t)
		if (is_library(t))
			phony("mk-library-" target_name[t], add(target_archive[t], target_file[t]))
		if (target_goal[t] == "all")
			rule(ALL, add(target_archive[t], target_file[t]))
		else if (target_goal[t] == "check")
			check_products = add(check_products, add(target_archive[t], target_file[t]))
	}
}

function gather_for(t,    uses) {
	if (target_kind[t] == "tool")
		return gather(t, "", "")
	uses = uses_of(t)
	if (target_kind[t] == "test")
		uses = add_new(uses, FOLDER_LIBRARY)
	gather(t, uses, evaluated_for("LDFLAGS", t) " " (t ? evaluated(own("LIBS", t)) : "") " " \
		evaluated("LIBS"))
}

function objects_text(t,    list, i) {
	for (i = 1; i <= object_count[t]; i++)
		list[i] = object[t, i]
	return join(list, 1, object_count[t], " ")
}

function object_list_of(id) { return tidy_path(folder_of(id) "/.mk/" name_of(id) ".objects") }

# How a command names the objects. A system limits the length of a command more than its words'.
function named_objects(t,    list) {
	if (length(target_objects[t]) < LONGEST_COMMAND && !is_library(t))
		return target_objects[t]
	list = ".mk/" replace(target_name[t], "/", "_") ".objects"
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
	return id in link_form && link_form[id] == "archive" ? library_archive[id] : library_shared[id]
}

# The target that makes a library of this folder, in the form in which it is linked.
function own_library_file(id,    t) {
	for (t = 1; t <= target_count; t++)
		if (is_library(t) && target_name[t] == id)
			return file_to_link(id) == target_archive[t] ? target_archive[t] : target_file[t]
}

# Prints the prerequisites of a file that is made from the target's objects and these libraries.
# Those of other folders may change while this make runs, so a stamp stands for them.
function write_inputs(t, file, ids, outside, more,    list, count, i, watched, stamp, waits) {
	count = split(ids, list, " ")
	for (i = 1; i <= count; i++) {
		if (folder_of(list[i]) == ".")
			more = add_new(more, own_library_file(list[i]))
		else
			watched = add(watched, file_to_link(list[i]))
		waits = add_new(waits, builder_of(list[i]))
	}
	count = shell_words(outside, list)
	for (i = 1; i <= count; i++)
		if (list[i] !~ /^-l/ || outside ~ /(^| )-L/)
			watched = add(watched, for_make(list[i]))
	if (watched != "") {
		stamp = ".mk/" replace(file, "/", "_") ".libraries"
		stamp_rule(stamp,
			is_library(t) || target_kind[t] == "tool" || IS_AUTOMAKE ? waits : "all-subdir")
		recipe("+@${mk_run}/relink.sh \"${mk_plan}\" $@ " file " " watched)
		recursive(stamp)
	}
	rule(file, add(add(target_objects[t], more), stamp))
	made_from(file, t, more)
}

# Linux's ranlib is its ar under another name, and would only read every member again.
function ar_is_ranlib(    stem) {
	stem = value("RANLIB")
	return value("BUILD") ~ /-linux/ && sub(/ranlib$/, "ar", stem) && stem == value("AR")
}

function write_archive(t,    whole, command) {
	whole = target_installed[t] ? absorbed(uses_of(t)) : ""
	command = "rm -f $@ && " flags("AR") (ar_is_ranlib() ? " cqs" : " cq") " $@ " \
		add(named_objects(t), absorbed_objects(whole))
	if (!ar_is_ranlib())
		command = command " && " flags("RANLIB") " $@"
	write_inputs(t, target_archive[t], whole, "", "")
	recipe("${mk_say_AR}" command)
	record_library(target_archive[t], expanded(command) " " target_objects[t])
}

function write_link(t,    more, command, list, count, i) {
	more = target_kind[t] == "program" ? folder_library_files() : write_exports(t)
	command = link_command(t)
	write_inputs(t, target_file[t], add_all_new(link_order, link_hidden), link_outside, more)
	if (FORMAT == "pe" && exports_of(t) != "")
		command = link_with_definitions(t, command)
	if (link_mistake != "")
		recipe("@echo " argument("make: " link_mistake) " >&2; exit 1")
	recipe("${mk_say_LD}" (starts(command, "${mk_run}") ? "" : "${mk_coloured}") command)
	warn_of_bundle(t)
	command = add(expanded(command) " " target_objects[t], write_wrapping(t))
	if (target_kind[t] != "shared")
		return record(target_file[t], command)

	record_library(target_file[t], command)
	if (FORMAT == "pe")
		record_library(target_linked[t], "")
	count = split(target_symlinks[t], list, " ")
	for (i = 1; i <= count; i++) {
		recipe("@${LN} -sf $@ " list[i])
		record_library(list[i], "")
	}
}

# A program may name the folder's LIB in any way, so that one always comes first.
function folder_library_files(    t) {
	for (t = 1; t <= target_count; t++)
		if (is_library(t) && target_name[t] == FOLDER_LIBRARY)
			return add(target_archive[t], target_file[t])
}

function exports_of(t,    name) {
	name = setting("LIB_EXPORTS", t)
	if (target_kind[t] != "shared" && target_kind[t] != "plugin")
		return ""
	if (libtool_exports_all(t))
		return ""
	if (value(setting("LIB_EXPORTS_REGEX", t)) != "")
		return matched_symbols(t)
	# A plug-in does not export what the libraries beside it do.
	if (name == "LIB_EXPORTS" && target_kind[t] == "plugin" && folder_libraries["."] != "")
		return ""
	return value(name) == "" ? "" : tidy_path(within("SRCDIR", value(name)))
}

function exports_file(t) { return ".mk/" replace(target_name[t], "/", "_") ".exports" }

# A DLL's definitions must say which symbols are data. A first link, of them all, tells that.
function link_with_definitions(t, command,    all, chosen) {
	all = exports_file(t) ".all"
	chosen = exports_file(t) ".def"
	return command " -Wl,--export-all-symbols,--output-def," all " && ${mk_run}/exports.sh " \
		chosen " def " exports_file(t) " " all " && " command " " chosen
}

function matched_symbols(t) { return exports_file(t) ".matched" }

function write_matched_symbols(t,    whole, command) {
	whole = absorbed(uses_of(t))
	command = "${mk_run}/exports.sh $@ match " \
		(FORMAT == "macho" || (FORMAT == "pe" && value("HOST") ~ /86-/) ? "_ " : "'' ") \
		for_make(value(setting("LIB_EXPORTS_REGEX", t))) " ${NM} -g -P " \
		add(named_objects(t), absorbed_objects(whole))
	write_inputs(t, matched_symbols(t), whole, "", "")
	recipe("@" command)
	record(matched_symbols(t), command)
}

function write_exports(t) {
	if (exports_of(t) == "")
		return ""
	if (exports_of(t) == matched_symbols(t))
		write_matched_symbols(t)
	rule(exports_file(t), exports_of(t))
	recipe("@${mk_run}/exports.sh $@ " FORMAT " " located(exports_of(t)))
	if (exports_of(t) in is_stale)
		is_stale[exports_file(t)]
	record(exports_file(t), FORMAT " " exports_of(t))
	return exports_file(t)
}
