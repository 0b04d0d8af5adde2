# Running in place on Windows. It has no run path, but looks for a DLL beside the program first. So
# a program gets a copy there of each DLL of the tree that it loads.

# A library's line in the note names only its import library.
function note_dlls(    t) {
	for (t = 1; FORMAT == "pe" && t <= target_count; t++)
		if (target_kind[t] == "shared")
			add_to_note("dll:" target_name[t] "\t" target_file[t])
}

function write_dll_copies(    t, list, count, i) {
	section("DLLs beside the programs that load them")
	for (t = 1; FORMAT == "pe" && t <= target_count; t++) {
		if (target_kind[t] !~ /^(program|test)$/ || target_file[t] in has_own_rule)
			continue
		gather_for(t)
		count = split(link_hidden, list, " ")
		for (i = 1; i <= count; i++)
			write_dll_copy(t, list[i])
	}
}

function write_dll_copy(t, id,    dll, copy) {
	dll = noted["dll:" name_of(id), folder_of(id)]
	copy = tidy_path(folder_of(target_file[t]) "/" name_of(dll))
	if (dll == "" || copy == dll || copy in maker_of)
		return
	link_inputs[t] = add(link_inputs[t], copy)
	if (copy in is_product)
		return
	if (folder_of(id) == ".") {
		rule(copy, dll)
		made_from(copy, 0, dll)
	} else {
		rule(copy, write_watch(t, copy, builder_of(id), dll))
	}
	begin_step(copy, "")
	recipe("${mk_say_GEN}rm -f $@ && cp " dll " $@")
	end_step("", 0)
	record(copy, "cp " dll)
}
