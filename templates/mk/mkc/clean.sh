# clean.sh clean|cleandir FILE...: removes the files, and what make or configure has made here.

step=$1 && shift
[ $# -eq 0 ] || rm -f -- "$@" || exit

# Removes the files named on standard input, and the folders that this leaves empty.
remove_listed() {
	sort -u | awk -v quote="'" 'NF {
		gsub(quote, quote "\"" quote "\"" quote)
		print quote "./" $0 quote
	}' >.mk/doomed
	[ -s .mk/doomed ] || return 0
	xargs rm -f <.mk/doomed || exit
	sed -n "s,^\('\./[^.].*\)/[^/]*\$,\1',p" .mk/doomed | sort -ru | xargs rmdir -p 2>/dev/null
	return 0
}

LC_ALL=C && export LC_ALL
if [ -f .mk/made ]; then
	# An object that only OBJS names is ours if its compiler left a list of headers.
	while read -r file; do
		printf '%s\n' "$file"
		case $file in *.d) [ ! -f "$file" ] || printf '%s\n' "${file%.*.d}.o" ;; esac
	done <.mk/made | remove_listed
fi

if [ "$step" = cleandir ]; then
	mkdir -p .mk
	[ ! -f config.status ] || sed -n 's/^# wrote //p' config.status | remove_listed
	[ ! -f configure ] || rm -f config.log
	[ ! -d .mk ] || rm -f compile_commands.json
fi
rm -rf .mk
