load ../support/helpers

# A copy of the checkout, since packing rebuilds dist/ while other tests may be using it.
checkout() {
	need git npm
	mkdir "$WORK/checkout"
	(cd "$ROOT" && tar -c --exclude=./.git --exclude=./node_modules --exclude=./dist --exclude=./.ci/tools .) | tar -x -C "$WORK/checkout"
}

repository() {
	checkout
	git -C "$WORK/checkout" init -q
	git -C "$WORK/checkout" add -A
	git -C "$WORK/checkout" -c user.name=test -c user.email=test@example.org commit -qm test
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
	repository
	npm install -g --prefer-offline --install-links --prefix "$WORK/prefix" "git+file://$WORK/checkout"
	try_installed
}

@test "the README's first command ends in an example that runs, and leaves a fresh clone clean" {
	repository
	git clone -q "$WORK/checkout" .
	local first
	first=$(awk '/^```/ { if (inside) exit; inside = 1; next } inside' README.md)
	export npm_config_prefix=$WORK/prefix npm_config_prefer_offline=true PATH=$WORK/prefix/bin:$PATH
	run -0 sh -c "$first" </dev/null
	equal "${lines[-1]}" '3 words'
	[ -x "$WORK/prefix/bin/mkconfigure" ]
	equal "$(git status --porcelain)" ''
}
