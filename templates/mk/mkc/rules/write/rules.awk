# The text of the rules.

BEGIN {
	# Linux takes 128 KiB in one argument, and make gives the shell a whole command as one.
	LONGEST_COMMAND = 30000
	LONGEST_VARIABLE = 100000
	emit("# Written from the Makefile's variables by mk/mkc/rules.awk, whenever they change.")
}

function emit(line) {
	if (pending_section != "")
		rule_lines[++rule_line_count] = "\n# " pending_section
	pending_section = ""
	rule_lines[++rule_line_count] = line
}

# A heading, which stands only if something follows it.
function section(title) { pending_section = title }

function rule(targets, prerequisites) {
	if (prerequisites != "" || targets != ALL)
		emit(add(targets ":", prerequisites))
}

function recipe(command) { emit("\t" command) }

function phony(target, prerequisites) {
	phony_targets[++phony_count] = target
	if (prerequisites != "")
		rule(target, prerequisites)
}

# The same, where a recipe follows.
function action(target, prerequisites) {
	phony(target, "")
	rule(target, prerequisites)
}

function write_target_kinds() {
	section("Targets that are no files, that run under -n too, or whose place may be taken")
	emit("mk_phony=" join(phony_targets, 1, phony_count, " "))
	rule(".PHONY", "${mk_phony}")
	rule("${mk_phony}", "")
	emit("mk_recursive=" join(recursive_targets, 1, recursive_count + 0, " "))
	emit("mk_guarded=" join(guarded_files, 1, guarded_count + 0, " "))
}

# Notes a target whose recipe runs under -n too.
function recursive(target) { recursive_targets[++recursive_count] = target }
