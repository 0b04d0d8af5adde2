# Gives two kinds of assignment on make's command line the meaning that they have for configure:
#   CFLAGS=-O1     replaces the builder's flags, and leaves those that the project added
#   PREFIX=/opt/x  moves the directories below it too; so does prefix=, and any other directory
#
# With pass=first, it prints the assignments for a make that is told of neither kind. With
# pass=second, it reads that make's variables, and prints the assignments for the final one.

function adjust_assignments() {
	# Beside configure's directories, the make modules have a few of their own.
	read_parents(DIRECTORY_PARENTS " PKGCONFIG_LIBDIR:LIBDIR MODULES_DIR:DATADIR " \
		"CONFDIR:SYSCONFDIR BUNDLEDIR:PREFIX PREFIX:")
	read_synonyms(DIRECTORY_SYNONYMS " PKGCONFIGDIR:PKGCONFIG_LIBDIR")
	read_assignments()
	read_variables()
	if (pass == "first")
		print "mk_restated=" directories
	else
		print_adjusted()
}

function read_parents(table,    entries, count, i) {
	count = split(table, entries, " ")
	for (i = 1; i <= count; i++) {
		parent[before(entries[i], ":")] = after(entries[i], ":")
		directories = add(directories, before(entries[i], ":"))
	}
}

function read_synonyms(table,    entries, count, i) {
	count = split(table, entries, " ")
	for (i = 1; i <= count; i++)
		synonym[before(entries[i], ":")] = after(entries[i], ":")
}

function directory_named(name) {
	name = toupper(name)
	if (name in synonym)
		return synonym[name]
	return name in parent ? name : ""
}

# Keeps the assignments to flags and directories, and prints the others. Of two assignments to one
# name, the later wins.
function read_assignments(    lines, count, i, name) {
	count = split(ENVIRON["plan_assignments"], lines, "\n")
	for (i = 1; i <= count; i++) {
		name = before(lines[i], "=")
		if (has_word(CONFIGURED_FLAGS, name))
			new_flags[name] = after(lines[i], "=")
		else if (directory_named(name) != "")
			moved[directory_named(name)] = with_our_names(after(lines[i], "="))
		if (name != "" && !has_word(CONFIGURED_FLAGS, name) && !(name in parent))
			print lines[i]
	}
}

# A directory may be given as ${prefix}/lib64.
function with_our_names(path,    done, name) {
	while (match(path, /\$[({][a-z_]+[)}]/)) {
		name = substr(path, RSTART + 2, RLENGTH - 3)
		done = done substr(path, 1, RSTART - 1)
		done = done "${" (directory_named(name) == "" ? name : directory_named(name)) "}"
		path = substr(path, RSTART + RLENGTH)
	}
	return done path
}

# The builder's words are found among the flags, and the new ones take their place. If the builder
# gave configure none, those that it added go first.
function adjusted_flags(name,    all, given, at, added) {
	if (!(("mk_given_" name) in variable))
		return new_flags[name]
	all = " " value(name) " "
	given = value("mk_given_" name)
	added = value("mk_added_" name)
	if (added != "" && (at = index(all, " " add(given, added) " ")))
		return for_make(substr(all, 1, at)) around_added(new_flags[name], added) \
			for_make(substr(all, at + length(add(given, added)) + 1))
	if (given == "")
		return new_flags[name] for_make(all)
	at = index(all, " " given " ")
	if (at == 0)
		return new_flags[name]
	return for_make(substr(all, 1, at)) new_flags[name] \
		for_make(substr(all, at + length(given) + 1))
}

# Of two flags the later wins, but of two folders the first. configure orders them in the same way.
function around_added(builders, added,    list, count, i, word, early, late) {
	count = flag_words(added, list)
	for (i = 1; i <= count; i++) {
		word = list[i]
		if (word ~ /^-(F|isystem|idirafter|iquote|Wl,-rpath|Wl,-R|X.*)$/ && i < count)
			word = word " " list[++i]
		if (unquote(word) ~ /^-([ILFl]|isystem|idirafter|iquote|Wl,-(rpath|[RL]))/)
			late = add(late, for_make(word))
		else
			early = add(early, for_make(word))
	}
	return add(add(early, builders), late)
}

# A directory follows the nearest one above it that was given, if it lay inside that one.
function follow_directory(name, path, above) {
	for (; above != ""; above = parent[above]) {
		if (!(above in moved) || !starts(path "/", value(above) "/"))
			continue
		print name "=${" above "}" substr(path, length(value(above)) + 1)
		restated = add(restated, name)
		return
	}
}

# The project's own directories are those in Makefile.config with names such as FONTDIR.
function move_own_directories(    line, name, path, above, known, config) {
	config = value("mk_config")
	while ((getline line < config) > 0) {
		name = before(line, "=")
		path = after(line, "=")
		if (name !~ /^[A-Z0-9_]+DIR$/ || name in parent || name ~ /^(SRC|BLD|OLDINCLUDE)DIR$/)
			continue
		above = "PREFIX"
		for (known in parent)
			if (known ~ /^(LIB|LIBEXEC|DATA|INCL|SYSCONF|STATE)DIR$/ &&
			    starts(path, value(known) "/"))
				above = known
		if (!index("\n" ENVIRON["plan_assignments"], "\n" name "="))
			follow_directory(name, path, above)
	}
}

# In the order of the lists, so that the same input always gives the same output.
function print_adjusted(    names, count, i, name, literal) {
	count = split(CONFIGURED_FLAGS " " directories, names, " ")
	for (i = 1; i <= count; i++) {
		name = names[i]
		if (name in new_flags || name in moved) {
			print name "=" (name in new_flags ? adjusted_flags(name) : moved[name])
			literal = add(literal, name)
		}
		if (name in moved)
			restated = add(restated, name)
		else if (name in parent && name in variable)
			follow_directory(name, value(name), parent[name])
	}
	if (value("mk_config") != "")
		move_own_directories()
	print "mk_literal=" literal
	print "mk_restated=" restated
}
