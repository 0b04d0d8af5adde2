# Keeping the record, and going by it. Nothing that is not ours is removed or written over.
#
# A file is ours if it has a checksum of the record. So is a product of the present rules that a
# step of ours has written, for as long as it may_be_reworked.

# Whether a compiler or a linker wrote the file, by its first bytes.
is_compiled() {
	[ ! -L "$1" ] || return 0
	[ -f "$1" ] || return 1
	case $(od -A n -N 4 -t x1 "$1" | tr -d ' \t\n') in
	7f454c46 | 4d5a* | 0061736d) return 0 ;;             # ELF, Windows, WebAssembly
	c[ef]faedfe | feedfac[ef] | cafebab[ef]) return 0 ;; # Mach-O, for one processor or several
	213c6172 | 213c7468) return 0 ;;                     # an archive, plain or thin
	esac
	# An earlier release's script, which stood for a program that needs the tree's libraries.
	sed 5q "$1" | grep -q -e '^# Written by make\.' -e '^# .* temporary wrapper script for '
}

is_text() { [ -s "$1" ] && ! od -A n -N 512 -t u1 "$1" | grep -q -E ' 0+( |$)'; }

# Whether a product without its checksum can be taken for ours: an object that is not linked yet, or
# a program that the Makefile has stripped. An archive that differs is more likely a prebuilt one.
may_be_reworked() {
	[ -s "$1" ] || return 0
	case $1 in
	*.a) [ -L "$1" ] ;;
	# Dates spare a process for each object of a build that failed.
	*.o) [ .mk/journal -nt "$1" ] || [ .mk/made -nt "$1" ] || ! is_text "$1" ;;
	*) is_compiled "$1" ;;
	esac
}

# has_source OBJECT: whether make compiles that object of OBJS, which may else be a prebuilt one.
has_source() {
	for suffix in c cc cpp cxx; do
		[ ! -f "${1%.o}.$suffix" ] && [ ! -f "$source/${1%.o}.$suffix" ] || return 0
	done
	return 1
}

