# The order in which other folders are built. Each step enters a folder of SUBDIR, or builds one
# library that USES names outside them. Steps that USES connects run side by side, as far as it
# allows; any other step runs alone, in its place. A step that needs a library of this very folder
# is late, as is any that has to follow one. Objects wait for the others: EARLY_FOLDERS.

function write_folders(    list, count, i) {
	section("Other folders")
	if (IS_AUTOMAKE)
		return write_folders_in_order()
	count = split(add_all_new("", value("SUBDIR")), list, " ")
	if (writing == "always")
		prepare_folders(list, count)
	for (i = 1; i <= count; i++)
		claim_subtree(new_step(list[i], ""), seen_from_here(".", list[i]))
	subdir_step_count = count
	for (i = 1; i <= subdir_step_count; i++)
		find_needs(i)
	count = split(own_needs = with_their_uses(noted["uses", "."], ""), list, " ")
	for (i = 1; i <= count; i++)
		step_is_connected[step_for(list[i])] = 1

	for (i = subdir_step_count + 1; i <= step_count; i++)
		order_step(i)
	for (i = 1; i <= subdir_step_count; i++)
		order_step(i)
	write_subdir_targets()
}

function prepare_folders(list, count,    i, folders, lines) {
	for (i = 1; i <= count; i++)
		if (tidy_path(list[i]) !~ /^(\.|\/|$)/)
			folders = folders " " quote(list[i])
	if (folders != "")
		ask("prepare" folders, lines)
}

function new_step(folder, library) {
	step_folder[++step_count] = folder
	step_library[step_count] = library
	step_after[step_count] = step_built[step_count] = ""
	return step_count
}

function claim_subtree(step, folder,    list, count, i) {
	if (folder in step_of_folder || folder == ".")
		return
	step_of_folder[folder] = step
	entered_folders[++entered_folder_count] = folder
	if (!load_note(folder, 0))
		return
	step_uses[step] = add_all_new(step_uses[step], noted["uses", folder])
	step_mentions[step] = add_all_new(step_mentions[step], noted["mentions", folder])
	count = split(noted["subdir", folder], list, " ")
	for (i = 1; i <= count; i++)
		claim_subtree(step, list[i])
}

# The step that builds a library, or 0 if this make does.
function step_for(id,    step) {
	if (folder_of(id) == ".")
		return 0
	if (folder_of(id) in step_of_folder)
		return step_of_folder[folder_of(id)]
	if (!(id in step_of_library)) {
		step = step_of_library[id] = new_step(folder_of(id), name_of(id))
		step_uses[step] = library_uses[id]
		find_needs(step)
	}
	return step_of_library[id]
}

function find_needs(step,    list, count, i, other) {
	count = split(with_their_uses(step_uses[step], " in " step_folder[step]), list, " ")
	for (i = 1; i <= count; i++) {
		if ((other = step_for(list[i])) == step)
			continue
		step_needs[step] = add(step_needs[step], list[i])
		step_is_connected[step] = step_is_connected[other] = 1
	}
}

# Puts a step after those that it needs. Where two folders need each other, the first to run
# builds what it lacks by itself, and so both run alone.
function order_step(step,    list, count, i, other) {
	if (step in step_place)
		return
	step_place[step] = 0
	count = split(step_needs[step], list, " ")
	for (i = 1; i <= count; i++) {
		other = step_for(list[i])
		if (other)
			order_step(other)
		if (other && !step_place[other]) {
			step_is_tangled[step] = step_is_tangled[other] = 1
			continue
		}
		step_built[step] = add(step_built[step], seen_from(step_folder[step], list[i]))
		step_after[step] = add_new(step_after[step],
			other ? step_target(other) : "mk-library-" list[i])
		if (!other || step_is_late[other])
			step_is_late[step] = 1
	}
	step_place[step] = ++ordered_count
	ordered_steps[ordered_count] = step
}

function step_target(step) { return "mk-enter-" step }

function runs_alone(step) {
	return !step_is_connected[step] || step_library[step] != "" || step_is_tangled[step]
}

