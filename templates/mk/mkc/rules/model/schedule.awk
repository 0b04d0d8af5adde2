# The order in which other folders are built. Each step enters a folder of SUBDIR, or builds one
# library that USES names outside those folders. A step has:
#   step_folder, step_library   what it builds; no library stands for all of the folder
#   step_needs        the libraries that it uses and does not build itself
#   step_after        the steps that build those; step_own_needs, those that this make builds
#   step_is_connected USES links it to another, so it may run beside those that it does not need
#   step_is_tangled   it needs a step that needs it in turn
#   step_is_late      it needs a library of this very folder, so our objects cannot wait for it
#   step_is_outside   it needs nothing of this folder or its subfolders
#   step_is_plain     it only compiles and archives, so no other such step can depend on it
# ordered_steps has them all, each after those that it needs.

function schedule_folders(    list, count, i) {
	count = USES_ORDERS_FOLDERS ? split(without_repeats(FIRST_FOLDERS), list, " ") : 0
	for (i = 1; i <= count; i++)
		claim_subtree(new_step(list[i], ""), seen_from_here(".", list[i]))
	subdir_step_count = count
	with_their_uses("", "")
	for (i = 1; i <= subdir_step_count; i++)
		follow_uses(step_uses[i], " in " step_folder[i])
	for (i = 1; i <= subdir_step_count; i++)
		find_needs(i, step_uses[i])
	count = split(own_needs = with_their_uses(noted["uses", "."], ""), list, " ")
	for (i = 1; i <= count; i++)
		step_is_connected[step_for(list[i])] = 1

	for (i = subdir_step_count + 1; i <= step_count; i++)
		if (step_is_outside[i])
			order_step(i)
	for (i = subdir_step_count + 1; i <= step_count; i++)
		order_step(i)
	for (i = 1; i <= subdir_step_count; i++)
		order_step(i)
	find_plain_steps()
}

# A rule of the author's could make anything, so the makefiles of a plain step must have none.
function find_plain_steps(    step, makefiles, all, lines, count, i, list, has_rules) {
	for (step = 1; step <= subdir_step_count; step++)
		if (!step_is_connected[step])
			makefiles[step] = noted["archives", seen_from_here(".", step_folder[step])]
	for (step = 1; step <= subdir_step_count; step++)
		if (makefiles[step] != "" && makefiles[step - 1] makefiles[step + 1] != "")
			all = add(all, makefiles[step])
	if (all == "" || !is_plain_name(replace(all, " ", "/")))
		return
	count = lasting_answer("with_rules " all, lines)
	for (i = 1; i <= count; i++)
		has_rules[lines[i]]
	for (step = 1; step <= subdir_step_count; step++) {
		count = split(makefiles[step], list, " ")
		for (i = 1; i <= count && has_word(all, list[i]) && !(list[i] in has_rules); i++)
			continue
		step_is_plain[step] = count > 0 && i > count
	}
}

function new_step(folder, library) {
	step_folder[++step_count] = folder
	step_library[step_count] = library
	step_uses[step_count] = step_needs[step_count] = step_mentions[step_count] = ""
	step_after[step_count] = step_own_needs[step_count] = ""
	step_is_outside[step_count] = library != ""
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
function step_for(id,    folder) {
	if (lacks_step(id))
		find_needs(new_library_step(id), library_uses[id])
	if ((folder = folder_of(id)) == ".")
		return 0
	return folder in step_of_folder ? step_of_folder[folder] : step_of_library[id]
}

function lacks_step(id) {
	return !(id in step_of_library) && folder_of(id) != "." && !(folder_of(id) in step_of_folder)
}

function new_library_step(id) { return step_of_library[id] = new_step(folder_of(id), name_of(id)) }

# Only direct needs are kept, as a step that has ended has seen to its own. A library of this
# folder is no step, so its needs count as direct. A library that lacks a step gets one, whose
# needs are found first.
function find_needs(first, ids,    stack, unread, step, id) {
	push(stack, first)
	unread[first] = ids
	while (has_more(stack)) {
		step = top_of(stack)
		if ((id = before(unread[step], " ")) == "") {
			pop(stack)
		} else if (id in library_kind && lacks_step(id)) {
			push(stack, new_library_step(id))
			unread[top_of(stack)] = library_uses[id]
		} else {
			unread[step] = after(unread[step], " ")
			if (add_need(step, id) && !step_for(id))
				unread[step] = add(library_uses[id], unread[step])
		}
	}
}

# Returns whether the library is a new need of that step.
function add_need(step, id,    other) {
	if (!(id in library_kind) || has_word(step_needs[step], id) || (other = step_for(id)) == step)
		return 0
	step_needs[step] = add(step_needs[step], id)
	step_is_connected[step] = step_is_connected[other] = 1
	if (!step_is_outside[other])
		step_is_outside[step] = 0
	return 1
}

# Puts a step after those that it needs. Its place is 0 while it waits on the stack for theirs.
function order_step(first,    stack, unread, step, id, other) {
	if (!(first in step_place))
		push(stack, first)
	while (has_more(stack)) {
		if (!((step = top_of(stack)) in step_place)) {
			step_place[step] = 0
			unread[step] = step_needs[step]
		}
		if ((id = before(unread[step], " ")) == "") {
			ordered_steps[step_place[step] = ++ordered_count] = pop(stack)
		} else if ((other = step_for(id)) && !(other in step_place)) {
			push(stack, other)
		} else {
			wait_for_library(step, id)
			unread[step] = after(unread[step], " ")
		}
	}
}

# Where two folders need each other, the first to run builds what it lacks by itself, and so both
# run alone.
function wait_for_library(step, id,    other) {
	if (!(other = step_for(id))) {
		step_own_needs[step] = add(step_own_needs[step], id)
		step_is_late[step] = 1
		return
	}
	if (!step_place[other])
		step_is_tangled[step] = step_is_tangled[other] = 1
	else
		step_after[step] = add_new(step_after[step], other)
	if (step_is_late[other])
		step_is_late[step] = 1
}

# What a step's make is told has been built: "needs" for all that it needs from outside its
# folders, or else the libraries, as it names them.
function built_before(step,    list, count, i, other, built) {
	if (!step_is_tangled[step] && (step_library[step] == "" || follows_all_needs(step)))
		return "needs"
	count = split(with_their_uses(step_needs[step], ""), list, " ")
	for (i = 1; i <= count; i++)
		if (!(other = step_for(list[i])) || step_place[other] < step_place[step])
			built = add(built, seen_from(step_folder[step], list[i]))
	return built
}

# A make that builds one library first builds what any target of its folder needs.
function follows_all_needs(step,    list, count, i) {
	count = split(noted["uses", step_folder[step]], list, " ")
	for (i = 1; i <= count; i++)
		if (folder_of(list[i]) != step_folder[step] && !has_word(step_needs[step], list[i]))
			return 0
	return noted["subdir", step_folder[step]] == ""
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

# Whether the step has to run after one that is late, and so is late too.
function follows_late_step(step,    i, earlier) {
	for (i = 1; i <= late_count; i++) {
		earlier = late_steps[i]
		if (has_word(step_after[step], earlier) || mentions(step, earlier))
			return 1
		if (step_library[step] == "" && !(step_is_connected[step] && step_is_connected[earlier]))
			return 1
	}
	return 0
}