is_unchanged() { cat .mk/sums/* 2>/dev/null | grep -q -F -x -e "$(mc_checksum_files -- "$1")"; }

has_begun() {
	cat .mk/made .mk/journal 2>/dev/null | grep -q -F -x -e "$1" -e "began $1"
}

# Prints the files of this folder that are ours. An object of OBJS that has no source never is.
list_own_files() {
	cat .mk/sums/* 2>/dev/null | mc_print_unchanged | awk '
		{ state[$0] = "unchanged" }
		END {
			while ((getline < ".mk/made") > 0)
				has_begun[$0]
			while ((getline < ".mk/journal") > 0)
				if ($1 == "dropped")
					delete has_begun[$2]
				else if ($1 ~ /^(began|ended)$/)
					has_begun[$2]
			while ((getline < ".mk/commands") > 0) {
				if ($1 ~ /^\.mk\//)
					state[$1] = "unchanged"
				else if ($2 == "given" && ($1 in has_begun || $1 in state))
					state[$1] = "given"
				else if ($1 in has_begun && !($1 in state))
					state[$1] = "changed"
			}
			for (file in state)
				print state[file], file
		}' | while read -r state file; do
		case $state in
		given) has_source "$file" || continue ;;
		changed) may_be_reworked "$file" || continue ;;
		esac
		printf '%s\n' "$file"
	done
}

# Prints the lists of headers, and the like, that compilers leave beside the objects.
list_companions() { cat .mk/*.parts 2>/dev/null | grep -E '\.(d|ali)$'; }

# An earlier release listed what make was set to build, with no checksums. Its compiled products
# are ours by the rule above; this takes over its archives, and what only its steps wrote.
adopt_earlier_build() {
	[ -f .mk/made ] && [ ! -f .mk/sums/earlier-release ] && read -r first_line <.mk/made &&
		[ "$first_line" != '# Begun:' ] && mkdir -p .mk/sums || return 0
	{
		grep -E '\.(d|ali|log|mo|ps|pdf|[ch]+|[ch]pp|output)$|(^|/)\.libs/|\.app/' .mk/made
		if [ -f .mk/commands ]; then cut -f 1 .mk/commands; else cat .mk/made; fi | grep '\.a$'
	} | mc_print_record >.mk/sums/earlier-release
}

# make_way FILE: lets a step write there. What may be worth something is kept, or stops the step.
make_way() {
	[ -e "$1" ] && [ ! -L "$1" ] || return 0
	case $1 in .mk/*) return 0 ;; esac
	[ ! -d "$1" ] || die "cannot make $1: a folder has that name"
	[ -s "$1" ] && ! is_unchanged "$1" || return 0
	! has_begun "$1" || ! may_be_reworked "$1" || return 0
	is_compiled "$1" || list_unfinished | grep -q -F -x "began $1" || refuse_to_replace "$1"
	set_aside "$1"
}

refuse_to_replace() {
	die "cannot make $1: a file that make did not write is in the way; rename one of the two"
}

set_aside() {
	saved=$1.orig number=1
	while [ -e "$saved" ] || [ -L "$saved" ]; do saved=$1.$((number += 1)).orig; done
	mv -- "$1" "$saved" || exit
	echo "make: $1 is not as make left it, and is kept as $saved" >&2
}

# write_journal WORD FILE...: one that another user left, by "sudo make", gives way.
write_journal() {
	word=$1
	shift
	[ -d .mk ] || mkdir .mk || exit
	[ -w .mk/journal ] || [ ! -f .mk/journal ] || tool_settle
	for file do printf '%s %s\n' "$word" "$file"; done >>.mk/journal
}

# begin FILE...: before the step that makes them.
tool_begin() {
	adopt_earlier_build
	[ ! -L "$1" ] || set_aside "$1"
	for product do make_way "$product"; done
	write_journal began "$@"
}

# end SOURCE_FOLDER FILE PARTS OTHER...: after that step. The file PARTS, if any, lists its objects.
tool_end() {
	source=$1 product=$2 parts=$3
	shift 3
	set -- "$product" "$@"
	find_sums "$product"
	[ -d .mk/sums ] || mkdir -p .mk/sums || exit
	[ -w "$sums" ] || [ ! -f "$sums" ] || rm -f "$sums"
	{
		printf '%s\n' "$@"
		[ ! -f "$parts" ] || while read -r file is_given; do
			[ -z "$is_given" ] || has_source "$file" || continue
			printf '%s\n' "$file"
		done <"$parts"
	} | mc_print_record >"$sums" || exit
	write_journal ended "$@"
}

# drop FILE...: they are products no more, and so are ours only while they are unchanged.
tool_drop() {
	[ -d .mk ] || return 0
	# A link that no longer has an object would leave its checksum out.
	if [ -d .mk/sums ]; then
		cat .mk/sums/* 2>/dev/null | LC_ALL=C sort -u >.mk/sums.next || exit
		mv -f .mk/sums.next .mk/sums/dropped || exit
	fi
	write_journal dropped "$@"
}

# settle: moves what has ended out of the journal, so that an idle make has none to read.
tool_settle() {
	[ ! -f .mk/reasons ] || update_reasons
	grep -q -E '^(ended|dropped|early) ' .mk/journal 2>/dev/null || [ ! -w .mk/journal ] || return 0
	[ -f .mk/journal ] && awk '
		BEGIN { while ((getline file < ".mk/made") > 0) has_begun[file] }
		{ state[$2] = $1 }
		$1 == "began" || $1 == "ended" { has_begun[$2] }
		$1 == "dropped" { delete has_begun[$2] }
		END {
			print "# Begun:"
			delete has_begun["# Begun:"]
			for (file in has_begun)
				print file
			for (file in state)
				if (state[file] ~ /^(began|stale)$/)
					print state[file], file > ".mk/journal.next"
		}' .mk/journal >.mk/made.next && mv -f .mk/made.next .mk/made || return 0
	if [ -f .mk/journal.next ]; then mv -f .mk/journal.next .mk/journal; else rm -f .mk/journal; fi
}

# Sees to it that the files of .mk/outdated are made again, or gone if they are lost libraries.
outdate_files() {
	[ ! -f .mk/commands ] || list_own_files | awk '
		BEGIN { while ((getline < ".mk/outdated") > 0) if ($2 != "given") is_outdated[$1] }
		$0 in is_outdated' | mc_for_paths 'rm -f' || exit
	while read -r file reason _; do
		[ -e "$file" ] && [ "$reason" != lost ] || continue
		if [ "$reason" = given ] && ! has_source "$file"; then
			for suffix in c cc cpp cxx; do
				[ ! -f "${file%.o}.$suffix.d" ] || rm -f "${file%.o}.$suffix.d"
			done
			continue
		fi
		# The Makefile's own recipe for an object writes no journal, so its date has to tell.
		case $file in
		*.o)
			! is_text "$file" || refuse_to_replace "$file"
			touch -t 197001030000 "$file" || exit
			;;
		*) write_journal stale "$file" ;;
		esac
	done <.mk/outdated
}

# refresh SOURCE_FOLDER HEADERS: the first step of a build with new commands.
tool_refresh() {
	source=$1
	adopt_earlier_build
	outdate_files
	update_reasons
	set -e
	[ ! -L .mk/include/config ] && [ ! -e .mk/include/config ] || rm -rf .mk/include/config
	[ -z "$2" ] || ln -s "$2" .mk/include/config
	[ -f .mk/ready ] || touch -t 198001020000 .mk/entered .mk/ready
	# A refresh that was killed may have moved them already.
	[ ! -f .mk/assignments.next ] || mv -f .mk/assignments.next .mk/assignments
	[ ! -f .mk/commands.next ] || mv -f .mk/commands.next .mk/commands
	rm -f .mk/stale.mk .mk/outdated
}
