# DIALECT(autoconf): the variables that a script from Autoconf reads.
#
# mkconfigure sets mc_gnu_dirs, with VARIABLE:OURS:DEFAULT for each directory.
#
# Others read mc_dialect_arguments: ac_configure_args, before the script has changed it.
#
# Needs: dialect-answers dialect-outputs

mc_start_dialect() {
	mc_start_dialect_answers
	exec 5>>"$mc_log_file" 6>&1
	# Only what the project defines is defined.
	mc_gather_names
	for mc_dialect_name in $mc_symbols; do
		unset "mc_symbol_$mc_dialect_name"
	done
	mc_symbols=''
	# A script may ask whether the builder gave these, and sets their defaults itself.
	mc_is_set mc_given_CFLAGS || unset CFLAGS
	mc_is_set mc_given_CXXFLAGS || unset CXXFLAGS

	srcdir=$SRC
	[ "$SRC" != "$BLD" ] || srcdir=.
	cross_compiling=$CROSS_COMPILING EXEEXT=$EXECSUFFIX OBJEXT=o
	ac_exeext=$EXEEXT ac_objext=o ac_ext=c LIBOBJS='' ac_pwd=$BLD ac_configure_args=''
	mc_with_words "$mc_replay" mc_list_arguments
	mc_dialect_arguments=$ac_configure_args
	ac_abs_confdir=$SRC ac_default_prefix=/usr/local silent=${mc_opt_quiet:+yes}
	build_alias=$mc_opt_build host_alias=$mc_opt_host target_alias=$mc_opt_target
	ac_tool_prefix=${host_alias:+$host_alias-}
	x_includes=${mc_opt_x_includes:-NONE} x_libraries=${mc_opt_x_libraries:-NONE}
	mc_follow_compilers_library
	for mc_dialect_name in build host target; do
		mc_split_triplet "$mc_dialect_name"
	done
	ac_cv_build=$build ac_cv_host=$host ac_cv_target=$target ac_cv_objext=o ac_cv_exeext=$EXEEXT
	ac_srcdir=$srcdir ac_confdir=$srcdir ac_aux_dir=$srcdir/ am_aux_dir=$SRC ac_config_libobj_dir=.
	cache_file=/dev/null am__api_version=1.16 am__leading_dot=. am_missing_run=''
	AM_DEFAULT_VERBOSITY=1
	[ "$enable_silent_rules" != yes ] || AM_DEFAULT_VERBOSITY=0
	mc_set_gnu_directories
	mc_note_builders_variables
	mc_compose_program_transform
	mc_choose_shell
	mc_name_utilities
	mc_name_shell_forms
	ac_subst_vars=$mc_make_texts
}

# Each has quotes, as under Autoconf. Scripts search this text, and programs print it.
mc_list_arguments() {
	for mc_dialect_word do
		mc_swap "$mc_dialect_word" \' "'\\''"
		ac_configure_args="$ac_configure_args '$mc_swapped'"
	done
}

# Scripts take linux-gnu to mean glibc, and skip checks for it. But CC may be musl's, on any Linux.
mc_follow_compilers_library() {
	case $build_alias$host_alias:$build:$CC in :*-linux-gnu*:?*) ;; *) return 0 ;; esac
	# musl has no macro of its own. This is the one by which its headers keep from a second va_list.
	mc_lines '#include <stdarg.h>' '#ifdef __DEFINED_va_list' mc_is_musl '#endif' |
		mc_evaluate "$CC -E -" 2>/dev/null | grep mc_is_musl >/dev/null || return 0
	[ -n "$target_alias" ] || target=${build%-gnu*}-musl${build##*-gnu}
	build=${build%-gnu*}-musl${build##*-gnu}
	host=$build
}

# Sets ac_env_CC_set, ac_env_CC_value and the like for each variable that the builder gave.
mc_note_builders_variables() {
	for mc_dialect_name in $mc_precious CPP CXXCPP build_alias host_alias target_alias; do
		case $mc_dialect_name in
		CPP | CXXCPP | *_alias) mc_has "$mc_dialect_name" && mc_get "$mc_dialect_name" ;;
		*) mc_is_set "mc_given_$mc_dialect_name" && mc_get "mc_given_$mc_dialect_name" ;;
		esac || continue
		for mc_dialect_entry in "ac_env_$mc_dialect_name" "ac_cv_env_$mc_dialect_name"; do
			mc_store "${mc_dialect_entry}_set" set
			mc_store "${mc_dialect_entry}_value" "$mc_value"
		done
	done
}

