#include "config.h"

#include <stdio.h>
#ifdef HAVE_UNISTD_H
#include <unistd.h>
#endif

int main(void)
{
	printf("%s, for %d-bit systems\n", PACKAGE_STRING, SIZEOF_VOID_P * 8);
#ifdef HISTORY_SIZE
	printf("It remembers %d notes.\n", HISTORY_SIZE);
#endif
	if (fflush(stdout) != 0)
		return 1;
#ifdef CAN_FLUSH
	(void)fsync(1);
#endif
	return 0;
}
