load ../support/helpers

# bats test_tags=quick
@test "a directive acts wherever a command may stand" {
	generate <<'EOF'
if true; then mdefine(A, 1); else MDEFINE(A, 2); fi
true && MDEFINE(B, 1) || MDEFINE(B, 2)
false && CHECK_HEADER(stdio.h, stdlib.h)
case x in x) Mdefine(C, 1) ;; (y|z) MDEFINE(C, 2) ;; esac
add() { MAPPEND(D, $1); }
for word in a b; do add "$word"; done
MDEFINE(E, 1); MDEFINE(F, 1) # a comment
MDEFINE(G, 1)# another
if true; then
	REGISTER(--enable-x, "only a declaration")
fi
! CHECK_HEADER(no/such.h) && MDEFINE(H, 1)
if CHECK_HEADER(no/such.h, stddef.h); then MDEFINE(I, 1); else MDEFINE(I, 2); fi
EOF
	./configure
	exported A=1 B=1 C=1 'D=a b' E=1 F=1 G=1 H=1 I=2
	absent config/have_stdio_h.h config/have_stdlib_h.h
}

@test "quotes, comments, here-documents and functions are never directives" {
	generate <<'EOF'
echo "a; check(cc)" 'b; require(nothing)'
# require(nothing)
cat <<END; MDEFINE(A, 1)
require(nothing)
END
cat <<-'END'
	$(require(nothing))
	END
version() { echo function; }
package()
{
	echo "$(echo ")"; case x in x) echo y ;; esac)"
}
version; package
EOF
	run -0 ./configure -q
	equal "$output" $'a; check(cc) b; require(nothing)\nrequire(nothing)\n$(require(nothing))\nfunction\n)\ny'
	exported A=1
}

# bats test_tags=quick
@test "values expand as between double quotes" {
	generate <<'EOF'
x=one
MDEFINE(A, $x and ${x}s)
MDEFINE(B, "a, b \
	   c")
MDEFINE(C,
	f(a, b) [c, d] k=v   # a comment
)
MDEFINE(D, "\${prefix}/$(echo "a,b)")")
MDEFINE(E, '$x')
MDEFINE(F, )
HDEFINE(G, #fff)
HDEFINE(H, "say \"$x\"")
EOF
	./configure
	exported 'A=one and ones' 'B=a, b c' 'C=f(a, b) [c, d] k=v' 'D=${prefix}/a,b)' 'E=$$x' F=
	defined G '"#fff"'
	defined H '"say \"one\""'
}

# bats test_tags=quick
@test "the HDEFINE family" {
	generate <<'EOF'
PACKAGE(demo)
VERSION(2)
RELEASE("Old Oak")
HDEFINE(NUMBER, 1)
HDEFINE(STRING, "1")
HDEFINE_UNQUOTED(TOKENS, "(1 << 4)")
HDEFINE_UNQUOTED(CHARACTER, ',')
HDEFINE(GONE, kept)
HUNDEF(GONE, NEVER)
MDEFINE(STILL, $GONE)
HDEFINE_IF("$x" = "" -a 'a b' != c, ON)
HDEFINE_IF(-n "$x", OFF)
HDEFINE(DROPPED, 1)
HUNDEF_IF(1 -eq 1, DROPPED)
HUNDEF_IF(1 -eq 2, NUMBER)
EOF
	./configure
	defined NUMBER 1
	defined STRING '"1"'
	defined VERSION '"2"'
	defined TOKENS '(1 << 4)'
	defined CHARACTER "','"
	defined ON '"yes"'
	for name in GONE NEVER OFF DROPPED; do undefined "$name"; done
	exported STILL=kept PACKAGE=demo 'RELEASE=Old Oak'
}

@test "the flag directives append" {
	generate 'C_DEFINE(A=1)' 'C_INCDIR(/a b)' 'C_OPTION(-Wall)' 'CXX_DEFINE(B)' 'CXX_INCDIR(/c)' \
		'CXX_OPTION(-x c++)' 'C_LIBDIR(/d)' 'LD_OPTION("-Wl,-z,now")' 'ADA_OPTION(-gnato)' 'ADA_BFLAG(-E)' \
		'CONFIG_CACHE(yes)' 'C_EXTRA_WARNINGS()' 'C_NO_SECURE_WARNINGS()' 'case x in x) ;; esac'
	./configure CXXFLAGS=-O1
	exported "CFLAGS=-O2 -g -DA=1 -I'/a b' -Wall" 'CXXFLAGS=-DB -x c++ -O1 -I/c' LIBS=-L/d \
		LDFLAGS=-Wl,-z,now ADAFLAGS=-gnato ADABFLAGS=-E
}

