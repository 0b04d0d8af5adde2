#include "compat.h"

#include <errno.h>

void *
reallocarray(void *array, size_t count, size_t size)
{
	if (count > 0 && size > (size_t)-1 / count) {
		errno = ENOMEM;
		return NULL;
	}
	return realloc(array, count * size);
}
