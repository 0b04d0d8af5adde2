#include "compat.h"

void
explicit_bzero(void *memory, size_t size)
{
	/* No optimiser may drop a volatile store, even one that sees the whole program. */
	volatile unsigned char *byte = memory;

	while (size-- > 0)
		*byte++ = 0;
}
