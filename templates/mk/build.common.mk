# The directories, the install commands and the standard targets. Every module includes this.

# Each make expands the other's half of this name to nothing.
include ${TOP}/mk/mkc/${:Ubsd}$(if 1,gnu).mk
