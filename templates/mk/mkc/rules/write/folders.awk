# The rules that enter other folders, in the order of model/schedule.awk. Objects wait for the
# steps that are not late: EARLY_FOLDERS.

function write_folders(    goals, count, i, goal) {
	section("Other folders")
	if (writing == "always")
		prepare_folders()
	schedule_folders()
	EARLY_FOLDERS = USES_ORDERS_FOLDERS ? "all-subdir" : "mk-force"
	LINKS_OTHERS = links_other_folders() ? "+" : ""
	if (USES_ORDERS_FOLDERS && has_steps_side_by_side()) {
		write_steps()
	} else {
		write_steps_on_demand()
		write_loop("all-subdir", "all", "")
	}

	count = split("all install regress clean cleandir deinstall depend configure", goals, " ")
	for (i = 1; i <= count; i++) {
		goal = goals[i]
		if (goal != "all")
			write_loop(goal "-subdir", goal, goal ~ /^(install|regress)$/ ? "all" : "")
		write_loop(goal "-subdir-ifexists", "ifexists:" goal, "")
	}
	write_loop("mk-commands-subdir", "mk-commands", "all")
}

function prepare_folders(    list, count, i, folders, lines) {
	count = split(without_repeats(SUBFOLDERS), list, " ")
	for (i = 1; i <= count; i++)
		if (tidy_path(list[i]) !~ /^(\.|\/|$)/)
			folders = folders " " quote(list[i])
	if (folders != "")
		ask("prepare" folders, lines)
}

function has_steps_side_by_side(    step) {
	for (step = 1; step <= step_count; step++)
		if (step_is_connected[step] || step_is_plain[step])
			return 1
	return 0
}

function links_other_folders() {
	return (target_count > 0 && own_needs ~ /\//) || noted["mentions", "."] !~ /^\.?$/
}

function enter(goal, built, folders) {
	if (goal in goal_below)
		goal = goal_below[goal]
	recipe("+@${mk_enter} " goal " " argument(built) " " argument(folders) " ${mk_make_again}")
}

# Where the folders keep their listed order, each finds built all that it needs.
function write_loop(target, goal, built,    folders) {
	folders = goal ~ /^(all|install|regress)$/ ? FIRST_FOLDERS : SUBFOLDERS
	if (goal ~ /(^|:)(install|deinstall|regress)$/)
		folders = without_private(folders)
	if (folders == "")
		return phony(target, "")
	action(target, "")
	enter(goal, add(USES_ORDERS_FOLDERS ? built : "all", LINKS_OTHERS), folders)
	recursive(target)
}

function without_private(folders,    list, count, i, kept) {
	count = split(folders, list, " ")
	for (i = 1; i <= count; i++)
		if (!is_private(tidy_path(list[i])))
			kept = add(kept, list[i])
	return kept
}

function step_target(step) { return "mk-enter-" step }

# How a rule waits for a step. The make that entered this folder may have taken those outside.
function step_prerequisite(step) {
	return step_is_outside[step] ? "${mk_unless_built:0=" step_target(step) "}" : step_target(step)
}

# What a library's user must wait for, beside EARLY_FOLDERS.
function builder_of(id,    step) {
	if (!has_word(own_needs, id) || !step_is_late[step = step_for(id)])
		return ""
	return step_prerequisite(step)
}

function runs_alone(step) {
	return !step_is_connected[step] || step_library[step] != "" || step_is_tangled[step]
}

# A library that the listed order has not built is built when a link needs it.
function write_steps_on_demand(    i, step) {
	for (i = 1; i <= ordered_count; i++) {
		if (step_library[step = ordered_steps[i]] == "")
			continue
		step_is_late[step] = 1
		write_step(step, "")
	}
}

function write_steps(    i, step, early) {
	for (i = 1; i <= ordered_count; i++) {
		step = ordered_steps[i]
		if (step_is_late[step] || follows_late_step(step))
			step_is_late[late_steps[++late_count] = step] = 1
		else
			write_step(step, "later:")
	}
	early = steps_so_far
	for (i = 1; i <= late_count; i++)
		write_step(late_steps[i], "later:")
	if (late_count > 0)
		write_verdict(EARLY_FOLDERS = "mk-early-folders", early)
	write_verdict("all-subdir", add(late_count > 0 ? EARLY_FOLDERS : "", steps_so_far))
}

# Plain steps that follow each other run side by side, and as a whole run alone.
function joins_plain_steps(step) { return step_is_plain[step] && step_is_plain[last_written_step] }

function step_waits(step,    waits, list, count, i) {
	waits = runs_alone(step) ? steps_so_far : last_lone_step
	if (joins_plain_steps(step))
		waits = before_plain_steps
	count = split(step_after[step], list, " ")
	for (i = 1; i <= count; i++)
		waits = add_new(waits, step_prerequisite(list[i]))
	count = split(step_own_needs[step], list, " ")
	for (i = 1; i <= count; i++)
		waits = add(waits, "mk-library-" list[i])
	for (i = 1; step_mentions[step] != "" && i < step_place[step]; i++)
		if (mentions(step, ordered_steps[i]))
			waits = add_new(waits, step_prerequisite(ordered_steps[i]))
	return waits
}

function write_step(step, manner) {
	action(step_target(step), step_waits(step))
	enter(manner (step_library[step] == "" ? "all" : "mk-library-" step_library[step]),
		add(built_before(step), LINKS_OTHERS), step_folder[step])
	recursive(step_target(step))
	if (!joins_plain_steps(step))
		before_plain_steps = steps_so_far
	if (runs_alone(step) && !joins_plain_steps(step))
		steps_so_far = ""
	steps_so_far = add(steps_so_far, step_prerequisite(step))
	if (runs_alone(step))
		last_lone_step = steps_so_far
	last_written_step = step
}

function write_verdict(target, steps) {
	action(target, steps)
	recipe("+@${mk_enter} verdict '' ''")
	recursive(target)
}