# Sets program_transform_name to the one sed script that does all that the builder asked.
mc_compose_program_transform() {
	program_prefix=${mc_opt_program_prefix:-NONE} program_suffix=${mc_opt_program_suffix:-NONE}
	program_transform_name=$mc_opt_program_transform_name
	for mc_dialect_entry in "^&$mc_opt_program_prefix" "\$\$&$mc_opt_program_suffix"; do
		[ -n "${mc_dialect_entry#*&}" ] || continue
		mc_value=${program_transform_name:+;$program_transform_name}
		program_transform_name="s&$mc_dialect_entry&$mc_value"
	done
	: "${program_transform_name:=s,x,x,}"
}

# Autoconf passes over a shell that lacks LINENO, as Debian's does. So a project's recipes and
# installed scripts may have come to rely on bash there.
mc_choose_shell() {
	SHELL=${CONFIG_SHELL:-$SH}
	# shellcheck disable=SC2016 # It is for that shell.
	if [ -z "$CONFIG_SHELL" ] && ! "$SH" -c 'test -n "$LINENO"'; then
		if [ -x /bin/bash ]; then SHELL=/bin/bash; elif mc_which bash; then SHELL=$mc_program; fi
	fi
	mc_set mk_recipe_shell "$SHELL"
}

# mc_find_utility NAME: sets mc_program to its path, or to the name if a script could not use the
# path without quotes.
mc_find_utility() {
	mc_which "$1"
	case $mc_program in '' | [!/]* | *[!A-Za-z0-9_./+-]*) mc_program=$1 ;; esac
}

# POSIX has all of these utilities, so none is tried. Their paths may end up in installed scripts.
mc_name_utilities() {
	mc_which gawk mawk nawk || mc_program='awk'
	: "${AWK:=${ac_cv_prog_AWK:-${mc_program##*/}}}" "${LN_S:=ln -s}"
	mc_find_utility sed
	: "${SED:=${ac_cv_path_SED:-$mc_program}}"
	mc_find_utility grep
	: "${GREP:=${ac_cv_path_GREP:-$mc_program}}"
	: "${EGREP:=${ac_cv_path_EGREP:-$GREP -E}}" "${FGREP:=${ac_cv_path_FGREP:-$GREP -F}}"
	mc_find_utility mkdir
	: "${MKDIR_P:=${ac_cv_path_mkdir:=$mc_program} -p}"
	ac_cv_prog_AWK=$AWK ac_cv_path_SED=$SED ac_cv_path_GREP=$GREP
	ac_cv_path_EGREP=$EGREP ac_cv_path_FGREP=$FGREP ac_cv_prog_make_make_set=yes
	case $build_os in
	cygwin* | mingw* | msys*) : "${CYGPATH_W:=cygpath -w}" ;;
	*) : "${CYGPATH_W:=echo}" ;;
	esac
	mc_name_installer
	mc_export_for_make CYGPATH_W install_sh mkdir_p PKG_CONFIG PKG_CONFIG_PATH PKG_CONFIG_LIBDIR
}

# install is not in POSIX. It stands in for the Autotools' install-sh too, which may be deleted.
# shellcheck disable=SC2016 # The references are for make.
mc_name_installer() {
	if [ -z "$INSTALL" ] && mc_which install; then
		mc_find_utility install
		INSTALL=${ac_cv_path_install:="$mc_program -c"}
	fi
	install_sh=${INSTALL:-install} ac_install_sh=${INSTALL:-install} mkdir_p=$MKDIR_P
	[ -n "$INSTALL_PROGRAM" ] || INSTALL_PROGRAM='${INSTALL}'
	[ -n "$INSTALL_SCRIPT" ] || INSTALL_SCRIPT='${INSTALL}'
	[ -n "$INSTALL_DATA" ] || INSTALL_DATA='${INSTALL} -m 644'
}

