# macOS application bundles. NAME.app has a copy of the program, its Info.plist and its icon.
# It adds to a target target_bundle, which is NAME.app, and target_icon.

function read_bundles(    t, icon) {
	for (t = 1; t <= target_count; t++) {
		if (target_kind[t] != "program" || value("mk_bundles") != "yes")
			continue
		if (bundle_mistake(t) != "")
			fail(bundle_mistake(t))
		if (bundle_kind(t) != "OSX")
			continue
		target_bundle[t] = claim_file(t, target_name[t] ".app")
		icon = target_name[t] ".icns"
		if (is_source_file(icon))
			target_icon[t] = icon
	}
}

function bundle_kind(t,    name) {
	name = setting("PROG_BUNDLE", t)
	if (is_set(name))
		return keyword(name)
	return FORMAT == "macho" && value("HOST") !~ /-(ios|tvos|watchos)/ ? "OSX" : ""
}

function bundle_mistake(t,    name) {
	name = setting("PROG_BUNDLE", t)
	return bundle_kind(t) ~ /^(OSX)?$/ ? "" : name " is OSX or empty, not " value(name)
}

# Without --with-bundles the program can still be built, so its link only warns.
function warn_of_bundle(t) {
	if (target_kind[t] == "program" && bundle_mistake(t) != "")
		recipe("@echo " argument("make: warning: " bundle_mistake(t)) " >&2")
}

function bundled_program(t) { return target_bundle[t] "/Contents/MacOS/" name_of(target_file[t]) }
function bundled_icon(t) { return target_bundle[t] "/Contents/Resources/" name_of(target_icon[t]) }
function bundled_plist(t) { return target_bundle[t] "/Contents/Info.plist" }

function write_bundles(    t, text, copy) {
	section("Application bundles")
	for (t = 1; t <= target_count; t++) {
		if (target_bundle[t] == "")
			continue
		made_from(bundled_program(t), 0, target_file[t])
		write_bundled(bundled_program(t), target_file[t], target_file[t], "")
		if (target_icon[t] != "")
			write_bundled(bundled_icon(t), target_icon[t], located(target_icon[t]), "")
		text = plist_text(t)
		copy = ".mk/" replace(target_name[t], "/", "_") ".plist"
		side_file(copy, text)
		write_bundled(bundled_plist(t), "", copy, replace(text, "\n", ""))
	}
}

# "contents" stands for a file that has no date to go by.
function write_bundled(file, prerequisite, original, contents) {
	rule(ALL, file)
	rule(file, prerequisite)
	recipe("${mk_say_GEN}mkdir -p " folder_of(file) " && rm -f $@ && cp " original " $@")
	record(file, "cp " prerequisite contents)
}

function list_bundle(t,    folder) {
	folder = name_of(target_bundle[t])
	begin_files("install-prog", "PROG", "BUNDLEDIR", stripping(""))
	install_bundled(t, bundled_program(t))
	begin_files("install-prog", "DATA", "BUNDLEDIR")
	if (target_icon[t] != "")
		install_bundled(t, bundled_icon(t))
	install_bundled(t, bundled_plist(t))
	# The Finder would show the empty folders as a damaged application.
	install_item("--folder " folder "/Contents/MacOS --folder " folder "/Contents/Resources " \
		"--folder " folder "/Contents --folder " folder)
}

function install_bundled(t, file,    path) {
	path = name_of(target_bundle[t]) substr(file, length(target_bundle[t]) + 1)
	install_item("--as " path " " file)
	claim_place(path, file)
}
