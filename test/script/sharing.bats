load ../support/helpers

# runs ARGUMENT...: sets count to the compiler runs of a batched configure, which must print and
# export all that an unbatched one does.
runs() {
	local alone
	alone=$(./configure --no-batch "$@" && cat Makefile.config)
	rm -f "$WORK/calls"
	equal "$(./configure "$@" && cat Makefile.config)" "$alone"
	# The one link of a shared library is no probe of the project's.
	count=$(grep -c -v -e ' -shared' "$WORK/calls")
}

at_most() { [ "$count" -le "$1" ] || fail "$count runs:" "$(cat "$WORK/calls")"; }

@test "twelve flags, one of them unknown, take at most seven runs" {
	need gcc clang
	known='-Wall -Wextra -Wshadow -Wformat=2 -Wformat-security -Wno-switch -std=c11 -pipe -fPIC'
	generate "CHECK_CFLAG(${known// /, }, -Wshadwo)" 'CHECK_CFLAG(-fstack-protector-strong, -Wundef)'
	for compiler in gcc clang; do
		counting logged $compiler
		runs CC=logged CFLAGS=
		exported "CFLAGS=$known -fstack-protector-strong -Wundef"
		at_most 7
	done
}

@test "no flag passes thanks to a later one" {
	need gcc clang
	while read -r flags; do
		generate "CHECK_CFLAG(-Wundef, $flags, -Wvla)"
		for compiler in gcc clang; do
			counting logged $compiler
			runs CC=logged CFLAGS=
		done
	done <<'EOF'
-Wformat-security, -Wall
-Werror=format-security, -Wformat=2, -Wno-format, -Wformat
-Wtraditional, -Wno-traditional
-Wbogus, -Wno-unknown-warning-option, -Wbogus2
-std=bogus, -std=c11
-Wstack-usage=1, -O2, -Wno-stack-usage
-Wno-bogus, -Wno-switch-enumm, -Wno-switch-enum, -Wno-old-style-cast, -Werror=bogus, -Wreorder
-fsanitize=cfi, -fvisibility=hidden, -w, -Wbogus
EOF
}

@test "warning flags, libraries and harmless commands end no batch of headers" {
	counting logged cc
	generate <<'EOF'
say() { echo "$1" | sed 's/^/-- /'; }
CHECK_HEADER(a.h)
CHECK_CFLAG(-Wall)
CHECK_HEADER(b.h)
C_OPTION(-Wextra)
CFLAGS="$CFLAGS -Wshadow"
CHECK_HEADER(c.h)
LIBS="-lm $LIBS"
say "$(command -v sh)"
CHECK_HEADER(d.h)
CHECK_FUNC(cos)
EOF
	runs CC=logged
	exported HAVE_COS=yes HAVE_D_H=no
	at_most 5
}

# bats test_tags=quick
@test "CHECK_FUNC_IN extends LIBS only where it must, for the probes after it" {
	library lib low 'int low(void) { return 0; }'
	library lib high 'int low(void); int high(void) { return low(); }'
	counting logged cc
	generate <<'EOF'
CHECK_FUNC(cos, name=TOO_EARLY)
CHECK_FUNC_IN(high, high, name=WITHOUT_LOW)
CHECK_FUNC_IN(socket, socket, network)
CHECK_FUNC_IN(low, no_such, low)
CHECK_FUNC_IN(high, high)
if [ "$HAVE_LOW" = no ]; then CHECK_FUNC_IN(crypt, crypt); fi
case $host in *-solaris*) CHECK_FUNC_IN(zlibVersion, z) ;; esac
CHECK_FUNC_IN(nope, m)
CHECK_FUNC_IN(sin, "-L/none -lm")
CHECK_FUNC(cos, fork, nothing)
EOF
	runs CC=logged LDFLAGS=-Llib
	exported TOO_EARLY=no WITHOUT_LOW=no HAVE_SOCKET=yes HAVE_HIGH=yes HAVE_NOPE=no HAVE_COS=yes \
		HAVE_NOTHING=no 'LIBS=-L/none -lm -lhigh -llow'
	generate 'REQUIRE_FUNC_IN(nope, m)'
	run -1 ./configure
	contains "$output" 'nope is required'
}

@test "with several libraries, missing functions still share their runs" {
	counting logged cc
	generate "CHECK_FUNC(fork, pipe, cos, $(seq -s ', ' -f 'nope%g' 20))"
	runs CC=logged 'LIBS=-lz -lm'
	exported HAVE_COS=yes HAVE_NOPE20=no
	at_most 7
}

