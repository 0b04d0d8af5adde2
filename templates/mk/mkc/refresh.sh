# refresh.sh HEADERS: the last step before a build with new commands. See rules/stale.awk.

set -e
[ ! -L .mk/include/config ] && [ ! -e .mk/include/config ] || rm -rf .mk/include/config
[ -z "$1" ] || ln -s "$1" .mk/include/config
[ -f .mk/ready ] || touch -t 198001020000 .mk/entered .mk/ready
mv -f .mk/assignments.next .mk/assignments
mv -f .mk/commands.next .mk/commands
rm -f .mk/stale.mk
