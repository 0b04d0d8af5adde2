# What kind each library is, and what its files are called. It adds to a target:
#   target_archive, target_soname, target_symlinks, target_version
#   target_linked      the file that a user of the shared library is linked with
#   target_link_flags  what makes the linker write a shared library or a plug-in

# How each system names a shared library. The first row whose pattern is found in HOST holds.
# NAME is the library's name without "lib". "soname" is what a program asks for as it starts, and
# "-l" what the linker looks for. The last column is the rule for LIB_VERSION_INFO.
function choose_library_names() {
	#           pattern         file                    soname           -l            rule
	naming_row("-android        libNAME.so              -                -             linux")
	naming_row("-openbsd        libNAME.so.MAJOR.MINOR  -                -             sunos")
	naming_row("-netbsd         libNAME.so.VERSION      libNAME.so.MAJOR libNAME.so    sunos")
	naming_row("-darwin|-apple- libNAME.MAJOR.dylib     -                libNAME.dylib darwin")
	naming_row("-cygwin         cygNAME-MAJOR.dll       -                libNAME.dll.a linux")
	naming_row("-msys           msys-NAME-MAJOR.dll     -                libNAME.dll.a linux")
	naming_row("-mingw|-windows libNAME-MAJOR.dll       -                libNAME.dll.a linux")
	naming_row("^               libNAME.so.VERSION      libNAME.so.MAJOR libNAME.so    linux")
}

function naming_row(row,    column) {
	split(row, column, " ")
	if (SHARED_FILE != "" || value("HOST") !~ column[1])
		return
	SHARED_FILE = column[2]
	SONAME = column[3] == "-" ? SHARED_FILE : column[3]
	LINKER_NAME = column[4] == "-" ? SHARED_FILE : column[4]
	NUMBERING = column[5]
}

function name_libraries(    t) {
	choose_library_names()
	for (t = 1; t <= target_count; t++) {
		if (target_kind[t] != "library")
			continue
		if (is_plugin[t])
			name_plugin(t)
		else
			name_library(t)
	}
}

function can_link_shared(t) { return !is_static_link(t) && !linker_refuses("-shared") }

# In a static build nothing could load a plug-in, so it is left out.
function name_plugin(t) {
	if (!can_link_shared(t)) {
		target_kind[t] = "none"
		target_installed[t] = 0
		return
	}
	target_kind[t] = "plugin"
	target_file[t] = claim_file(t, target_name[t] with_ending(t, FORMAT == "pe" ? ".dll" : ".so"))
	target_link_flags[t] = FORMAT == "macho" && !linker_refuses("-bundle") ? "-bundle" : "-shared"
	if (FORMAT == "macho")
		target_link_flags[t] = target_link_flags[t] " -undefined dynamic_lookup"
}

function name_library(t) {
	target_kind[t] = is_shared(t) ? "shared" : "static"
	library_number[target_name[t]] = t
	if (t in is_folder_library)
		FOLDER_LIBRARY = target_name[t]
	if (target_kind[t] == "shared")
		name_shared_library(t)
	if (target_kind[t] == "static" || (value("mk_static") != "no" && !(t in is_only_shared)))
		target_archive[t] = claim_file(t, target_name[t] ".a")
}

# --enable-shared speaks for an installed library whose Makefile does not.
function is_shared(t) {
	if (value("mk_shared") == "no" || !can_link_shared(t))
		return 0
	if (wants_shared[t] != "")
		return wants_shared[t]
	return value("mk_shared") == "yes" && target_installed[t]
}

function name_shared_library(t,    release, for_linker) {
	number_library(t)
	release = target_release[t]
	if (release != "")
		release = "-" (FORMAT == "pe" ? replace(release, ".", "-") : release)
	target_file[t] = claim_file(t, library_file(t, SHARED_FILE, release))
	target_soname[t] = library_file(t, SONAME, release)
	for_linker = library_file(t, LINKER_NAME, "")
	target_linked[t] = FORMAT == "pe" ? for_linker : target_file[t]
	if (target_soname[t] != target_file[t])
		target_symlinks[t] = target_soname[t]
	if (FORMAT == "pe")
		side_products[t] = for_linker
	else if (for_linker != target_file[t])
		target_symlinks[t] = add(target_symlinks[t], for_linker)
	target_link_flags[t] = shared_link_flags(t)
}

