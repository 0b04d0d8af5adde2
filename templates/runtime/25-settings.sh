# The compilers and flags of the moment. They are a part of each question, so changing them voids
# only the answers that they reach.
#
# Others read, after mc_note_flags:
#   mc_flags_key   what a probe of that kind would see of them
#   mc_flags_now   assignments that bring them all back
# and at any time mc_settings_saving, assignments that copy each to mc_marked_NAME.

# mc_note_flags KIND LANGUAGE STRICT
mc_note_flags() {
	mc_evaluate "mc_settings_all=$2$mc_settings_joining"
	[ "$mc_settings_all" = "$mc_settings_last" ] || mc_read_flags "$2"
	# A strict probe gets the warning flags too.
	case $1:$3 in
	compile:?* | cpp:?*) mc_flags_key="$mc_settings_own|$mc_prelude" ;;
	link:?* | run:?*) mc_flags_key="$mc_settings_own|links|$LDFLAGS|$LIBS|$mc_prelude" ;;
	header:* | decl:* | type:* | member:* | sizeof:* | int:* | order:* | compile:* | cpp:*)
		mc_flags_key="$mc_settings_plain|$mc_prelude"
		;;
	cflag:* | ldflag:*) mc_flags_key="$mc_settings_own|links|$LDFLAGS|$LIBS" ;;
	prog:* | perl:*) mc_flags_key=any ;;
	pkg:*) if mc_links_statically; then mc_flags_key=static; else mc_flags_key=shared; fi ;;
	*) mc_flags_key="$mc_settings_plain|links|$LDFLAGS|$LIBS|$mc_prelude" ;;
	esac
}

# Each probe reads all the settings, so the commands for that are put together once.
mc_prepare_settings() {
	for mc_settings_name in $mc_setting_names; do
		mc_settings_joining="$mc_settings_joining\\|\$$mc_settings_name"
		mc_settings_saving="$mc_settings_saving mc_marked_$mc_settings_name=\${$mc_settings_name-}"
	done
}

mc_read_flags() {
	mc_settings_last=$mc_settings_all
	case $1 in
	cxx) mc_settings_own="$CXX $CPPFLAGS $CXXFLAGS" ;;
	objc) mc_settings_own="$OBJC $CPPFLAGS $CFLAGS $OBJCFLAGS" ;;
	*) mc_settings_own="$CC $CPPFLAGS $CFLAGS" ;;
	esac
	mc_filter_flags mc_settings_plain "$mc_settings_own" mc_is_warning
	# Flags that are added later are told from these by what follows, so no blank may end them.
	mc_settings_own=${mc_settings_own%"${mc_settings_own##*[! ]}"}
	mc_flags_now=''
	for mc_settings_name in $mc_setting_names; do
		mc_get "$mc_settings_name"
		mc_quoted=''
		[ -z "$mc_value" ] || mc_quote "$mc_value"
		mc_flags_now="$mc_flags_now $mc_settings_name=$mc_quoted"
	done
}

mc_links_statically() {
	case " $CC $CFLAGS $LDFLAGS " in
	*' -static '* | *' --static '* | *' -static-pie '*) ;;
	*) false ;;
	esac
}

# mc_filter_flags VARIABLE FLAGS TEST: sets it to the flags, quoted, less those that pass the test
# and those that would leave files beside the sources.
mc_filter_flags() {
	mc_defuse "$2"
	mc_settings_kept='' mc_settings_test=$3
	mc_with_words "$mc_defused" mc_keep_flags
	mc_store "$1" "${mc_settings_kept# }"
}

mc_keep_flags() {
	mc_settings_previous=''
	for mc_settings_word do
		case $mc_settings_previous:$mc_settings_word in
		-X*:*) mc_keep_flag "$mc_settings_word" ;;
		-M[FTQJ]:* | *:-M[DP] | *:-MMD | *:-M[FTQJ]* | *:-Wp,-M* | *:-ftest-coverage) ;;
		*:-fstack-usage | *:-save-temps* | *:-gsplit-dwarf | *:-ftime-trace | *:-fdump-*) ;;
		*:--coverage | *:-coverage) mc_keep_flag -fprofile-arcs ;;
		*) "$mc_settings_test" "$mc_settings_word" || mc_keep_flag "$mc_settings_word" ;;
		esac
		mc_settings_previous=$mc_settings_word
	done
}

mc_keep_flag() {
	mc_quote "$1"
	mc_settings_kept="$mc_settings_kept $mc_quoted"
}
