# The project's own messages.
#
# Others read mc_topic, what the project has said that it is checking. Until it gives the result,
# its probes speak only in the log.

mc_notice() {
	mc_log "$1"
	mc_say "$1"
}

mc_caution() {
	mc_log "warning: $1"
	mc_warn "$1"
}

mc_open_topic() { mc_topic=$1; }

mc_close_topic() {
	mc_notice "${mc_topic:+checking $mc_topic... }$1"
	mc_topic=''
}