# Autoconf's names for what the shells of its day lacked.
mc_name_shell_forms() {
	ECHO_N='' ECHO_C='' ECHO_T='' as_echo='printf %s\n' as_echo_n='printf %s' as_me=configure
	# shellcheck disable=SC3037 # It asks whether echo takes -n.
	case $(echo -n) in -n) ECHO_C='\c' ;; *) ECHO_N=-n ;; esac
	ac_n=$ECHO_N ac_c=$ECHO_C as_nl=$mc_nl as_myself=$mc_script
	as_cr_letters=abcdefghijklmnopqrstuvwxyz as_cr_LETTERS=ABCDEFGHIJKLMNOPQRSTUVWXYZ
	as_cr_digits=0123456789 as_cr_Letters=$as_cr_letters$as_cr_LETTERS
	as_cr_alnum=$as_cr_Letters$as_cr_digits
	as_unset=unset as_expr=expr as_basename=basename as_dirname=dirname as_ln_s=$LN_S
	as_test_x='test -x' as_tr_sh='mc_for_each_line ac_shell_name'
	as_tr_cpp='mc_for_each_line ac_cpp_name'
}

# mc_for_each_line FUNCTION: calls it with each line of the input.
mc_for_each_line() {
	while IFS='' read -r mc_dialect_line || [ -n "$mc_dialect_line" ]; do
		"$1" "$mc_dialect_line"
	done
}

# These two print any text as a name: for the shell, and in capitals for C.
ac_shell_name() {
	mc_swap "$1" '*' p + p
	mc_dialect_rest=$mc_swapped
	while case $mc_dialect_rest in *[!A-Za-z0-9_]*) ;; *) false ;; esac; do
		printf %s_ "${mc_dialect_rest%%[!A-Za-z0-9_]*}"
		mc_dialect_rest=${mc_dialect_rest#*[!A-Za-z0-9_]}
	done
	mc_lines "$mc_dialect_rest"
}

ac_cpp_name() { mc_name_of '' "$1"; }

# Autoconf's functions that projects have come to call by name.
as_fn_error() { mc_die "$2" '' "$((${1:-0} == 0 ? 1 : $1))"; }
as_fn_exit() { exit "$1"; }
as_fn_append() { mc_get "$1" && mc_store "$1" "$mc_value$2"; }
as_fn_executable_p() { [ -f "$1" ] && [ -x "$1" ]; }

