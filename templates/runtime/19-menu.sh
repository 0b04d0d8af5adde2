# --menu: every OPTION on a full screen. Nothing is written until the builder saves.
# OPTION... is a row of mc_each_option: VARIABLE FLAG HELP DEFAULT CHOICES TYPE NEEDS.
#
# Needs: terminal

# Leaves the choices as if they had been arguments. Fails if the terminal cannot show a menu.
mc_choose_in_menu() {
	mc_has_terminal || return
	mc_menu_file=${mc_opt_save_options:-config.options}
	if [ -z "$mc_opt_load_options" ] && [ -f "$mc_menu_file" ]; then
		mc_load_options "$mc_menu_file"
	fi
	mc_menu_count=0 mc_menu_width=0 mc_menu_top=1 mc_menu_row=0 mc_menu_note='' mc_menu_done=''
	mc_menu_project=$(mc_version)
	mc_list_menu
	mc_each_option mc_prepare_menu_option
	mc_move_in_menu 0 1
	mc_open_terminal
	while [ -z "$mc_menu_done" ]; do
		mc_each_option mc_find_unmet_need
		mc_draw_menu
		mc_read_key
		mc_obey_key
	done
	mc_close_terminal
	[ "$mc_menu_done" = save ] || mc_die 'the menu was left, and nothing is changed'
	mc_each_option mc_keep_choice
	mc_opt_save_options=$mc_menu_file mc_opt_interactive=''
	mc_say "saving the choices in $mc_menu_file"
}

# mc_add_to_menu VARIABLE|'' [TITLE]: an option's row, or a section's.
mc_add_to_menu() {
	mc_menu_count=$((mc_menu_count + 1))
	mc_store "mc_menu_variable_$mc_menu_count" "$1"
	mc_store "mc_menu_title_$mc_menu_count" "$2"
	[ -z "$1" ] || mc_store "mc_menu_row_of_$1" "$mc_menu_count"
}

# mc_prepare_menu_option OPTION...
mc_prepare_menu_option() {
	mc_menu_words=''
	for mc_menu_word do
		mc_quote "$mc_menu_word"
		mc_menu_words="$mc_menu_words $mc_quoted"
	done
	mc_store "mc_menu_words_of_$1" "$mc_menu_words"
	[ ${#2} -le "$mc_menu_width" ] || mc_menu_width=${#2}
	mc_first_value "$@"
	mc_store "$1" "$mc_option_value"
}

# mc_at_row NUMBER FUNCTION: calls it with that row's OPTION. Fails for a section's row.
mc_at_row() {
	mc_get "mc_menu_variable_$1"
	[ -n "$mc_value" ] || return
	mc_get "mc_menu_words_of_$mc_value"
	mc_with_words "$mc_value" "$2"
	return 0
}

# mc_find_unmet_need OPTION...: an option comes after those that it needs.
mc_find_unmet_need() {
	mc_store "mc_menu_unmet_$1" ''
	for mc_menu_need in $7; do
		if mc_equals "$mc_menu_need" no || mc_has "mc_menu_unmet_$mc_menu_need"; then
			mc_flag_for "$mc_menu_need"
			mc_store "mc_menu_unmet_$1" "It needs $mc_swapped, which is off."
		fi
	done
}

mc_draw_menu() {
	# Seven lines are not the list's. A section's title stays in sight above its first option.
	mc_menu_height=$((mc_rows > 9 ? mc_rows - 7 : 2))
	[ "$mc_menu_top" -lt "$mc_menu_row" ] || mc_menu_top=$((mc_menu_row > 1 ? mc_menu_row - 1 : 1))
	if [ "$mc_menu_row" -ge $((mc_menu_top + mc_menu_height)) ]; then
		mc_menu_top=$((mc_menu_row - mc_menu_height + 1))
	fi
	printf '\033[H'
	mc_draw_line 1 " $mc_menu_project"
	mc_menu_line=$((mc_menu_top - 1))
	while [ $((mc_menu_line += 1)) -lt $((mc_menu_top + mc_menu_height)) ]; do
		mc_at_row "$mc_menu_line" mc_draw_option && continue
		mc_get "mc_menu_title_$mc_menu_line"
		mc_draw_line 1 " $mc_value"
	done
	if [ "$mc_menu_line" -le "$mc_menu_count" ]; then
		mc_draw_line 2 '   ...'
	else
		mc_draw_line 0 ''
	fi
	mc_at_row "$mc_menu_row" mc_draw_help
	mc_draw_line 1 " $mc_menu_note"
	printf '\033[J Arrows move, Space changes, Enter edits, d resets, s saves and runs, q quits'
}

# mc_draw_option OPTION...
mc_draw_option() {
	mc_menu_style=0 mc_menu_mark=' ' mc_menu_label=$2
	mc_get "$1"
	mc_menu_shown=${mc_value:-(not set)}
	if mc_has "mc_menu_unmet_$1"; then
		mc_menu_style=2 mc_menu_shown='(off)'
	fi
	if [ "$mc_menu_line" = "$mc_menu_row" ]; then
		mc_menu_style="$mc_menu_style;7" mc_menu_mark='>'
	fi
	while [ ${#mc_menu_label} -lt "$mc_menu_width" ]; do
		mc_menu_label="$mc_menu_label "
	done
	mc_draw_line "$mc_menu_style" " $mc_menu_mark $mc_menu_label  $mc_menu_shown "
}

# mc_draw_help OPTION...
mc_draw_help() {
	mc_swap "$5" ' ' ', '
	mc_get "mc_menu_unmet_$1"
	mc_draw_paragraph 3 "$3${5:+ ($mc_swapped)}${4:+ [$4]} $mc_value"
}

mc_obey_key() {
	mc_menu_note=''
	case $mc_key in
	up | k) mc_move_in_menu "$mc_menu_row" -1 ;;
	down | j) mc_move_in_menu "$mc_menu_row" 1 ;;
	home) mc_move_in_menu 0 1 ;;
	end) mc_move_in_menu $((mc_menu_count + 1)) -1 ;;
	' ' | enter | d) mc_at_row "$mc_menu_row" mc_change_option ;;
	s | S)
		mc_each_option mc_point_out_misfit
		[ -n "$mc_menu_note" ] || mc_menu_done=save
		;;
	q | Q) mc_menu_done=quit ;;
	esac
}

