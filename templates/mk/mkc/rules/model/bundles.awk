# macOS application bundles. NAME.app has a copy of the program, its Info.plist and its icon.
# It adds to a target target_bundle, which is NAME.app, and target_icon.

function name_bundles(    t, icon) {
	for (t = 1; t <= target_count; t++) {
		if (target_kind[t] != "program")
			continue
		# Without --with-bundles the program can still be built, so its link only warns.
		if (bundle_mistake(t) != "" && value("mk_bundles") == "yes")
			fail(bundle_mistake(t))
		else if (bundle_mistake(t) != "")
			warn_after_link(t, bundle_mistake(t))
		if (value("mk_bundles") != "yes" || bundle_kind(t) != "OSX")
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

function bundled_program(t) { return target_bundle[t] "/Contents/MacOS/" name_of(target_file[t]) }
function bundled_icon(t) { return target_bundle[t] "/Contents/Resources/" name_of(target_icon[t]) }
function bundled_plist(t) { return target_bundle[t] "/Contents/Info.plist" }

function list_bundles(    t) {
	for (t = 1; t <= target_count; t++)
		if (target_bundle[t] != "" && target_installed[t])
			list_bundle(t)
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