@test "an export has its final value, a definition the value it was given" {
	generate 'MDEFINE(A, first)' 'HDEFINE(B, first)' 'A=last B=last'
	./configure
	exported A=last
	defined B '"first"'
}

@test "header directives govern the whole script" {
	generate 'HDEFINE(A, 1)' 'HUNDEF(B)' 'C_INCDIR_CONFIG($BLD/include/my config)' 'C_INCLUDE_CONFIG(all.h)'
	./configure
	absent config
	equal "$(cat 'include/my config/b.h')" '#undef B'
	contains "$(cat all.h)" $'#ifndef A\n#define A 1\n#endif\n#undef B\n'
	generate 'HDEFINE(A, 1)' 'C_INCDIR_CONFIG("")'
	./configure
	absent config all.h 'include/my config/a.h'
}

@test "DEFAULT_DIR yields to the builder" {
	generate 'DEFAULT_DIR(DATADIR, "${PREFIX}/share/demo")' 'DEFAULT_DIR(FONTDIR, "${DATADIR}/fonts")'
	./configure --prefix=/p
	exported DATADIR=/p/share/demo FONTDIR=/p/share/demo/fonts
	./configure --datadir=/d
	defined FONTDIR '"/d/fonts"'
	./configure 'FONTDIR=${prefix}/f'
	exported FONTDIR=/usr/local/f
}

@test "an item may be a variable" {
	generate 'for h in sys/types.h no-such.h; do CHECK_HEADER($h); done' 't="void *"; CHECK_SIZEOF($t)'
	./configure
	exported HAVE_SYS_TYPES_H=yes HAVE_NO_SUCH_H=no SIZEOF_VOID_P=8
}

@test "the author's own set -eu, IFS and cd do not upset the probes" {
	generate 'set -eu; IFS=:' 'mkdir sub; cd sub' 'CHECK_HEADER(no.h, stdio.h)' 'CHECK_FUNC(fork, nope)' 'echo "$-" >../options'
	./configure
	exported HAVE_NO_H=no HAVE_STDIO_H=yes HAVE_FORK=yes
	contains "$(cat options)" e
}

@test "SUCCESS_FN replaces the summary, and CONFIG_GUESS is asked if it exists" {
	generate 'done_() { echo "all done for $build"; }' 'SUCCESS_FN(done_)' 'CONFIG_GUESS(guess)'
	run -0 ./configure
	equal "$output" "all done for $(uname -m)-pc-linux-gnu"
	put guess 'echo vax-dec-ultrix4'
	run -0 ./configure
	equal "$output" 'all done for vax-dec-ultrix4'
}

@test "bytes of a legacy encoding reach the header" {
	printf 'HDEFINE(A, "caf\351")\n' >configure.in
	mkconfigure <configure.in >configure
	./configure
	defined A $'"caf\351"'
}

@test "a directive may stand right before a closing word" {
	generate <<'EOF'
{ MDEFINE(A, 1) }
if CHECK_HEADER(stdio.h) then MDEFINE(B, 1) else MDEFINE(B, 2) fi
for word in a b; do MAPPEND(C, $word) done
if false; then REQUIRE(cc) else REGISTER(--enable-x, "only a declaration") fi
case x in x) MDEFINE(D, 1) esac
EOF
	./configure
	exported A=1 B=1 'C=a b' D=1
}

@test "a condition may hold an operator in quotes or in a substitution" {
	generate <<'EOF'
HDEFINE_IF("a;b" = 'a;b' -a a \!= \>, QUOTED)
HDEFINE_IF("$(echo a | tr a b)" = b -a $(true && echo c) = c, SUBSTITUTED)
EOF
	./configure
	defined QUOTED '"yes"'
	defined SUBSTITUTED '"yes"'
}

@test "a name that ends in * changes only the prefix" {
	generate 'CHECK_HEADER(stdio.h, no/such.h, name=GOT_*)'
	./configure
	exported GOT_STDIO_H=yes GOT_NO_SUCH_H=no
	absent config/have_stdio_h.h
}
