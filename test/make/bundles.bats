# Application bundles. They are plain files, so any system can build them; none is opened on macOS.

load ../support/make

# plist FILE KEY...: the values, as Python's reader has them.
plist() {
	python3 -c 'import plistlib, sys; d = plistlib.load(open(sys.argv[1], "rb")); print(*map(d.get, sys.argv[2:]), sep="|")' "$@"
}

@test "a bundle is built out of tree, installed, removed and cleaned" {
	need python3
	makefile . prog PROG=Demo SRCS=main.c PROG_BUNDLE=OSX PROG_IDENTIFIER=org.example.demo
	program main.c 7 && put Demo.icns icon
	prepare
	mkdir "$WORK/build" && cd "$WORK/build"
	../project/configure -q --with-bundles
	before=$(find . | sort)
	mk -j4
	equal "$(Demo.app/Contents/MacOS/Demo)" 7
	equal "$(plist Demo.app/Contents/Info.plist CFBundle{Executable,Identifier,Version,IconFile,PackageType} NSPrincipalClass)" \
		'Demo|org.example.demo|1.0|Demo.icns|APPL|None'
	equal "$(builds)" ''
	app=Applications/Demo.app/Contents
	equal "$(staged)" "$app/Info.plist $app/MacOS/Demo $app/Resources/Demo.icns bin/Demo"
	equal "$("$WORK/stage/usr/local/$app/MacOS/Demo")" 7
	mk deinstall DESTDIR="$WORK/stage"
	absent "$WORK/stage/usr/local/Applications/Demo.app"
	mk install prefix="$WORK/moved"
	cmp {"$WORK/moved/Applications",.}/Demo.app/Contents/Info.plist
	mk clean
	equal "$(find . | sort)" "$before"
}

@test "the Makefile's text stays text, and a change makes only what it bears on" {
	need python3
	makefile . prog 'PROGS=a b c' PROG_BUNDLE=OSX PROG_BUNDLE_c= 'PROG_DISPLAY_NAME_a="Tom & <Jerry>"' \
		"PROG_COPYRIGHT=© Bob's \"shop\" \$\$(id) \`id\` \\#1" "PROG_INFO_EXTRA='<key>LSUIElement</key><true/>'"
	for name in a b c; do program $name.c 1; done
	configured --with-bundles
	mk
	equal "$(plist a.app/Contents/Info.plist CFBundleDisplayName NSHumanReadableCopyright LSUIElement)" \
		"Tom & <Jerry>|© Bob's \"shop\" \$(id) \`id\` #1|True"
	equal "$(plist b.app/Contents/Info.plist CFBundleDisplayName)" b
	absent c.app
	equal "$(builds PROG_VERSION_b=2.5)" b.app/Contents/Info.plist
	equal "$(plist b.app/Contents/Info.plist CFBundleShortVersionString)" 2.5
	later && program a.c 2
	rm -r b.app
	mk
	equal "$(a.app/Contents/MacOS/a) $(b.app/Contents/MacOS/b)" '2 1'
	refused 'PROG_VERSION has a control character' PROG_VERSION=$'1\001'
}

@test "bundles need --with-bundles, with which a program for macOS has one unasked" {
	makefile . prog PROG=app SRCS=main.c
	program main.c 1
	configured
	equal "$(builds PROG_BUNDLE=OSX)" 'app main.o'
	./configure -q --with-bundles
	equal "$(builds)" ''
	equal "$(builds HOST=arm64-apple-ios)" ''
	contains "$(builds HOST=arm64-apple-darwin23)" app.app/Contents/Info.plist
}

@test "another kind of bundle is an error, or a warning where none is asked for" {
	makefile . prog PROG=app SRCS=main.c PROG_BUNDLE=iOS
	program main.c 1
	configured
	run -0 mk
	contains "$output" 'warning: PROG_BUNDLE is OSX or empty, not iOS'
	./configure -q --with-bundles
	refused 'make: PROG_BUNDLE is OSX or empty, not iOS'
	mk clean
}
