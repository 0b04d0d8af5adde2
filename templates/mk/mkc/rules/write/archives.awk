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

function write_archive(t,    whole, command, compiled) {
	compiled = t in static_twin ? static_twin[t] : t
	whole = target_installed[t] ? absorbed(uses_of(t)) : ""
	command = "rm -f $@ && " flags("AR") (ar_is_ranlib() ? " cqs" : " cq") " $@ " \
		add(named_objects(compiled), absorbed_objects(whole))
	if (!ar_is_ranlib())
		command = command " && " flags("RANLIB") " $@"
	write_inputs(compiled, target_archive[t], whole, "", "")
	begin_step(target_archive[t], "")
	recipe("${mk_say_AR}" command)
	end_step("", compiled)
	record(target_archive[t], expanded(command) " " target_objects[compiled])
	is_library_output[target_archive[t]]
}