function shared_link_flags(t) {
	if (FORMAT == "pe")
		return "-shared -Wl,--out-implib," target_linked[t]
	if (FORMAT == "elf")
		return "-shared -Wl,-soname," target_soname[t]
	return "-dynamiclib -install_name " argument(destination(t, "LIBDIR") "/" target_file[t]) \
		" -compatibility_version " target_compatibility[t] " -current_version " target_version[t]
}

# A reader may have given the target a shared_ending, in place of the system's.
function with_ending(t, name) {
	if (t in shared_ending && match(name, /\.(so|dylib|dll)/) && name !~ /\.dll\.a$/)
		return substr(name, 1, RSTART - 1) shared_ending[t] substr(name, RSTART + RLENGTH)
	return name
}

function library_file(t, form, release) {
	form = with_ending(t, form)
	if (t in is_unnumbered)
		gsub(/[-.](VERSION|MAJOR|MINOR)/, "", form)
	form = replace(form, "VERSION", target_version[t])
	form = replace(replace(form, "MAJOR", target_major[t]), "MINOR", target_minor[t])
	if (starts(form, "libNAME"))
		return target_name[t] release after(form, "libNAME")
	return replace(form, "NAME", substr(target_name[t], 4) release)
}

function number_library(t) {
	if (version_info[t] != "")
		return number_by_interface(t, version_info[t])
	if (plain_version[t] != "")
		return number_plainly(t, plain_version[t])
	target_version[t] = target_major[t] "." target_minor[t] "." target_micro[t]
	target_compatibility[t] = target_major[t]
}

# A version between releases, such as 1.7-3-gabc, gives the file the name of its numbers.
function number_plainly(t, version,    part, count) {
	sub(/[-+~].*/, "", version)
	if (version !~ /^[0-9]+(\.[0-9]+)*$/)
		fail(plain_version_name[t] " is numbers with dots, such as 1.7.19; not " plain_version[t])
	count = split(version, part, ".")
	target_major[t] = target_compatibility[t] = part[1]
	target_minor[t] = count > 1 ? part[2] : 0
	target_version[t] = FORMAT == "macho" && count > 3 ? join(part, 1, 3, ".") : version
}

function number_by_interface(t, info,    part, current, revision, age) {
	split(info, part, ":")
	current = part[1] + 0
	revision = part[2] + 0
	age = part[3] + 0
	if (toupper(unquote(info)) == "NONE")
		is_unnumbered[t]
	else if (info !~ /^[0-9]+(:[0-9]+(:[0-9]+)?)?$/ || age > current)
		fail(version_info_name[t] " is CURRENT:REVISION:AGE, with AGE no more than CURRENT; " \
			"not " info)
	target_major[t] = NUMBERING == "sunos" ? current : current - age
	target_minor[t] = NUMBERING == "sunos" ? revision : age
	target_compatibility[t] = current + 1
	if (NUMBERING == "sunos")
		target_version[t] = current "." revision
	else if (NUMBERING == "darwin")
		target_version[t] = (current + 1) "." revision
	else
		target_version[t] = (current - age) "." age "." revision
}

# LIB_SHARED_CPPFLAGS, or target_defines that the sources test. An archive beside that library is
# then compiled for a twin of the target, static_twin[t], which has only sources, flags and objects.
# Its number is negative, so no other step comes upon it.
function add_static_twins(    t) {
	for (t = 1; t <= target_count; t++) {
		if (!is_loadable(t) || (shared_cppflags[t] == "" && !(t in tests_own_defines)))
			continue
		if (target_archive[t] != "")
			copy_target(t, static_twin[t] = -t)
		target_flags[t, "CPPFLAGS"] = add(target_flags[t, "CPPFLAGS"], shared_cppflags[t])
		compiles_given_objects[t]
	}
}

function copy_target(t, twin,    kinds, i) {
	original_of[twin] = t
	target_name[twin] = target_name[t] ".a"
	target_kind[twin] = "static"
	target_headers[twin] = target_headers[t]
	given_objects[twin] = given_objects[t]
	brought_flags[twin] = brought_flags[t]
	for (i = source_count[twin] = source_count[t]; i > 0; i--)
		source[twin, i] = source[t, i]
	for (i = split(FLAG_KINDS, kinds, " "); i > 0; i--)
		target_flags[twin, kinds[i]] = target_flags[t, kinds[i]]
}
