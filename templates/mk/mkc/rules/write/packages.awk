# The rule that installs the folder's packages. tools/package.sh has the generator write their files
# then, with the variables that this make was given.

function write_package_installs() {
	if (folder_packages["pc"] == "")
		return
	rule("mk-install-packages mk-deinstall-packages", "")
	recipe("${mk_install_packages} " argument(trim(ENVIRON["plan_options"])) " " \
		argument(value("mk_bearing")) " " \
		argument(value("PKGCONFIG_LIBDIR")) " " argument(folder_packages["pc"]) " " \
		argument(cmake_folder("")) " " argument(folder_packages["cmake"]) " " \
		"${mk_installer} 644 \"${INSTALL_DATA}\" \"${INSTALL_DATA_DIR}\" \"${DEINSTALL_DATA}\"")
}
