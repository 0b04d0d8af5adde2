# The library LIB from SRCS: static, and with LIB_SHARED shared too; or with LIB_MODULE a plug-in.

LIB_CURRENT?=	1
LIB_REVISION?=	0
LIB_AGE?=	0
PICFLAGS?=	-fPIC

include ${TOP}/mk/build.common.mk
include ${TOP}/mk/mkc/${mk_make}-objects.mk

# One set of objects serves both libraries, and a static one may end up inside a shared one.
mk_pic=		${PICFLAGS}

# --enable-shared speaks for an installed library whose Makefile does not.
LIB_SHARED?=	${mk_if_${mk_shared}:0=${LIB_INSTALL}}
mk_kind=	${mk_kind_${mk_bool_${LIB_MODULE}}}
mk_kind_yes=	module
mk_kind_no=	${mk_kind_${mk_bool_${LIB_SHARED}}_${mk_shared:yes=}}
mk_kind_yes_=	shared
mk_kind_yes_no=	static
mk_kind_no_=	static
mk_kind_no_no=	static

# For each system: the file, the names that link to it, and how it is linked.
mk_version=	${LIB_CURRENT}.${LIB_REVISION}.${LIB_AGE}
mk_file_shared_elf=	lib${LIB}.so.${mk_version}
mk_links_shared_elf=	lib${LIB}.so.${LIB_CURRENT} lib${LIB}.so
mk_flags_shared_elf=	-shared -Wl,-soname,lib${LIB}.so.${LIB_CURRENT}
mk_file_module_elf=	lib${LIB}.so
mk_flags_module_elf=	-shared
mk_file_shared_macos=	lib${LIB}.${LIB_CURRENT}.dylib
mk_links_shared_macos=	lib${LIB}.dylib
mk_flags_shared_macos=	-dynamiclib -install_name "${LIBDIR}/${mk_file}" \
			-compatibility_version ${LIB_CURRENT} -current_version ${mk_version}
mk_file_module_macos=	lib${LIB}.so
mk_flags_module_macos=	-bundle -undefined dynamic_lookup
mk_file_shared_windows=		lib${LIB}-${LIB_CURRENT}.dll
mk_import_shared_windows=	lib${LIB}.dll.a
mk_flags_shared_windows=	-shared -Wl,--out-implib,${mk_import}
mk_file_module_windows=		lib${LIB}.dll
mk_flags_module_windows=	-shared
mk_folder_shared=	${mk_folder_${mk_system}}
mk_folder_module=	${MODULEDIR}
mk_folder_elf=		${LIBDIR}
mk_folder_macos=	${LIBDIR}
mk_folder_windows=	${BINDIR}

# All of these are empty if there is no LIB.
mk_file=	${LIB:%=${mk_file_${mk_kind}_${mk_system}}}
mk_links=	${LIB:%=${mk_links_${mk_kind}_${mk_system}}}
mk_import=	${LIB:%=${mk_import_${mk_kind}_${mk_system}}}
mk_archive=	${LIB:%=${mk_archive_${mk_kind}}}
mk_archive_static=	lib${LIB}.a
mk_archive_shared=	${mk_archive_shared_${mk_static:yes=}}
mk_archive_shared_=	lib${LIB}.a
mk_libraries=	${mk_archive} ${mk_file}
mk_test_library=	${mk_test_library_${mk_kind}}
mk_test_library_static=	${mk_archive}
mk_test_library_shared=	-L. -l${LIB}
mk_link_settings=	${mk_flags_${mk_kind}_${mk_system}}
mk_made+=	${mk_libraries} ${mk_links} ${mk_import}

.PHONY: install-lib deinstall-lib clean-lib cleandir-lib
all: ${mk_libraries}
install: install-lib
deinstall: deinstall-lib
clean-lib: mk-clean
cleandir-lib: mk-cleandir

# build.prog.mk has this line too, for either order.
${mk_programs} ${mk_test_programs}: ${mk_libraries}

${mk_archive}: ${mk_main_objects} .mk/link
	${mk_quiet:0=@echo "  AR       $@";}rm -f $@ && ${AR} cq $@ ${mk_main_objects} && ${RANLIB} $@

${mk_file}: ${mk_main_objects} .mk/link
	${mk_say_LD}${mk_main_link} ${mk_link_settings} -o $@ ${mk_main_objects} ${LIBS} ${mk_main_runtimes} ${mk_search}
	@for link in ${mk_links} ""; do [ -z "$$link" ] || ${LN} -sf $@ $$link || exit; done

mk_installed=	mk_if_${mk_bool_${LIB_INSTALL}}
mk_lib_files=	${mk_files} 644 "${INSTALL_LIB}" "${INSTALL_LIB_DIR}" "${DEINSTALL_LIB}"
install-lib: all
install-lib deinstall-lib:
	${mk_lib_files} "${LIBDIR}" ${${mk_installed}:0=${mk_archive} ${mk_import}}
	${mk_prog_files} "${mk_folder_${mk_kind}}" ${${mk_installed}:0=${mk_file} ${mk_links:%=--link % ${mk_file}}}
	${mk_files} 644 "${INSTALL_INCL}" "${INSTALL_INCL_DIR}" "${DEINSTALL_INCL}" "${INCLDIR}" ${INCL} \
	  ${${mk_installed}:0=${ADAPREPFILE:%=--ada-symbols %} ${mk_ada_units:%=--ada-unit %}}
