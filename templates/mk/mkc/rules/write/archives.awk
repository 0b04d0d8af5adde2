# The rules that make static libraries.

function write_archives(    t) {
	section("Static libraries")
	for (t = 1; t <= target_count; t++)
		if (target_archive[t] != "")
			write_archive(t)
}

# Linux's ranlib is its ar under another name, and would only read every member again.
function ar_is_ranlib(    stem) {
	stem = value("RANLIB")
	return value("BUILD") ~ /-linux/ && sub(/ranlib$/, "ar", stem) && stem == value("AR")
}

function write_archive(t,    whole, command) {
	whole = target_installed[t] ? absorbed(uses_of(t)) : ""
	command = "rm -f $@ && " flags("AR") (ar_is_ranlib() ? " cqs" : " cq") " $@ " \
		add(named_objects(t), absorbed_objects(whole))
	if (!ar_is_ranlib())
		command = command " && " flags("RANLIB") " $@"
	write_inputs(t, target_archive[t], whole, "", "")
	begin_step(target_archive[t], "")
	recipe("${mk_say_AR}" command)
	end_step("", t)
	record(target_archive[t], expanded(command) " " target_objects[t])
	is_library_output[target_archive[t]]
}