# What a library's user must wait for, beside EARLY_FOLDERS.
function builder_of(id) {
	return has_word(own_needs, id) && step_is_late[step_for(id)] ? step_target(step_for(id)) : ""
}

function enter(goal, built, folders) {
	recipe("+@${mk_enter} " goal " " argument(built) " " argument(folders) " ${mk_make_again}")
}

function write_subdir_targets(    goals, count, i, goal) {
	links_others = links_other_folders() ? "+" : ""
	EARLY_FOLDERS = "all-subdir"
	count = split("all install regress clean cleandir deinstall depend configure", goals, " ")
	for (i = 1; i <= count; i++) {
		goal = goals[i]
		if (goal == "all" && has_connected_steps())
			write_steps()
		else
			write_loop(goal "-subdir", goal, goal ~ /^(install|regress)$/ ? "all" : "")
		write_loop(goal "-subdir-ifexists", "ifexists:" goal, "")
	}
	write_loop("mk-commands-subdir", "mk-commands", "all")
}

function has_connected_steps(    step) {
	for (step = 1; step <= step_count; step++)
		if (step_is_connected[step])
			return 1
	return 0
}

function links_other_folders() {
	return (target_count > 0 && own_needs ~ /\//) || noted["mentions", "."] !~ /^\.?$/
}

function write_loop(target, goal, built,    folders) {
	folders = IS_AUTOMAKE ? folders_first_for(goal) : value("SUBDIR")
	if (folders == "")
		return phony(target, "")
	action(target, "")
	enter(goal, add(IS_AUTOMAKE ? "all" : built, links_others), folders)
	recursive(target)
}

function write_steps(    late, i, step, early) {
	for (late = 0; late <= 1; late++) {
		for (i = 1; i <= ordered_count; i++) {
			step = ordered_steps[i]
			if (!late && (step_is_late[step] || follows_late_step(step, i)))
				step_is_late[step] = 1
			else if (!step_is_late[step] == !late)
				write_step(step)
		}
		if (!late)
			early = steps_so_far
	}
	if (early != steps_so_far) {
		EARLY_FOLDERS = "mk-early-folders"
		write_verdict(EARLY_FOLDERS, early)
	}
	write_verdict("all-subdir", add(early == steps_so_far ? "" : EARLY_FOLDERS, steps_so_far))
}

function follows_late_step(step, place,    i, earlier) {
	for (i = 1; i < place; i++) {
		earlier = ordered_steps[i]
		if (!step_is_late[earlier])
			continue
		if (has_word(step_after[step], step_target(earlier)) || mentions(step, earlier))
			return 1
		if (step_library[step] == "" && !(step_is_connected[step] && step_is_connected[earlier]))
			return 1
	}
	return 0
}

# Whether a step's flags name a folder that the other builds.
function mentions(step, other,    list, count, i, folder) {
	count = split(step_mentions[step], list, " ")
	for (i = 1; i <= count; i++)
		for (folder = list[i]; folder !~ /^(\.|\/)$/; folder = folder_of(folder))
			if (folder in step_of_folder && step_of_folder[folder] == other)
				return 1
	return 0
}

function write_step(step,    waits, i, other) {
	waits = add_all_new(step_after[step], runs_alone(step) ? steps_so_far : last_lone_step)
	for (i = 1; i < step_place[step]; i++) {
		other = ordered_steps[i]
		if (mentions(step, other))
			waits = add_new(waits, step_target(other))
	}
	action(step_target(step), waits)
	enter("later:" (step_library[step] == "" ? "all" : "mk-library-" step_library[step]),
		add(step_built[step], links_others), step_folder[step])
	recursive(step_target(step))
	if (runs_alone(step))
		steps_so_far = last_lone_step = step_target(step)
	else
		steps_so_far = add(steps_so_far, step_target(step))
}

function write_verdict(target, steps) {
	action(target, steps)
	recipe("+@${mk_enter} verdict '' ''")
	recursive(target)
}
