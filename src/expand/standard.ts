// The names that every script sets or accepts.

import { DIRECTORIES } from '../tables/directories.js';
import { C_FLAGS, forBuild } from '../tables/flags.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const STANDARD_FEATURES = words(`enable_shared enable_static enable_nls enable_silent_rules
  enable_dependency_tracking enable_maintainer_mode enable_option_checking enable_fast_install enable_rpath
  with_manpages with_manlinks with_docs with_ctags with_libtool with_bundles with_sysroot with_pic`);

const C_VARIABLES = ['CC', 'CXX', ...C_FLAGS];
const FOR_BUILD = C_VARIABLES.map(forBuild);

/** The builder's variables. */
export const STANDARD_VARIABLES: readonly string[] = [
  ...C_VARIABLES,
  ...words(`AR RANLIB WINDRES FC FFLAGS INSTALL PKG_CONFIG PKG_CONFIG_PATH PKG_CONFIG_LIBDIR
    PKG_CONFIG_SYSROOT_DIR CROSS_EMULATOR PERL CONFIG_SITE STRIP`),
  ...FOR_BUILD,
];

/** What every Makefile.config holds, beside the directories. */
export const ALWAYS_EXPORTED: readonly string[] = [
  ...words(`BUILD HOST CROSS_COMPILING CROSS_EMULATOR SRCDIR BLDDIR EXECSUFFIX ECHO_N SH PKGCONFIG
    PKGCONFIG_LIBDIR PATH_SEPARATOR CC CXX FC AR RANLIB WINDRES INSTALL PERL FFLAGS`),
  ...C_FLAGS,
  ...words('PROG_PREFIX PROG_SUFFIX PROG_TRANSFORM NOMAN NOMANLINKS NODOC CTAGS STRIP'),
  ...FOR_BUILD,
];

/** Autoconf's names for what has another here, which templates may use. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ...DIRECTORIES.flatMap(({ option, variable, gnu }) =>
    [option, gnu?.name ?? option].map((name) => [name, variable] as const),
  ),
  ...words(`top_srcdir:SRC abs_top_srcdir:SRC top_builddir:BLD abs_top_builddir:BLD
    EXEEXT:EXECSUFFIX PACKAGE_NAME:PACKAGE PACKAGE_VERSION:VERSION`).map(
    (entry) => entry.split(':') as [string, string],
  ),
]);

/** The variables that the author's shell can read from the start. */
export const PRESET: readonly string[] = [
  ...words('SRC BLD build host target host_machine byte_order ENABLE_NLS MK_VERSION_OK'),
  ...DIRECTORIES.map(({ variable }) => variable),
  ...ALWAYS_EXPORTED,
  ...STANDARD_VARIABLES,
  ...STANDARD_FEATURES,
];

/** What a script in Autoconf's dialect exports without being told to. */
export const AUTOCONF_EXPORTED: readonly string[] = [
  ...DIRECTORIES.flatMap(({ gnu }) => gnu?.name ?? []),
  ...['build', 'host', 'target'].flatMap((system) =>
    ['', '_cpu', '_vendor', '_os', '_alias'].map((end) => system + end),
  ),
  ...words(`DEFS EXEEXT OBJEXT CYGPATH_W install_sh mkdir_p PKG_CONFIG PKG_CONFIG_PATH
    PKG_CONFIG_LIBDIR AWK SED GREP EGREP FGREP LN_S MKDIR_P CPP CXXCPP PACKAGE_NAME PACKAGE_TARNAME
    PACKAGE_VERSION PACKAGE_STRING PACKAGE_BUGREPORT PACKAGE_URL`),
];

/** What it can read from the start. */
export const AUTOCONF_PRESET: readonly string[] = [
  ...AUTOCONF_EXPORTED,
  ...words(`srcdir cross_compiling SHELL ac_exeext ac_objext ac_ext ac_pwd ac_configure_args ac_abs_confdir
    ac_default_prefix ac_tool_prefix silent x_includes x_libraries ECHO_C ECHO_T as_echo as_echo_n as_me GCC GXX
    ac_cv_path_SED ac_cv_path_GREP ac_cv_path_EGREP ac_cv_path_FGREP ac_status
    LIBOBJS ac_n ac_c as_cr_letters as_cr_LETTERS as_cr_Letters as_cr_digits as_cr_alnum as_nl as_myself
    as_unset as_expr as_basename as_dirname as_ln_s as_test_x as_tr_sh as_tr_cpp
    ac_cv_build ac_cv_host ac_cv_target ac_cv_objext ac_cv_exeext ac_srcdir ac_confdir ac_aux_dir am_aux_dir
    ac_builddir ac_top_builddir ac_top_build_prefix ac_top_srcdir ac_abs_builddir ac_abs_top_builddir
    ac_abs_srcdir ac_abs_top_srcdir ac_subst_vars ac_config_libobj_dir cache_file am__api_version am__leading_dot am_missing_run AM_DEFAULT_VERBOSITY
    program_prefix program_suffix program_transform_name ac_cv_prog_AWK ac_cv_path_mkdir ac_cv_path_install
    ac_cv_prog_make_make_set ac_install_sh INSTALL_PROGRAM INSTALL_SCRIPT INSTALL_DATA
    ac_test_CFLAGS ac_save_CFLAGS ac_compiler_gnu ac_ct_CC ac_cv_prog_CPP ac_cv_c_compiler_gnu ac_cv_prog_cc_g
    ac_cv_prog_cc_c89 ac_cv_prog_cc_c99 ac_cv_prog_cc_c11 ac_cv_prog_cc_stdc ac_prog_cc_stdc am_cv_prog_cc_stdc
    am_cv_prog_cc_c_o ac_test_CXXFLAGS ac_save_CXXFLAGS ac_ct_CXX ac_cv_prog_CXXCPP ac_cv_cxx_compiler_gnu
    ac_cv_prog_cxx_g ac_cv_prog_cxx_c_o GOBJC ac_cv_objc_compiler_gnu ac_cv_prog_objc_g`),
  ...[...STANDARD_VARIABLES, ...words('CPP CXXCPP build_alias host_alias target_alias')].flatMap(
    (name) =>
      ['ac_env', 'ac_cv_env'].flatMap((lead) => [`${lead}_${name}_set`, `${lead}_${name}_value`]),
  ),
];
