# The host system, its languages, and the options that configure has seen work.

function read_system(    host) {
	host = value("HOST")
	FORMAT = host ~ /-darwin|-apple-/ ? "macho" : \
		host ~ /-(cygwin|msys|mingw|windows)/ ? "pe" : "elf"
	IS_CROSS = value("CROSS_COMPILING") == "yes"
	BUILD_SUFFIX = value("BUILD") ~ /-(mingw|cygwin|msys|windows)/ ? ".exe" : ""

	decide_default("CC_FOR_BUILD", IS_CROSS ? "cc" : "${CC}")
	decide_default("CXX_FOR_BUILD", IS_CROSS ? "c++" : "${CXX}")
	decide_default("ASMFLAGS", "-f " (FORMAT == "pe" ? "win" : FORMAT) (host ~ /86-/ ? 32 : 64))
	# install(1) is not POSIX.
	decide_default("COPY_755", value("INSTALL") == "" ? "cp -f" : "${INSTALL} -c -m 755")
	decide_default("COPY_644", value("INSTALL") == "" ? "cp -f" : "${INSTALL} -c -m 644")
	HAS_LIBL = value("LIBL") != ""
	decide_default("LIBL", "-ll")
}

# How each kind of source is compiled. The style says what else the command needs.
function read_languages() {
	#             suffix  language  label  style    compiler  flags
	language_row(".c      C         CC     cc       CC        CPPFLAGS CFLAGS")
	language_row(".cc     CXX       CXX    cc       CXX       CPPFLAGS CXXFLAGS")
	language_row(".cpp    CXX       CXX    cc       CXX       CPPFLAGS CXXFLAGS")
	language_row(".cxx    CXX       CXX    cc       CXX       CPPFLAGS CXXFLAGS")
	language_row(".c++    CXX       CXX    cc       CXX       CPPFLAGS CXXFLAGS")
	language_row(".C      CXX       CXX    cc       CXX       CPPFLAGS CXXFLAGS")
	language_row(".m      OBJC      CC     cc       OBJC      CPPFLAGS CFLAGS OBJCFLAGS")
	language_row(".S      C         AS     cc       CC        CPPFLAGS CFLAGS ASFLAGS")
	language_row(".s      C         AS     as       CC        CPPFLAGS CFLAGS ASFLAGS")
	language_row(".asm    -         AS     nasm     ASM       ASMFLAGS")
	language_row(".f      FC        FC     fortran  FC        FFLAGS")
	language_row(".for    FC        FC     fortran  FC        FFLAGS")
	language_row(".f90    FC        FC     fortran  FC        FFLAGS")
	language_row(".adb    ADA       ADA    ada      ADA       ADAFLAGS")
	language_row(".ads    ADA       ADA    ada      ADA       ADAFLAGS")
	language_row(".rc     -         GEN    windres  WINDRES")
	USUAL_SUFFIXES = ".c .cc .cpp .cxx"
}

function language_row(row,    column, count) {
	count = split(row, column, " ")
	language_of[column[1]] = column[2]
	label_of[column[1]] = column[3]
	style_of[column[1]] = column[4]
	compiler_of[column[1]] = column[5]
	flag_kinds_of[column[1]] = join(column, 6, count, " ")
}

function is_header(path) { return path ~ /\.(h|hh|hpp|hxx)$/ }

function is_compiled(path) { return suffix_of(path) in language_of || path ~ /\.[ly]$/ }

# Whether that compiler takes the option. One that the project did not check is taken to be like CC.
function takes(compiler, option,    id) {
	if (compiler ~ /_FOR_BUILD$/ && is_set("mk_options_CC_FOR_BUILD"))
		return has_word(value("mk_options_CC_FOR_BUILD"), option)
	if (is_set("mk_options_" compiler))
		return has_word(value("mk_options_" compiler), option)
	if (is_set("mk_options_CC"))
		return has_word(value("mk_options_CC"), option)

	# A configure of an earlier release names only the compiler; and a tree may have no configure.
	id = value("CC_ID")
	if (option == "-MD" || option == "-fPIC" || option == "-rpath")
		return id != "cc65" && (option == "-fPIC" || id != "other")
	return id ~ /^(gcc|clang|emcc)?$/
}

# Whether configure has seen the linker take the option. An earlier release did not try.
function linker_takes(option) {
	return has_word(value("mk_options_CC") " " value("mk_options_CXX"), option)
}

function linker_refuses(option) { return is_set("mk_tried_linker") && !linker_takes(option) }

# A word that changes when the compiler's name leads to another compiler.
function identity_of(compiler) {
	return value("mk_identity_" (is_set("mk_identity_" compiler) ? compiler : "CC"))
}
