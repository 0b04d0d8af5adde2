# Saves the shell's state after a call, and takes back the flags that the call added.
{
	set
	echo '-- confdefs.h'
	[ -n "$mc_work" ] || [ ! -f confdefs.h ] || cat confdefs.h
} >"state.$step"
LIBS='' LDFLAGS='' CPPFLAGS='' seen=''
