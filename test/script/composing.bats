# Conditions, exports for make, messages, computed values, and included files with arguments.

load ../support/helpers

@test "a condition works in every make, and one that is never reached does not hold" {
	need make bmake
	generate 'CONDITION(A, "$with_a" = yes)' 'echo x | grep -q x' 'CONDITION(B)' 'if false; then CONDITION(C, x); fi' \
		"flags='\$(LIST) #1'" 'MEXPORT(flags, given)'
	put Makefile 'include Makefile.config' 'LIST${IF_A}+= a' 'LIST${UNLESS_A}${IF_B}+= b' 'LIST${IF_C}+= c' \
		'LIST${UNLESS_C}+= d' 'all:' $'\t@echo \'${flags} ${given}\''
	./configure 'given=$(LIST)'
	equal "$(make -s)|$(bmake -s)" 'b d #1 $(LIST)|b d #1 $(LIST)'
	./configure --with-a
	equal "$(make -s)|$(bmake -s)" 'a d #1 |a d #1 '
}

@test "a topic takes the place of its probes' lines" {
	generate 'REQUIRE(cc)' 'MSG_CHECKING("for both")' 'CHECK_HEADER(stdio.h, errno.h)' 'MSG_RESULT($HAVE_ERRNO_H)' \
		'MSG_NOTICE(said)' 'MSG_WARN(careful)' 'CHECK_COMPILE(code=junk) || MSG_ERROR("no, $HAVE_STDIO_H")'
	run -1 ./configure
	equal "$(sed 1d <<<"$output")" 'checking for both... yes
said
configure: warning: careful
checking for the test at configure.in:7... no
configure: error: no, yes'
	contains "$(cat config.log)" HAVE_STDIO_H=yes
}

@test "an integer is computed without running anything" {
	need aarch64-linux-gnu-gcc
	generate 'CHECK_INT(LEAST, CHAR_MIN, headers=limits.h) && CHECK_INT(MOST, ULLONG_MAX, headers=limits.h) && MDEFINE(BOTH, yes)' \
		'CHECK_INT(LOW, "LLONG_MIN", headers=limits.h)' 'CHECK_INT(VARIES, errno, headers=errno.h) || MDEFINE(VARIES, none)'
	./configure --host=aarch64-linux-gnu
	exported LEAST=0 MOST=18446744073709551615 BOTH=yes LOW=-9223372036854775808 VARIES=none
}

@test "flags go to another variable or to none, and a check may define nothing" {
	generate 'CHECK_CFLAG(-Wall, -Wbogus, -fPIC, to=MINE)' 'CHECK_LDFLAG(-lm, to="") && MDEFINE(TAKES, yes)' \
		'CHECK_FUNC(fork, define=no) && MDEFINE(FORKS, yes)' 'CHECK_CPP(SAYS, match="^1[0-9]", code=__LINE__)' \
		'CHECK_CPP(FOUND, match="a+b", code=aab)' 'CHECK_TYPE(own_t, includes="typedef int own_t;")' \
		'DEFAULT_PROG(FILTER, no-such, "sed -n")' 'DEFAULT_PROG(OTHER, no-such, missing=:) || MDEFINE(LACKS, yes)'
	./configure CFLAGS=-O1
	exported 'MINE=-Wall -fPIC' CFLAGS=-O1 LDFLAGS= TAKES=yes FORKS=yes SAYS=no FOUND=yes HAVE_OWN_T=yes 'FILTER=sed -n' OTHER=: LACKS=yes
	absent config/have_fork.h
}

@test "an included file takes arguments, and without any keeps its text" {
	put one.in 'CHECK_HEADER(@1@, name=GOT_@1:NAME@)' 'MDEFINE(of_@1:name@, "@2@")'
	put plain.in 'MDEFINE(PLAIN, @1@)'
	generate 'INCLUDE_EACH(one.in, sys/stat.h, no.h)' 'INCLUDE(one.in, errno.h, two words)' 'INCLUDE(plain.in)'
	./configure
	exported GOT_SYS_STAT_H=yes GOT_NO_H=no of_no_h= 'of_errno_h=two words' PLAIN=@1@
}

@test "links, inserted files and the last commands come after the outputs" {
	put data/x.txt 'a & b'
	put page.in '<@PART@>'
	generate 'PART=$SRC/data/x.txt' 'SUBST_INSERT(PART)' 'SUBST_FILE(page)' 'CONFIG_LINK(near/x.txt, data/x.txt)' \
		'last() { cat page near/x.txt >both; }' 'AFTER_OUTPUT(last)'
	mkdir build && cd build
	../configure --prefix='/a b'
	equal "$(cat both)" $'<a & b>\na & b'
	grep -qx '# wrote near/x.txt' config.status
	equal "$(./config.status --config)" "'--prefix=/a b'"
}

@test "a value of any length and any number of lines is filled in" {
	put page.in '<@LONG@>'
	generate 'LONG=$(seq 50000; echo +x; echo; echo =y)' 'SUBST_FILE(page)'
	./configure
	equal "$(cat page)" "<$(seq 50000; echo +x; echo; echo "=y")>"
}
