# What the makefiles need to be told, and no probe waits for. It is found out in the background
# while the probes run.
#
# Others read mc_surveyor, that process.
#
# Needs: identity

mc_start_survey() {
	mc_survey_fortran=${FC:-gfortran}
	[ -f "$SRC/mk/build.common.mk" ] || return 0
	mc_survey >/dev/null 2>&1 </dev/null &
	mc_surveyor=$!
}

mc_survey() {
	FC=$mc_survey_fortran
	mc_export_identity FC
	mc_lines "$mc_value" >"$mc_stage/fortran"
	mc_survey_pattern='^TOP[ 	]*[:?]*=[ 	]*[^# 	]+[ 	]+(#.*)?$'
	cd "$SRC" && find . ! -name . -type d -name '.*' -prune -o -name Makefile ! -type d \
		-exec grep -E "$mc_survey_pattern" /dev/null {} + >"$mc_stage/tops"
}

# Exports the Fortran compiler's identity, and writes the GNUmakefiles.
mc_finish_survey() {
	[ -n "$mc_surveyor" ] || return 0
	wait "$mc_surveyor" 2>/dev/null
	mc_surveyor=''
	if [ "$FC" != "$mc_survey_fortran" ]; then
		mc_export_identity FC
	elif read -r mc_value <"$mc_stage/fortran" && [ -n "$mc_value" ]; then
		mc_set mk_identity_FC "$mc_value"
	fi
	while IFS= read -r mc_survey_line; do
		mc_survey_top=${mc_survey_line#*/Makefile:TOP*=}
		mc_survey_top=${mc_survey_top#"${mc_survey_top%%[! 	]*}"}
		mc_survey_line=${mc_survey_line%%/Makefile:TOP*}/
		mc_write_gnu_makefile "${mc_survey_line#./}" "${mc_survey_top%%[ 	]*}"
	done <"$mc_stage/tops"
}

# mc_write_gnu_makefile FOLDER/ TOP: in "TOP=. # top", GNU make keeps the blank after the dot, and
# then finds no ${TOP}/mk. It reads a GNUmakefile in place of the Makefile, so one can mend that.
mc_write_gnu_makefile() {
	if [ -e "${1}GNUmakefile" ] || [ -h "${1}GNUmakefile" ]; then
		mc_is_marked "${1}GNUmakefile" || return 0
	fi
	# The author's "makefile" comes before a Makefile too. Some file systems see one file in both.
	[ ! -f "${1}makefile" ] || cmp -s "${1}makefile" "${1}Makefile" || return 0
	mc_output "${1}GNUmakefile" "# Written by configure.
# The Makefile's TOP ends in a blank, which GNU make would keep.
override TOP=$2
include Makefile"
}
