# What a library offers its users. It adds to a target:
#   public_folders   LIB_INCDIRS, as shell words
#   public_flags     an -I for each of them, and LIB_PUBLIC_CFLAGS
#   package_name[t, FORM]   its package, where FORM is pc or cmake
#   package_description, package_url, cmake_target

function read_interface(t,    list, count, i, folder) {
	public_folders[t] = public_flags[t] = ""
	count = shell_words(value(setting("LIB_INCDIRS", t)), list)
	for (i = 1; i <= count; i++) {
		if (list[i] ~ /^-I/)
			fail(setting("LIB_INCDIRS", t) " has " list[i] "; name the folder without -I")
		folder = quote(tidy_path(within("SRCDIR", within("BLDDIR", unquote(list[i])))))
		public_folders[t] = add(public_folders[t], folder)
		public_flags[t] = add(public_flags[t], "-I" folder)
	}
	public_flags[t] = add(public_flags[t], evaluated(setting("LIB_PUBLIC_CFLAGS", t)))
}

function read_package(t,    name) {
	package_name[t, "cmake"] = package_named_by(setting("LIB_PACKAGE", t))
	name = package_named_by(setting("LIB_PKGCONFIG", t))
	package_name[t, "pc"] = name != "" ? name : package_name[t, "cmake"]
	package_description[t] = one_line(setting("LIB_DESCRIPTION", t))
	package_url[t] = one_line(setting("LIB_URL", t))
	read_cmake_target(t)
	if (package_name[t, "pc"] != "" && package_implies_install(t))
		target_installed[t] = 1
}

function read_cmake_target(t,    name) {
	cmake_target[t] = unquote(value(name = setting("LIB_CMAKE_TARGET", t)))
	if (cmake_target[t] == "")
		cmake_target[t] = package_name[t, "cmake"] "::" substr(name_of(target_name[t]), 4)
	else if (cmake_target[t] !~ /^[-A-Za-z0-9_.+]+(::[-A-Za-z0-9_.+]+)*$/)
		fail(name " is one name such as x::core, not " value(name))
}

function package_named_by(name,    text) {
	if ((text = unquote(value(name))) ~ /^([A-Za-z0-9_][-A-Za-z0-9_.+]*)?$/)
		return text
	fail(name " is one name of letters, digits and _ . + -, not " value(name))
	return ""
}

# Text, with or without quotes around it.
function one_line(name,    text, words) {
	text = value(name)
	if (text ~ /^(".*"|'.*')$/ && shell_words(text, words) == 1)
		text = unquote(text)
	gsub(/[\t\r]/, " ", text)
	return text
}

# A Makefile that picks libraries to install, by LIB_INSTALL_name, means the others to be private.
function package_implies_install(t,    name) {
	if (is_set(setting("LIB_INSTALL", t)))
		return 0
	if (is_set(own("LIB_PACKAGE", t)) || t in is_folder_library)
		return 1
	for (name in variable)
		if (name ~ /^LIB_INSTALL_lib/ && is_yes(name))
			return 0
	return 1
}
