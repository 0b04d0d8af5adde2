# The build and host systems. This sets build, host, target, host_machine and CROSS_COMPILING.

# mc_settle_triplets SCRIPT: the project's own script for guessing, if it has one.
mc_settle_triplets() {
	build=$mc_opt_build
	if [ -z "$build" ] && [ -n "$1" ] && [ -f "$SRC/$1" ]; then
		build=$(sh "$SRC/$1" 2>/dev/null)
	fi
	[ -n "$build" ] || mc_guess_build "$(uname -srm)"
	mc_fill_triplet build "$build"
	mc_fill_triplet host "${mc_opt_host:-$build}"
	mc_fill_triplet target "${mc_opt_target:-$host}"
	mc_triplet_host=$host
	host_machine=${host%%-*}
	if mc_is_other_vendors_name; then
		build=$host
	fi
	CROSS_COMPILING=yes
	[ "$host" != "$build" ] || CROSS_COMPILING=no
}

# With no --build, another vendor's name for this system is native, unless it has a compiler.
mc_is_other_vendors_name() {
	[ -z "$mc_opt_build" ] && [ "$host" != "$build" ] &&
		[ "$host_machine ${host#*-*-}" = "${build%%-*} ${build#*-*-}" ] &&
		! mc_which "$mc_opt_host-gcc"
}

# mc_guess_build 'SYSTEM RELEASE MACHINE': sets build, perhaps to a short form.
mc_guess_build() {
	set -- "${1%% *}" "${1#* }" "${1##* }"
	set -- "$1" "${2%%[!0-9.]*}" "$3"
	case $1 in
	Linux) mc_guess_linux "$3" ;;
	Darwin) build=$3-apple-darwin$2 ;;
	CYGWIN*) build=$3-cygwin ;;
	MSYS*) build=$3-pc-msys ;;
	MINGW*) build=$3-w64-mingw32 ;;
	NetBSD) mc_guess_netbsd "$(uname -p)" "$2" ;;
	FreeBSD) build=$(uname -p)-freebsd$2 ;;
	Haiku) build=$3-haiku ;;
	HP-UX) mc_guess_hpux "$3" "$(uname -r)" ;;
	SunOS) build=$(uname -p)-solaris2.${2#*.} ;;
	AIX) build=powerpc-ibm-aix ;;
	*) build=$3-$(mc_lower "$1" | tr -cd a-z0-9)$2 ;;
	esac
}

# mc_guess_linux CPU
mc_guess_linux() {
	case $1 in parisc*) set -- "hppa${1#parisc}" ;; esac
	build=$1-linux-gnu
	# A system may have both loaders; its shell names its own.
	for mc_triplet_loader in /lib/ld-musl-*; do
		if [ -e "$mc_triplet_loader" ] && grep -q ld-musl /bin/sh; then
			build=$1-linux-musl
		fi
	done
	case $1 in arm*) build=${build}eabi ;; *) return 0 ;; esac
	for mc_triplet_loader in /lib/ld-*armhf*; do
		[ ! -e "$mc_triplet_loader" ] || build=${build%hf}hf
	done
}

# mc_guess_netbsd CPU RELEASE: its uname -m names a family of boards, such as evbarm.
mc_guess_netbsd() {
	case $1 in
	aarch64eb) build=aarch64_be-netbsd$2 ;;
	earm*)
		build=$(mc_lines "${1#e}" | sed s/hf//)-unknown-netbsdelf$2-eabi
		! mc_contains "$1" hf || build=${build}hf
		;;
	*) build=$1-netbsd$2 ;;
	esac
}

# mc_guess_hpux MACHINE RELEASE: a machine such as 9000/800 is a PA-RISC.
mc_guess_hpux() {
	build=hppa-hp-hpux${2#*.}
	[ "$1" != ia64 ] || build=ia64-hp-hpux${2#*.}
}

# mc_fill_triplet VARIABLE NAME: makes CPU-VENDOR-SYSTEM of it. One word, such as c64, stays.
mc_fill_triplet() {
	case $2 in
	-* | *[!A-Za-z0-9_.+-]*) mc_die "'$2' is no system triplet" ;;
	amd64-*) set -- "$1" "x86_64-${2#*-}" ;;
	arm64-*) set -- "$1" "aarch64-${2#*-}" ;;
	ppc-* | ppc64-* | ppcle-* | ppc64le-*) set -- "$1" "powerpc${2#ppc}" ;;
	esac
	case $2 in *-linux) set -- "$1" "$2-gnu" ;; esac
	case $2 in
	i?86-* | x86_64-*) mc_store "$1" "${2%%-*}-pc-${2#*-}" ;;
	*) mc_store "$1" "${2%%-*}-unknown-${2#*-}" ;;
	esac
	case ${2#*-} in
	linux-* | kfreebsd-* | nto-*) ;;
	"$2" | *-*) mc_store "$1" "$2" ;;
	esac
}

mc_is_for_windows() {
	case $host in *-mingw* | *-cygwin* | *-msys* | *-windows*) ;; *) false ;; esac
}

mc_is_for_apple() { case $host in *-darwin* | *-apple-*) ;; *) false ;; esac; }

# mc_which_tool NAME...: like mc_which, for the host's tools. Those led by --host come first.
mc_which_tool() {
	if [ -n "$mc_opt_host" ] || [ "$CROSS_COMPILING" = yes ]; then
		for mc_triplet_tool do
			# The project may have changed host since.
			[ "$host" = "$mc_triplet_host" ] && mc_which "$mc_opt_host-$mc_triplet_tool" && return
			mc_which "$host-$mc_triplet_tool" && return
		done
	fi
	[ "$CROSS_COMPILING" != yes ] && mc_which "$@"
}