@test "idle workers try links under guessed libraries, whose answers count only if the guess was right" {
	counting logged cc
	generate <<'EOF'
CHECK_FUNC(sin, libs=-lm) && LIBS="-lm $LIBS"
CHECK_FUNC(nope, libs=-lno_such) && LIBS="-lno_such $LIBS"
CHECK_FUNC(cos)
EOF
	runs CC=logged --jobs=1
	run -1 grep 'COS\.c -lno_such' "$WORK/calls"
	runs CC=logged --jobs=4
	exported HAVE_NOPE=no HAVE_SIN=yes HAVE_COS=yes
	equal "$(grep -c 'NOPE.*\.c -lno_such' "$WORK/calls")" 1
	grep 'COS\.c -lno_such' "$WORK/calls"
}

@test "probes share runs through loops, functions, and flags that are put back" {
	counting logged cc
	generate <<'EOF'
look() { CHECK_FUNC($1); }
for name in fork pipe dup nope close; do look $name; done
old=$CFLAGS; CFLAGS="$CFLAGS -DMINE"; CHECK_DECL(MINE); CFLAGS=$old
CHECK_FUNC(read, write)
EOF
	runs CC=logged
	exported HAVE_DUP=yes HAVE_NOPE=no HAVE_DECL_MINE=yes HAVE_WRITE=yes
	at_most 5
}

@test "the functions of the first library share a run" {
	counting logged cc
	generate 'CHECK_FUNC(sin, cos, tan, exp, log, pow, cbrt, fork, zlibVersion, nope)'
	runs CC=logged 'LIBS=-lm -lz'
	exported HAVE_CBRT=yes HAVE_ZLIBVERSION=yes HAVE_NOPE=no
	at_most 7
}

@test "the scout writes no file, whatever the script would do on its guess" {
	generate <<'EOF'
write() { echo "$1" >>trace; }
quietly() (write subshell)
CHECK_HEADER(none1.h) && write list
if CHECK_HEADER(none2.h); then touch trace; fi
if CHECK_HEADER(none3.h); then x=$(write substitution); fi
if CHECK_HEADER(none4.h); then x=`write backquotes`; fi
if CHECK_HEADER(none5.h); then echo | write pipeline; fi
if CHECK_HEADER(none6.h); then quietly; fi
if CHECK_HEADER(none7.h); then { echo; } >trace; fi
if CHECK_HEADER(none8.h); then case $(write case) in *) ;; esac; fi
if CHECK_HEADER(none9.h); then MDEFINE(A, $(write argument)); fi
if CHECK_HEADER(none10.h); then HDEFINE_IF("$(write condition)" = a, B); fi
if CHECK_HEADER(none11.h); then echo "${x:-$(write default)}" $((1 + $(write sum) 1)); fi
if CHECK_HEADER(none12.h); then
	cat <<END
$(write document)
END
fi
if CHECK_HEADER(none13.h); then while :; do :; done; fi
if CHECK_HEADER(none14.h); then write background & fi
CHECK_HEADER(stdio.h) || write never
CHECK_HEADER(none15.h)
[ $? -eq 1 ] && write once
EOF
	for shell in dash bash; do
		rm -f trace
		"$shell" configure -q
		equal "$(cat trace)" once
	done
}

@test "programs are built ahead, and run in order and only when reached" {
	counting logged cc
	program='code="int main(void) { return 0; }"'
	generate 'CHECK_HEADER(stdio.h)' "CHECK_RUN(A, $program)" 'echo between >&2' \
		"case \$host in *-solaris*) CHECK_RUN(B, $program) ;; esac" "CHECK_RUN(C, $program)"
	tool emulator "echo \"ran \${1##*/}\" >>'$WORK/calls'"
	./configure -q CC=logged --host=other-linux CROSS_EMULATOR=emulator
	equal "$(grep -o 'ran .*\|C\.out ' "$WORK/calls" | tail -n 3 | paste -s -d ,)" 'C.out ,ran A.out,ran C.out'
}

@test "a program that may write a file ends the batch" {
	generate <<'EOF'
C_INCDIR(.)
CHECK_HEADER(stdio.h)
CHECK_RUN(WRITES, headers=stdio.h, code='int main(void) { return fclose(fopen("made.h", "w")); }')
CHECK_HEADER(made.h)
EOF
	./configure -q
	exported HAVE_MADE_H=yes
}
