# The inputs of a link that make does not know of: libraries of other folders or of the system, and
# files that its flags name.

# A file that the link itself wrote, such as a map, is no newer than the checksums that follow it.
is_newer_input() {
	[ -f "$1" ] && [ "$1" -nt "$target" ] || return
	[ ! -f "$sums" ] || [ "$1" -nt "$sums" ]
}

# For the count of steps, a library that is yet to be made is newer too.
foresee_relink() {
	[ -f "$1" ] || return 0
	if ! is_newer_input "$1"; then
		case $1 in /*) return 0 ;; esac
		folder=$(CDPATH='' cd -P "$(dirname "$1")" && pwd)
		grep -q -F "mk-step::$folder/${1##*/}::" "$mk_foreseen" || return 0
	fi
	printf 'mk-step::%s::\n' "$(pwd -P)/$target"
	exit
}

check_input() {
	if is_among counts "$plan"; then
		foresee_relink "$1"
	elif is_newer_input "$1"; then
		# bmake counts whole seconds, and so may not see that the stamp is newer.
		touch -t 197001030000 "$target" && printf '%s\n' "$1" >"$stamp"
		exit
	fi
}

# relink PLAN STAMP TARGET WORD...: renews the stamp if an input is newer than the target. The words
# are files, and the -L and -l options that may name more.
tool_relink() {
	plan=$1 stamp=$2 target=$3
	shift 3
	is_among counts "$plan" || ! is_among dry "$plan" || exit 0
	if [ ! -f "$stamp" ]; then
		is_among counts "$plan" || : >"$stamp"
		exit
	fi
	[ -f "$target" ] || exit 0
	find_sums "$target"
	for word do
		case $word in
		-L*)
			for name do
				case $name in -l*) ;; *) continue ;; esac
				for ending in so a dylib dll.a; do
					check_input "${word#-L}/lib${name#-l}.$ending"
				done
			done
			;;
		-*) ;;
		*) check_input "$word" ;;
		esac
	done
}

[ "$1" != relink ] || run_tool "$@"
