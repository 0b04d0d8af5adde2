# make EXPLAIN=1. The make that finds a changed command may not be the one that runs it, so
# .mk/reasons keeps a line "FILE REASON" for each such file that has not been made since.

# shellcheck disable=SC2094 # Only its date is read.
print_waiting_reasons() {
	[ ! -f .mk/reasons ] || while read -r file reason; do
		[ "$file" -nt .mk/reasons ] || printf '%s %s\n' "$file" "$reason"
	done <.mk/reasons
}

print_new_reasons() { [ ! -f .mk/outdated ] || sed -n 's/^\([^ ]*\) [a-z]* /\1 /p' .mk/outdated; }

# Drops the reasons of the files that have been made, and takes over those of .mk/outdated.
update_reasons() {
	reasons=$(print_waiting_reasons && print_new_reasons)
	[ ! -f .mk/reasons ] || rm -f .mk/reasons
	[ -z "$reasons" ] || printf '%s\n' "$reasons" >.mk/reasons
}

find_recorded_reason() {
	{
		[ ! -f .mk/reasons ] || [ "$target" -nt .mk/reasons ] || cat .mk/reasons
		print_new_reasons
	} | awk -v file="$target" '$1 == file { reason = substr($0, length(file) + 2) }
		END { print reason }'
}

# add_changed FILE: names the first few.
add_changed() {
	changed_count=$((changed_count + 1))
	[ "$changed_count" -gt 7 ] || changed=${changed:+$changed }$1
}

# find_changed_inputs PREREQUISITE...: sets reason, from those that make takes to be newer.
find_changed_inputs() {
	changed='' changed_count=0 made=''
	# The tool "relink" gives a file an old date, and leaves the input's name in the stamp.
	stamp=.mk/$(printf '%s\n' "$target" | tr / _).libraries
	find_sums "$target"
	if [ -s "$stamp" ] && [ "$stamp" -nt "$sums" ] && read -r input <"$stamp"; then
		made=$sums
		add_changed "$input"
	fi
	for input do
		[ -z "$made" ] || [ "$input" -nt "$made" ] || continue
		case $input in
		mk-* | .mk/entered | .mk/*.libraries) ;;
		.mk/ready) reason="the flags of make's goal changed" ;;
		.mk/include/config/*) add_changed "${input#.mk/include/}" ;;
		*) add_changed "$input" ;;
		esac
	done
	[ "$changed_count" -le 7 ] || changed="$changed and more"
	[ -z "$changed" ] || reason="$changed changed"
}

# explain TARGET REASON PREREQUISITE...: a dry run gives the reason that it has not stored.
tool_explain() {
	target=$1 reason=$2
	shift 2
	[ -n "$reason" ] || reason=$(find_recorded_reason)
	if [ -n "$reason" ]; then
		:
	elif list_unfinished | grep -q -F -x "began $target"; then
		reason='its last step failed or was stopped'
	elif [ ! -e "$target" ]; then
		reason='it does not exist'
	else
		find_changed_inputs "$@"
	fi
	printf '  WHY      %s: %s\n' "$target" "${reason:-there is no record of how it was made}"
}
