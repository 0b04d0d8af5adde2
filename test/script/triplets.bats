load ../support/helpers

GUESS=/usr/share/misc/config.guess
SUB=/usr/share/misc/config.sub

# The vendor is left out: it is a matter of taste, and nothing may depend on it.
cpu_and_system() { echo "${1%%-*} $(cut -d - -f 3- <<<"$1")"; }

@test "the build system's CPU and system are those of config.guess" {
	need $GUESS $SUB
	generate 'echo "$build"'
	while IFS='|' read -r system release machine processor; do
		tool uname "case \$1 in -s) echo '$system' ;; -r) echo '$release' ;; -m) echo '$machine' ;;
			-p) echo '$processor' ;; -v) echo 1 ;; -srm) echo '$system $release $machine' ;; esac"
		theirs=$(sh $SUB "$(CC_FOR_BUILD=cc sh $GUESS)")
		equal "$(cpu_and_system "$(./configure -q)")" "$(cpu_and_system "$theirs")"
	done <<'EOF'
Linux|6.1.0|ppc64le|unknown
Linux|6.1.0|ppc64|unknown
Linux|6.1.0|ppc|unknown
Linux|6.1.0|aarch64|unknown
Linux|6.1.0|riscv64|unknown
Linux|6.1.0|s390x|unknown
Linux|6.1.0|loongarch64|unknown
Linux|6.1.0|sparc64|unknown
Linux|6.1.0|i686|unknown
Linux|6.1.0|parisc|unknown
Linux|6.1.0|parisc64|unknown
NetBSD|10.0|amd64|x86_64
NetBSD|10.0|evbarm|aarch64
NetBSD|10.0|evbarm|aarch64eb
NetBSD|10.0|evbarm|earmv7hf
NetBSD|10.0|evbarm|earmv6hfeb
NetBSD|10.0|evbarm|earmv5
NetBSD|10.0|macppc|powerpc
DragonFly|6.4-RELEASE|x86_64|x86_64
Darwin|23.1.0|arm64|arm
MSYS_NT-10.0|3.4.10|x86_64|unknown
CYGWIN_NT-10.0|3.4.9|x86_64|unknown
HP-UX|B.11.31|ia64|unknown
Haiku|1|x86_64|unknown
EOF
}

# For these config.guess calls tools by their paths, which a test cannot stand in for.
@test "HP's 9000 series is a PA-RISC, and FreeBSD's CPU is its processor" {
	generate 'echo "$build"'
	tool uname 'if [ "$1" = -r ]; then echo B.11.11; else echo HP-UX B.11.11 9000/800; fi'
	equal "$(./configure -q)" hppa-hp-hpux11.11
	tool uname 'if [ "$1" = -p ]; then echo riscv64; else echo FreeBSD 14.0-RELEASE-p3 riscv; fi'
	equal "$(./configure -q)" riscv64-unknown-freebsd14.0
}

@test "a host's CPU and system are those of config.sub" {
	need $SUB
	generate 'echo "$host"'
	for name in powerpc64le-linux-gnu ppc64le-linux ppc-linux-gnu amd64-freebsd14 arm64-apple-darwin \
		arm-linux-gnueabihf aarch64-linux-android x86_64-w64-mingw32 i686-linux-musl riscv64-linux \
		x86_64-alpine-linux-musl arm-none-eabi mipsel-linux-gnu wasm32-wasi x86_64-kfreebsd-gnu; do
		equal "$(cpu_and_system "$(./configure -q --host=$name)")" "$(cpu_and_system "$(sh $SUB $name)")"
	done
}

@test "a short name of the build system is no cross build" {
	generate 'echo "$CROSS_COMPILING"'
	tool uname 'echo Linux 6.1.0 ppc64le'
	equal "$(./configure -q --host=powerpc64le-linux-gnu)" no
}
