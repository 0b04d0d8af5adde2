# relink.sh PLAN STAMP TARGET WORD...
#
# Has the target linked again if a library of another folder, or of the system, is newer than it.
# The words are files, and the -L and -l options that may name more.

plan=" $1 " stamp=$2 target=$3
shift 3
case $plan in *' dry '*) exit 0 ;; esac

check() {
	[ "$1" -nt "$target" ] || return 0
	# bmake counts whole seconds, and so may not see the stamp.
	rm -f "$target" && : >"$stamp"
	exit
}

if [ ! -f "$stamp" ]; then
	: >"$stamp"
	exit
fi
[ -f "$target" ] || exit 0
for word do
	case $word in
	-L*)
		for name do
			case $name in -l*) ;; *) continue ;; esac
			for ending in so a dylib dll.a; do
				check "${word#-L}/lib${name#-l}.$ending"
			done
		done
		;;
	-*) ;;
	*) check "$word" ;;
	esac
done
