# SUBDIR: folders that every target enters first, in the order that they and their USES give.

include ${TOP}/mk/build.common.mk
