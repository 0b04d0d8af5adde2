# Waiting for something without being made again after it. POSIX has no such prerequisite, so a file
# stands between them, whose recipe leaves its date alone. ENTERED and READY name two of those.
#
# OpenBSD's make without -j would pass the date on. But it goes in turn, so there it is enough that
# what has to be waited for comes first.

function goes_in_turn() { return is_set("mk_in_turn") }

function write_barriers(    files, count, i, waits) {
	waits = EARLY_FOLDERS
	count = split(value("SRCS_GENERATED"), files, " ")
	for (i = 1; i <= count; i++)
		if (!is_compiled(files[i]))
			waits = add(waits, files[i])
	waits = add(waits, translated_headers)
	section("Tools wait for other folders; all other objects also wait for generated headers")
	if (goes_in_turn()) {
		emit("mk_first=" waits)
		return rule("mk-all", waits)
	}
	rule(ENTERED = ".mk/entered", EARLY_FOLDERS)
	recipe("${mk_nothing}")
	rule(READY = ".mk/ready", waits)
	recipe("${mk_when_ready}")
	rule("mk-all", READY)
	# Else bmake's dry run would take them as renewed, and show every object.
	recursive(ENTERED " " READY)
}

# Starts the rule of a stamp, whose recipe always runs, and decides whether to renew it.
function stamp_rule(stamp, waits) {
	if (goes_in_turn())
		emit(stamp "!")
	else
		rule(stamp, add(add("mk-force", waits), READY))
}

# A header that its tool rewrites only if it changed, beside a source that it always does.
function write_side_product(header, output) {
	rule(header, output)
	recipe(goes_in_turn() ? "@touch $@" : "${mk_nothing}")
	recursive(header)
}
