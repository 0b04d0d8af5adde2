# C_INCPREP: a mirror of the source tree's headers.

# mc_mirror_headers FOLDER
mc_mirror_headers() {
	case $1 in
	/*) set -- "${1%/}" ;;
	*) set -- "$BLD/${1%/}" ;;
	esac
	set -- "$1" "${1#"$BLD"/}"
	if [ "$mc_opt_includes" = no ]; then
		# What an earlier run mirrored is still ours.
		[ ! -f "$BLD/config.status" ] ||
			grep -F "# wrote $2/" "$BLD/config.status" >>"$mc_stage/list"
		return 0
	fi
	mkdir -p "$1" || mc_unwritten "$1"
	mc_mirror_folder=$(cd -P "$1" && pwd) || mc_unwritten "$1"
	case $SRC/ in
	"$mc_mirror_folder"/*) mc_die "C_INCPREP cannot mirror the sources onto themselves: $1" ;;
	esac
	mc_say "mirroring the headers into $2"
	# A link from an earlier run would lead the new text into the source.
	find "$1/." -name '*.h' -type l -exec rm -f {} + || mc_unwritten "$1"
	(cd "$SRC" && find . ! -name . -type d -name '.*' -prune -o \
		\( -name '*.h' -o -name config.status \) ! -type d -print) >"$mc_stage/sources" ||
		mc_die "cannot list the headers in $SRC"
	mc_write_mirror "$1" "$2" "${mc_mirror_folder#"$SRC"/}" ||
		mc_die "cannot write the headers in $1"
}

# mc_write_mirror FOLDER FROM_BUILD FROM_SOURCES: the same folder, by three paths.
# One awk reads all the headers, and writes those that changed. It holds a declaration back, with a
# mark at its start, until its end shows whether it is one to export.
mc_write_mirror() {
	from=$SRC/ to=$1/ listed=$2/ own=$3/ list=$mc_stage/list how=$mc_opt_includes awk '
	function quoted(word) {
		gsub(/\047/, "\047\"\047\"\047", word)
		return "\047" word "\047"
	}
	function exports(code,    type) {
		gsub(/[\t\r]/, " ", code)
		if (code ~ ("(^|[^A-Za-z0-9_])(" UNEXPORTED ")[^A-Za-z0-9_]")) return 0
		if (code ~ /=|^extern *"/) return 0
		if (code ~ /^extern[^A-Za-z0-9_]/) return 1
		if (!index(code, "(")) return 0
		type = substr(code, 1, index(code, "(") - 1)
		code = substr(code, length(type) + 1)
		# After "(*", a name and "(" make a function that returns a pointer; else it is a variable.
		if (code ~ /^\( *\*/) return code ~ /^\([ *A-Za-z0-9_]+\(/
		return type ~ /[A-Za-z0-9_][ *&]+[A-Za-z_]/
	}
	function release(lead) {
		if (lead != "") gsub(/\001extern[ \t]*/, "\001", held)
		gsub(/\001/, lead, held)
		text = text held
		held = code = ""
	}
	function next_token(line) {
		if (!match(line, /^(\/\/.*|\/\*|[ \t\r]+|"([^"\\]|\\.)*"|\047([^\047\\]|\\.)*\047)/))
			match(line, /^([^ \t\r\/"\047;{}][^\/"\047;{}]*|.)/)
		return substr(line, 1, RLENGTH)
	}
	function scan(line,    bit) {
		while (line != "") {
			if (comment) {
				comment = !match(line, /\*\//)
				bit = comment ? line : substr(line, 1, RSTART + 1)
			} else {
				bit = next_token(line)
				comment = bit == "/*"
				if (!directive) token(bit)
			}
			held = held bit
			line = substr(line, length(bit) + 1)
		}
	}
	function token(bit) {
		if (bit ~ /^(\/[\/*]|[ \t\r])/) {
			if (code != "") code = code " "
		} else if (depth) {
			depth += (bit == "{") - (bit == "}")
			if (!depth && body) release("")
		} else if (bit == ";") {
			release(exports(code) ? "extern DECLSPEC " : "")
		} else if (bit == "}") {
			release("")
		} else if (bit == "{") {
			open_brace()
		} else {
			if (code == "") held = held "\001"
			code = code bit
		}
	}
	function open_brace() {
		if (code ~ /^(extern[ \t]*"C"[ \t]*$|namespace[ \t])/) return release("")
		depth = 1
		body = code ~ /\(/ && code !~ /=|^typedef[ \t]/ &&
			code !~ /(^|[ \t])(struct|union|enum)[ \t]+[A-Za-z0-9_]*[ \t\r]*$/
		if (code !~ /^extern[ \t]/) code = code " = "
	}
	# Each arm of a conditional starts from the same state.
	function conditional(line) {
		if (line ~ /^[ \t]*#[ \t]*if/) {
			depths[++level] = depth
			codes[level] = code
		} else if (line ~ /^[ \t]*#[ \t]*el/ && level) {
			depth = depths[level]
			code = codes[level]
		} else if (line ~ /^[ \t]*#[ \t]*endif/ && level) {
			level--
		}
	}
	function read_declarations(line) {
		if (!comment && !directive && line ~ /^[ \t]*#/) {
			directive = 1
			conditional(line)
		}
		scan(line)
		token(" ")
		held = held "\n"
		directive = directive && (comment || line ~ /\\\r?$/)
	}
	function mirror(from, to,    line, inside, old, status) {
		text = held = code = ""
		depth = level = comment = directive = 0
		while ((status = (getline line < from)) > 0) {
			if (line ~ /^[ \t]*__(BEGIN|END)_DECLS[ \t\r]*$/) {
				release("")
				inside = line ~ /BEGIN/
				depth = level = 0
			} else if (inside) {
				read_declarations(line)
				continue
			}
			text = text line "\n"
		}
		close(from)
		release("")
		if (status < 0) {
			print "configure: warning: cannot read " from | "cat >&2"
			return
		}
		while ((status = (getline line < to)) > 0) old = old line "\n"
		close(to)
		if (status >= 0 && old == text) return
		printf "%s", text > to
		if (close(to)) exit 1
	}
	BEGIN {
		UNEXPORTED = "typedef|static|(__)?inline(__)?|DECLSPEC|template|using"
		from = ENVIRON["from"]; to = ENVIRON["to"]
		listed = ENVIRON["listed"]; list = ENVIRON["list"]
	}
	{ path = folder = substr($0, 3); sub(/[^\/]*$/, "", folder) }
	# The first pass notes what this or any other build has written, which is no source.
	NR == FNR && path !~ /\.h$/ {
		while ((getline line < (from path)) > 0)
			if (line ~ /^# wrote /) written[folder substr(line, 9)]
	}
	NR == FNR || path !~ /\.h$/ || path in written { next }
	index(path, listed) != 1 && index(path, ENVIRON["own"]) != 1 {
		paths[++count] = path
		links[folder] = links[folder] " " quoted(from path)
		if (listed !~ /^\/|(^|\/)\.\.\//) print "# wrote " listed path >> list
	}
	END {
		linking = ENVIRON["how"] == "link"
		shell = "sh -e"
		for (folder in links) folders = folders " " quoted(to folder)
		print "mkdir -p " quoted(to) folders | shell
		if (linking)
			for (folder in links) print "ln -sf" links[folder] " " quoted(to folder) | shell
		if (close(shell)) exit 1
		if (!linking) for (n = 1; n <= count; n++) mirror(from paths[n], to paths[n])
	}' "$mc_stage/sources" "$mc_stage/sources"
}
