# Tells make dist of one folder, from make's own database. So a Makefile's own rules count like
# ours, and nothing has to be built first. Each line is a kind, a tab, and a path from the top:
#   reads, pattern   what building, testing or installing may read; most such words are no files
#   makes            a file that a recipe makes
#   searches         a folder in which a compiler looks for headers
#   enters           a folder in which a recipe may run make
#   project          the top of the configured project that this folder belongs to
#   dist-files, dist-hook   this folder, if it has them

function survey_folder(    stack, target) {
	read_database()
	read_path_set("present", is_present)
	tell_of_project()
	# Its recipe names the products of an earlier build.
	is_surveyed["mk-refresh"]
	push_words(stack, "all install check test regress")
	while (has_more(stack))
		if (!((target = pop(stack)) in is_surveyed))
			survey_target(target, stack)
	tell_of_other_configurations()
	for (target in db_recipe)
		if (!(target in db_is_phony))
			tell("makes", target)
	if ("mk-dist-files" in db_recipe)
		tell("dist-files", ".")
	if ("dist-hook" in db_recipe || db_needs["dist-hook"] ~ /(^| )[^ .]/)
		tell("dist-hook", ".")
}

# Reads one of the lists of tools/dist.sh.
function read_path_set(name, set,    file, path) {
	file = ENVIRON["dist_work"] "/" name
	while ((getline path < file) > 0)
		set[path]
	close(file)
}

# Returns nothing for a path outside the tree.
function from_tree_top(path) {
	if (path ~ /^\//)
		return ""
	if (path == "\002" || starts(path, "\002/"))
		path = tidy_path("." substr(path, 2))
	else
		path = tidy_path(ENVIRON["dist_folder"] "/" path)
	return path ~ /^\.\.(\/|$)/ ? "" : path
}

function tell(kind, path) {
	if (path != "" && (path = from_tree_top(path)) != "" && !was_told[kind, path]++)
		print kind "\t" path
}

function tell_each(kind, lead, words,    list, count, i) {
	count = split(words, list, " ")
	for (i = 1; i <= count; i++)
		tell(kind, (list[i] ~ /^\// ? "" : lead) list[i])
}

function tell_of_project(    project) {
	tell_each("reads", "", database_value("MAKEFILE_LIST") " " database_value(".MAKE.MAKEFILES"))
	tell("searches", ".")
	if (database_value("mk_config") == "")
		return
	tell("project", project = folder_of(database_value("mk_config")))
	tell_each("reads", project "/", database_value("mk_templates"))
}

# In an imported Makefile, a list whose condition fails has a name that ends in _off.
function tell_of_other_configurations(    name) {
	for (name in db_value)
		if (name ~ /^EXTRA_SRCS_|_off$/ && name !~ /CLEAN|^(IF|UNLESS)_/)
			tell_each("reads", "", database_value(name))
}

function survey_target(target, stack,    n, input) {
	is_surveyed[target]
	push_words(stack, db_needs[target])
	if (!(target in db_is_phony))
		tell("reads", target)
	survey_command(db_settings[target] " " database_value("CFLAGS_" target), stack)
	if (target in db_recipe)
		return survey_recipe(target, stack)
	for (n = target in db_is_phony ? 0 : db_rule_count; n > 0; n--) {
		input = input_by_rule(n, target)
		if (input != "" && from_tree_top(input) in is_present) {
			tell("makes", target)
			push(stack, input)
			survey_recipe(db_rule[n], stack)
		}
	}
}

function survey_recipe(target, stack,    lines, count, i) {
	count = split(db_recipe[target], lines, "\n")
	for (i = 1; i <= count; i++)
		survey_command(replace(lines[i], "\\\t", " "), stack)
}

# Any word may be a file that is read, but for a command's output and the words of such as echo.
function survey_command(line, stack,    runs_make, list, count, i, word, command, previous) {
	if (line !~ /[^ \t]/ || was_surveyed[line]++)
		return
	runs_make = line ~ /\$[{(](MAKE|mk_make_again)[})]|[^.A-Za-z_-]make /
	count = shell_words(with_values(line), list)
	for (i = 1; i <= count; i++) {
		word = replace(unquote(list[i]), "\003", "$")
		if (command == "") {
			sub(/^[-@+]+/, "", word)
			command = word ~ /^(then|else|do|\{)$/ ? "" : word
		}
		if (previous == "<" || (command !~ /^(echo|printf|rm|touch|mkdir|:)$/ &&
		    previous !~ /^([0-9]?>>?|-o)$/ && word !~ /^[0-9]?>/))
			survey_word(word, previous, runs_make, stack)
		previous = word
		if (list[i] ~ /^(&&|\|\|?)$|;$/)
			command = ""
	}
}

# A name may also be part of a word, as in -Wl,--version-script=x.map or `cat VERSION`.
function survey_word(word, previous, runs_make, stack,    parts, count, i) {
	if (previous == "--pattern")
		return tell("pattern", word)
	if (previous ~ /^-(I|iquote|isystem|idirafter)$/)
		return tell("searches", word)
	if (match(word, /^-(I|iquote|isystem|idirafter)/))
		return tell("searches", substr(word, RLENGTH + 1))
	tell("reads", word)
	count = split(word, parts, /[ \t,=@;<()`"']+/)
	for (i = 1; i <= count; i++) {
		tell("reads", parts[i])
		if (!runs_make)
			continue
		tell("enters", parts[i])
		if (parts[i] in db_needs)
			push(stack, parts[i])
	}
}
