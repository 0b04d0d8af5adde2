load ../support/helpers

# packages LEVEL [DH_OPTION]: builds the library example as a .deb, at that level of debhelper.
packages() {
	need dh dpkg-buildpackage
	use_gnu_utilities
	example greet
	put debian/rules '#!/usr/bin/make -f' '%:' $'\tdh $@ '"$2"
	chmod +x debian/rules
	put debian/control 'Source: greet' 'Maintainer: Test <test@example.org>' "Build-Depends: debhelper-compat (= $1)" '' \
		'Package: greet' 'Architecture: any' 'Depends: ${shlibs:Depends}' 'Description: greetings'
	put debian/changelog 'greet (1.0) unstable; urgency=low' '' '  * Test.' '' ' -- Test <test@example.org>  Mon, 01 Jan 2024 00:00:00 +0000'
	run -0 dpkg-buildpackage -b -us -uc
	contains "$output" 'PASS: truncates'
	contains "$output" -D_FORTIFY_SOURCE
	listing=$(dpkg-deb -c "$WORK"/greet_1.0_*.deb)
	for file in bin/greet "lib/$(cc -print-multiarch)/libgreet.so.1.0.0" share/man/man1/greet.1.gz; do contains "$listing" "./usr/$file"; done
	debian/rules clean
	absent Makefile.config lib/greet.o
}

@test "dh builds a package with the minimal rules" { packages 9; }
@test "from level 10, dh must be told that configure.in is not Autoconf's" { packages 13 '--without autoreconf'; }
