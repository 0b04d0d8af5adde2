# OPTION with pkg=, CHECK_STD, and the order of the builder's flags.

load ../support/helpers

# module FOLDER NAME VERSION: a library that only pkg-config knows of.
module() {
	library "$1/lib" "$2" "int $2(void) { return 1; }"
	put "$1/lib/pkgconfig/$2.pc" "Name: $2" 'Description: none' "Version: $3" \
		"Cflags: -I$1/include" "Libs: -L$1/lib -l$2"
}

# bats test_tags=quick
@test "an option with pkg= uses what it finds, and insists on what was asked for" {
	need pkg-config
	module "$WORK/new" pics 1.7
	module "$WORK/old" pics 1.5
	generate 'OPTION(--with-my-pics, "Pictures", pkg="pics>=1.6")'
	./configure -q
	exported HAVE_MY_PICS=no MY_PICS_LIBS=
	run -1 ./configure --with-my-pics
	contains "$output" 'pics >= 1.6 is required'
	run -1 ./configure --with-my-pics="$WORK/old"

	./configure -q --with-my-pics="$WORK/new"
	exported HAVE_MY_PICS=yes "MY_PICS_CFLAGS=-I$WORK/new/include" 'MY_PICS_PC=pics >= 1.6'
	export PKG_CONFIG_PATH=$WORK/new/lib/pkgconfig
	./configure -q
	exported HAVE_MY_PICS=yes "MY_PICS_LIBS=-L$WORK/new/lib -lpics"
	defined HAVE_MY_PICS '"yes"'
	./configure -q --without-my-pics
	exported HAVE_MY_PICS=no MY_PICS_LIBS= MY_PICS_PC=
	rm "$WORK/new/lib/libpics.a"
	./configure -q
	exported HAVE_MY_PICS=no
}

@test "CHECK_PKG names its modules, unless the builder gave the libraries" {
	need pkg-config
	module "$WORK/new" pics 1.7
	generate 'CHECK_PKG(PICS, "pics >= 1")'
	./configure -q PKG_CONFIG_PATH="$WORK/new/lib/pkgconfig"
	exported 'PICS_PC=pics >= 1'
	./configure -q PICS_LIBS=-lm
	exported HAVE_PICS=yes PICS_PC=
}

@test "a standard is a least one, and adds a flag only if it must" {
	need g++ clang++
	generate 'CHECK_STD(c99)' 'REQUIRE_STD(c11)' 'REQUIRE_STD(c++11)' 'CHECK_STD(C++20)' 'CHECK_STD(c++17)'
	for pair in gcc:g++ clang:clang++; do
		./configure -q CC=${pair%:*} CXX=${pair#*:}
		exported HAVE_C99=yes HAVE_C11=yes HAVE_CXX20=yes HAVE_CXX17=yes 'CFLAGS=-O2 -g' \
			'CXXFLAGS=-O2 -g -std=gnu++20'
	done
	./configure -q CC='gcc -std=c89'
	exported 'CFLAGS=-O2 -g -std=gnu99 -std=gnu11'
	./configure -q CXXFLAGS=-std=c++17
	exported HAVE_CXX20=no HAVE_CXX17=yes CXXFLAGS=-std=c++17
	run -1 ./configure CFLAGS=-std=c99
	contains "$output" 'C11 is required'
	contains "$output" 'Take the older -std= out of your CFLAGS'
}

@test "the builder's flags win, and the builder's folders are searched before a dependency's" {
	generate <<'EOF'
C_OPTION(-Werror)
C_INCDIR("/opt/a b")
CFLAGS="$CFLAGS -isystem /opt/c -UMINE -I\${TOP}/d"
LDFLAGS="-Wl,-O1 $LDFLAGS -L/opt/e -Xlinker -z -Xlinker lazy"
CHECK_DECL(MINE)
EOF
	./configure -q CFLAGS='-Wno-error -I/mine -DMINE' LDFLAGS=-Wl,-z,now
	exported HAVE_DECL_MINE=yes 'LDFLAGS=-Wl,-O1 -Xlinker -z -Xlinker lazy -Wl,-z,now -L/opt/e' \
		"CFLAGS=-Werror -UMINE -Wno-error -I/mine -DMINE '-I/opt/a b' -isystem /opt/c -I\${TOP}/d"
}