# mc_move_in_menu FROM STEP: to the next option, if there is one.
mc_move_in_menu() {
	mc_menu_line=$1
	while [ $((mc_menu_line += $2)) -ge 1 ] && [ "$mc_menu_line" -le "$mc_menu_count" ]; do
		if mc_has "mc_menu_variable_$mc_menu_line"; then
			mc_menu_row=$mc_menu_line
			return
		fi
	done
}

# mc_change_option OPTION...: one with no choices or type is a switch while it holds no other text.
mc_change_option() {
	mc_copy "mc_menu_unmet_$1" mc_menu_note
	[ -z "$mc_menu_note" ] || return 0
	mc_get "$1"
	case $mc_key:${5:+choices}$6:$mc_value in
	d:*) mc_store "$1" "$4" ;;
	' ':choices* | enter:choices*) mc_cycle_option "$1" "$5" ;;
	' '::yes) mc_store "$1" no ;;
	' '::no) if [ "$4" = no ]; then mc_store "$1" yes; else mc_store "$1" "$4"; fi ;;
	' ':: | ' '::auto | ' '::check) mc_store "$1" yes ;;
	*) mc_edit_option "$@" ;;
	esac
}

# mc_cycle_option VARIABLE CHOICES
mc_cycle_option() {
	mc_get "$1"
	mc_menu_later=" $2 ${2%% *} "
	mc_menu_later=${mc_menu_later#*" $mc_value "}
	mc_menu_later=${mc_menu_later# }
	mc_store "$1" "${mc_menu_later%% *}"
}

# mc_edit_option OPTION...: until the value fits, or Escape.
mc_edit_option() {
	mc_copy "$1" mc_option_value
	mc_option_complaint='Enter accepts, Escape cancels'
	while :; do
		printf '\033[%d;1H' $((mc_rows - 1))
		mc_draw_line 1 " $2=${mc_option_value}_"
		printf '\033[J %s' "$mc_option_complaint"
		mc_read_key
		case $mc_key in
		escape) return ;;
		enter) mc_option_fits "$@" && break ;;
		erase) mc_erase_character ;;
		?) mc_option_value=$mc_option_value$mc_key ;;
		esac
	done
	mc_store "$1" "$mc_option_value"
}

# In UTF-8, the bytes from 200 to 277 go with the one before them.
mc_erase_character() {
	mc_menu_later=$(printf '[\200-\277]')
	# shellcheck disable=SC2295 # It is a pattern.
	while [ "${mc_option_value%$mc_menu_later}" != "$mc_option_value" ]; do
		mc_option_value=${mc_option_value%?}
	done
	mc_option_value=${mc_option_value%?}
}

# mc_point_out_misfit OPTION...: an argument or a file may have given a wrong value.
mc_point_out_misfit() {
	mc_copy "$1" mc_option_value
	mc_has "mc_menu_unmet_$1" || mc_option_fits "$@" && return
	mc_menu_note=$mc_option_complaint
	mc_copy "mc_menu_row_of_$1" mc_menu_row
}

# mc_keep_choice OPTION...: a default stays one, unless config.status must overrule something.
mc_keep_choice() {
	mc_copy "$1" mc_option_value
	! mc_has "mc_menu_unmet_$1" || mc_option_value=$4
	if [ "$mc_option_value" = "$4" ] && [ -z "$mc_opt_load_options" ] &&
		! mc_equals "mc_origin_of_$1" argument; then
		mc_store "mc_origin_of_$1" ''
		return
	fi
	! mc_has "mc_menu_unmet_$1" || mc_option_value=no
	mc_set_option "$1" "$mc_option_value"
	mc_store "mc_origin_of_$1" argument
	mc_replay_also "$2=$mc_option_value"
}
