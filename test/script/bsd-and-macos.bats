# Probes and macros, against the headers and libraries of FreeBSD, NetBSD and macOS.

load ../support/helpers
load ../support/zig

# answers_on HOST NAME=VALUE...: those, and the answers that the three systems share.
answers_on() {
	zig_for "$1"
	generate <<-'EOF'
		CHECK(kqueue)
		CHECK(getpeereid)
		CHECK(open_exlock)
		CHECK(setproctitle)
		CHECK(fdclose)
		CHECK(md5)
		CHECK(sha1)
		CHECK(rmd160)
		CHECK(dyld)
		CHECK_HEADER(sys/event.h, sys/epoll.h, sys/capsicum.h)
		CHECK_FUNC(strlcpy, epoll_create, reallocarr)
		CHECK_MEMBER(struct sockaddr.sa_len, struct sockaddr.nope, headers="sys/types.h sys/socket.h")
		CHECK_SIZEOF(long double)
	EOF
	./configure --host="$1"
	exported HAVE_KQUEUE=yes HAVE_GETPEEREID=yes HAVE_OPEN_EXLOCK=yes HAVE_DYLD=no HAVE_SYS_EVENT_H=yes \
		HAVE_SYS_EPOLL_H=no HAVE_STRLCPY=yes HAVE_EPOLL_CREATE=no HAVE_STRUCT_SOCKADDR_SA_LEN=yes \
		HAVE_STRUCT_SOCKADDR_NOPE=no "${@:2}"
}

@test "FreeBSD" {
	answers_on "$FREEBSD" HAVE_SETPROCTITLE=yes HAVE_FDCLOSE=yes HAVE_MD5=no HAVE_SYS_CAPSICUM_H=yes \
		HAVE_REALLOCARR=no HAVE_MACH_O_DYLD_H=no SIZEOF_LONG_DOUBLE=16
}

@test "NetBSD" {
	answers_on "$NETBSD" HAVE_SETPROCTITLE=yes HAVE_FDCLOSE=no HAVE_MD5=yes HAVE_SHA1=yes HAVE_RMD160=yes \
		HAVE_SYS_CAPSICUM_H=no HAVE_REALLOCARR=yes HAVE_MACH_O_DYLD_H=no SIZEOF_LONG_DOUBLE=16
}

@test "macOS" {
	answers_on "$MACOS" HAVE_SETPROCTITLE=no HAVE_FDCLOSE=no HAVE_MD5=no HAVE_SYS_CAPSICUM_H=no \
		HAVE_REALLOCARR=no HAVE_MACH_O_DYLD_H=yes SIZEOF_LONG_DOUBLE=8
}
