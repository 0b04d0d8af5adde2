# Every built-in macro, from the tables in test/data. Each toolchain configures all of them once.

load ../support/helpers

rows() { grep -v '^#' "$ROOT/test/data/$1"; }
macros() { rows catalogue.txt | sed 's/[:;].*//'; }
symbol_of() { tr -c 'A-Z0-9\n' _ <<<"${1^^}"; }
value_of() { sed -n "s/^$1=//p" "$2/Makefile.config"; }

# configured NAME DIRECTIVE ARGUMENT...: prints the folder in which all macros ran, MACRO standing for each.
configured() {
	local folder=$BATS_FILE_TMPDIR/$1
	[ -d "$folder" ] || (
		mkdir "$folder" && cd "$folder"
		macros | sed "s/.*/${2/MACRO/\&}/" | generate
		./configure "${@:3}"
	) >&2
	[ -f "$folder/Makefile.config" ] && echo "$folder"
}

on_glibc() { configured glibc 'CHECK(MACRO)' CC=gcc; }
on_mingw() { configured mingw 'CHECK(MACRO)' --host=x86_64-w64-mingw32; }
too_new() { configured too-new 'CHECK(MACRO, 99999999)' CC=gcc; }

# The tools that would offer glibc's libraries to musl are out of reach too.
on_musl() {
	# shellcheck disable=SC2086
	PATH=$(bare_path $POSIX_TOOLS node musl-gcc x86_64-linux-gnu-gcc gcc gnatbind gnatlink perl) \
		configured musl 'CHECK(MACRO)' CC=musl-gcc CXX=musl-gcc
}

# answers FOLDER y|n MACRO[:STEM] HEADERS EXPRESSION
answers() {
	local folder=$1 stem=${3#*:} compiler=CC source=main.c
	stem=$(symbol_of "$stem")
	[ "$(value_of "HAVE_$(symbol_of "${3%:*}")" "$folder" | cut -c1)" = "$2" ] ||
		fail "expected $2 on ${folder##*/}:" "$(awk -v RS= "/macro ${3%:*}\\)/" "$folder/config.log")" || return
	[ "$2" = y ] && [ -n "$4" ] || return 0
	[[ ${4%% *} == *.h ]] || compiler=CXX source=main.cc
	# shellcheck disable=SC2086
	put "$source" "$(printf '#include <%s>\n' $4)" "int main(int argc, char **argv) { (void)($5); return 0; }"
	put Makefile "include $folder/Makefile.config" \
		"all: ; \${$compiler} -Werror=implicit-function-declaration \${${stem}_CFLAGS} -o main $source \${${stem}_LIBS}"
	make -s
}

package_of() { sed -n '1s/.*debian=\(.*\))$/\1/p' "$ROOT/macros/${1%:*}.in"; }
is_installed() { [ -z "$1" ] || dpkg -s "$1" >/dev/null 2>&1; }

check_row() {
	local name marks headers expression package
	IFS=';' read -r name marks headers expression <<<"${1//; /;}"
	need gcc
	package=$(package_of "$name")
	is_installed "$package" || missing "$package"
	answers "$(on_glibc)" "${marks:0:1}" "$name" "$headers" "$expression"
	# One whose version cannot be learned passes, unless a library that it needs is too old.
	[ "${marks:3}" != v ] || answers "$(too_new)" n "$name"
}

# check_column FOLDER INDEX: every macro gives the answer at that index of its row's marks.
# A yes that rests on a missing package is left out, and the macro's own test names the package.
check_column() {
	local name marks headers expression wrong=''
	while IFS=';' read -r name marks headers expression; do
		[ "${marks:$2:1}" = n ] || is_installed "$(package_of "$name")" || continue
		answers "$1" "${marks:$2:1}" "$name" "$headers" "$expression" </dev/null || wrong+=" $name"
	done < <(rows catalogue.txt | sed 's/; /;/g')
	equal "$wrong" ''
}

# sets_bsdbuild_names FOLDER
sets_bsdbuild_names() {
	local name names=$ROOT/test/data/bsdbuild-names.tsv
	while read -r name; do
		[ -f "$1/config/${name,,}.h" ] || fail "no header for $name on ${1##*/}"
	done < <(sed 1d "$names" | cut -f2 | xargs -n 1)
	equal "$(sed 1d "$names" | cut -f3 | tr ' ' '\n' | grep -vxFf <(cut -d= -f1 "$1/Makefile.config") | xargs)" ''
}

while IFS= read -r row; do
	bats_test_function --description "macro ${row%%[:;]*}" -- check_row "$row"
done < <(rows catalogue.txt)

@test "every macro under musl" {
	need musl-gcc
	check_column "$(on_musl)" 1
}

@test "every macro under MinGW" {
	need x86_64-w64-mingw32-gcc x86_64-w64-mingw32-g++
	check_column "$(on_mingw)" 2
	sets_bsdbuild_names "$(on_mingw)"
}

@test "the table has every macro" {
	equal "$(macros | sort)" "$(mkconfigure --list | cut -d' ' -f1 | sort)"
}

@test "each macro sets all of BSDBuild's names: found, not found or disabled" {
	need gcc
	local folder
	sets_bsdbuild_names "$(on_glibc)"
	folder=$(configured disabled 'DISABLE(MACRO)')
	sets_bsdbuild_names "$folder"
	run ! grep -E '^HAVE_.*=yes' "$folder/Makefile.config"
}

