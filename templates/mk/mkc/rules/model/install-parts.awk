# Automake installs in two parts: exec, which depends on the machine, and data. This gives each
# group to an install target of its part, and lists those targets in install_targets_of[PART].

function sort_installs(    b, part, targets, count, i) {
	if (!is_from_automake())
		return
	for (b = 1; b <= group_count; b++) {
		if (is_yes("BYTE_COMPILE_" group_owner[b]) && value("PYTHON") !~ /^:?$/)
			group_lead[b] = group_lead[b] " --python \"${PYTHON}\""
		part = value("INSTALL_PART_" group_owner[b])
		if (part !~ /^(exec|data|none)?$/)
			fail("INSTALL_PART_" group_owner[b] " is exec, data or none, not " part)
		if (part == "")
			part = usual_part(group_target[b])
		if (part == "none" || own_install_rule(part) != "")
			group_size[b] = 0
		# install-data is Automake's name for the whole part.
		else if (part != usual_part(group_target[b]) || group_target[b] == "install-data")
			add_install_target(group_target[b] = "mk-install-more-" part)
	}
	count = split(install_targets, targets, " ")
	install_targets = ""
	for (i = 1; i <= count; i++) {
		if (targets[i] == "install-data" || targets[i] in has_own_rule)
			continue
		add_install_target(targets[i])
		part = usual_part(targets[i])
		install_targets_of[part] = add(install_targets_of[part], targets[i])
	}
}

function usual_part(target) { return target ~ /-(prog|lib|exec)$/ ? "exec" : "data" }

# The Makefile's rule that takes the place of a part, if it has one.
function own_install_rule(part) {
	if ("install-am" in has_own_rule)
		return "install-am"
	return ("install-" part "-am") in has_own_rule ? "install-" part "-am" : ""
}