# ac_join_paths FOLDER PATH: prints the path as seen from outside that folder.
ac_join_paths() {
	case $1:$2 in
	.:* | "$1":/*) mc_lines "$2" ;;
	"$1":.) mc_lines "$1" ;;
	*) mc_lines "$1/$2" ;;
	esac
}

# ac_compare_versions A B: prints whether A is older, the same or newer. Digits count as numbers,
# unless they begin with 0: then they count as a fraction, so 1.01 is older than 1.1.
ac_compare_versions() {
	first=$1 second=$2 awk '
		function key(text, result, digits) {
			for (result = ""; match(text, /[0-9]+/); text = substr(text, RSTART + RLENGTH)) {
				digits = substr(text, RSTART, RLENGTH)
				result = result substr(text, 1, RSTART - 1)
				if (digits ~ /^0./) result = result "000" digits
				else result = result sprintf("%03d", RLENGTH) digits
			}
			return result text
		}
		BEGIN {
			first = key(ENVIRON["first"])
			second = key(ENVIRON["second"])
			print (first == second ? "same" : first < second ? "older" : "newer")
		}'
}

# ac_check_file PATH: succeeds if the host has this file. Only the builder knows that of another.
ac_check_file() {
	set -- "$1" "ac_cv_file_$(ac_shell_name "$1")"
	if mc_has "$2"; then
		:
	elif [ "$cross_compiling" = yes ]; then
		mc_die "a cross build cannot look for $1; pass $2=yes or $2=no"
	elif [ -r "$1" ]; then
		mc_store "$2" yes
	else
		mc_store "$2" no
	fi
	mc_get "$2"
	mc_say "checking for $1... $mc_value"
	mc_equals "$2" yes
}

# mc_package_info NAME BUGS URL: PACKAGE_INFO.
mc_package_info() {
	PACKAGE_NAME=$1 PACKAGE_TARNAME=$PACKAGE PACKAGE_VERSION=$VERSION
	PACKAGE_STRING="$1 $VERSION" PACKAGE_BUGREPORT=$2 PACKAGE_URL=$3
	for mc_dialect_name in NAME TARNAME VERSION STRING BUGREPORT URL; do
		mc_get "PACKAGE_$mc_dialect_name"
		mc_publish "PACKAGE_$mc_dialect_name" "$mc_value"
	done
}

# mc_describe_compiler CC|CXX|OBJC FAMILY
mc_describe_compiler() {
	case $2 in
	gcc | clang | emcc) set -- "$1" yes '-g -O2' ;;
	*) set -- "$1" '' -g ;;
	esac
	case $1 in
	CC)
		ac_test_CFLAGS=${CFLAGS+y} ac_save_CFLAGS=$CFLAGS
		mc_is_set CFLAGS || CFLAGS=$3 mc_first_CFLAGS=$3
		GCC=$2 CPP=${CPP:-${ac_cv_prog_CPP:-$CC -E}} ac_cv_c_compiler_gnu=${2:-no}
		ac_compiler_gnu=${2:-no} ac_ct_CC=$CC ac_cv_prog_CPP=$CPP ac_cv_prog_cc_g=yes
		# Each is the flag that the compiler needs for that edition of C. Those of today need none.
		ac_cv_prog_cc_c89='' ac_cv_prog_cc_c99='' ac_cv_prog_cc_c11='' ac_cv_prog_cc_stdc=''
		[ -z "$host_alias" ] || ac_cv_prog_CC=$CC
		ac_prog_cc_stdc=c11 am_cv_prog_cc_stdc='' am_cv_prog_cc_c_o=yes
		;;
	CXX)
		ac_test_CXXFLAGS=${CXXFLAGS+y} ac_save_CXXFLAGS=$CXXFLAGS
		mc_is_set CXXFLAGS || CXXFLAGS=$3 mc_first_CXXFLAGS=$3
		GXX=$2 CXXCPP=${CXXCPP:-${ac_cv_prog_CXXCPP:-$CXX -E}} ac_cv_cxx_compiler_gnu=${2:-no}
		[ -z "$host_alias" ] || ac_cv_prog_CXX=$CXX
		ac_ct_CXX=$CXX ac_cv_prog_CXXCPP=$CXXCPP ac_cv_prog_cxx_g=yes ac_cv_prog_cxx_c_o=yes
		;;
	OBJC)
		mc_is_set mc_given_OBJCFLAGS || OBJCFLAGS=${OBJCFLAGS:-$3}
		GOBJC=$2 ac_cv_objc_compiler_gnu=${2:-no} ac_cv_prog_objc_g=yes
		;;
	esac
}

mc_split_triplet() {
	mc_get "$1"
	mc_store "$1_cpu" "${mc_value%%-*}"
	mc_value=${mc_value#*-}
	mc_store "$1_vendor" "${mc_value%%-*}"
	mc_store "$1_os" "${mc_value#*-}"
}

# Sets bindir and its kin. They keep references such as ${prefix}, so that "make prefix=DIR" moves
# them all.
mc_set_gnu_directories() {
	for mc_dialect_entry in $mc_gnu_dirs; do
		mc_dialect_name=${mc_dialect_entry#*:}
		mc_value=${mc_dialect_name#*:}
		! mc_is_set "mc_arg_${mc_dialect_name%%:*}" || mc_get "mc_arg_${mc_dialect_name%%:*}"
		case $mc_value in ?*/) mc_value=${mc_value%/} ;; esac
		mc_store "${mc_dialect_entry%%:*}" "$mc_value"
	done
}
