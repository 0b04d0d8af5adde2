# stamps.sh MAKE HEADERS MADE OTHERS COMPILE_WORD... --link LINK_WORD...
#
# Each make reads this with ".", which saves a process, before the first compiler. It keeps in .mk:
#   compile, link  rewritten when their words change, or a linked library does
#   paths          the folders of this tree that hold the libraries it links, and theirs
#   made, others   what make has been set to build, and what the Makefile's own rules do

make=$1 headers=$2 made=$3 others=$4 slept=''
shift 4
set -f +e

# A stamp is an assignment, as "read" would take a system call for each byte.
# shellcheck source=/dev/null
is() { old='' && [ -s ".mk/$1" ] && . "./.mk/$1" && [ "$old" = "$2" ]; }

stamp() {
	# BSD make counts whole seconds.
	if [ "$make" = bsd ] && [ -f ".mk/$1" ] && [ -z "$slept" ]; then sleep 1 && slept=yes; fi
	printf '%s\n' "$2" | sed "s/'/'\\\\''/g; 1s/^/old='/; \$s/\$/'/" >.mk/stamp && mv -f .mk/stamp ".mk/$1" || exit
}

compile=$headers link='' folders='' names='' files=''
while [ "$1" != --link ]; do compile="$compile $1" && shift; done
newline='
'
for word do
	link="$link $word"
	case $word in
	-L?*) folders=$folders${word#-L}$newline ;;
	-l?*) names=$names${word#-l}$newline ;;
	-*) ;;
	*.a | *.so | *.dylib) files=$files$word$newline ;;
	esac
done

[ -d .mk/include ] || mkdir -p .mk/include || exit
if ! is compile "$compile" || { [ -n "$headers" ] && [ ! -L .mk/include/config ]; }; then
	rm -rf .mk/include/config
	[ -z "$headers" ] || ln -s "$headers" .mk/include/config || exit
	is compile "$compile" || stamp compile "$compile"
fi

if ! is link "$link $made $others"; then
	for file in $made; do
		case $file in */*) [ -d "${file%/*}" ] || mkdir -p "${file%/*}" || exit ;; esac
	done
	# shellcheck disable=SC2086 # One line for each word.
	printf '%s\n' $made >>.mk/made && printf '%s\n' $others >.mk/others || exit
	stamp link "$link $made $others"
fi

IFS=$newline
paths=$PWD
for folder in $folders; do
	# make itself sees to this folder's library, which is not built yet.
	[ "$folder/.mk" -ef .mk ] && continue
	case $folder in /*) ;; *) folder=$PWD/$folder ;; esac
	[ -f "$folder/.mk/paths" ] && read -r theirs <"$folder/.mk/paths" && paths=$paths:$theirs
	for name in $names; do
		for suffix in so a dylib dll.a; do files=$files$folder/lib$name.$suffix$newline; done
	done
done
case $paths in *:*) paths=$(printf '%s\n' "$paths" | tr : '\n' | awk '!seen[$0]++' | paste -s -d : -) ;; esac
[ -f .mk/paths ] && IFS= read -r old <.mk/paths && [ "$old" = "$paths" ] || printf '%s\n' "$paths" >.mk/paths || exit

for file in $files; do
	case $file in ./*/* | ../* | [!.]*/*) ;; *) case " $made " in *" ${file#./} "*) continue ;; esac ;; esac
	[ "$file" -nt .mk/link ] && stamp link "$link $made $others" && break
done
exit 0
