# refresh.sh HEADERS: the last step before a build with new commands. See rules/stale.awk.

set -e
rm -rf .mk/include/config
[ -z "$1" ] || ln -s "$1" .mk/include/config
for barrier in .mk/entered .mk/ready; do
	[ -f "$barrier" ] || touch -t 198001020000 "$barrier"
done
mv -f .mk/assignments.next .mk/assignments
mv -f .mk/commands.next .mk/commands
rm -f .mk/stale.mk
