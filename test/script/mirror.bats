# C_INCPREP.

load ../support/helpers

tricky_header() {
	put 'lib/a b.h' <<-'EOF'
		int outside(void);
		__BEGIN_DECLS
		int plain(void); char *second(int);
		/* int commented(void); { */
		unsigned long
		several(int a, /* ; */
		        int b) __attribute__((deprecated("{;")));
		extern int variable, table[3];
		extern
		void (*hook)(void);
		void (*chooser(int))(int);
		struct forward;
		typedef int function_type(void);
		struct whole { int (*member)(void); };
		enum { BRACE = '{' };
		#define MACRO(x) \
		    int x(void);
		MACRO(made)
		;
		static inline int inlined(void) { if (BRACE) { return plain(); } return 0; }
		#ifdef WIDE
		static inline long either(void) {
		#else
		static inline int either(void) {
		#endif
		    return 0;
		}
		extern DECLSPEC int already(void);
		#ifdef WIDE
		long split(long,
		#else
		int split(int,
		#endif
		    int); // last(
		__END_DECLS
		int after(void);
	EOF
}

@test "prototypes and extern variables are exported, and nothing else changes, with each awk" {
	need gawk mawk original-awk busybox
	tricky_header
	generate 'C_INCPREP($BLD/include/demo)'
	sed -E 's/^(int plain|unsigned long$|void \(\*chooser|(int|long) split)/extern DECLSPEC &/; s/char \*second/extern DECLSPEC &/
		s/^extern (int variable)/extern DECLSPEC \1/; s/^extern$/extern DECLSPEC /' 'lib/a b.h' >"$WORK/expected"
	local awk
	for awk in gawk mawk original-awk 'busybox awk'; do
		tool awk "exec $awk \"\$@\""
		rm -rf include
		./configure
		diff "$WORK/expected" 'include/demo/lib/a b.h'
	done
	cc -fsyntax-only -D__BEGIN_DECLS= -D__END_DECLS= -DDECLSPEC= -x c 'include/demo/lib/a b.h'
}

@test "the mirror skips hidden folders and every build's outputs, and follows the sources" {
	put a.h __BEGIN_DECLS$'\r' $'int a(void);\r' __END_DECLS$'\r'
	put sub/old.h ''
	put .git/hidden.h ''
	generate 'C_INCPREP(include/demo)'
	mkdir one two
	(cd one && ../configure)
	cd two && ../configure
	equal "$(files_in include)" 'demo/a.h demo/sub/old.h'
	contains "$(cat include/demo/a.h)" 'extern DECLSPEC int a(void);'
	touch -d 2001-01-01 include/demo/a.h
	mv ../sub/old.h ../sub/new.h
	../configure
	equal "$(files_in include)" 'demo/a.h demo/sub/new.h'
	equal "$(date -r include/demo/a.h +%Y)" 2001
}

@test "--includes=link makes links, which a later run never writes through; no leaves all alone" {
	put a.h __BEGIN_DECLS 'int a(void);' __END_DECLS
	generate 'C_INCPREP(include)'
	./configure --includes=link
	equal "$(readlink include/a.h)" "$PWD/a.h"
	./configure
	prints_no DECLSPEC cat a.h
	echo '/* new */' >>a.h
	./configure --includes=no
	equal "$(cat include/a.h)" $'__BEGIN_DECLS\nextern DECLSPEC int a(void);\n__END_DECLS'
}

@test "the sources are never mirrored onto themselves" {
	put a.h __BEGIN_DECLS 'int a(void);' __END_DECLS
	generate 'C_INCPREP($BLD)'
	run -1 ./configure
	contains "$output" 'cannot mirror the sources onto themselves'
	prints_no DECLSPEC cat a.h
}
