# The Info.plist of a bundle.

function plist_text(t,    name, version, extra) {
	name = name_of(target_name[t])
	version = plist_setting("PROG_VERSION", t, unquote(value("VERSION")))
	extra = plist_setting("PROG_INFO_EXTRA", t, "")
	return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" \
		"<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\" " \
		"\"http://www.apple.com/DTDs/PropertyList-1.0.dtd\">\n" \
		"<plist version=\"1.0\">\n<dict>\n" \
		plist_entry("CFBundleDevelopmentRegion", "en") \
		plist_entry("CFBundleDisplayName", plist_setting("PROG_DISPLAY_NAME", t, name)) \
		plist_entry("CFBundleExecutable", name_of(target_file[t])) \
		plist_entry("CFBundleIconFile", name_of(target_icon[t])) \
		plist_entry("CFBundleIdentifier", plist_setting("PROG_IDENTIFIER", t, "")) \
		plist_entry("CFBundleInfoDictionaryVersion", "6.0") \
		plist_entry("CFBundleName", name) \
		plist_entry("CFBundlePackageType", "APPL") \
		plist_entry("CFBundleShortVersionString", version) \
		plist_entry("CFBundleSignature", plist_setting("PROG_SIGNATURE", t, "????")) \
		plist_entry("CFBundleVersion", version) \
		plist_entry("LSApplicationCategoryType", plist_setting("PROG_CATEGORY", t, "")) \
		plist_entry("LSMinimumSystemVersion", plist_setting("PROG_OSX_VERSION", t, "")) \
		plist_entry("NSHumanReadableCopyright", plist_setting("PROG_COPYRIGHT", t, "")) \
		plist_entry("NSPrincipalClass", plist_setting("PROG_PRINCIPAL_CLASS", t, "")) \
		(extra == "" ? "" : "  " extra "\n") "</dict>\n</plist>"
}

# BSDBuild needs these as one shell word each. Quotes within plain text are text.
function plist_setting(name, t, usual,    text, words) {
	name = setting(name, t)
	text = value(name)
	if (text ~ /[\001-\010\013-\037]/)
		fail(name " has a control character, which an Info.plist cannot hold")
	if (text ~ /^(".*"|'.*')$/ && shell_words(text, words) == 1)
		text = unquote(text)
	return text == "" ? usual : text
}

function plist_entry(key, text) {
	if (text == "")
		return ""
	text = replace(replace(replace(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;")
	return "  <key>" key "</key>\n  <string>" text "</string>\n"
}
