# The names in a version script, for a linker that takes none.

# script_entries SCRIPT: prints a line for each entry, with global or local, its language, "name" or
# "pattern", and its text.
tool_script_entries() {
	LC_ALL=C awk '
		function refuse(what) {
			print FILENAME ":" line ": " what | "cat >&2"
			exit 1
		}
		# Sets token to the next one. It is empty at the end.
		function advance(    skipped) {
			while (match(text, /^([ \t\r\n]+|#[^\n]*|\/\*([^*]|\*+[^*\/])*\*+\/)/)) {
				skipped = substr(text, 1, RLENGTH)
				text = substr(text, RLENGTH + 1)
				line += gsub(/\n/, "", skipped)
			}
			match(text, /^("[^"]*"|([^ \t\r\n{};:"#\/]|::)+)/)
			token = substr(text, 1, RSTART ? RLENGTH : 1)
			text = substr(text, length(token) + 1)
		}
		function read_entries(language,    entry) {
			for (advance(); token != "}";) {
				entry = token
				advance()
				if (entry ~ /^(global|local)$/ && token == ":") {
					scope = entry
					advance()
				} else if (entry == "extern" && token ~ /^"/) {
					entry = toupper(substr(token, 2, length(token) - 2))
					advance()
					if (token != "{")
						refuse("expected { after extern")
					read_entries(entry)
				} else if (entry ~ /^[{:]?$/ || (entry != ";" && token !~ /^[;}]$/)) {
					refuse("expected " (entry == "" ? "}" : "; after " entry))
				} else if (entry ~ /^"/) {
					print scope, language, "name", substr(entry, 2, length(entry) - 2)
				} else if (entry != ";") {
					print scope, language, (entry ~ /[*?[]/ ? "pattern" : "name"), entry
				}
			}
			advance()
		}
		{ text = text $0 "\n" }
		END {
			line = 1
			for (advance(); token != "";) {
				scope = "global"
				if (token == "{")
					read_entries("C")
				else
					advance()
			}
		}' "$1"
}

# select_symbols ENTRIES LEAD SYMBOLS DEMANGLED: the last two are from nm, and in the same order.
# As for a linker, a name outranks a pattern, and a pattern outranks the lone star.
select_symbols() {
	awk -v lead="$2" -v demangled="$4" '
		function as_regex(pattern) {
			gsub(/[.+(){}|$]/, "[&]", pattern)
			gsub(/\[!/, "[^", pattern)
			gsub(/\*/, ".*", pattern)
			gsub(/\?/, ".", pattern)
			return "^" pattern "$"
		}
		function rank_of(i, name) {
			if (!is_pattern[i])
				return name == entry[i] ? 3 : 0
			return name !~ entry[i] ? 0 : entry[i] == "^.*$" ? 1 : 2
		}
		FILENAME == ARGV[1] {
			is_global[++count] = $1 == "global"
			is_c[count] = $2 == "C"
			is_pattern[count] = $3 == "pattern"
			sub(/^[^ ]* [^ ]* [^ ]* /, "")
			entry[count] = is_pattern[count] ? as_regex($0) : $0
			next
		}
		{ getline readable < demangled }
		$2 ~ /^[A-TV-Ziu]$/ && $1 ~ "^" lead "[A-Za-z_]" {
			symbol = substr($1, length(lead) + 1)
			sub(/ [A-Za-z]( +[0-9a-f]+)* *$/, "", readable)
			best = is_exported = 0
			for (i = 1; i <= count; i++) {
				rank = rank_of(i, is_c[i] || readable == $1 ? symbol : readable)
				if (rank > best || (rank > 0 && rank == best && is_global[i])) {
					best = rank
					is_exported = is_global[i]
				}
			}
			if (is_exported && !is_printed[symbol]++)
				print symbol
		}' "$1" "$3"
}

# script_symbols OUTPUT LEAD macho|pe ENTRIES NM OBJECT...: lists what the script exports. nm is
# asked only where the entries cannot be handed on. The linker of macOS takes patterns itself.
tool_script_symbols() {
	output=$1 lead=$2 format=$3 entries=$4 nm=$5
	shift 5
	export LC_ALL=C
	demangle=''
	if grep -q '^[a-z]* C++ ' "$entries"; then
		demangle=-C
	elif ! grep -q '^global C pattern' "$entries" || { [ "$format" = macho ] &&
		! grep -q -E '^local C [a-z]+ ([^*]|..)' "$entries"; }; then
		sed -n 's/^global C [a-z]* //p' "$entries" >"$output"
		return
	fi
	eval "$nm -g -p -P \"\$@\"" >"$output.all" || exit
	eval "$nm -g -p -P $demangle \"\$@\"" >"$output.readable" || exit
	select_symbols "$entries" "$lead" "$output.all" "$output.readable" >"$output"
}
