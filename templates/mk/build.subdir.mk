# SUBDIR: folders that every target enters first, in the order given.

include ${TOP}/mk/build.common.mk
