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
		generate "CHECK_CFLAG(-Wundef, -Wvla, $flags)" 'CHECK_CFLAG(-Wshadow)'
		for compiler in gcc clang; do
			counting logged $compiler
			runs CC=logged CFLAGS=
		done
	done <<'EOF'
-Wformat-security, -Wall
-Wall, -Wformat-security, to=MINE
-DX=1, -UX, -DX=2, to=MINE
"-Wall -Wno-bogus", "-Wno-bogus -Wall", "-Wextra -Wbogus", "-Wall -Wformat-security", -mavx, -mneon
-Werror=format-security, -Wformat=2, -Wno-format, -Wformat
-Wtraditional, -Wno-traditional
-Wbogus, -Wno-unknown-warning-option, -Wbogus2
-std=bogus, -std=c11
-Wstack-usage=1, -O2, -Wno-stack-usage
-Wno-bogus, -Wno-switch-enumm, -Wno-switch-enum, -Wno-old-style-cast, -Werror=bogus, -Wreorder
-fsanitize=cfi, -fvisibility=hidden, -w, -Wbogus
EOF
}

@test "flags share runs when each is asked with all those that passed" {
	need gcc clang
	generate <<'EOF'
for flag in -Wall -Wextra -Wbogus -Wshadow -Wno-switch -Wundef -Wbogus2 -Wvla -Wcast-qual -pipe; do
	CHECK_CFLAG("$passed $flag", to=) && passed="$passed $flag"
done
MDEFINE(PASSED, "${passed# }")
EOF
	for compiler in gcc clang; do
		counting logged $compiler
		runs CC=logged
		exported 'PASSED=-Wall -Wextra -Wshadow -Wno-switch -Wundef -Wvla -Wcast-qual -pipe'
		at_most 6
	done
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
CHECK_FUNC(nope, libs=-lm) && LIBS="-lm $LIBS"
CHECK_LINK(HAVE_COS, code='double cos(double); int main(int n, char **v) { return cos(n); }')
EOF
	./configure -q CC=logged --jobs=1
	run -1 grep 'COS.*\.c -lm' "$WORK/calls"
	rm config.status
	./configure -q CC=logged --jobs=4
	exported HAVE_NOPE=no HAVE_COS=no
	grep 'COS.*\.c -lm' "$WORK/calls"
}

@test "the last run's answers are guesses, and never answers" {
	counting logged cc
	library lib mine 'int other(void) { return 0; }'
	generate <<'EOF'
CHECK_FUNC(mine, libs=-lmine) && LIBS="-lmine $LIBS"
CHECK_LINK(HAVE_OTHER, code='int other(void); int main(void) { return other(); }')
EOF
	./configure -q CC=logged --jobs=4 LDFLAGS=-Llib
	grep 'OTHER.*\.c -lmine' "$WORK/calls"
	rm "$WORK/calls"
	./configure -q CC=logged --jobs=4 LDFLAGS=-Llib
	run -1 grep 'OTHER.*\.c -lmine' "$WORK/calls"
	exported HAVE_MINE=no HAVE_OTHER=no

	rm -r lib
	library lib mine 'int mine(void) { return 0; } int other(void) { return 0; }'
	./configure -q CC=logged --jobs=4 LDFLAGS=-Llib
	exported HAVE_MINE=yes HAVE_OTHER=yes
}

@test "an answer in config.status stays text" {
	generate 'CHECK_HEADER(stdio.h)' 'CHECK_FUNC_IN(cos, m)' 'CHECK_FUNC(sin)'
	./configure -q
	for text in '$(touch ran)' '`touch ran`' "'; touch ran; '" "'" '; touch ran'; do
		printf '# answer HAVE_COS yes %s\n' "$text" >config.status
		./configure -q --jobs=2
		exported HAVE_SIN=yes LIBS=-lm
		[ ! -e ran ]
	done
}

@test "no more compilers run at once than --jobs allows" {
	tool crowded "mkdir '$WORK/one' 2>/dev/null && mine=one || { mkdir '$WORK/two' && mine=two; } ||" \
		"echo crowded >'$WORK/crowded'" 'cc "$@"; status=$?' "rmdir '$WORK'/\$mine; exit \$status"
	generate 'REQUIRE(cc)' 'CC=crowded' 'for name in a b c d e f g h; do' \
		'CHECK_COMPILE(code="int $name; int a = 1, b = 2, c = 3; long c;") || CFLAGS=-D$name=x' \
		'done' 'CHECK_HEADER(stdio.h, no.h, limits.h, errno.h)'
	./configure -q --jobs=2
	exported HAVE_ERRNO_H=yes
	[ ! -e "$WORK/crowded" ]
}

@test "a variable that is run stops the scout, unless it is true or false" {
	counting logged cc
	tool writer 'echo "int x;" >made.h'
	generate <<'EOF'
C_INCDIR(.)
CHECK_FUNC(fork)
CHECK_HEADER(made.h, name=EARLY)
if $action; then CHECK_HEADER(made.h); fi
CHECK_FUNC(pipe)
EOF
	action=true runs CC=logged
	exported HAVE_MADE_H=no
	equal "$(grep -c -e 'FORK\.c' -e 'PIPE\.c' "$WORK/calls")" 0
	action=writer ./configure -q
	exported EARLY=no HAVE_MADE_H=yes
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
CHECK_FUNC(none1) && write list
if CHECK_FUNC(none2); then touch trace; fi
if CHECK_FUNC(none3); then x=$(write substitution); fi
if CHECK_FUNC(none4); then x=`write backquotes`; fi
if CHECK_FUNC(none5); then echo | write pipeline; fi
if CHECK_FUNC(none6); then quietly; fi
if CHECK_FUNC(none7); then { echo; } >trace; fi
if CHECK_FUNC(none8); then case $(write case) in *) ;; esac; fi
if CHECK_FUNC(none9); then MDEFINE(A, $(write argument)); fi
if CHECK_FUNC(none10); then HDEFINE_IF("$(write condition)" = a, B); fi
if CHECK_FUNC(none11); then echo "${x:-$(write default)}" $((1 + $(write sum) 1)); fi
if CHECK_FUNC(none12); then
	cat <<END
$(write document)
END
fi
if CHECK_FUNC(none13); then while :; do :; done; fi
if CHECK_FUNC(none14); then write background & fi
CHECK_HEADER(stdio.h) || write never
CHECK_FUNC(none15)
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
