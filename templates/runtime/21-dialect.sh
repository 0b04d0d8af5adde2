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
	cross_compiling=$CROSS_COMPILING EXEEXT=$EXECSUFFIX OBJEXT=o SHELL=$SH
	ac_exeext=$EXEEXT ac_objext=o ac_ext=c LIBOBJS='' ac_pwd=$BLD ac_configure_args=$mc_replay
	mc_dialect_arguments=$ac_configure_args
	ac_abs_confdir=$SRC ac_default_prefix=/usr/local silent=${mc_opt_quiet:+yes}
	build_alias=$mc_opt_build host_alias=$mc_opt_host target_alias=$mc_opt_target
	ac_tool_prefix=${host_alias:+$host_alias-}
	x_includes=${mc_opt_x_includes:-NONE} x_libraries=${mc_opt_x_libraries:-NONE}
	for mc_dialect_name in build host target; do
		mc_split_triplet "$mc_dialect_name"
	done
	mc_set_gnu_directories
	mc_name_utilities
}

# POSIX has all of these utilities, so only awk, which has several names, is looked for.
mc_name_utilities() {
	mc_which gawk mawk nawk || mc_program='awk'
	: "${AWK:=${mc_program##*/}}" "${SED:=sed}" "${GREP:=grep}" "${EGREP:=$GREP -E}"
	: "${FGREP:=$GREP -F}" "${LN_S:=ln -s}" "${MKDIR_P:=mkdir -p}"
	ac_cv_path_SED=$SED ac_cv_path_GREP=$GREP ac_cv_path_EGREP=$EGREP ac_cv_path_FGREP=$FGREP
	ECHO_N='' ECHO_C='' ECHO_T='' as_echo='printf %s\n' as_echo_n='printf %s' as_me=configure
	# shellcheck disable=SC3037 # It asks whether echo takes -n.
	case $(echo -n) in -n) ECHO_C='\c' ;; *) ECHO_N=-n ;; esac
	ac_n=$ECHO_N ac_c=$ECHO_C
	as_cr_letters=abcdefghijklmnopqrstuvwxyz as_cr_LETTERS=ABCDEFGHIJKLMNOPQRSTUVWXYZ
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
		mc_is_set CFLAGS || CFLAGS=$3 mc_first_CFLAGS=$3
		GCC=$2 CPP=${CPP:-$CC -E} ac_cv_c_compiler_gnu=${2:-no}
		ac_cv_prog_cc_g=yes ac_cv_prog_cc_c89='' ac_cv_prog_cc_c99='' ac_cv_prog_cc_stdc=''
		;;
	CXX)
		mc_is_set CXXFLAGS || CXXFLAGS=$3 mc_first_CXXFLAGS=$3
		GXX=$2 CXXCPP=${CXXCPP:-$CXX -E} ac_cv_cxx_compiler_gnu=${2:-no}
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
