# The build and host systems.

# The argument is the project's own script for guessing, if it has one.
m_settle_triplets() {
	build=$mkc_opt_build
	[ -n "$build" ] || [ ! -f "$SRC/$1" ] || build=$(sh "$SRC/$1" 2>/dev/null) # if guessing_script
	[ -n "$build" ] || m_guess_build "$(uname -srm)"
	m_fill_triplet "$build" && build=$mkc_out
	m_fill_triplet "${mkc_opt_host:-$build}" && host=$mkc_out mkc_host=$mkc_out
	m_fill_triplet "${mkc_opt_target:-$host}" && target=$mkc_out
	host_machine=${host%%-*} CROSS_COMPILING=yes
	[ "$host" != "$build" ] || CROSS_COMPILING=no
	# With no --build, another vendor's name for this system is no cross build, unless it has a compiler.
	[ -z "$mkc_opt_build" ] && [ "$host_machine ${host#*-*-}" = "${build%%-*} ${build#*-*-}" ] &&
		[ "$host" != "$build" ] && ! m_which "$mkc_opt_host-gcc" && build=$host CROSS_COMPILING=no
}

m_guess_build() {
	set -- "${1%% *}" "${1#* }" "${1##* }"
	set -- "$1" "${2%%[!0-9.]*}" "$3"
	case $1 in
	Linux) mkc_out=gnu
		# A system may have both loaders; its shell names its own.
		for mkc_file in /lib/ld-musl-*; do [ -e "$mkc_file" ] && grep -q ld-musl /bin/sh && mkc_out=musl; done
		case $3 in arm*) mkc_out=${mkc_out}eabi && for mkc_file in /lib/ld-*armhf*; do [ -e "$mkc_file" ] && mkc_out=${mkc_out%hf}hf; done;; esac
		build=$3-linux-$mkc_out;;
	Darwin) build=$3-apple-darwin$2;;
	CYGWIN*) build=$3-cygwin;;
	MINGW*|MSYS*) build=$3-w64-mingw32;;
	SunOS) build=$(uname -p)-solaris2.${2#*.};;
	AIX) build=powerpc-ibm-aix;;
	*) build=$3-$(printf %s "$1" | tr '[:upper:]' '[:lower:]' | tr -cd a-z0-9)$2;;
	esac
}

# Makes CPU-VENDOR-SYSTEM of a short form. One word, such as c64, stays.
m_fill_triplet() {
	case $1 in
	-*|*[!A-Za-z0-9_.+-]*) m_die "'$1' is no system triplet";;
	amd64-*) set -- "x86_64-${1#*-}";;
	arm64-*) set -- "aarch64-${1#*-}";;
	esac
	case $1 in *-linux) set -- "$1-gnu";; esac
	case $1 in i?86-*|x86_64-*) mkc_out=pc;; *) mkc_out=unknown;; esac
	mkc_out=${1%%-*}-$mkc_out-${1#*-}
	case ${1#*-} in linux-*|kfreebsd-*|nto-*);; "$1"|*-*) mkc_out=$1;; esac
}

# m_which_tool NAME...: like m_which, for the host's tools.
m_which_tool() {
	[ "$CROSS_COMPILING" = yes ] || { m_which "$@"; return; }
	for mkc_tool_name do
		[ "$host" = "$mkc_host" ] && m_which "$mkc_opt_host-$mkc_tool_name" && return
		m_which "$host-$mkc_tool_name" && return
	done
	return 1
}
