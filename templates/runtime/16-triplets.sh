# The build and host systems.

# The argument is the project's own script for guessing, if it has one.
mc_settle_triplets() {
	build=$mc_opt_build
	[ -n "$build" ] || [ ! -f "$SRC/$1" ] || build=$(sh "$SRC/$1" 2>/dev/null) # if guessing_script
	[ -n "$build" ] || mc_guess_build "$(uname -srm)"
	mc_fill_triplet "$build" && build=$mc_out
	mc_fill_triplet "${mc_opt_host:-$build}" && host=$mc_out mc_host=$mc_out
	mc_fill_triplet "${mc_opt_target:-$host}" && target=$mc_out
	host_machine=${host%%-*} CROSS_COMPILING=yes
	[ "$host" != "$build" ] || CROSS_COMPILING=no
	# With no --build, another vendor's name for this system is no cross build, unless it has a compiler.
	[ -z "$mc_opt_build" ] && [ "$host_machine ${host#*-*-}" = "${build%%-*} ${build#*-*-}" ] &&
		[ "$host" != "$build" ] && ! mc_which "$mc_opt_host-gcc" && build=$host CROSS_COMPILING=no
}

mc_guess_build() {
	set -- "${1%% *}" "${1#* }" "${1##* }"
	set -- "$1" "${2%%[!0-9.]*}" "$3"
	case $1 in
	Linux) mc_out=gnu
		# A system may have both loaders; its shell names its own.
		for mc_file in /lib/ld-musl-*; do [ -e "$mc_file" ] && grep -q ld-musl /bin/sh && mc_out=musl; done
		case $3 in arm*) mc_out=${mc_out}eabi && for mc_file in /lib/ld-*armhf*; do [ -e "$mc_file" ] && mc_out=${mc_out%hf}hf; done;; esac
		build=$3-linux-$mc_out;;
	Darwin) build=$3-apple-darwin$2;;
	CYGWIN*) build=$3-cygwin;;
	MSYS*) build=$3-pc-msys;;
	MINGW*) build=$3-w64-mingw32;;
	NetBSD) mc_guess_netbsd "$(uname -p)" "$2";;
	HP-UX) mc_out=$(uname -r) && mc_out=hp-hpux${mc_out#*.}
		case $3 in ia64) build=ia64-$mc_out;; *) build=hppa-$mc_out;; esac;;
	SunOS) build=$(uname -p)-solaris2.${2#*.};;
	AIX) build=powerpc-ibm-aix;;
	*) build=$3-$(printf %s "$1" | tr '[:upper:]' '[:lower:]' | tr -cd a-z0-9)$2;;
	esac
}

# mc_guess_netbsd CPU RELEASE: its uname -m names a family of boards, such as evbarm.
mc_guess_netbsd() {
	case $1 in
	aarch64eb) build=aarch64_be-netbsd$2;;
	earm*) mc_out=${1#e} && mc_out=${mc_out%eb} && build=${mc_out%hf}
		case $1 in *eb) build=${build}eb;; esac
		build=$build-unknown-netbsdelf$2-eabi
		case $1 in *hf*) build=${build}hf;; esac;;
	*) build=$1-netbsd$2;;
	esac
}

# Makes CPU-VENDOR-SYSTEM of a short form. One word, such as c64, stays.
mc_fill_triplet() {
	case $1 in
	-*|*[!A-Za-z0-9_.+-]*) mc_die "'$1' is no system triplet";;
	amd64-*) set -- "x86_64-${1#*-}";;
	arm64-*) set -- "aarch64-${1#*-}";;
	ppc-*|ppc64-*|ppcle-*|ppc64le-*) set -- "powerpc${1#ppc}";;
	esac
	case $1 in *-linux) set -- "$1-gnu";; esac
	case $1 in i?86-*|x86_64-*) mc_out=pc;; *) mc_out=unknown;; esac
	mc_out=${1%%-*}-$mc_out-${1#*-}
	case ${1#*-} in linux-*|kfreebsd-*|nto-*);; "$1"|*-*) mc_out=$1;; esac
}

# mc_which_tool NAME...: like mc_which, for the host's tools. With --host, those led by it come first.
mc_which_tool() {
	for mc_tool_name do
		[ -n "$mc_opt_host" ] || [ "$CROSS_COMPILING" = yes ] || break
		[ "$host" = "$mc_host" ] && mc_which "$mc_opt_host-$mc_tool_name" && return
		mc_which "$host-$mc_tool_name" && return
	done
	[ "$CROSS_COMPILING" = no ] && mc_which "$@"
}
