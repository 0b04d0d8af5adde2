# Variables by name. POSIX sh has no tables, so an entry is a variable such as mc_answer_of_HAVE_X.
# Only these functions use eval. A name is always one that the script has checked or made itself.
#
# Others read: mc_value.

# mc_get NAME: sets mc_value.
mc_get() { eval "mc_value=\$$1"; }

# mc_store NAME VALUE
mc_store() { eval "$1=\$2"; }

# mc_copy FROM TO
mc_copy() { eval "$2=\$$1"; }

# mc_is_set NAME: even if it is empty.
mc_is_set() { eval "[ -n \"\${$1+set}\" ]"; }

# mc_has NAME: whether it is not empty.
mc_has() { eval "[ -n \"\$$1\" ]"; }

# mc_equals NAME TEXT
mc_equals() { eval "[ \"\$$1\" = \"\$2\" ]"; }

# mc_evaluate COMMANDS: runs what the script has written for itself, with each value quoted.
mc_evaluate() { eval "$1"; }

# mc_evaluate_with COMMANDS ARGUMENT...: the same, where they see those arguments.
mc_evaluate_with() {
	mc_variables_words=$1
	shift
	eval "$mc_variables_words"
}

# mc_with_words WORDS COMMAND...: runs the command with these words after its own. They come from
# mc_quote or mc_defuse, or are plain names, so nothing in them runs.
mc_with_words() {
	mc_variables_words=$1
	shift
	eval "\"\$@\" $mc_variables_words"
}
