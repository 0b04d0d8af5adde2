# CHECK_COMPILE and CHECK_LINK: the project's own sources.
#
# Needs: compiler

mc_ask_compile() { mc_own_source && mc_cc compile; }
mc_ask_link() { mc_own_source && mc_cc link; }
