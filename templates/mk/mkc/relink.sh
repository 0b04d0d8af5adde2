# relink.sh PLAN STAMP TARGET WORD...
#
# Has the target linked again if a library of another folder, or of the system, is newer than it.
# The words are files, and the -L and -l options that may name more.

plan=" $1 " stamp=$2 target=$3
shift 3
case $plan in *' counts '*) ;; *' dry '*) exit 0 ;; esac

# For the count of steps, a library that is yet to be made is newer too.
foresee() {
	[ -f "$1" ] || return 0
	if [ ! "$1" -nt "$target" ]; then
		case $1 in /*) return 0 ;; esac
		folder=$(CDPATH='' cd -P "$(dirname "$1")" && pwd)
		grep -q -F "mk-step::$folder/${1##*/}::" "$mk_foreseen" || return 0
	fi
	printf 'mk-step::%s::\n' "$(pwd -P)/$target"
	exit
}

check() {
	case $plan in *' counts '*) foresee "$1"; return ;; esac
	[ "$1" -nt "$target" ] || return 0
	# bmake counts whole seconds, and so may not see the stamp.
	rm -f "$target" && : >"$stamp"
	exit
}

if [ ! -f "$stamp" ]; then
	case $plan in *' counts '*) ;; *) : >"$stamp" ;; esac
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
