# The users of an installed library. Each builds $WORK/user/main.c, and prints the program's path.

# by_pkg_config PREFIX MODULE [--static]
by_pkg_config() {
	local flags
	flags=$(PKG_CONFIG_PATH=$1/lib/pkgconfig:$PKG_CONFIG_PATH pkg-config --cflags --libs "${@:2}") || return
	eval "cc ${3:+-static} -o \"\$WORK/user/plain\" \"\$WORK/user/main.c\" $flags" >&2 || return
	echo "$WORK/user/plain"
}

# by_cmake PREFIX 'PACKAGE ARGUMENT...' TARGET [OPTION...]
by_cmake() {
	local PATH=$PATH
	use_gnu_utilities
	put "$WORK/user/CMakeLists.txt" 'cmake_minimum_required(VERSION 3.13)' 'project(user C)' \
		"find_package($2 REQUIRED)" "find_package($2 REQUIRED)" 'add_executable(main main.c)' \
		"target_link_libraries(main $3)"
	cmake -G Ninja -S "$WORK/user" -B "$WORK/user/cmake" -U '*_DIR' -U '*_USE_STATIC_LIBS' \
		-Werror=dev -DCMAKE_PREFIX_PATH="$1" "${@:4}" >&2 && ninja -C "$WORK/user/cmake" >&2 || return
	echo "$WORK/user/cmake/main"
}

# by_meson PREFIX MODULE: builds both "shared" and "static", and prints their folder.
by_meson() {
	local PATH=$PATH
	use_gnu_utilities
	put "$WORK/user/meson.build" "project('user', 'c')" \
		"executable('shared', 'main.c', dependencies: dependency('$2'))" \
		"executable('static', 'main.c', dependencies: dependency('$2', static: true))"
	meson setup --pkg-config-path "$1/lib/pkgconfig" "$WORK/user/meson" "$WORK/user" >&2 &&
		ninja -C "$WORK/user/meson" >&2 || return
	echo "$WORK/user/meson"
}

# dependency NAME NUMBER: an archive, a header and a module in $WORK/deps. NAME() gives the number.
dependency() {
	library "$WORK/deps/lib" "$1" "int $1(void) { return $2; }"
	put "$WORK/deps/include/$1.h" "int $1(void);"
	put "$WORK/deps/$1.pc" "Name: $1" 'Description: A dependency' 'Version: 1.6' \
		"Cflags: -I$WORK/deps/include" "Libs: -L$WORK/deps/lib -l$1"
	export PKG_CONFIG_PATH=$WORK/deps
}
