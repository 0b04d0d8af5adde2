# zig carries the real headers and library stubs of FreeBSD, NetBSD and macOS. What it links for
# them cannot run here.

# zig_for HOST: HOST-cc and the rest of that toolchain, where configure --host=HOST looks for them.
zig_for() {
	local target
	PATH=$PATH:$ROOT/.ci/tools/zig/bin
	need zig
	case $1 in
	*-freebsd*) target=x86_64-freebsd ;;
	*-netbsd*) target=x86_64-netbsd ;;
	*-darwin*) target=aarch64-macos ;;
	esac
	tool "$1-cc" "exec zig cc -target $target \"\$@\""
	tool "$1-c++" "exec zig c++ -target $target \"\$@\""
	tool "$1-ar" 'exec zig ar "$@"'
	tool "$1-ranlib" 'exec zig ranlib "$@"'
}

# shellcheck disable=SC2034
FREEBSD=x86_64-unknown-freebsd14 NETBSD=x86_64-unknown-netbsd10 MACOS=aarch64-apple-darwin23