@test "the answers hold under the strict defaults of newer compilers" {
	need gcc
	local strict='-std=gnu2x -Werror=implicit-function-declaration -Werror=int-conversion -Werror=incompatible-pointer-types'
	tool strict-gcc "exec gcc $strict \"\$@\""
	equal "$(grep ^HAVE_ "$(configured strict 'CHECK(MACRO)' CC=strict-gcc CFLAGS='-O2 -Wall -Wextra -Werror')/Makefile.config")" \
		"$(grep ^HAVE_ "$(on_glibc)/Makefile.config")"
}

@test "ShellCheck finds nothing in a script with every macro" {
	need shellcheck
	macros | sed 's/.*/CHECK(&, 1, $prefix_x)/' | generate
	shellcheck -s sh configure
}

@test "macros for other systems find their stand-ins" {
	need gcc
	is_installed gobjc || missing gobjc
	local macro libraries config headers declaration header name body
	while IFS=';' read -r macro libraries config headers declaration; do
		echo "REQUIRE($macro)" >>configure.in
		for header in $headers; do
			mkdir -p "$(dirname "include/$header")"
			[ -f "include/$header" ] || printf '%s\n' "#if __has_include_next(<$header>)" "#include_next <$header>" '#endif' '#pragma once' >"include/$header"
		done
		[ -z "$declaration" ] || echo "$declaration;" >>"include/$header"
		name=$(grep -oP '\w+(?=\()' <<<"$declaration") && body="void $name(void) {}" || body='typedef int nothing;'
		for name in $libraries; do
			if [ "$name" = - ]; then echo "$body" >>libc.c; else library lib "$name" "$body"; fi
		done
		[ -z "$config" ] || tool "$config" "case \$1 in --libs) echo -l$libraries ;; --version) echo 1.7 ;; esac"
	done < <(rows stand-ins.txt | sed 's/; /;/g')
	library lib system "$(cat libc.c)"
	put kits/libnx/include/switch.h ''
	tool mac-gcc 'for word do shift; [ "$framework" ] && word=-l$word; framework=' \
		'[ "$word" = -framework ] && framework=yes || set -- "$@" "$word"; done; exec gcc "$@"'
	mkconfigure configure.in -o configure
	./configure CC=mac-gcc CPPFLAGS=-Iinclude LDFLAGS=-Llib LIBS=-lsystem DEVKITPRO="$PWD/kits"
	exported HAVE_DYLD_RETURN_ON_ERROR=yes HAVE_SWITCH=yes HAVE_GBA=no DSO_LIBS=-ldld 'AGAR_SG_LIBS=-lag_sg -lag_math -lag_gui' \
		'COCOA_LIBS=-lobjc -framework Cocoa' 'PLUTOSVG_LIBS=-lplutosvg -lplutovg -lm'

	# Between them, the tables show each macro saying yes, but for these. The two .defs macros need
	# the real Agar, altivec has the next test, and the rest are in bsd-and-macos.bats.
	equal "$(rows catalogue.txt | sed -n 's/; nnn$//p' | grep -vxFf <(rows stand-ins.txt | cut -d';' -f1) | xargs)" \
		'agar-core.defs agar.defs altivec fdclose getpeereid kqueue md5 open_exlock rmd160 setproctitle sha1'
}

@test "altivec and byte_order on PowerPC" {
	need powerpc-linux-gnu-gcc
	generate 'REQUIRE(altivec)' 'REQUIRE(byte_order)' 'CHECK(sse)' 'REQUIRE(largefile)'
	./configure --host=powerpc-linux-gnu
	exported ALTIVEC_CFLAGS=-maltivec _MK_BYTE_ORDER=BE HAVE_SSE=no SSE_CFLAGS= CPPFLAGS=-D_FILE_OFFSET_BITS=64
	defined _MK_BIG_ENDIAN '"yes"'
	undefined _MK_LITTLE_ENDIAN
}

@test "a macro's other answers" {
	need gcc
	cd "$(on_glibc)"
	exported HAVE_BOUNDED_ATTRIBUTE=no HAVE_UNUSED_VARIABLE_ATTRIBUTE=yes HAVE_64BIT=yes HAVE___INT64=no HAVE_SSE3=yes \
		HAVE_SO_REUSEPORT=yes HAVE_SO_NOSIGPIPE=no HAVE_VSYSLOG=yes HAVE_SYSLOG_R=no _MK_BYTE_ORDER=LE
	[ -z "$NO_SKIPS" ] && return
	exported HAVE_XKB=yes HAVE_XF86MISC=no HAVE_GLEXT=yes HAVE_LIBPNG14=yes HAVE_TIFFXX=yes HAVE_WEBPMUX=yes HAVE_GCC_OBJC=yes HAVE_MOC=yes
	contains "$(cat config/cracklib_dict_path.h)" '/cracklib_dict"'
}

@test "--x-includes and --x-libraries guide the x11 macro" {
	put x/X11/Xlib.h 'void *XOpenDisplay(const char *);'
	library 'x libs' X11 'void XOpenDisplay(void) {}'
	generate 'REQUIRE(x11)'
	./configure --x-includes="$PWD/x" --x-libraries="$PWD/x libs"
	exported "X11_CFLAGS=-I$PWD/x" "X11_LIBS=-L'$PWD/x libs' -lX11"
}
