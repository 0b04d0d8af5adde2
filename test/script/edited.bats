# Templates that are edited after mkconfigure has run.

load ../support/helpers

@test "Makefile.config lists the templates, from the top of the sources" {
	put sub/a.in '@NOTICE@'
	put notice.txt hello
	put config.h.in '#undef HAVE_FORK'
	generate 'NOTICE=$SRC/notice.txt' 'SUBST_INSERT(NOTICE)' 'SUBST_FILE(sub/a)' 'SUBST_FILE(b, sub/a.in)' \
		'CONFIG_HEADER(config.h, config.h.in)' 'name=made && echo text >made.in' 'SUBST_FILE($name)'
	mkdir build
	(cd build && ../configure && exported 'mk_templates=sub/a.in notice.txt config.h.in')
	./configure
	exported 'mk_templates=sub/a.in notice.txt made.in config.h.in'
	equal "$(find made.in -newer config.log)" ''
}

@test "so it does in Autoconf's dialect, under each awk" {
	need gawk mawk original-awk busybox
	put a.in '@VERSION@'
	put config.h.in '#undef ONE' '#undef NONE' '#undef *'
	generate 'DIALECT(autoconf)' 'HDEFINE_UNQUOTED(ONE, 1)' 'SUBST_FILE(a)' 'CONFIG_HEADER(config.h, config.h.in)' 'C_INCPREP(include)'
	local awk
	for awk in 'gawk --posix' mawk original-awk 'busybox awk'; do
		tool awk "exec $awk \"\$@\""
		rm -f config.h
		./configure
		exported 'mk_templates=a.in config.h.in'
		contains "$(cat config.h)" $'#define ONE 1\n/* #undef NONE */'
	done
}

@test "in that dialect, definitions replace whole lines of a template, and nothing else is filled" {
	put config.h.in "/* it's @VERSION@ %s" '#undef ONE' '*/' ' # undef HAVE_NEW /* gone */' '#define TWO 7' \
		"#define KEPT 'a'" '#undef *' 'last'
	generate 'DIALECT(autoconf)' 'CONFIG_DEFINE(ONE)' 'CONFIG_DEFINE(TWO, 2)' 'HUNDEF(KEPT, _NONE)' \
		'CONFIG_DEFINE("_F(a)", a, "one */ two")' 'CONFIG_HEADER(config.h, config.h.in)' 'CONFIG_HEADER(all.h)'
	./configure
	equal "$(cat config.h)" "/* Written by configure. */
/* it's @VERSION@ %s
#define ONE 1
*/
/*  # undef HAVE_NEW */
#define TWO 2
#define KEPT 'a'
/* one * / two */
#ifndef _F
#define _F(a) a
#endif
/* #undef _NONE */
last"
	contains "$(cat all.h)" $'/* #undef KEPT */\n#define ONE 1\n#define TWO 2'
}

@test "an edited header template takes effect with no mkconfigure" {
	put config.h.in '#undef HAVE_FORK' '#undef HAVE_IPV6'
	generate 'VERSION(1.2)' 'LEVEL=3' 'CHECK_FUNC(pipe)' 'CONFIG_HEADER(config.h, config.h.in)'
	./configure
	put config.h.in '#undef HAVE_IPV6' "/* it's new */" '#undef HAVE_FORK' '#undef HAVE_PIPE' '#undef LEVEL' '#undef MINE' '#define V "@VERSION@"'
	./config.status
	equal "$(cat config.h)" "/* #undef HAVE_IPV6 */
/* it's new */
#define HAVE_FORK 1
#define HAVE_PIPE 1
#define LEVEL 3
/* #undef MINE */
#define V \"1.2\""
	absent config.h.orig
}

@test "an edit that needs a new probe stops with status 75, and leaves the tree configured" {
	put first '/* Define if poll works. */' '#undef HAVE_POLL'
	cp first config.h.in
	generate 'CONFIG_HEADER(config.h, config.h.in)'
	./configure
	local name
	for name in HAVE_PIPE SIZEOF_LONG WORDS_BIGENDIAN _GNU_SOURCE ssize_t HAVE_POLL; do
		cat first <(echo "#undef $name") >config.h.in
		run -75 ./config.status
		contains "$output" "error: config.h.in:3: $name is new"
		contains "$output" 'run mkconfigure'
		ls Makefile.config
	done
	echo '#undef HAVE_PIPE' >>config.h.in
	mkconfigure configure.in -o configure
	./config.status
	contains "$(cat config.h)" '#define HAVE_PIPE 1'
}

@test "a template that is only saved another way, or is missing, needs no mkconfigure" {
	put clean '/* Define if' '   it is there. */' '#undef HAVE_IPV6' '#undef HAVE_FORK'
	cp clean config.h.in
	generate 'CONFIG_HEADER(config.h, config.h.in)'
	local form
	for form in "sed 's/\$/\r/'" "tr '\n' '\r'" 'iconv -f UTF-8 -t UTF-16' 'rm config.h.in'; do
		eval "$form" <clean >config.h.in
		rm -f config.h
		./configure
		contains "$(cat config.h)" $'/* #undef HAVE_IPV6 */\n#define HAVE_FORK 1'
	done
}

@test "each awk fills each flavour alike" {
	need gawk mawk original-awk busybox
	put a.in '# undef P_HAVE_FORK /* c' '#undef N */' '#define HAVE_PIPE 0 // d' '#define HAVE_NOT 7' 'me@N@x @N@ "\"@Q@" '\''&\n$(x)`' '#undef N junk' '#undef NEW'
	put b.in '#cmakedefine N "${Q}" @N@' '#cmakedefine01 OFF x' '#cmakedefine OFF @N@' '#undef N'
	put c.in '#mesondefine N' '\@N\@ @N@ ${N}'
	generate "N=3 Q='\"' OFF=no" 'CONFIG_HEADER(a, a.in, prefix=P_)' 'CONFIG_HEADER(b, b.in)' 'CONFIG_HEADER(c, c.in)' 'CONFIG_ALIAS(NEW, N)'
	put expected <<-'EOF'
		# define P_HAVE_FORK 1 /* c
		#undef N */
		#define P_HAVE_PIPE 1 // d
		#define P_HAVE_NOT 7
		me@N@x 3 "\"\"" '&\n$(x)`
		#undef N junk
		#define P_NEW 3
		#define N "\"" 3
		#define OFF 0
		/* #undef OFF */
		#undef N
		#define N 3
		@N@ 3 ${N}
	EOF
	local awk
	for awk in 'gawk --posix' mawk original-awk 'busybox awk'; do
		tool awk "exec $awk \"\$@\""
		./configure
		cat a b c | diff expected -
	done
}
