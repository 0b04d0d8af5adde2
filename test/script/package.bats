load ../support/helpers

# A copy of the checkout, since packing rebuilds dist/ while other tests may be using it.
checkout() {
	need git npm
	mkdir "$WORK/checkout"
	(cd "$ROOT" && tar -c --exclude=./.git --exclude=./node_modules --exclude=./dist .) | tar -x -C "$WORK/checkout"
}

try_installed() {
	rm -rf "$WORK/checkout"
	"$WORK/prefix/bin/mkify" prog
	"$WORK/prefix/bin/mkconfigure" <configure.in >configure
	sh configure
	make
	equal "$(./project)" 'Hello from project 0.1'
}

@test "the commands and the library work when installed from npm pack" {
	checkout
	ln -s "$ROOT/node_modules" "$WORK/checkout/node_modules"
	(cd "$WORK/checkout" && npm pack --silent --pack-destination "$WORK")
	npm install -g --prefer-offline --prefix "$WORK/prefix" "$WORK"/mkconfigure-*.tgz
	try_installed
	cd "$WORK/prefix/lib"
	equal "$(node --input-type=module -e 'import { compile } from "mkconfigure"; console.log(compile("").slice(0, 9))')" '#!/bin/sh'
	[ -f node_modules/mkconfigure/dist/index.d.ts ]
}

@test "the commands work when installed from a git URL" {
	checkout
	git -C "$WORK/checkout" init -q
	git -C "$WORK/checkout" add -A
	git -C "$WORK/checkout" -c user.name=test -c user.email=test@example.org commit -qm test
	npm install -g --prefer-offline --install-links --prefix "$WORK/prefix" "git+file://$WORK/checkout"
	try_installed
}
