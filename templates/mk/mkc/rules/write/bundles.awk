# The rules that make macOS application bundles.

function write_bundles(    t, text, copy) {
	section("Application bundles")
	for (t = 1; t <= target_count; t++) {
		if (target_bundle[t] == "")
			continue
		made_from(bundled_program(t), 0, target_file[t])
		write_bundled(bundled_program(t), target_file[t],
			t in installed_form_of ? installed_form_of[t] : target_file[t], "")
		if (target_icon[t] != "")
			write_bundled(bundled_icon(t), target_icon[t], located(target_icon[t]), "")
		text = plist_text(t)
		copy = private_file(target_name[t], ".plist")
		side_file(copy, text)
		write_bundled(bundled_plist(t), "", copy, replace(text, "\n", ""))
	}
}

# "text" stands for a file that has no date to go by.
function write_bundled(file, prerequisite, original, text) {
	rule(ALL, file)
	rule(file, prerequisite)
	begin_step(file, "")
	recipe("${mk_say_GEN}mkdir -p " folder_of(file) " && rm -f $@ && cp " original " $@")
	end_step("", 0)
	record(file, "cp " prerequisite text)
}
