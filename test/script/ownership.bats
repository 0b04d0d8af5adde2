# Configure removes or replaces only what it made, and what has not changed since.

load ../support/helpers

# What the makefiles would remove in make distclean.
removable() {
	sh -c '. "$1/49-record.sh" && . "$1/49-written.sh" && mc_print_unchanged_outputs' sh \
		"$ROOT/templates/runtime" | grep -v '^config/' | LC_ALL=C sort | paste -s -d ' ' -
}

# Makes config.status look as the releases before checksums wrote it.
forget_sums() {
	grep -v -e '^# sum ' -e '^# link ' -e '^# The outputs' config.status >"$WORK/status"
	cat "$WORK/status" >config.status
	touch -t 202001010000 "$@"
	touch -t 202101010000 config.status config.log
}

@test "config.status has the checksum of each output, as AFTER_OUTPUT left it" {
	put v.h.in '@VERSION@'
	put a.h ''
	generate 'VERSION(1)' 'SUBST_FILE(v.h)' 'C_INCPREP(include)' 'more() { echo more >>v.h; cd /; }' 'AFTER_OUTPUT(more)'
	./configure
	local path
	for path in v.h include/a.h config/version.h; do grep -qxF "# sum $(cksum "$path")" config.status; done
	run ! grep -E '^# sum .* (Makefile.config|config.log|config.status)$' config.status
	equal "$(removable)" 'include/a.h v.h'
	./configure
	absent v.h.orig
}

@test "a run that changes nothing keeps the date of config.status" {
	put v.h.in '@VERSION@'
	put a.h ''
	generate 'VERSION(1)' 'SUBST_FILE(v.h)' 'C_INCPREP(include)'
	./configure
	touch -t 200101010000 config.status v.h include/a.h
	./configure
	equal "$(find config.status v.h include/a.h -newer configure.in)" ''
}

@test "a file that is no longer an output goes only if it is unchanged" {
	put t.in '@VERSION@'
	generate 'VERSION(1)' 'SUBST_FILE(a b.h, t.in)' 'SUBST_FILE(v.h, t.in)' 'SUBST_FILE(w.h, t.in)'
	./configure
	put v.h 'by hand'
	mv w.h mine.h && ln -s mine.h w.h
	equal "$(removable)" 'a b.h'
	generate 'VERSION(1)'
	./configure
	absent 'a b.h'
	equal "$(cat v.h w.h)" $'by hand\n1'
	equal "$(removable)" ''
}

@test "with an earlier release's config.status the dates decide, even after a run that failed" {
	put t.in '@VERSION@'
	generate 'VERSION(1)' 'SUBST_FILE(a.h, t.in)' 'SUBST_FILE(v.h, t.in)'
	./configure
	forget_sums a.h v.h config/*
	put v.h 'by hand'
	equal "$(removable)" a.h
	generate 'VERSION(2)' '[ "$enable_fail" != yes ] || exit 3'
	run -3 ./configure --enable-fail
	./configure
	absent a.h config/version.h.orig
	equal "$(cat v.h)" 'by hand'
}

@test "a file in the way of any kind of output is kept as .orig, once" {
	local path paths='v.h config.h all.h linked demo-config demo.pc include/a.h Makefile.config'
	put t.in '/* @VERSION@ */'
	put a.h 'int a;'
	for path in $paths; do put "$path" "my $path"; done
	put v.h.orig older
	generate 'VERSION(1)' 'C_INCPREP(include)' 'SUBST_FILE(v.h, t.in)' 'CONFIG_HEADER(config.h, t.in)' 'C_INCLUDE_CONFIG(all.h)' \
		'CONFIG_LINK(linked, t.in)' 'CONFIG_SCRIPT(demo-config, "", "")' 'PKGCONFIG_MODULE(demo, Demo, "", "", "", "")'
	run -0 ./configure
	contains "$output" 'warning: v.h was edited, or configure did not write it; it is kept as v.h.2.orig'
	equal "$(cat v.h.orig v.h.2.orig v.h)" $'older\nmy v.h\n/* 1 */'
	for path in ${paths#v.h }; do equal "$(cat "$path.orig")" "my $path"; done
	echo 'int b;' >>a.h
	run -0 ./configure --prefix=/other
	lacks "$output" warning
}

@test "an output that was edited is kept as .orig" {
	put v.h.in '@VERSION@'
	put a.h 'int a;'
	generate 'VERSION(1)' 'SUBST_FILE(v.h)' 'C_INCPREP(include)'
	./configure
	local path
	for path in v.h include/a.h config/version.h; do put "$path" edited; done
	./configure --includes=no
	./configure
	equal "$(cat v.h.orig include/a.h.orig config/version.h.orig)" $'edited\nedited\nedited'
	equal "$(cat v.h include/a.h)" $'1\nint a;'
}

@test "an output outside the tree is replaced while it is ours, and never removed" {
	put t.in '@prefix@'
	generate 'SUBST_FILE(../out, t.in)' 'CONFIG_LINK(../link, t.in)'
	./configure
	./configure --prefix=/other
	equal "$(removable)" ''
	generate ''
	./configure
	equal "$(cat ../out ../link)" $'/other\n@prefix@'
	absent ../out.orig ../link.orig
}

@test "a link is ours while it leads where we made it lead" {
	put folder/x ''
	put file one
	put gone ''
	generate 'CONFIG_LINK(to-folder, folder)' 'CONFIG_LINK(to-file, file)' 'CONFIG_LINK(dangling, gone)' 'CONFIG_LINK(moved, file)'
	./configure
	./configure
	put file two
	rm gone
	ln -sf folder/x moved
	equal "$(QUOTING_STYLE=c removable)" 'dangling to-file to-folder'
	generate ''
	./configure
	absent to-folder to-file dangling ./*.orig
	ls moved file folder/x
}

@test "the mirror leaves the author's links alone, and writes through none" {
	put sub/a.h __BEGIN_DECLS 'int a(void);' __END_DECLS
	put b.h 'int b;'
	put other.txt other
	mkdir include
	ln -s ../sub include/sub
	ln -s ../other.txt include/b.h
	ln -s ../other.txt include/mine.h
	generate 'C_INCPREP(include)'
	local how
	for how in yes link yes; do ./configure --includes=$how; done
	equal "$(files_in include)" 'b.h b.h.orig mine.h sub.orig sub/a.h'
	prints_no DECLSPEC cat sub/a.h
	equal "$(cat other.txt)" other
}

@test "a mirror that a failed run wrote is still ours" {
	put a.h one
	generate 'C_INCPREP(include)' '[ "$enable_fail" != yes ] || exit 3'
	./configure
	put a.h two
	run -3 ./configure --enable-fail
	put a.h three
	./configure
	equal "$(files_in include)" a.h
}

@test "an output that is its own template is an error, however it is spelt" {
	put sub/v.h mine
	ln -s sub same
	generate 'name=v.h' 'SUBST_FILE(same/$name, sub/$name)'
	run -1 ./configure
	contains "$output" 'it is its own template'
	equal "$(files_in sub) $(cat sub/v.h)" 'v.h mine'
}
